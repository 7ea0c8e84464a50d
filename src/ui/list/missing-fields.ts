import { isObject, valueAt, type Row } from '../../core/records.js';

/** By element, the fields that a row has shown, or that the console has been told about. */
const settled = new WeakMap<object, Set<string>>();

/** A path that meets an empty relation on its way may well be right. */
function mayHave(row: Row, field: string): boolean {
  const steps = field.split('.');
  const holders = steps.slice(1).map((_, at) => valueAt(row, steps.slice(0, at + 1).join('.')));
  const isEmpty = (holder: unknown): boolean => holder === null || (Array.isArray(holder) && !holder.length);
  return valueAt(row, field) !== undefined || holders.some(isEmpty);
}

/** A column whose field is misspelt, or is left out of list rows, would be blank without a word, in an export too. */
export function warnOfMissingField(host: object, field: string, rows: readonly Row[]): void {
  if (!settled.has(host)) settled.set(host, new Set());
  if (!isObject(rows[0]) || settled.get(host)!.has(field)) return;
  settled.get(host)!.add(field);
  if (rows.some((row) => mayHave(row, field))) return;
  console.warn(
    `Pipit: no row has the field "${field}", so its column is blank. Rows have: ${Object.keys(rows[0]).join(', ')}.`,
  );
}

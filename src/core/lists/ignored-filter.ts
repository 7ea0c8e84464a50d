import { isObject, valueAt, type Row } from '../records.js';
import type { Criteria } from '../source/source.js';

/** The field of a filter that a backend seems to have ignored: it was filtered to one value, yet the rows have none in common. */
export function ignoredFilter(filter: Criteria, rows: readonly Row[]): string | undefined {
  const differsIn = (field: string): boolean => {
    const held = rows.map((row) => valueAt(row, field.replaceAll('__', '.'))).filter((value) => value !== undefined);
    // A record may be filtered by any of its fields, and a text without regard to case.
    const keyOf = (one: unknown): string => JSON.stringify(isObject(one) ? (one.id ?? one) : one).toLowerCase();
    const [first = [], ...others] = held.map((value) => [value].flat().map(keyOf));
    return others.length > 0 && !first.some((one) => others.every((values) => values.includes(one)));
  };
  return Object.keys(filter).find((field) => [filter[field]].flat().length === 1 && differsIn(field));
}

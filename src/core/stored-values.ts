import { isObject, type Row } from './records.js';

/** Whether what a server has is what it was sent, give or take its own way of writing it. */

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
const INSTANT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;

export const isEmpty = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && !value.length);

function tidiedText(text: string): string {
  const spaced = text.normalize().replace(/\s+/g, ' ').trim();
  // Addresses are often put in lower case. Words are not.
  return /^\S*[@/]\S*$/.test(spaced) ? spaced.toLowerCase() : spaced;
}

/** Whether a server may well have made one plain value out of another. */
export function tidiesTo(sent: unknown, stored: unknown): boolean {
  if (isEmpty(stored) && isEmpty(typeof sent === 'string' ? sent.trim() : sent)) return true;
  if (typeof stored !== 'string' || typeof sent === 'object') return false;
  const places = /^-?\d+\.(\d+)$/.exec(stored)?.[1]?.length;
  if (places && NUMBER.test(String(sent)))
    return Math.abs(Number(sent) - +stored) <= 0.5 * 10 ** -places && Math.abs(+stored) < 1e12;
  return typeof sent === 'string' && tidiedText(sent) === tidiedText(stored);
}

/** Whether two lists hold the same items, in any order. */
export function sameMembers(some: unknown[], others: unknown[], same: (a: unknown, b: unknown) => boolean): boolean {
  if (some.length !== others.length) return false;
  const left = [...others];
  return some.every((one) => {
    const at = left.findIndex((other) => same(one, other));
    return at >= 0 && left.splice(at, 1);
  });
}

function isSameScalar(sent: unknown, stored: unknown): boolean {
  if (sent === stored || tidiesTo(sent, stored)) return true;
  if (sent == null || stored == null || typeof stored === 'object') return false;
  if (INSTANT.test(String(sent)) && INSTANT.test(String(stored)))
    return Date.parse(String(sent)) === Date.parse(String(stored));
  // Forms and some databases know only text, or only numbers.
  const isNumber = typeof sent === 'number' || typeof stored === 'number';
  return isNumber ? sent !== '' && stored !== '' && Number(sent) === Number(stored) : String(sent) === String(stored);
}

/** Rows may come back with more fields, ids as records, and related records in the server's order. */
export function agrees(sent: unknown, stored: unknown): boolean {
  if (sent instanceof Date) return agrees(sent.toJSON(), stored);
  if (Array.isArray(sent) && Array.isArray(stored)) {
    if (!sent.some(isObject)) return sameMembers(sent, stored, agrees);
    return sent.length === stored.length && sent.every((row, at) => agrees(row, stored[at]));
  }
  if (!isObject(stored)) return isSameScalar(isObject(sent) && 'id' in sent ? sent.id : sent, stored);
  if (!isObject(sent)) return sent != null && [stored.id, stored.documentId].some((id) => isSameScalar(sent, id));
  const keys = Object.keys(sent).filter((key) => sent[key] !== undefined);
  return keys.length ? keys.every((key) => agrees(sent[key], stored[key])) : !Object.keys(stored).length;
}

/** Whether a record shows some of the values, and contradicts none. A field that it lacks is write-only. */
export function bearsOut(record: Row, values: Row): boolean {
  const shown = Object.keys(values).filter((field) => record[field] !== undefined);
  return shown.length > 0 && shown.every((field) => agrees(values[field], record[field]));
}

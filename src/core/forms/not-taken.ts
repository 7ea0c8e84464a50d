import { valueAt, type Row } from '../records.js';
import type { FieldsView } from './merge.js';
import { PLAIN_NUMBER } from './values/number-text.js';

/** Tells a change that a server ignored from one that it tidied. */

const isEmpty = (value: unknown): boolean => value === null || value === '' || (Array.isArray(value) && !value.length);

function tidiedText(text: string): string {
  const spaced = text.normalize().replace(/\s+/g, ' ').trim();
  // Addresses are often put in lower case. Words are not.
  return /^\S*[@/]\S*$/.test(spaced) ? spaced.toLowerCase() : spaced;
}

/** Whether a server may well have made `stored` out of `sent`. */
function tidiesTo(sent: unknown, stored: unknown): boolean {
  if (isEmpty(stored) && isEmpty(typeof sent === 'string' ? sent.trim() : sent)) return true;
  if (typeof stored !== 'string' || typeof sent === 'object') return false;
  const places = /^-?\d+\.(\d+)$/.exec(stored)?.[1]?.length;
  if (places && PLAIN_NUMBER.test(String(sent)))
    return Math.abs(Number(sent) - +stored) <= 0.5 * 10 ** -places && Math.abs(+stored) < 1e12;
  return typeof sent === 'string' && tidiedText(sent) === tidiedText(stored);
}

/** The paths that were sent a new value, yet still hold the old one, or in a new record nothing or the opposite. */
export function notTaken(paths: readonly string[], before: Row, sent: Row, after: Row, view: FieldsView): string[] {
  return paths.filter((path) => {
    const [old, wanted, stored] = [before, sent, after].map((record) => valueAt(record, path));
    // A field that the record does not give back is write-only.
    if (wanted === undefined || stored === undefined || view.same(path, wanted, stored) || tidiesTo(wanted, stored))
      return false;
    return old === undefined ? isEmpty(stored) || typeof wanted === 'boolean' : view.same(path, old, stored);
  });
}

import { valueAt, type Row } from '../../records.js';
import { agrees, isEmpty, sameMembers, tidiesTo } from '../../stored-values.js';
import type { FieldsView } from '../fields-view.js';

/** Tells a change that a server ignored, or took only part of, from one that it tidied. */

/** What is looked for in the stored record. */
export interface Checked {
  paths: readonly string[];
  /** Lists of rows. The paths inside one are looked at only while it has the rows that were sent. */
  rowLists?: readonly string[];
}

/** The record just before a write, what was sent to it, and the record after it. */
export interface Written {
  before: Row;
  changes: Row;
  item: Row;
}

/** A list of ids is a many-to-many, which has no order. */
const isReordered = (sent: unknown, stored: unknown): boolean =>
  Array.isArray(sent) && Array.isArray(stored) && sent.every(Number.isInteger) && sameMembers(sent, stored, Object.is);

/** A number or a time that loses its last digits has been rounded. */
function wasCut(sent: unknown, stored: unknown): boolean {
  if (typeof sent !== 'string' || typeof stored !== 'string' || !stored || /^[-+\d\s:.TZ]+$/.test(sent)) return false;
  const [whole, kept] = [sent, stored].map((text) => text.replace(/\s+/g, ' ').trim()) as [string, string];
  return whole.startsWith(kept) && /[\p{L}\p{N}\p{So}]/u.test(whole.slice(kept.length));
}

/** Of a list of picks, the server has dropped one that was sent, or kept one that was taken out. */
function tookPart(sent: unknown, stored: unknown, old: unknown): boolean {
  if (!Array.isArray(sent) || !Array.isArray(stored) || sent.some((one) => typeof one === 'object')) return false;
  const distinct = new Set(sent.map((one) => String(one).trim().toLowerCase()).filter(Boolean));
  const wasTakenOut = (one: unknown): boolean =>
    Array.isArray(old) && old.some((other) => agrees(other, one)) && !sent.some((other) => agrees(other, one));
  return stored.length < distinct.size || (stored.length > sent.length && stored.some(wasTakenOut));
}

function isNotTaken(path: string, { before, changes, item }: Written, view: FieldsView): boolean {
  const [old, sent, stored] = [before, changes, item].map((record) => valueAt(record, path));
  // A field that the record does not give back is write-only.
  if (sent === undefined || stored === undefined) return false;
  if (view.same(path, sent, stored) || tidiesTo(sent, stored) || isReordered(sent, stored)) return false;
  if (wasCut(sent, stored) || tookPart(sent, stored, old)) return true;
  return old === undefined ? isEmpty(stored) || typeof sent === 'boolean' : view.same(path, old, stored);
}

/** The paths that were sent a new value, yet hold the old one or only part of the new; in a new record, nothing or the opposite. */
export function notTaken({ paths, rowLists = [] }: Checked, written: Written, view: FieldsView): string[] {
  const { before, changes, item } = written;
  const lengthAt = (record: Row, path: string): unknown => valueAt(record, `${path}.length`);
  const resized = rowLists.filter((path) => ![undefined, lengthAt(item, path)].includes(lengthAt(changes, path)));
  const ignoredLists = resized.filter((path) => lengthAt(item, path) === (lengthAt(before, path) ?? 0));
  const comparable = paths.filter((path) => !resized.some((list) => path.startsWith(`${list}.`)));
  return [...ignoredLists, ...comparable.filter((path) => isNotTaken(path, written, view))];
}

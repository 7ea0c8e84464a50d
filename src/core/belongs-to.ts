import { referenceOf, valueAt } from './records.js';
import type { Id } from './source/source.js';

/** A row that names no site at all is shared by every site. One that lists several belongs to each. */
export function belongsTo(row: unknown, site: Id | undefined, siteField = 'site'): boolean {
  const named = valueAt(row, siteField);
  return site === undefined || named === undefined || [named].flat().some((one) => referenceOf(one) === String(site));
}

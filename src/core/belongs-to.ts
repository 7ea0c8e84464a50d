import { referenceOf, valueAt, type Id } from './records.js';

export const DEFAULT_SITE_FIELD = 'site';

/** A row that names no site at all is shared by every site. One that lists several belongs to each. */
export function belongsTo(row: unknown, site: Id | undefined, siteField = DEFAULT_SITE_FIELD): boolean {
  const named = valueAt(row, siteField);
  return site === undefined || named === undefined || [named].flat().some((one) => referenceOf(one) === String(site));
}

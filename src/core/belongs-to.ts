import { referenceOf, valueAt, type Id } from './records.js';

export const DEFAULT_SITE_FIELD = 'site';

const LAST_SEGMENT = /^(?:https?:\/)?\/[^?#]*\/([^/?#]+?)(?:\.json)?\/?(?:[?#].*)?$/;

/** A site is named by its id, its record, or its URL, which ends in the id. */
export function siteIdIn(reference: unknown): string {
  const text = referenceOf(reference);
  return LAST_SEGMENT.exec(text)?.[1] ?? text;
}

const names = (reference: unknown, site: Id): boolean =>
  referenceOf(reference) === String(site) || siteIdIn(reference) === encodeURIComponent(site);

/** The field that names a row's site, and then the ways in which a foreign key to it is spelt. */
export const siteKeys = (siteField = DEFAULT_SITE_FIELD): string[] => [siteField, `${siteField}_id`, `${siteField}Id`];

/** The first of those that a row has. */
export const siteKeyOf = (row: unknown, siteField?: string): string | undefined =>
  siteKeys(siteField).find((key) => valueAt(row, key) !== undefined);

/** A row that names no site at all is shared by every site. One that lists several belongs to each. */
export function belongsTo(row: unknown, site: Id | undefined, siteField?: string): boolean {
  const key = siteKeyOf(row, siteField);
  return site === undefined || !key || [valueAt(row, key)].flat().some((one) => names(one, site));
}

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

/** A row that names no site at all is shared by every site. One that lists several belongs to each. */
export function belongsTo(row: unknown, site: Id | undefined, siteField = DEFAULT_SITE_FIELD): boolean {
  const named = valueAt(row, siteField);
  return site === undefined || named === undefined || [named].flat().some((one) => names(one, site));
}

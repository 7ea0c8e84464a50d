import type { Id } from '../records.js';
import { refuse } from '../source/source-error.js';
import { pairsIn, spellFilter, type Pair } from './list-query.js';
import type { Settings } from './settings.js';

/** Percent-encodes one path segment. Dots alone would climb the path however they are spelt. */
export function pathSegment(value: Id): string {
  if (/^\.{0,2}$/.test(String(value))) refuse('format', `"${value}" cannot be part of a URL.`);
  return encodeURIComponent(value);
}

/** By default the id goes after the list's path, and before any `.json` or trailing slash. */
function recordAddress({ url, detailUrl, dialect }: Settings, id: Id): string {
  if (typeof detailUrl === 'function') return detailUrl(String(id));
  const template = detailUrl ?? dialect.recordUrl?.(url) ?? url.replace(/(\/?)(\.json)?(?=[?#]|$)/, '/{id}$2$1');
  return template.replaceAll('{id}', pathSegment(id));
}

function siteParams(site: Id, settings: Settings): Pair[] {
  const { dialect, params, given, siteField } = settings;
  if (dialect.siteIsFilter && given.params.site === undefined) return spellFilter(siteField, site, settings);
  return params.site ? [[params.site, String(site)]] : [];
}

/** Fills in a URL of the source's. The site goes on last, so that nothing can override it. */
export function completeUrl(template: string, settings: Settings, site?: Id, query = new URLSearchParams()): string {
  const address = template.replaceAll('{site}', () =>
    pathSegment(site ?? refuse('scope', 'The URL needs a site, but none is current.')),
  );
  const [, path, ownQuery] = /([^?#]*)([^#]*)/.exec(address)!;
  const all = new URLSearchParams(ownQuery);
  const inUrl = (name: string): boolean => [...all.keys()].some((key) => key === name || key.startsWith(`${name}[`));
  for (const [name, value] of pairsIn(settings.dialect.query ?? {})) {
    if (!inUrl(name) && !query.has(name)) all.append(name, value);
  }
  for (const name of Object.values(settings.params)) if (query.has(name)) all.delete(name);
  query.forEach((value, name) => all.append(name, value));
  const siteIsElsewhere = settings.siteHeader || template.includes('{site}');
  if (site !== undefined && !siteIsElsewhere) for (const pair of siteParams(site, settings)) all.set(...pair);
  return String(all) ? `${path}?${all}` : path!;
}

/** The URL of the list, or of record `id`. */
export const urlFor = (settings: Settings, site?: Id, id?: Id, query?: URLSearchParams): string =>
  completeUrl(id === undefined ? settings.url : recordAddress(settings, id), settings, site, query);

import type { Id } from '../records.js';
import { refuse } from '../source/source-error.js';
import type { Settings } from './settings.js';

/** Percent-encodes one path segment. Dots alone would climb the path however they are spelt. */
function pathSegment(value: Id): string {
  if (/^\.{0,2}$/.test(String(value))) refuse('format', `"${value}" cannot be part of a URL.`);
  return encodeURIComponent(value);
}

/** By default the id goes after the list's path, and before any `.json` or trailing slash. */
function recordAddress({ url, detailUrl }: Settings, id: Id): string {
  if (typeof detailUrl === 'function') return detailUrl(String(id));
  const template = detailUrl ?? url.replace(/(\/?)(\.json)?(?=[?#]|$)/, '/{id}$2$1');
  return template.replaceAll('{id}', pathSegment(id));
}

/** The URL of the list, or of record `id`. The site goes on last, so that nothing can override it. */
export function urlFor(settings: Settings, site?: Id, id?: Id, query = new URLSearchParams()): string {
  const { url, siteHeader, params } = settings;
  const template = id === undefined ? url : recordAddress(settings, id);
  const address = template.replaceAll('{site}', () =>
    pathSegment(site ?? refuse('scope', 'The URL needs a site, but none is current.')),
  );
  const [, path, ownQuery] = /([^?#]*)([^#]*)/.exec(address)!;
  const all = new URLSearchParams(ownQuery);
  for (const name of Object.values(params)) if (query.has(name)) all.delete(name);
  query.forEach((value, name) => all.append(name, value));
  const siteIsElsewhere = siteHeader || template.includes('{site}');
  if (site !== undefined && params.site && !siteIsElsewhere) all.set(params.site, String(site));
  return String(all) ? `${path}?${all}` : path!;
}

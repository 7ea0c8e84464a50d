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
  const template =
    detailUrl ?? dialect.recordUrl?.(url, String(id)) ?? url.replace(/(\/?)(\.json)?(?=[?#]|$)/, '/{id}$2$1');
  return template.replaceAll('{id}', pathSegment(id));
}

function siteParams(site: Id, settings: Settings): Pair[] {
  const { dialect, params, given, siteField } = settings;
  if (dialect.siteIsFilter && given.params.site === undefined) return spellFilter(siteField, site, settings);
  return params.site ? [[params.site, String(site)]] : [];
}

/** Whether the dialect puts a condition on any field into this parameter. */
function takesAnyCondition(name: string, settings: Settings): boolean {
  try {
    return spellFilter(settings.idField, 1, settings).some(([other]) => other === name);
  } catch {
    return false;
  }
}

/** The site replaces whatever else names one, but never other conditions. */
function addSite(query: URLSearchParams, site: Id, settings: Settings): void {
  for (const [name, value] of siteParams(site, settings)) {
    if (settings.dialect.join?.[name]) query.append(name, value);
    else if (query.has(name) && takesAnyCondition(name, settings)) {
      refuse('format', `Cannot filter within a site: both go in "${name}", and the dialect has no join for that.`);
    } else query.set(name, value);
  }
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
  if (site !== undefined && !siteIsElsewhere) addSite(all, site, settings);
  for (const [name, join] of Object.entries(settings.dialect.join ?? {})) {
    if (all.getAll(name).length > 1) all.set(name, join(all.getAll(name)));
  }
  // Only a form's encoding has "+" for a space, and not every server reads a query as one.
  return String(all) ? `${path}?${String(all).replaceAll('+', '%20')}` : path!;
}

const ORIGIN = /^([a-z][a-z\d+.-]*:)?\/\/[^/?#]*/i;

/** Behind a proxy a server may not know its own host, and the source's headers must not go to another. */
export function onOwnOrigin(link: string, settings: Settings, site?: Id): string {
  const list = urlFor(settings, site);
  const { pathname, search } = new URL(link, new URL(list, globalThis.document?.baseURI ?? 'http://page.invalid/'));
  return (ORIGIN.exec(list)?.[0] ?? '') + pathname.replace(/^\/+/, '/') + search;
}

/** The URL of the list, or of record `id`. */
export const urlFor = (settings: Settings, site?: Id, id?: Id, query?: URLSearchParams): string =>
  completeUrl(id === undefined ? settings.url : recordAddress(settings, id), settings, site, query);

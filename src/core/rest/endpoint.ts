import { isObject } from '../records.js';
import type { Settings } from './rest-settings.js';
import { checkRow } from '../source/check-row.js';
import { refuse, SourceError } from '../source/source-error.js';
import type { Id, RequestOptions, Row } from '../source/source.js';

/** Percent-encodes one path segment. Dots alone would climb the path however they are spelt. */
const pathSegment = (value: unknown): string =>
  /^\.{0,2}$/.test(String(value))
    ? refuse('format', `"${value}" cannot be part of a URL.`)
    : encodeURIComponent(String(value));

/** The URL of the list, or of record `id`. The site goes on last, so that nothing can override it. */
export function urlFor(settings: Settings, { site }: RequestOptions, id?: Id, query?: URLSearchParams): string {
  const { url, detailUrl, siteHeader, params } = settings;
  const address =
    id === undefined
      ? url
      : typeof detailUrl === 'function'
        ? detailUrl(String(id))
        : (detailUrl ?? url.replace(/(\/?)(\.json)?(?=[?#]|$)/, '/{id}$2$1')).replaceAll('{id}', pathSegment(id));
  const [, path, fixed] = /([^?#]*)([^#]*)/.exec(
    address.replaceAll('{site}', () =>
      pathSegment(site ?? refuse('scope', 'The URL needs a site, but none is current.')),
    ),
  )!;
  const all = new URLSearchParams(fixed);
  for (const name of Object.values(params)) if (query?.has(name)) all.delete(name);
  query?.forEach((value, name) => all.append(name, value));
  if (site !== undefined && params.site && !siteHeader && !address.includes('{site}'))
    all.set(params.site, String(site));
  return path + `?${all}`.replace(/\?$/, '');
}

export async function headersFor(settings: Settings, { site }: RequestOptions): Promise<Record<string, string>> {
  const { headers: given, siteHeader, mediaType = 'application/json' } = settings;
  const headers = new Headers(typeof given === 'function' ? await given() : given);
  if (siteHeader && site !== undefined) headers.set(siteHeader, encodeURIComponent(site));
  return { accept: mediaType, ...Object.fromEntries(headers) };
}

/** Makes a row of the caller's own from a record as it was sent. */
export function rowFrom(sent: unknown, settings: Settings, { site }: RequestOptions, map = settings.mapRow): unknown {
  const { unwrap, idField, siteField = 'site' } = settings;
  if (!isObject(sent)) return checkRow(sent, idField);
  const plain = structuredClone(unwrap?.(sent) ?? sent);
  let row;
  try {
    row = map ? map(plain) : plain;
  } catch (cause) {
    throw new SourceError('format', `A record was refused: ${(cause as Error).message}`, { cause });
  }
  checkRow(row, idField);
  // A mapper that leaves the site out must not hide it from the site scope.
  if (site !== undefined && siteField in plain) (row as Row)[siteField] ??= plain[siteField];
  return row;
}

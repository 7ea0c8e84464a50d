/** When two sets of settings are one source, and when they at least reach the same records. */
import { definitionOf } from '../../core/dialects/registry.js';
import { isObject } from '../../core/records.js';
import { apiAt } from '../../core/rest/apis.js';
import type { RestOptions } from '../../core/rest/rest-options.js';
import type { SiteScope } from '../../core/source/sites/site-scope.js';
import type { Source } from '../../core/source/source.js';

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value)!;
}

/** What JSON cannot hold counts by identity, and so does an OpenAPI document, which may be megabytes long. */
function keyOf(
  source: Source | undefined,
  options: Partial<RestOptions>,
  { site, user }: SiteScope,
  more: unknown,
): string {
  const definition = typeof options.dialect === 'string' ? definitionOf(options.dialect) : undefined;
  const objects = [source, definition].map((object) => object && identityOf(object));
  return JSON.stringify([objects, options, `${site}`, `${user}`, more], (name, value) => {
    const isDocument = name === 'schema' && isObject(value);
    return typeof value === 'function' || value instanceof Headers || isDocument ? identityOf(value) : value;
  });
}

/** Options that say how records are fetched, and not which. */
const MEANS =
  /^(apis|schema|relations|headers|renewAuth|csrf|credentials|fetch|timeout|retries|cacheTime|maxReplyBytes|mapRow|mapDetail)$/;

/** A header such as `X-Tenant` picks other records, unlike `X-Tenant-Token`. */
const PICKS_RECORDS = /^(?!.*(token|auth|key|secret|session)).*(tenant|site|org|account|workspace|project|store)/i;

function headersPickingRecords(headers: RestOptions['headers']): unknown[] {
  const pairs = headers instanceof Headers || Array.isArray(headers) ? [...headers] : Object.entries(headers ?? {});
  return pairs.filter(([name]) => PICKS_RECORDS.test(name));
}

const headersOfApi = ({ url, apis }: Partial<RestOptions>): RestOptions['headers'] => apiAt(url, apis)?.options.headers;

/** Equal for settings that can share one source. `given` is a source that the page made. */
export const accessKeyOf = (given: Source | undefined, options: RestOptions, scope: SiteScope): string =>
  keyOf(given, options, scope, headersOfApi(given?.madeFrom ?? options));

/** Equal for settings that reach the same records, whatever their token. */
export function recordsKeyOf(given: Source | undefined, own: RestOptions, scope: SiteScope): string {
  const { idField } = own;
  const options: Partial<RestOptions> = given?.madeFrom ? { ...given.madeFrom, ...(idField && { idField }) } : own;
  const naming = Object.entries(options).filter(([name]) => !MEANS.test(name));
  const picking = [options.headers, headersOfApi(options)].flatMap(headersPickingRecords);
  return keyOf(given?.madeFrom ? undefined : given, Object.fromEntries(naming), scope, picking);
}

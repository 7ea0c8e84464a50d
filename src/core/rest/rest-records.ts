import type { Id, Row } from '../records.js';
import type { RequestOptions } from '../source/source.js';
import type { Endpoint } from './endpoint.js';
import { plainRecord } from './rows.js';

/** Reads single records. */

export async function resolveId(endpoint: Endpoint, id: Id, options: RequestOptions): Promise<Id> {
  return (await endpoint.settings.dialect.resolveId?.(id, endpoint.api(options))) ?? id;
}

/** A record as the dialect reads it. */
export async function readRecord(endpoint: Endpoint, given: Id, options: RequestOptions): Promise<Row> {
  const { settings } = endpoint;
  const api = endpoint.api(options);
  const id = await resolveId(endpoint, given, options);
  const { body, headers } = await (settings.dialect.get?.(id, api) ?? api.get(api.url(id)));
  const etag = headers.get('etag');
  // By HTTP's rules, a weak ETag never satisfies If-Match.
  if (etag && (etag.startsWith('"') || settings.dialect.weakEtags)) options.onVersion?.(etag);
  return plainRecord(body, settings, api);
}

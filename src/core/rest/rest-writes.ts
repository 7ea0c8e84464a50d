import { isObject, listOf } from '../records.js';
import { csrfHeaders } from '../http/csrf.js';
import type { Settings } from './rest-settings.js';
import { fieldsFromOptions } from '../dialects/drf-fields.js';
import { headersFor, rowFrom, urlFor } from './endpoint.js';
import type { FieldSpec } from '../source/field-spec.js';
import { noteWrite } from '../http/reply-cache.js';
import type { Id, RequestOptions, Row } from '../source/source.js';
import { send } from '../http/transport.js';

function jsonApiDocument({ url, resourceType, relationships = {} }: Settings, data: Row, id?: Id): Row {
  const type = resourceType ?? /([^/?]+)\/?(\?|$)/.exec(url)?.[1];
  const attributes: Row = {};
  const links: Row = {};
  for (const [field, value] of Object.entries(data)) {
    const link = (to: unknown): Row | null => (to === null ? null : { type: relationships[field], id: String(to) });
    if (Object.hasOwn(relationships, field))
      links[field] = { data: Array.isArray(value) ? value.map(link) : link(value) };
    else if (field !== 'id') attributes[field] = value;
  }
  const key = (id ?? data.id)?.toString();
  return { data: { type, id: key, attributes, relationships: Object.keys(links).length ? links : undefined } };
}

function multipart(data: Row): FormData {
  const form = new FormData();
  for (const [field, value] of Object.entries(data)) {
    for (const one of listOf(value ?? '')) {
      form.append(field, one instanceof Blob ? one : isObject(one) ? JSON.stringify(one) : String(one));
    }
  }
  return form;
}

/** Sends a write once, and gives the record if the server sent one back. */
export async function write(
  settings: Settings,
  method: string,
  options: RequestOptions = {},
  id?: Id,
  data?: Row,
): Promise<unknown> {
  const url = urlFor(settings, options, id);
  const headers = { ...csrfHeaders(url, settings.csrf), ...(await headersFor(settings, options)) };
  let body: BodyInit | undefined;
  if (
    data &&
    Object.values(data)
      .flat()
      .some((value) => value instanceof Blob)
  )
    body = multipart(data);
  else if (data) {
    headers['content-type'] ??= settings.mediaType ?? 'application/json';
    body = JSON.stringify(settings.dialect === 'jsonapi' ? jsonApiDocument(settings, data, id) : data);
  }
  // Even a write that failed may have reached the database.
  const reply = await send(url, { method, headers, body, signal: options.signal }, settings).finally(noteWrite);
  if (!data || (id !== undefined && reply.body === undefined)) return;
  const record = reply.body ?? { ...data, [settings.idField ?? 'id']: idIn(reply.headers.get('location')) };
  return rowFrom(record, settings, options, settings.mapDetail);
}

function idIn(location: string | null): string | undefined {
  const segment = /([^/]+)\/?$/.exec(location ?? '')?.[1];
  return segment && decodeURIComponent(segment);
}

export async function describe(settings: Settings, options: RequestOptions = {}, id?: Id): Promise<FieldSpec[]> {
  const init = { method: 'OPTIONS', headers: await headersFor(settings, options), signal: options.signal };
  const { body } = await send(urlFor(settings, options, id), init, settings);
  return fieldsFromOptions(body, id === undefined ? 'POST' : 'PUT');
}

import { isObject, listOf, type Id, type Row } from '../records.js';
import type { RequestOptions } from '../source/source.js';
import type { Endpoint } from './endpoint.js';
import { recordFrom } from './rows.js';

function multipart(data: Row): FormData {
  const form = new FormData();
  for (const [field, value] of Object.entries(data)) {
    for (const one of listOf(value ?? '')) {
      form.append(field, one instanceof Blob ? one : isObject(one) ? JSON.stringify(one) : String(one));
    }
  }
  return form;
}

function idIn(location: string | null): string | undefined {
  const segment = /([^/]+)\/?$/.exec(location ?? '')?.[1];
  return segment && decodeURIComponent(segment);
}

/** Creates a record, or updates record `id`. It gives the record, unless an update was answered with no body. */
export async function save(
  endpoint: Endpoint,
  id: Id | undefined,
  data: Row,
  options: RequestOptions,
): Promise<unknown> {
  const { settings } = endpoint;
  const api = endpoint.api(options);
  const hasFiles = Object.values(data)
    .flat()
    .some((value) => value instanceof Blob);
  const body = hasFiles ? { form: multipart(data) } : { json: settings.dialect.writeBody?.(data, id, api) ?? data };
  const reply = await api.send({ method: id === undefined ? 'POST' : 'PATCH', url: api.url(id), ...body });
  if (id !== undefined && reply.body === undefined) return;
  const record = reply.body ?? { ...data, [settings.idField ?? 'id']: idIn(reply.headers.get('location')) };
  return recordFrom(record, settings, options);
}

/** Fetches an OpenAPI document, once for the page. */
import { withRenewal } from '../../http/auth-renewal.js';
import { MAX_REPLY_BYTES } from '../../http/read-reply.js';
import { refusal } from '../../http/refusal.js';
import { send } from '../../http/transport.js';
import { isObject, type Row } from '../../records.js';
import { amend, isKind, refuse, type SourceError } from '../../source/source-error.js';
import { resolveUrl } from '../apis.js';
import { headersFor } from '../request-headers.js';
import type { RestOptions } from '../rest-options.js';
import { settingsFor } from '../settings.js';
import { ApiDocument } from './api-document.js';

const fetched = new Map<string, Promise<ApiDocument>>();
const arrived = new Set<string>();
const given = new WeakMap<object, ApiDocument>();

/** The platform's parser is several times as quick as the one for records, and a document has no ids to keep exact. */
function parse(text: string): unknown {
  if (!text.startsWith('{') && /^["']?(openapi|swagger)["']?\s*:/m.test(text))
    refuse('format', 'It is YAML, and only JSON is read. Most generators serve both: try ?format=json.');
  return JSON.parse(text);
}

function checked(body: unknown): Row {
  const document = isObject(body) ? body : {};
  if (document.swagger) refuse('format', `It is Swagger ${document.swagger}, and only OpenAPI 3 is read.`);
  if (!String(document.openapi).startsWith('3.'))
    refuse('format', 'It is not an OpenAPI 3 document: it has no "openapi" key that starts with 3.');
  return document;
}

/** The source's own headers go no further than its own origin. An API's go by the document's URL, as always. */
async function fetchDocument(url: string, options: RestOptions<unknown>): Promise<ApiDocument> {
  const isOwnOrigin = resolveUrl(url).origin === resolveUrl(options.url).origin;
  const settings = settingsFor(isOwnOrigin ? options : { ...options, headers: undefined }, {});
  const reply = await withRenewal(settings.renewAuth, undefined, async () =>
    send(url, { method: 'GET', ...(await headersFor(url, settings)) }, { ...settings, parse }),
  );
  if (!reply.ok) throw refusal(reply.status, []);
  return new ApiDocument(checked(reply.body), url);
}

/** A document that is missing or forbidden must not pass for a record that is. */
function explained(error: SourceError, name: string, limit = MAX_REPLY_BYTES): SourceError {
  const cause = isKind(error, 'limit')
    ? `It is over the limit of ${limit / 1e6} MB. See the maxReplyBytes option.`
    : error.message;
  const message = `Cannot use the schema${name}. ${cause}`;
  const failure = amend(error, message, { detail: message });
  return isKind(error, 'not-found', 'forbidden', 'validation') ? Object.assign(failure, { kind: 'format' }) : failure;
}

function fromObject(schema: object): ApiDocument {
  try {
    if (!given.has(schema)) given.set(schema, new ApiDocument(checked(schema)));
    return given.get(schema)!;
  } catch (error) {
    throw explained(error as SourceError, '');
  }
}

/** Whether the document has yet to be asked for, or is on its way. */
export function isAwaited({ schema }: RestOptions<unknown>): boolean {
  return typeof schema === 'string' && !arrived.has(resolveUrl(schema).href);
}

export async function loadDocument(options: RestOptions<unknown>): Promise<ApiDocument> {
  const { schema } = options;
  if (typeof schema !== 'string') return fromObject(Object(schema));
  const { href } = resolveUrl(schema);
  if (!fetched.has(href)) {
    const loading = fetchDocument(schema, options).catch((error: SourceError) => {
      // Asking again will not mend a document that came, and was of no use.
      if (!isKind(error, 'format')) fetched.delete(href);
      throw explained(error, ` at ${schema}`, options.maxReplyBytes);
    });
    fetched.set(href, loading);
  }
  const document = await fetched.get(href)!;
  arrived.add(href);
  return document;
}

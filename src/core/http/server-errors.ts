import { isObject, listOf, valueAt } from '../records.js';
import { SourceError, type FieldErrors, type SourceErrorKind } from '../source/source-error.js';

const KINDS: Record<number, [SourceErrorKind, string]> = {
  400: ['validation', 'The server refused the request'],
  401: ['auth', 'Your sign-in has expired. Sign in again'],
  403: ['forbidden', 'You do not have permission to do this'],
  404: ['not-found', 'Not found'],
  408: ['timeout', 'The server took too long'],
  409: ['conflict', 'This conflicts with another change'],
  413: ['limit', 'The request is too large'],
  429: ['rate-limit', 'Too many requests'],
};
const SAME_AS: Record<number, number> = { 405: 403, 410: 404, 412: 409, 419: 401, 422: 400 };

/** Turns a refusal into an error, with what the server said about the request and about each field. */
export function errorFor(status: number, body: unknown): SourceError {
  const fields = new Map<string, string[]>();
  const add = (path: unknown[], message: unknown): void => {
    const field = path.filter((key) => !/^(non_field_errors|__all__|base)$/.test(String(key))).join('.');
    fields.set(field, [...(fields.get(field) ?? []), String(message)]);
  };
  const walk = (value: unknown, path: unknown[]): void => {
    if (typeof value === 'string') add(path, value);
    else if (isObject(value)) for (const key in value) walk(value[key], [...path, key]);
    else if (Array.isArray(value)) {
      value.forEach((item, index) => {
        const message = messageIn(item);
        if (message === undefined) walk(item, [...path, index]);
        else add(locate(item) ?? path, message);
      });
    }
  };

  // `detail` and `message` are remarks when they are text. As lists they are fields of those names.
  const summary = ['detail', 'message', 'error', valueAt(body, 'status') ? 'title' : '']
    .map((key) => valueAt(body, key))
    .find((v) => typeof v === 'string');
  const detailList = valueAt(body, 'detail.0.loc') ? valueAt(body, 'detail') : undefined;
  walk(valueAt(body, 'errors') ?? detailList ?? (summary ? undefined : body), []);
  const detail = [...listOf(summary), ...(fields.get('') ?? [])].join(' ');
  fields.delete('');

  // Django REST Framework answers 403, not 401, when a session has ended.
  const signedOut = status === 403 && /credentials were not provided/.test(detail);
  const [kind, text] = KINDS[signedOut ? 401 : (SAME_AS[status] ?? status)] ?? ['server', 'The server failed'];
  const said = [detail, ...[...fields].map(([field, messages]) => `${field}: ${messages.join(' ')}`)].join(' ');
  const fieldErrors: FieldErrors | undefined =
    kind === 'validation' || kind === 'conflict' || fields.size ? Object.fromEntries(fields) : undefined;
  const words = said.trim().slice(0, 500);
  // For these two the server's own words say it all, and ours would only repeat them.
  const message = words && /forbidden|not-found/.test(kind) ? `${words} (${status})` : `${text} (${status}). ${words}`;
  return new SourceError(kind, message.trim(), { status, fieldErrors, detail });
}

/** The text of an entry that is one error. An entry without it holds the errors of a nested record. */
const messageIn = (entry: unknown): string | undefined =>
  [entry, ...['msg', 'message', 'detail', 'title'].map((key) => valueAt(entry, key))].find(
    (text) => typeof text === 'string',
  );

/** The field that an error names: by a Pydantic `loc` or a JSON:API pointer. */
function locate(error: unknown): unknown[] | undefined {
  const loc = valueAt(error, 'loc');
  // Django Ninja puts the name of the view's argument after "body".
  if (Array.isArray(loc)) return loc.slice(loc[0] === 'body' && loc.length > 2 ? 2 : 1);
  const pointer = valueAt(error, 'source.pointer');
  if (typeof pointer === 'string') return pointer.split('/').slice(3);
}

import { SourceError, type SourceErrorKind } from '../source/source-error.js';

/** One thing that a server said in refusing a request. */
export interface ServerMessage {
  /** The steps to the field that it is about, such as `['talks', 1, 'title']`. None for the request as a whole. */
  path?: readonly (string | number)[];
  text: string;
}

const KINDS: Record<number, [SourceErrorKind, string]> = {
  400: ['validation', 'The server refused the request'],
  401: ['auth', 'Your sign-in has expired. Sign in again'],
  403: ['forbidden', 'You do not have permission to do this'],
  404: ['not-found', 'Not found'],
  408: ['timeout', 'The server took too long'],
  409: ['conflict', 'This conflicts with another change'],
  413: ['limit', 'The request is too large'],
  428: ['format', 'The server wants the record’s version, but shows this page no ETag'],
  429: ['rate-limit', 'Too many requests'],
};
const SAME_AS: Record<number, number> = { 405: 403, 410: 404, 412: 409, 419: 401, 422: 400 };
const LONGEST_QUOTE = 500;

/** Turns a refusal into an error, with what the server said about the request and about each field. */
export function refusal(status: number, messages: readonly ServerMessage[]): SourceError {
  const fields = new Map<string, string[]>();
  for (const { path = [], text } of messages) fields.set(path.join('.'), [...(fields.get(path.join('.')) ?? []), text]);
  const detail = fields.get('')?.join(' ') ?? '';
  fields.delete('');

  // Some servers answer 403, not 401, when a session has ended.
  const signedOut = status === 403 && /credentials were not provided/.test(detail);
  const [kind, summary] = KINDS[signedOut ? 401 : (SAME_AS[status] ?? status)] ?? ['server', 'The server failed'];
  const aboutFields = [...fields].map(([field, texts]) => `${field}: ${texts.join(' ')}`);
  const said = [detail, ...aboutFields].join(' ').trim().slice(0, LONGEST_QUOTE);
  // For these two the server's own words say it all, and ours would only repeat them.
  const saysItAll = said && (kind === 'forbidden' || kind === 'not-found');
  const message = saysItAll ? `${said} (${status})` : `${summary} (${status}). ${said}`.trim();
  const hasFields = kind === 'validation' || kind === 'conflict' || fields.size > 0;
  return new SourceError(kind, message, {
    status,
    detail,
    fieldErrors: hasFields ? Object.fromEntries(fields) : undefined,
  });
}

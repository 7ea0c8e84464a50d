import { parseJson } from './exact-json.js';
import { errorFor } from './server-errors.js';
import { refuse, SourceError } from '../source/source-error.js';

/** Decodes by the byte-order mark, else the declared charset, else as UTF-8. */
function decode(bytes: Uint8Array, { ok, headers }: Response): string {
  const [first, second] = bytes;
  let encoding = /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1] ?? 'utf-8';
  // JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away.
  if (first === 0xef) encoding = 'utf-8';
  else if (first === 0xfe || first === 0) encoding = 'utf-16be';
  else if (first === 0xff || second === 0) encoding = 'utf-16le';
  try {
    return new TextDecoder(encoding, { fatal: ok }).decode(bytes).trim();
  } catch {
    return ok ? refuse('format', `The reply is not valid ${encoding}. Check the charset in its Content-Type.`) : '';
  }
}

/** Reads any reply with full care. A refusal, a login page or broken JSON becomes an error that says which it was. */
export function interpret(bytes: Uint8Array, response: Response): unknown {
  const { ok, status, redirected } = response;
  const text = decode(bytes, response);
  let body: unknown;
  try {
    if (text) body = parseJson(text);
  } catch (cause) {
    if (cause instanceof SourceError) throw cause;
    if (ok && text[0] === '<' && (redirected || /password|(log|sign).?(in|on)/i.test(text))) {
      throw new SourceError('auth', 'Your sign-in has expired: the server sent a login page. Sign in again.', {
        status,
      });
    }
    const fault = /^[[{]/.test(text) ? `is broken: ${(cause as Error).message}` : `starts: ${text.slice(0, 40)}`;
    if (ok) throw new SourceError('format', `Expected JSON, but the reply ${fault}`, { status });
  }
  if (!ok) throw errorFor(status, body);
  return body;
}

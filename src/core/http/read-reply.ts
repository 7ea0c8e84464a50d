import { amend, refuse, SourceError, unreachable } from '../source/source-error.js';
import { parseJson } from './exact-json.js';

export const MAX_REPLY_BYTES = 32e6;

/** What a server answered. */
export interface Reply<Body = unknown> {
  ok: boolean;
  status: number;
  headers: Headers;
  /** The JSON. Unset if there was none. */
  body: Body;
  /** In bytes. */
  size: number;
  /** @internal Where it came from, if that was by a redirect. */
  redirectedTo?: string;
}

async function readBytes({ body, headers }: Response, maxBytes: number): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    if (Math.max(size, Number(headers.get('content-length'))) > maxBytes) {
      reader.cancel().catch(() => {});
      refuse('limit', `The reply is over the limit of ${maxBytes / 1e6} MB. Ask for smaller pages.`);
    }
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  if (chunks.length === 1) return chunks[0]!;
  // Joining them in a Blob would wait for another of the browser's processes.
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** By the byte-order mark, else the declared charset, else UTF-8. */
function encodingOf([first, second]: Uint8Array, headers: Headers): string {
  if (first === 0xef) return 'utf-8';
  // JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away.
  if (first === 0xfe || first === 0) return 'utf-16be';
  if (first === 0xff || second === 0) return 'utf-16le';
  return /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1] ?? 'utf-8';
}

function decode(bytes: Uint8Array, { ok, headers }: Response): string {
  const encoding = encodingOf(bytes, headers);
  try {
    return new TextDecoder(encoding, { fatal: ok }).decode(bytes).trim();
  } catch {
    return ok ? refuse('format', `The reply is not valid ${encoding}. Check the charset in its Content-Type.`) : '';
  }
}

function notJson(text: string, { redirected }: Response, cause: Error): SourceError {
  if (text.startsWith('<') && (redirected || /password|(log|sign).?(in|on)/i.test(text))) {
    return new SourceError('auth', 'Your sign-in has expired: the server sent a login page. Sign in again.');
  }
  const fault = /^[[{]/.test(text) ? `is broken: ${cause.message}` : `starts: ${text.slice(0, 40)}`;
  return new SourceError('format', `Expected JSON, but the reply ${fault}`);
}

function parse(text: string, response: Response, read: typeof parseJson): unknown {
  try {
    return text ? read(text) : undefined;
  } catch (cause) {
    if (cause instanceof SourceError) throw cause;
    // A refusal need not be JSON: its status says enough.
    if (response.ok) throw notJson(text, response, cause as Error);
  }
}

/** Reads a response's JSON. A login page or broken JSON in place of it is an error that says which it was. */
export async function readReply(response: Response, maxBytes = MAX_REPLY_BYTES, read = parseJson): Promise<Reply> {
  const { ok, status, headers } = response;
  try {
    const bytes = await readBytes(response, maxBytes);
    const body = parse(decode(bytes, response), response, read);
    return {
      ok,
      status,
      headers,
      body,
      size: bytes.length,
      ...(response.redirected && { redirectedTo: response.url }),
    };
  } catch (cause) {
    // The status tells a write that was accepted from one that may never have arrived.
    const error = cause instanceof SourceError ? cause : unreachable(cause);
    throw amend(error, error.message, { status });
  }
}

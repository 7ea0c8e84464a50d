import { unusualReplyCode } from '../data/on-demand.js';
import { refuse } from '../source/source-error.js';

export const MAX_REPLY_BYTES = 32e6;

export interface Reply {
  body: unknown;
  headers: Headers;
  /** In bytes. */
  size: number;
}

/** Well within the limit on nesting. */
const isShallow = (value: unknown, depth = 20): boolean =>
  !value ||
  typeof value !== 'object' ||
  (depth > 0 && Object.values(value).every((inner) => isShallow(inner, depth - 1)));

/** Reads a reply's JSON. Plain UTF-8 that needs no special care is read here, and all else by code that loads for it. */
export async function readReply(response: Response, maxBytes = MAX_REPLY_BYTES): Promise<Reply> {
  const { ok, headers } = response;
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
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
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  try {
    // Not with another charset, undecodable bytes, a run of digits that a number may not hold, or a run of brackets.
    if (ok && !/charset=(?!utf-8)/i.test(headers.get('content-type')!) && !/\ufffd|[^.\d]\d{16}|\[{20}/.test(text)) {
      const body: unknown = JSON.parse(text);
      if (isShallow(body)) return { body, headers, size };
    }
  } catch {
    // The careful reading says what is wrong.
  }
  return { body: (await unusualReplyCode()).interpret(bytes, response), headers, size };
}

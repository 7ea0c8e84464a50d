import { untilAborted } from '../source/abort.js';
import { isKind, SourceError, unreachable } from '../source/source-error.js';
import { guardedFetch, type PrivateHeaders } from './private-headers.js';
import { readReply, type Reply } from './read-reply.js';
import { refuseRedirect } from './redirects.js';
import type { Fetch, watchedFetch } from './upload.js';

export interface TransportOptions {
  /** Replaces the global `fetch`. */
  fetch?: Fetch;
  /** Milliseconds allowed for one request, its reply included. An upload has that long to move on. 30,000 by default. */
  timeout?: number;
  /** `'same-origin'` by default; `'include'` sends cookies to another origin too. */
  credentials?: RequestCredentials;
  /** How often a read is repeated after a dropped connection, a 429 or a 503. 2 by default. */
  retries?: number;
  /** 32,000,000 by default. */
  maxReplyBytes?: number;
  /** @internal Reads a reply's text, where that is not records. */
  parse?: (text: string) => unknown;
}

/** A server that asks for a longer wait is reported, not waited for. */
const LONGEST_WAIT = 10_000;
/** Timers overflow beyond this. */
const LONGEST_TIMEOUT = 2e9;
const BUSY = [429, 503];

/** An upload that cannot be watched has the time that it takes at this many bytes a millisecond. */
const SLOWEST_UPLOAD = 4;

const BUFFERED = 250_000;

const bytesIn = (body: RequestInit['body']): number =>
  (body instanceof FormData ? [...body.values()] : [body]).reduce(
    (sum: number, part) => sum + (part instanceof Blob ? part.size : 0),
    0,
  );

/** A write names its `redirect` mode. */
export interface Outgoing extends RequestInit {
  onProgress?: (sent: number, total: number) => void;
  /** Comes with `onProgress`, so that a page that only reads does without its code. */
  watch?: typeof watchedFetch;
  /** The server is known to answer such a write without a redirect. */
  direct?: boolean;
  /** A redirect is not left to carry these off. */
  privateHeaders?: PrivateHeaders;
}

async function sendOnce(url: string, outgoing: Outgoing, options: TransportOptions): Promise<Reply> {
  const { onProgress, watch, direct, privateHeaders, ...init } = outgoing;
  const { timeout = 30_000, credentials = 'same-origin' } = options;
  init.signal?.throwIfAborted();
  const clock = new AbortController();
  const signal = init.signal ? AbortSignal.any([init.signal, clock.signal]) : clock.signal;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const allowFor = (bytes: number): void => {
    clearTimeout(timer);
    if (timeout) timer = setTimeout(() => clock.abort(), Math.min(timeout + bytes / SLOWEST_UPLOAD, LONGEST_TIMEOUT));
  };
  const bytes = bytesIn(init.body);
  const moved = (sent: number, total: number): void => {
    if (signal.aborted) return;
    // What counts as sent may still be waiting in the system's buffers.
    allowFor(Math.min(sent, BUFFERED));
    onProgress?.(sent, total);
  };
  const mayFollow = (init.method === 'POST' && !privateHeaders) || !!direct;
  const watched = !options.fetch && onProgress && bytes ? watch?.(moved, credentials, mayFollow) : undefined;
  const plain = options.fetch ?? watched ?? fetch;
  const request = privateHeaders && !init.redirect ? guardedFetch(plain, privateHeaders) : plain;
  allowFor(watched ? 0 : bytes);
  try {
    const response = await untilAborted(request(url, { ...init, credentials, signal }), signal);
    if (init.redirect) refuseRedirect(url, response);
    return await untilAborted(readReply(response, options.maxReplyBytes, options.parse), signal);
  } catch (cause) {
    init.signal?.throwIfAborted();
    if (clock.signal.aborted) throw new SourceError('timeout', `The server did not answer within ${timeout / 1000} s.`);
    throw cause instanceof SourceError ? cause : unreachable(cause);
  } finally {
    clearTimeout(timer);
  }
}

/** In milliseconds. The header holds seconds or a date. */
function retryAfter({ headers }: Reply): number | undefined {
  const after = headers.get('retry-after');
  if (after) return isNaN(+after) ? Date.parse(after) - Date.now() : +after * 1000;
}

/** Sends one request and gives the reply, whatever its status. Only a GET is ever repeated. */
export async function send(url: string, init: Outgoing, options: TransportOptions): Promise<Reply> {
  const retries = init.method === 'GET' ? (options.retries ?? 2) : 0;
  for (let attempt = 0; ; attempt++) {
    let wait = 200 * 2 ** attempt;
    const isLast = (): boolean => attempt >= retries || wait > LONGEST_WAIT;
    try {
      const reply = await sendOnce(url, init, options);
      wait = retryAfter(reply) ?? wait;
      if (!BUSY.includes(reply.status) || isLast()) return reply;
    } catch (error) {
      if (!isKind(error, 'network') || isLast()) throw error;
    }
    await untilAborted(new Promise((done) => setTimeout(done, wait)), init.signal ?? undefined);
  }
}

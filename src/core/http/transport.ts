import { untilAborted } from '../source/abort.js';
import { isKind, SourceError, unreachable } from '../source/source-error.js';
import { readReply, type Reply } from './read-reply.js';

export interface TransportOptions {
  /** Replaces the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Milliseconds allowed for one request, its body included. 30,000 by default. */
  timeout?: number;
  /** `'same-origin'` by default; `'include'` sends cookies to another origin too. */
  credentials?: RequestCredentials;
  /** How often a read is repeated after a dropped connection, a 429 or a 503. 2 by default. */
  retries?: number;
  /** 32,000,000 by default. */
  maxReplyBytes?: number;
}

/** A server that asks for a longer wait is reported, not waited for. */
const LONGEST_WAIT = 10_000;
/** Timers overflow beyond this. */
const LONGEST_TIMEOUT = 2e9;
const BUSY = [429, 503];

async function sendOnce(url: string, init: RequestInit, options: TransportOptions): Promise<Reply> {
  const { timeout = 30_000, credentials = 'same-origin', fetch: request = fetch } = options;
  init.signal?.throwIfAborted();
  const clock = new AbortController();
  const signal = init.signal ? AbortSignal.any([init.signal, clock.signal]) : clock.signal;
  const timer = timeout && setTimeout(() => clock.abort(), Math.min(timeout, LONGEST_TIMEOUT));
  try {
    const response = await untilAborted(request(url, { ...init, credentials, signal }), signal);
    return await untilAborted(readReply(response, options.maxReplyBytes), signal);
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
export async function send(url: string, init: RequestInit, options: TransportOptions): Promise<Reply> {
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

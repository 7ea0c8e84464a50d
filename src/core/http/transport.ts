import { untilAborted } from '../source/abort.js';
import { readReply, type Reply } from './reply-body.js';
import { SourceError, unreachable } from '../source/source-error.js';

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

/** Sends one request and parses its JSON. Only a GET is ever repeated. */
export async function send(url: string, init: RequestInit, options: TransportOptions): Promise<Reply> {
  const { timeout = 30_000, retries = 2, credentials = 'same-origin', fetch: request = fetch } = options;
  for (let attempt = 0; ; attempt++) {
    init.signal?.throwIfAborted();
    const clock = new AbortController();
    const signal = init.signal ? AbortSignal.any([init.signal, clock.signal]) : clock.signal;
    const timer = timeout && setTimeout(() => clock.abort(), Math.min(timeout, 2e9));
    let wait = 200 * 2 ** attempt;
    try {
      const response = await untilAborted(request(url, { ...init, credentials, signal }), signal);
      const after = response.headers.get('retry-after');
      if (after) wait = isNaN(+after) ? Date.parse(after) - Date.now() : +after * 1000;
      return await untilAborted(readReply(response, options.maxReplyBytes), signal);
    } catch (cause) {
      init.signal?.throwIfAborted();
      const error = clock.signal.aborted
        ? new SourceError('timeout', `The server did not answer within ${timeout / 1000} s.`)
        : cause instanceof SourceError
          ? cause
          : unreachable(cause);
      const passing = error.kind === 'network' || error.status === 429 || error.status === 503;
      if (!passing || init.method !== 'GET' || attempt >= retries || wait > LONGEST_WAIT) throw error;
    } finally {
      clearTimeout(timer);
    }
    await untilAborted(new Promise((done) => setTimeout(done, wait)), init.signal ?? undefined);
  }
}

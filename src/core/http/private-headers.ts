import { refuse } from '../source/source-error.js';
import { isRedirect } from './redirects.js';
import type { Fetch } from './upload.js';

/** Headers that only some URLs may be sent. */
export interface PrivateHeaders {
  names: string[];
  mayGoTo(url: string): boolean;
}

/**
 * A `fetch` for reads that have private headers. A redirect would take those anywhere, and a browser does not say where
 * one leads without going there. So it is followed without them, and the read is then made again if they may go there.
 */
export const guardedFetch =
  (request: Fetch, { names, mayGoTo }: PrivateHeaders): Fetch =>
  async (url, init) => {
    const ask = (address: string): Promise<Response> => request(address, { ...init, redirect: 'manual' });
    const first = await ask(url);
    if (!isRedirect(first)) return first;
    const headers = Object.entries(init.headers ?? {}).filter(([name]) => !names.includes(name));
    const scout = await request(url, { ...init, headers: Object.fromEntries(headers) });
    if (scout.redirected && !mayGoTo(scout.url)) return scout;
    scout.body?.cancel().catch(() => {});
    const second = scout.redirected ? await ask(scout.url) : first;
    if (isRedirect(second)) {
      refuse('format', `The server redirects ${url}, and its API’s headers cannot follow. Give the exact URL.`);
    }
    return Object.defineProperty(second, 'redirected', { value: true });
  };

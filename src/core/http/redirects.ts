import { SourceError } from '../source/source-error.js';

/** `fetch` repeats a DELETE or a PATCH at the URL that a 302 names, so no write is left to follow one. */

const REDIRECTS = [301, 302, 303, 307, 308];

export const isRedirect = ({ type, status }: Response): boolean =>
  type === 'opaqueredirect' || REDIRECTS.includes(status);

/** A write was answered with a redirect, which does not say whether it was stored. */
export class Redirected extends SourceError {
  readonly url: string;
  /** Where it leads. A browser tells only if it went there. */
  readonly to?: string;

  constructor(url: string, status?: number, to?: string) {
    const whither = to ? ` to ${to}` : '';
    super('format', `The server redirected the write to ${url}${whither}.`, { status });
    this.url = url;
    this.to = to;
  }
}

/**
 * A browser hides where a redirect leads unless it is followed, and only that names a new record. So there a create
 * follows, by the GET that a 301, 302 or 303 turns it into.
 */
export const redirectMode = (method: string, creating: boolean): RequestRedirect =>
  creating && method === 'POST' && 'location' in globalThis ? 'follow' : 'manual';

/** Throws if a write's response is a redirect, or came by one. */
export function refuseRedirect(url: string, response: Response): void {
  const { status, redirected, headers, body } = response;
  // A refusal of the values is about the write, wherever it came from.
  const cameByOne = redirected && status !== 400 && status !== 422;
  if (!isRedirect(response) && !cameByOne) return;
  body?.cancel().catch(() => {});
  if (REDIRECTS.includes(status)) throw new Redirected(url, status, headers.get('location') ?? undefined);
  throw new Redirected(url, undefined, (redirected && response.url) || undefined);
}

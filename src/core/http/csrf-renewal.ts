import { isObject } from '../records.js';
import { renewedTokens, tokensInPage } from './csrf.js';
import type { Reply } from './read-reply.js';
import type { TransportOptions } from './transport.js';

/** Signing in again, in another tab, outdates the CSRF token that this page was drawn with. */

const PATIENCE = 10_000;

/** Laravel answers 419, Django a 403 that names CSRF, and Rails a 422 that names no field. */
function isAboutToken({ status, body }: Reply): boolean {
  if (status === 419 || body === undefined) return true;
  const said = isObject(body) ? [body.detail, body.error, body.message, body.exception].join() : '';
  return /csrf|authenticity/i.test(said) || (status === 422 && /^,Unprocessable \w+,,$/.test(said));
}

function valueIn(page: string, name: string, attribute: string): string | undefined {
  const tag = new RegExp(`<[^<>]*\\sname=["']?${name}["'\\s][^<>]*>`).exec(page)?.[0] ?? '';
  return new RegExp(`\\s${attribute}=["']?([^"'\\s>]+)`).exec(tag)?.[1];
}

async function readPageAgain({ fetch: request = fetch }: TransportOptions): Promise<string> {
  try {
    const signal = AbortSignal.timeout(PATIENCE);
    const response = await request(globalThis.location.href, {
      headers: { accept: 'text/html' },
      cache: 'no-store',
      signal,
    });
    return await response.text();
  } catch {
    return '';
  }
}

/** If a write with the tokens `sent` was refused for one of the page's, finds what replaces it. It gives whether it did. */
export async function renewTokens(
  reply: Reply,
  sent: Record<string, string>,
  options: TransportOptions,
): Promise<boolean> {
  const { 'x-csrftoken': input, 'x-csrf-token': meta } = tokensInPage();
  if (!isAboutToken(reply) || !(input || meta)) return false;
  // Laravel keeps its cookie up to date, but reads it only if the other token is absent.
  if (reply.status === 419 && meta && sent['x-csrf-token'] && sent['x-xsrf-token']) {
    renewedTokens.set(meta, '');
    return true;
  }
  const page = await readPageAgain(options);
  const found = [
    [input, valueIn(page, 'csrfmiddlewaretoken', 'value')],
    [meta, valueIn(page, 'csrf-token', 'content')],
  ].filter((pair): pair is [string, string] => pair.every(Boolean));
  for (const [old, fresh] of found) renewedTokens.set(old, fresh);
  return found.length > 0;
}

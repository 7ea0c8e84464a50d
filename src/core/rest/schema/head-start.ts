/**
 * Reads a source's first data while its document is still on the way. That is a guess at the request, so the reply is
 * used only if the document then shows that it was the very thing to ask.
 */
import type { Dialect } from '../../dialects/dialect.js';
import type { Reply } from '../../http/read-reply.js';
import { ReplyCache } from '../../http/reply-cache.js';
import { valueAt, type Id } from '../../records.js';
import type { ListRequest, RequestOptions } from '../../source/source.js';
import { resolveUrl } from '../apis.js';
import { Endpoint } from '../endpoint.js';
import type { RestOptions } from '../rest-options.js';
import { settingsFor, type Settings } from '../settings.js';
import { urlFor } from '../urls.js';
import type { Resource } from './resource.js';

/** The first thing that a source is asked for: a list, or one record. */
export type FirstRead = ListRequest | (RequestOptions & { id: Id });

/** What the common paginators call a page's size. Each ignores the names of the others. */
const SIZE_NAMES = ['page_size', 'limit', 'size'];

/** A filter, search or order that is spelt wrongly would fetch rows that nobody asked for, and so would a site. */
function isSafe(first: FirstRead, { siteHeader, url, given }: Settings): boolean {
  const knowsSiteParam = siteHeader || url.includes('{site}') || given.params.site !== undefined;
  if (first.site !== undefined && !knowsSiteParam) return false;
  return 'id' in first || !(Object.keys(first.filter).length || first.search || first.order.length || first.offset);
}

export class HeadStart {
  readonly #first: FirstRead;
  readonly #url: string;
  readonly #reply: Promise<Reply | undefined>;

  static begin(first: FirstRead, given: RestOptions<unknown>, dialect: Dialect): HeadStart | undefined {
    const settings = settingsFor(given, dialect);
    // Such a dialect asks in ways of its own.
    const isPlain = !dialect.prepare && !dialect.get && !dialect.finishQuery;
    return isPlain && isSafe(first, settings) ? new HeadStart(first, settings) : undefined;
  }

  private constructor(first: FirstRead, settings: Settings) {
    const sizes = (size: number): URLSearchParams =>
      new URLSearchParams(SIZE_NAMES.map((name) => [name, String(size)]));
    this.#first = first;
    this.#url =
      'id' in first
        ? urlFor(settings, first.site, first.id)
        : urlFor(settings, first.site, undefined, sizes(settings.pageSize ?? first.limit));
    // The caller who set it off may give up, and another want the same.
    const options = { ...first, signal: undefined };
    this.#reply = new Endpoint(settings, new ReplyCache()).read({ url: this.#url }, options).catch(() => undefined);
  }

  /** The early reply, if it answers this request. */
  async replyTo(
    url: string,
    options: RequestOptions,
    resource: Resource,
    settings: Settings,
  ): Promise<Reply | undefined> {
    const first = this.#first;
    if (options.site !== first.site || options.user !== first.user || (options.fresh && !first.fresh)) return;
    const meaningOf = (one: string): string => {
      const { origin, pathname, searchParams } = resolveUrl(one);
      const pairs = [...searchParams].filter((pair) => matters(pair, resource, settings));
      return JSON.stringify([origin, pathname.replace(/\/$/, ''), pairs.sort()]);
    };
    if (meaningOf(url) !== meaningOf(this.#url)) return;
    const reply = await this.#reply;
    if (!reply?.ok) return;
    if ('id' in first) return reply;
    // A server that takes an unknown parameter for a filter sends no rows.
    const rows = resource.rowsPath ? valueAt(reply.body, resource.rowsPath) : reply.body;
    return Array.isArray(rows) && rows.length ? reply : undefined;
  }
}

/** The first page is what comes when none is named, and a size that the API does not list is ignored. */
function matters([name, value]: [string, string], { list }: Resource, { params, firstPage = 1 }: Settings): boolean {
  if (name === params.page) return +value !== firstPage;
  if (name === params.offset) return +value !== 0;
  const isOurs = name === params.pageSize || name === params.limit;
  return isOurs || !SIZE_NAMES.includes(name) || !!list?.query.has(name);
}

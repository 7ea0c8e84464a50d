import type { Reply } from '../http/read-reply.js';
import { idOf } from '../records.js';
import { matchesNothing } from '../source/criteria.js';
import { everything, readPages } from '../source/read-range.js';
import type { ListRequest, Page, RequestOptions } from '../source/source.js';
import type { Endpoint } from './endpoint.js';
import { listQuery } from './list-query.js';
import type { Position } from './paging/pager.js';
import { Paginator } from './paging/paginator.js';
import { rowFrom } from './rows.js';
import { urlFor } from './urls.js';

/** Reads the lists of a REST source. */
export class RestLists<T> {
  readonly #endpoint: Endpoint;
  readonly #paginator: Paginator;

  constructor(endpoint: Endpoint) {
    this.#endpoint = endpoint;
    this.#paginator = new Paginator(endpoint.settings, endpoint.cache);
  }

  async list(request: ListRequest): Promise<Page<T>> {
    if (matchesNothing(request.filter)) return { items: [], total: 0 };
    const { settings } = this.#endpoint;
    const query = listQuery(request, settings);
    const key = JSON.stringify([String(query), request.site, request.user]);
    const read = (position: Position): Promise<Reply> => this.#read(query, position, request);
    const page = await this.#paginator.read({ key, read }, request.offset, request.limit);
    return { ...page, items: page.items.map((sent) => rowFrom(sent, settings, request) as T) };
  }

  async getMany(ids: readonly string[], options?: RequestOptions): Promise<T[]> {
    const { idField = 'id', bulkParam } = this.#endpoint.settings;
    const commaSeparated = ids.filter((id) => !id.includes(',')).join();
    const filter = bulkParam ? { [bulkParam]: commaSeparated || [] } : { [idField]: ids };
    const source = { idField, list: (request: ListRequest) => this.list(request) };
    const rows: T[] = [];
    for await (const { items } of readPages(source, { ...everything, ...options, filter, limit: ids.length })) {
      rows.push(...items);
      // A row that nobody asked for shows that the server ignores the filter.
      if (items.some((row) => !ids.includes(idOf(row, idField)))) break;
    }
    return rows;
  }

  /** A `next` link repeats the whole query. Ours stands; only what the link adds is taken. */
  #read(query: URLSearchParams, position: Position, options: RequestOptions): Promise<Reply> {
    const { settings } = this.#endpoint;
    const inUrl = new URLSearchParams(settings.url.split('?')[1]);
    const paged = new URLSearchParams(query);
    for (const [name, value] of Object.entries(position)) {
      const isFixed = inUrl.has(name) && !Object.values(settings.params).includes(name);
      if (!query.has(name) && !isFixed) paged.set(name, String(value));
    }
    return this.#endpoint.get(urlFor(settings, options.site, undefined, paged), options);
  }
}

import { idOf, type Row } from '../records.js';
import { matchesNothing } from '../source/criteria.js';
import { loadOnce } from '../source/load-code.js';
import { everything, readPages } from '../source/read-range.js';
import type { ListRequest, Page, RequestOptions } from '../source/source.js';
import { Recognised, type Connection } from './connection.js';
import type { Endpoint } from './endpoint.js';
import { filterPairs, listQuery } from './list-query.js';
import { pageQuery } from './page-query.js';
import type { Position } from './paging/pager.js';
import { Paginator, type PageReply } from './paging/paginator.js';
import { completeRow, ownRow } from './rows.js';
import { TieBreaker } from './tie-breaker.js';
import { urlFor } from './urls.js';

const loadCursorOrder = loadOnce(() => import('./paging/cursor-order.js'));

/** Reads the lists of a REST source. */
export class RestLists<T> {
  readonly #connection: Connection;
  readonly #paginators = new WeakMap<Endpoint, Paginator>();
  readonly #tieBreaker = new TieBreaker();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  async list(request: ListRequest): Promise<Page<T>> {
    if (matchesNothing(request.filter)) return { items: [], total: 0 };
    const { settings } = this.#connection.endpoint;
    // What cannot be asked is refused before the dialect has asked anything of its own.
    filterPairs(request.filter, settings);
    const endpoint = await this.#connection.ready(request);
    try {
      const page = await this.#tieBreaker.read(request, endpoint.settings, (one) => this.#readRows(endpoint, one));
      const api = endpoint.api(request);
      const rows = await Promise.all(page.items.map((row) => completeRow(row, endpoint.settings, api)));
      return { ...page, items: rows.map((row) => ownRow(row, endpoint.settings, request) as T) };
    } catch (error) {
      if (error instanceof Recognised) return this.list(request);
      throw error;
    }
  }

  async getMany(ids: readonly string[], options?: RequestOptions): Promise<T[]> {
    const { idField, bulkParam } = this.#connection.endpoint.settings;
    const plainIds = ids.filter((id) => !id.includes(','));
    const filter = bulkParam ? { [bulkParam]: plainIds.join() || [] } : { [idField]: plainIds };
    const source = { idField, list: (request: ListRequest) => this.list(request) };
    const rows: T[] = [];
    for await (const { items } of readPages(source, { ...everything, ...options, filter, limit: ids.length })) {
      rows.push(...items);
      // A row that nobody asked for shows that the server ignores the filter.
      if (items.some((row) => !ids.includes(idOf(row, idField)))) break;
    }
    return rows;
  }

  async #readRows(endpoint: Endpoint, request: ListRequest): Promise<Page<Row>> {
    const { settings } = endpoint;
    if (!this.#paginators.has(endpoint)) this.#paginators.set(endpoint, new Paginator(settings, endpoint.cache));
    const paginator = this.#paginators.get(endpoint)!;
    const read = async (one: ListRequest): Promise<Page<Row>> => {
      const query = await listQuery(one, settings, endpoint.api(one));
      const key = JSON.stringify([String(query), one.filter, one.search, one.order, one.site, one.user]);
      const narrowed = !!one.search || Object.keys(one.filter).length > 0;
      return paginator.read(
        { key, narrowed, read: (position) => this.#read(endpoint, query, position, one) },
        one.offset,
        one.limit,
      );
    };
    const page = await read(request);
    if (paginator.style === 'cursor' && request.order.length && request.offset)
      await (await loadCursorOrder()).checkCursorOrder(request, settings, read);
    return page;
  }

  async #read(
    endpoint: Endpoint,
    query: URLSearchParams,
    position: Position,
    request: ListRequest,
  ): Promise<PageReply> {
    const { settings } = endpoint;
    const paged = pageQuery(query, position, request, settings, endpoint.api(request));
    const reply = await endpoint.read({ url: urlFor(settings, request.site, undefined, paged) }, request);
    await this.#connection.inspect(reply, endpoint, request);
    this.#tieBreaker.trusted ||= reply.ok && !!settings.dialect.fits?.(reply);
    // A dialect may renumber the pages itself.
    const { page } = settings.params;
    const countsFromZero = settings.firstPage === 0 || paged.get(page) === String(Number(position[page]) - 1);
    return { reply: endpoint.accepted(reply), countsFromZero };
  }
}

import type { Pagination } from '../../dialects/dialect.js';
import type { Reply } from '../../http/read-reply.js';
import type { ReplyCache } from '../../http/reply-cache.js';
import type { Row } from '../../records.js';
import { amend, type SourceError } from '../../source/source-error.js';
import type { Page } from '../../source/source.js';
import { checkPaging, type Settings } from '../settings.js';
import { goesOn, PositionIgnored, type Learnt, type Position, type ServerList, type ServerPage } from './pager.js';
import { pickPager } from './pick-pager.js';
import { readPage } from './read-page.js';

const REMEMBERED_LISTS = 20;

export interface PageReply {
  reply: Reply;
  /** Its links number the pages from 0, where a position does so from 1. */
  countsFromZero: boolean;
}

export interface ListToPage {
  /** The same for every page of one list. */
  key: string;
  narrowed: boolean;
  read(position: Position): Promise<PageReply>;
}

const mayTryStyles = ({ dialect, given }: Settings): boolean => !!dialect.ignoresUnknownParams && !given.pagination;

function withSizeHint(error: SourceError, sizeNames: string[]): SourceError {
  const isAboutSize = sizeNames.some((name) => error.fieldErrors?.[name]);
  return isAboutSize ? amend(error, `${error.message} See the pageSize and dialect options.`) : error;
}

/** Maps offsets onto one API's pages. */
export class Paginator {
  readonly #settings: Settings;
  readonly #cache: ReplyCache;
  readonly #learnt: Learnt;
  /** The style is only the dialect's usual one, and others may be tried on this server. */
  #presumed: boolean;
  /** The last page came with no total and no link. */
  #hidesEnd = false;
  readonly #cursors = new WeakMap<object, Map<string, ServerList['cursors']>>();

  constructor(settings: Settings, cache: ReplyCache) {
    checkPaging(settings);
    this.#settings = settings;
    this.#cache = cache;
    this.#presumed = !!settings.pagination && mayTryStyles(settings);
    this.#learnt = { style: settings.pagination, offsetParam: settings.params.offset, sizes: new Map() };
  }

  get style(): Pagination | undefined {
    return this.#learnt.style;
  }

  /** Gives rows from `offset` on, to the end of one server page at most. */
  async read(source: ListToPage, offset: number, limit: number): Promise<Page<Row>> {
    const list = this.#listOf(source, limit);
    const wasPresumed = this.#presumed;
    try {
      return await this.#readFrom(list, offset, limit);
    } catch (error) {
      if (!wasPresumed || !(error instanceof PositionIgnored)) throw error;
      if (this.#presumed) this.#learnt.style = undefined;
      this.#presumed = false;
      return this.#readFrom(list, offset, limit);
    }
  }

  async #readFrom(list: ServerList, offset: number, limit: number): Promise<Page<Row>> {
    const pager = await pickPager(list, offset, limit);
    const reading = pager(list, offset);
    // The next page will be needed below, so it sets off now rather than a round trip later. A failure shows there.
    if (this.#hidesEnd && this.style === 'offset' && limit === list.size) pager(list, offset + limit).catch(() => {});
    const page = await reading;
    const end = page.start + page.rows.length;
    // A total that the rows or a link contradict is not passed on.
    const isBelied = page.total !== undefined && page.rows.length > 0 && page.total < end + (page.more ? 1 : 0);
    const total = isBelied ? undefined : page.total;
    const items = page.rows.slice(offset - page.start, offset - page.start + limit);
    if (offset + limit < end) return { items, total, more: true };

    let more = goesOn({ ...page, total });
    this.#hidesEnd = more === undefined;
    if (more === undefined) {
      // With no total and no link, only the next page shows the end: a short one may be the server's cap.
      const after = page.rows.length ? await pager(list, end) : page;
      more = after.start + after.rows.length > end;
    }
    return { items, more, total: total ?? (more || !page.rows.length ? undefined : end) };
  }

  #listOf({ key, narrowed, read }: ListToPage, limit: number): ServerList {
    const settings = this.#settings;
    const { params, pageSize, pagination, dialect } = settings;
    const size = pageSize ?? Math.min(limit, dialect.maxPageSize ?? Infinity);
    const loads = new Map<string, Promise<ServerPage>>();
    const pageIn = ({ reply, countsFromZero }: PageReply): ServerPage => {
      const page = readPage(reply, settings, this.#learnt, size);
      if (countsFromZero && page.next?.[params.page]) page.next[params.page] = String(+page.next[params.page]! + 1);
      return page;
    };
    const loadAt = (position: Position): Promise<ServerPage> => {
      const name = JSON.stringify(position);
      if (!loads.has(name)) loads.set(name, read(position).then(pageIn));
      return loads.get(name)!;
    };
    const sizeParams = this.#sizeParams(size);
    const load = (position: Position): Promise<ServerPage> => loadAt({ ...sizeParams, ...position });
    const start = pagination === 'page' ? { [params.page]: 1 } : pagination === 'offset' ? { [params.offset]: 0 } : {};
    return {
      params,
      size,
      sizeIsGiven: pageSize !== undefined,
      sized: Object.keys(sizeParams).length > 0,
      narrowed,
      learnt: this.#learnt,
      cursors: this.#cursorsOf(key),
      first: () => load(start).catch((error) => Promise.reject(withSizeHint(error, Object.keys(sizeParams)))),
      load,
      loadUnpaged: (count) => loadAt(count ? this.#sizeParams(count) : {}),
    };
  }

  /** Every page of a list is asked for with the same size, or the server would cut them in different places. */
  #sizeParams(size: number): Position {
    const { params, pageSize, pagination } = this.#settings;
    let names: string[] = [];
    if (mayTryStyles(this.#settings)) names = [params.pageSize, params.limit];
    else if (pagination) names = [pagination === 'offset' ? params.limit : params.pageSize];
    else if (pageSize) names = [params.pageSize];
    return Object.fromEntries(names.filter(Boolean).map((name) => [name, size]));
  }

  /** Remembering a list's cursors makes turning a page one request. Rows move, so they go when the cache is outdated. */
  #cursorsOf(key: string): ServerList['cursors'] {
    const lists = this.#cursors.get(this.#cache.current) ?? new Map<string, ServerList['cursors']>();
    this.#cursors.set(this.#cache.current, lists);
    const cursors = lists.get(key) ?? new Map();
    lists.delete(key);
    lists.set(key, cursors);
    if (lists.size > REMEMBERED_LISTS) lists.delete(lists.keys().next().value!);
    return cursors;
  }
}

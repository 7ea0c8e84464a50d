import type { Reply } from '../../http/read-reply.js';
import type { ReplyCache } from '../../http/reply-cache.js';
import type { Page } from '../../source/source.js';
import { checkPaging, type Settings } from '../settings.js';
import { goesOn, type Learnt, type Position, type ServerList, type ServerPage } from './pager.js';
import { pickPager } from './pick-pager.js';
import { readPage } from './read-page.js';

const REMEMBERED_LISTS = 20;

export interface ListToPage {
  /** The same for every page of one list. */
  key: string;
  read(position: Position): Promise<Reply>;
}

/** Maps offsets onto one API's pages. */
export class Paginator {
  readonly #settings: Settings;
  readonly #cache: ReplyCache;
  readonly #learnt: Learnt;
  readonly #cursors = new WeakMap<object, Map<string, ServerList['cursors']>>();

  constructor(settings: Settings, cache: ReplyCache) {
    checkPaging(settings);
    this.#settings = settings;
    this.#cache = cache;
    this.#learnt = { style: settings.pagination, sizes: new Map() };
  }

  /** Gives rows from `offset` on, to the end of one server page at most. */
  async read(source: ListToPage, offset: number, limit: number): Promise<Page<unknown>> {
    const list = this.#listOf(source, limit);
    const page = await (await pickPager(list, offset))(list, offset);
    const [from, to] = [offset - page.start, offset - page.start + limit];
    // With no total and no link, only an empty page shows the end: a short one may be the server's cap.
    const more = to < page.rows.length || (goesOn(page) ?? true);
    return { items: page.rows.slice(from, to), total: page.total, more };
  }

  #listOf({ key, read }: ListToPage, limit: number): ServerList {
    const settings = this.#settings;
    const { params, pageSize, pagination, dialect } = settings;
    const size = pageSize ?? Math.min(limit, dialect.maxPageSize ?? Infinity);
    const loadAt = async (position: Position): Promise<ServerPage> => readPage(await read(position), settings);
    const load = (position: Position): Promise<ServerPage> => loadAt({ ...this.#sizeParams(size), ...position });
    const start = pagination === 'page' ? { [params.page]: 1 } : pagination === 'offset' ? { [params.offset]: 0 } : {};
    let first: Promise<ServerPage> | undefined;
    return {
      params,
      size,
      sizeIsGiven: pageSize !== undefined,
      learnt: this.#learnt,
      cursors: this.#cursorsOf(key),
      first: () => (first ??= load(start)),
      load,
      loadUnpaged: () => loadAt({}),
    };
  }

  /** Every page of a list is asked for with the same size, or the server would cut them in different places. */
  #sizeParams(size: number): Position {
    const { params, pageSize, pagination, dialect } = this.#settings;
    let names: string[] = [];
    if (pagination) names = [pagination === 'offset' ? params.limit : params.pageSize];
    else if (dialect.ignoresUnknownParams) names = [params.pageSize, params.limit];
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

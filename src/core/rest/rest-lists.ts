import { idOf } from '../records.js';
import { matchesNothing } from '../source/criteria.js';
import { cursorTrails } from './cursor-trails.js';
import { rowFrom } from './endpoint.js';
import { listQuery } from './list-query.js';
import { paginator } from './pagination.js';
import { everything, readPages } from '../source/read-range.js';
import type { ReplyCache } from '../http/reply-cache.js';
import type { Settings } from './rest-settings.js';
import type { RequestOptions, Row, Source } from '../source/source.js';
import type { Reply } from '../http/reply-body.js';

/** The methods of a REST source that read lists. */
export function restLists<T>(
  settings: Settings,
  read: (options: RequestOptions, query: URLSearchParams) => Promise<Reply>,
  cache: ReplyCache,
): Required<Pick<Source<T>, 'list' | 'getMany'>> {
  const { url, idField, params, bulkParam } = settings;
  const paginate = paginator(settings);
  const trailOf = cursorTrails(cache);
  const fixed = new URLSearchParams(url.split('?')[1]);

  const list: Source<T>['list'] = async (request) => {
    if (matchesNothing(request.filter)) return { items: [], total: 0 };
    const query = listQuery(request, settings);
    const readPage = (paging: Row): Promise<Reply> => {
      const paged = new URLSearchParams(query);
      // A `next` link repeats the whole query. Ours stands; only what it adds is taken.
      for (const [name, value] of Object.entries(paging)) {
        if (!query.has(name) && (!fixed.has(name) || Object.values(params).includes(name)))
          paged.set(name, String(value));
      }
      return read(request, paged);
    };
    const key = JSON.stringify([`${query}`, request.site, request.user]);
    const page = await paginate(readPage, trailOf(key), request.offset, request.limit);
    return { ...page, items: page.items.map((sent) => rowFrom(sent, settings, request) as T) };
  };

  return {
    list,
    async getMany(ids, options) {
      const plain = ids.filter((id) => !id.includes(','));
      const filter = bulkParam ? { [bulkParam]: plain.join() || [] } : { [idField ?? 'id']: ids };
      const rows: T[] = [];
      for await (const { items } of readPages(
        { list, idField },
        { ...everything, ...options, filter, limit: ids.length },
      )) {
        rows.push(...items);
        // A row that nobody asked for shows that the server ignores the filter.
        if (items.some((row) => !ids.includes(idOf(row, idField)))) break;
      }
      return rows;
    },
  };
}

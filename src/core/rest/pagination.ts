import { valueAt } from '../records.js';
import type { Settings } from './rest-settings.js';
import { describeShape } from '../source/check-row.js';
import { isKind, refuse } from '../source/source-error.js';
import type { Page } from '../source/source.js';
import type { Reply } from '../http/reply-body.js';

type Paging = Record<string, string | number>;

interface ServerPage extends Page<unknown> {
  /** The query of the link to the next page. Nothing else of that link is used, since a proxy may have rewritten it. */
  next?: Paging;
}

/** The cursors of one list, by the offset that each leads to. */
export type Trail = Map<number, Paging>;

/** Gives rows from `offset` on, to the end of one server page at most. */
export type Paginator = (
  read: (paging: Paging) => Promise<Reply>,
  trail: Trail,
  offset: number,
  limit: number,
) => Promise<Page<unknown>>;

const STYLES = ['page', 'offset', 'cursor', 'none'];

function parsePage({ body: sent, headers }: Reply, settings: Settings): ServerPage {
  const body = settings.tidy?.(sent) ?? sent;
  const { rowsPath = 'results', totalPath = 'count', nextPath = 'next', params } = settings;
  const found = (paths: string): unknown =>
    paths
      .split(' ')
      .map((path) => valueAt(body, path))
      .find((value) => value !== undefined);
  const count = Number(found(totalPath) ?? headers.get('x-total-count') ?? NaN);
  const total = count >= 0 ? count : undefined;
  // HAL leaves `_embedded` out when there are no rows.
  const noneEmbedded = rowsPath.startsWith('_embedded') && found('_links page') && !found('_embedded');
  const items = Array.isArray(body) ? body : (found(rowsPath) ?? (noneEmbedded && []));
  if (!Array.isArray(items))
    refuse('format', `Expected rows in "${rowsPath}", but found ${describeShape(body)}. See the dialect option.`);
  let link = found(nextPath);
  if (link === undefined) link = /<([^>]*)>[^,]*rel="?next/.exec(headers.get('link') ?? '')?.[1];
  link = valueAt(link, 'href') ?? link;
  const text = String(link);
  const next =
    !link || link === true
      ? undefined
      : text.includes('?')
        ? Object.fromEntries(new URLSearchParams(text.replace(/^[^?]*|#.*/g, '')))
        : { [params.cursor]: text };
  return { items, total, next, more: link === undefined ? undefined : !!link };
}

/** Maps offsets onto an API's pages, learning their style and true size from its replies. */
export function paginator(settings: Settings): Paginator {
  const { params, pagination, pageSize, maxPageSize = Infinity } = settings;
  if (pagination && !STYLES.includes(pagination))
    refuse('format', `Unknown pagination "${pagination}". Use one of: ${STYLES.join(', ')}.`);
  if (pageSize !== undefined && !(Number.isInteger(pageSize) && pageSize > 0))
    refuse('format', 'pageSize must be a whole number from 1 up.');
  let style = pagination;
  let sized = !!(pagination || pageSize || settings.lenient);
  /** True page sizes by the size asked for. */
  const sizes = new Map<number, number>();

  const paginate: Paginator = async (read, trail, offset, limit) => {
    const ask = pageSize ?? Math.min(limit, maxPageSize);
    const size = (name: string): Paging => (sized && name ? { [name]: ask } : {});
    const load = async (paging: Paging): Promise<ServerPage> => {
      const page = parsePage(await read(paging), settings);
      const { next } = page;
      const position = [params.page, params.offset].find((name) => name in paging && next?.[name]);
      return position && next![position] == paging[position] ? { ...page, more: false } : page;
    };
    const goesOn = (page: ServerPage, start: number): boolean | undefined =>
      page.more ?? (page.total === undefined ? undefined : start + page.items.length < page.total);
    const cut = (page: ServerPage, start: number): Page<unknown> => {
      const items = page.items.slice(offset - start, offset - start + limit);
      // With no total and no link, only an empty page shows the end: a short one may be the server's cap.
      const more = offset + limit < start + page.items.length || (goesOn(page, start) ?? true);
      return { items, total: page.total, more };
    };
    const loadNumber = (number: number): Promise<ServerPage | undefined> =>
      load({ [params.page]: number, ...size(params.pageSize) }).catch((error) =>
        isKind(error, 'not-found') ? undefined : Promise.reject(error),
      );
    const loadFirst = (): Promise<ServerPage> =>
      load({
        ...(pagination === 'page' && { [params.page]: 1 }),
        ...(pagination !== 'none' && size(params.pageSize)),
        ...(!pagination && settings.lenient && size(params.limit)),
      });

    if (style === 'offset' && (offset || pagination)) {
      return cut(await load({ [params.offset]: offset, ...(params.limit && { [params.limit]: ask }) }), offset);
    }

    if (style === 'page') {
      const known = sizes.get(ask);
      const guess = known ?? pageSize;
      if (guess && offset >= guess) {
        const start = offset - (offset % guess);
        const page = await loadNumber(start / guess + 1);
        // A size that was only asked for is proved by a full page with more behind it, or by the total.
        const end = start + (page?.items.length ?? 0);
        if (page && (known || (page.more ? end === start + guess : end === page.total))) return cut(page, start);
        if (known) return { items: [], total: (await loadFirst()).total };
      }
    }

    let start = 0;
    if (style === 'cursor') for (const at of trail.keys()) if (at <= offset && at > start) start = at;
    const followed = new Set<string>();
    for (;;) {
      const page = await (start ? load({ ...size(params.pageSize), ...trail.get(start) }) : loadFirst());
      const { items, next } = page;
      const end = start + items.length;
      const more = style !== 'none' && end > start && (goesOn(page, start) ?? pagination === 'page');
      if (!style && sized && page.total === undefined && page.more === undefined && end === ask) {
        // A bare list of just the size asked for may have been cut short by that size.
        sized = false;
        continue;
      }
      if (!more) return cut({ ...page, total: page.total ?? end, more }, start);
      style ??= next?.[params.offset] ? 'offset' : !next || next[params.page] === '2' ? 'page' : 'cursor';
      if (style !== 'cursor') {
        sizes.set(ask, end);
        return offset < end ? cut({ ...page, more }, 0) : paginate(read, trail, offset, limit);
      }
      const cursor = JSON.stringify(next);
      if (!next || followed.has(cursor) || cursor === JSON.stringify(trail.get(start)))
        return cut({ ...page, more: false }, start);
      followed.add(cursor);
      trail.set(end, next);
      if (offset < end) return cut(page, start);
      start = end;
    }
  };
  return paginate;
}

import { idOf } from '../records.js';
import { checkRow, describeShape } from './check-row.js';
import { matchesNothing } from './criteria.js';
import { refuse } from './source-error.js';
import type { ListRequest, Page, Source } from './source.js';

/** The most rows asked for at once: for a bounded range, and for "all of them". */
const LARGEST_PAGE = 1000;
const OPEN_ENDED_PAGE = 200;

export const everything: ListRequest = { filter: {}, search: '', order: [], offset: 0, limit: Infinity };

const hasMore = <T>({ items, total, more }: Page<T>, offset: number, limit: number): boolean =>
  !!items.length && (more ?? (total === undefined ? items.length >= limit : offset + items.length < total));

/**
 * Reads a range as the source's own pages, one request at a time. No row is given twice, and a page that brings
 * nothing new ends the range, whatever its total promises.
 */
export async function* readPages<T>(source: Source<T>, request: ListRequest): AsyncGenerator<Page<T>> {
  if (matchesNothing(request.filter)) return yield { items: [], total: 0, more: false };
  const seen = new Set<string>();
  // One size for every request, so that a page-numbered server cuts its pages in the same places.
  const limit = request.limit === Infinity ? OPEN_ENDED_PAGE : Math.min(request.limit, LARGEST_PAGE);
  for (let { offset } = request, more = true; more && seen.size < request.limit;) {
    request.signal?.throwIfAborted();
    const page = await source.list({ ...request, offset, limit });
    if (!Array.isArray(page?.items))
      refuse('format', `Expected "items" from list(), but found ${describeShape(page)}.`);
    let unread = false;
    const items = page.items.filter((row) => {
      const id = idOf(checkRow(row, source.idField), source.idField);
      unread ||= seen.size >= request.limit;
      return !unread && !seen.has(id) && seen.add(id);
    });
    more = unread || (!!items.length && hasMore(page, offset, limit));
    offset += page.items.length;
    // Reaching the end tells the total, unless the range began beyond it.
    yield {
      items,
      more,
      total: page.total ?? (more || (request.offset && !seen.size) ? undefined : request.offset + seen.size),
    };
  }
}

/** Reads a range whole. */
export async function readRange<T>(source: Source<T>, request: ListRequest): Promise<Page<T> & { items: T[] }> {
  const items: T[] = [];
  let last: Page<T> | undefined;
  for await (last of readPages(source, request)) for (const row of last.items) items.push(row);
  return { ...last, items };
}

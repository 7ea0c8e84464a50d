import { idOf } from '../records.js';
import { checkRow, describeShape } from './check-row.js';
import { matchesNothing } from './criteria.js';
import { isKind, refuse } from './source-error.js';
import type { ListRequest, Page, Source } from './source.js';

/** The most rows asked for at once: for a bounded range, and for "all of them". */
const LARGEST_PAGE = 1000;
const OPEN_ENDED_PAGE = 200;

export const everything: ListRequest = { filter: {}, search: '', order: [], offset: 0, limit: Infinity };

/** Keeps count of a range as its pages arrive, and refuses pages that cannot all be true. */
class Tally<T> {
  /** Where the next page starts. */
  offset: number;
  readonly #request: ListRequest;
  readonly #source: Pick<Source, 'idField'>;
  readonly #seen = new Set<string>();
  #total?: number;
  /** A record that came on two pages. Another may have come on none. */
  #repeated?: string;

  constructor(request: ListRequest, source: Pick<Source, 'idField'>) {
    this.offset = request.offset;
    this.#request = request;
    this.#source = source;
  }

  get full(): boolean {
    return this.#seen.size >= this.#request.limit;
  }

  /** Gives the page's rows that are new and within the range, and what is now known of the list. */
  take(page: Page<T>, size: number): Page<T> {
    const { total } = page;
    const [start, end] = [this.offset, this.offset + page.items.length];
    const follows = page.more ?? (total === undefined ? page.items.length >= size : end < total);
    const { items, beyond } = this.#newRows(page.items);
    const more = beyond || (follows && end > start);

    if (total !== undefined && this.#total !== undefined && total < this.#total) {
      refuse('conflict', `The list had ${this.#total} rows when it was begun, and now has ${total}.`);
    }
    if (total !== undefined && !more && end < total) {
      const likely = 'If that happens again, see the totalPath, nextPath and firstPage options.';
      refuse('conflict', `The list ends at row ${end}, but its total is ${total}. ${likely}`);
    }
    if (page.more && end === start) refuse('format', `More rows were promised after row ${start}, but none came.`);
    this.#total = total;
    this.offset = end;
    const stuck = end > start && !items.length;
    if (this.#repeated !== undefined && (stuck || !more || this.full)) this.#explainRepeat(more);

    // Reaching the end tells the total, unless the range began beyond it.
    const ended = !more && (!this.#request.offset || this.#seen.size > 0);
    return { items, more, total: total ?? (ended ? this.#request.offset + this.#seen.size : undefined) };
  }

  #newRows(rows: readonly T[]): { items: T[]; beyond: boolean } {
    const { idField } = this.#source;
    const onPage = new Set<string>();
    const items: T[] = [];
    for (const row of rows) {
      const id = idOf(checkRow(row, idField), idField);
      if (this.full) return { items, beyond: true };
      // Twice on one page is a join's doing, and hides nothing.
      if (onPage.has(id)) continue;
      onPage.add(id);
      if (this.#seen.has(id)) this.#repeated = id;
      else items.push(row);
      this.#seen.add(id);
    }
    return { items, beyond: false };
  }

  /** A repeat did no harm if as many different rows came as the list has. */
  #explainRepeat(more: boolean): void {
    if (!more && !this.#request.offset && this.#seen.size === this.#total) return;
    const causes = 'The list changed, its order has ties, or the server ignores the position asked for.';
    const likely = 'Sort by a unique field, or see the breaksTies and pagination options.';
    refuse('conflict', `Record ${this.#repeated} came on two pages, so others may be missing. ${causes} ${likely}`);
  }
}

/** Reads a range as the source's own pages, one request at a time. It gives each row once, or fails. */
export async function* readPages<T>(source: Source<T>, request: ListRequest): AsyncGenerator<Page<T>> {
  if (matchesNothing(request.filter)) return yield { items: [], total: 0, more: false };
  const tally = new Tally<T>(request, source);
  // One size for every request, so that a page-numbered server cuts its pages in the same places.
  const limit = request.limit === Infinity ? OPEN_ENDED_PAGE : Math.min(request.limit, LARGEST_PAGE);
  for (let more = true; more && !tally.full;) {
    request.signal?.throwIfAborted();
    const sent = await source.list({ ...request, offset: tally.offset, limit });
    if (!Array.isArray(sent?.items))
      refuse('format', `Expected "items" from list(), but found ${describeShape(sent)}.`);
    const page = tally.take(sent, limit);
    more = !!page.more;
    yield page;
  }
}

/** Runs `read` once more, past the cache, if the list changed under it. */
export async function retryIfChanged<R>(source: Pick<Source, 'invalidate'>, read: () => Promise<R>): Promise<R> {
  try {
    return await read();
  } catch (error) {
    if (!isKind(error, 'conflict')) throw error;
    source.invalidate?.();
    return read();
  }
}

/** Reads a range whole. */
export function readRange<T>(source: Source<T>, request: ListRequest): Promise<Page<T> & { items: T[] }> {
  return retryIfChanged(source, async () => {
    const items: T[] = [];
    let last: Page<T> | undefined;
    for await (last of readPages(source, request)) for (const row of last.items) items.push(row);
    return { ...last, items };
  });
}

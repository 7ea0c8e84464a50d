import { readPages } from '../read-range.js';
import { refuse } from '../source-error.js';
import type { Source } from '../source.js';

/** How many rows of other sites one read may pass over. */
const SKIP_LIMIT = 20_000;

/**
 * Lists one site's rows from a backend that sends every site's. The backend's offsets and total count foreign rows
 * too, so rows are counted here: from the start, or from where the last read of the same list stopped.
 */
export function sifter<T>(
  source: Source<T>,
  isOurs: (row: T) => boolean,
  report: (rows: readonly T[]) => void,
): Source<T>['list'] {
  let mark = { list: '', ours: 0, all: 0 };
  return async (request) => {
    const list = JSON.stringify([request.filter, request.search, request.order]);
    let { ours, all } = mark.list === list && mark.ours === request.offset ? mark : { ours: 0, all: 0 };
    let skipped = 0;
    const items: T[] = [];
    for await (const page of readPages(source, { ...request, offset: all, limit: Infinity })) {
      report(page.items);
      for (const row of page.items) {
        if (!isOurs(row)) skipped++;
        else if (items.length === request.limit) {
          mark = { list, ours, all };
          return { items, more: true };
        } else if (ours++ >= request.offset) items.push(row);
        all++;
      }
      if (skipped > SKIP_LIMIT) {
        refuse('limit', `The backend is not filtering by site, and sent over ${SKIP_LIMIT} rows of other sites.`);
      }
    }
    return { items, total: ours, more: false };
  };
}

import { idOf, type Id } from '../records.js';
import { narrow } from './criteria.js';
import { everything, readPages } from './read-range.js';
import { refuse } from './source-error.js';
import type { ListRequest, Source } from './source.js';

/** How far a list is read in search of one id, when the source has no `get` and ignores a filter by id. */
const SCAN_LIMIT = 1000;

/** Finds a record in a list, matching by id in case the backend ignores the filter. */
export async function findInList<T>(source: Source<T>, id: Id, within?: Partial<ListRequest>): Promise<T | undefined> {
  await source.learn?.();
  const filter = narrow(within?.filter, { [source.idField ?? 'id']: id });
  let scanned = 0;
  for await (const { items, more } of readPages(source, { ...everything, ...within, filter })) {
    const row = items.find((item) => idOf(item, source.idField) === String(id));
    if (row) return row;
    scanned += items.length;
    if (more && scanned >= SCAN_LIMIT) refuse('limit', `Record ${id} is not in the first ${SCAN_LIMIT} rows.`);
  }
}

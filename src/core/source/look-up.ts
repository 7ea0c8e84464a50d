import type { Id } from '../records.js';
import { findInBatch } from './batches.js';
import { limiter, type Limiter } from './limiter.js';
import { loadOnce } from './load-code.js';
import { isKind, noSuchRecord } from './source-error.js';
import type { Criteria, RequestOptions, Source } from './source.js';

/** Most sources have a `get`, and never need this. */
const loadListSearch = loadOnce(() => import('./find-in-list.js'));

const lookups = new WeakMap<object, { run: Limiter; pending: Map<string, Promise<unknown>> }>();

/** One record, straight from the source. */
export async function fetchRecord<T>(source: Source<T>, id: Id, options?: RequestOptions): Promise<T> {
  const row = await (source.get ? source.get(id, options) : (await loadListSearch()).findInList(source, id, options));
  if (!row) throw noSuchRecord(id);
  return row;
}

/** One record. Look-ups made together share requests and go in batches, at most six at a time. */
export function lookUp<T>(source: Source<T>, id: string): Promise<T> {
  if (!lookups.has(source)) lookups.set(source, { run: limiter(), pending: new Map() });
  const { run, pending } = lookups.get(source)!;
  const find = async (): Promise<T> => {
    const batched = source.getMany && (await findInBatch(source, id, run));
    return batched ?? run(() => fetchRecord(source, id));
  };
  if (!pending.has(id)) {
    const found = find().finally(() => pending.delete(id));
    pending.set(id, found);
  }
  return pending.get(id) as Promise<T>;
}

/** The same for a list whose filter picks the site, where a record's own URL may know only the default site's. */
export async function lookUpWithin<T>(source: Source<T>, id: string, siteFilter?: Criteria): Promise<T> {
  try {
    return await lookUp(source, id);
  } catch (error) {
    if (!siteFilter || !isKind(error, 'not-found')) throw error;
    const { findInList } = await loadListSearch();
    return (await findInList(source, id, { filter: siteFilter })) ?? Promise.reject(error);
  }
}

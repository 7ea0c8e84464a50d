import { limiter, type Limiter } from './limiter.js';
import { listCode } from '../data/on-demand.js';
import { noSuchRecord } from './source-error.js';
import type { Id, RequestOptions, Source } from './source.js';

const lookups = new WeakMap<object, [run: Limiter, pending: Map<string, Promise<unknown>>]>();

/** One record, straight from the source. */
export async function fetchRecord<T>(source: Source<T>, id: Id, options?: RequestOptions): Promise<T> {
  const row = await (source.get ? source.get(id, options) : (await listCode()).findInList(source, id, options));
  if (!row) throw noSuchRecord(id);
  return row;
}

/** One record. Look-ups made together share requests and go in batches, at most six at a time. */
export function lookUp<T>(source: Source<T>, id: string): Promise<T> {
  if (!lookups.has(source)) lookups.set(source, [limiter(), new Map()]);
  const [run, pending] = lookups.get(source)!;
  const find = async (): Promise<T> =>
    (source.getMany && (await (await listCode()).findInBatch(source, id, run))) ?? run(() => fetchRecord(source, id));
  if (!pending.has(id))
    pending.set(
      id,
      find().finally(() => pending.delete(id)),
    );
  return pending.get(id) as Promise<T>;
}

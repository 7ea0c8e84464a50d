import { idOf } from '../records.js';
import type { Limiter } from './limiter.js';
import { isKind } from './source-error.js';
import type { Source } from './source.js';

const BATCH_SIZE = 50;

/** The batch of each source that can still be joined. */
const gathering = new WeakMap<object, { ids: string[]; rows: Promise<readonly unknown[]> }>();

/** Asks for a record along with the others wanted in this task. It gives nothing if the reply leaves the record out. */
export async function findInBatch<T>(source: Source<T>, id: string, run: Limiter): Promise<T | undefined> {
  let batch = gathering.get(source);
  if (!batch || batch.ids.length >= BATCH_SIZE) {
    const ids: string[] = [];
    const rows = new Promise((gathered) => setTimeout(gathered))
      .then(() => {
        gathering.delete(source);
        return ids.length > 1 || !source.get ? run(() => source.getMany!(ids)) : [];
      })
      // One bad id can spoil a batch; fetching singly finds out which.
      .catch((error) => (isKind(error, 'validation', 'not-found', 'forbidden') ? [] : Promise.reject(error)));
    gathering.set(source, (batch = { ids, rows }));
  }
  batch.ids.push(id);
  return (await batch.rows).find((row) => idOf(row, source.idField) === id) as T | undefined;
}

import { isUnavailable } from '../source/source-error.js';
import type { Source } from '../source/source.js';
import { Ancestry, BrokenPath } from './ancestry.js';

/** The ids of a record and of those above it, as they are now. None of these may be put under that record. */
export async function lineageOf(source: Source, parentField: string, id: string): Promise<string[]> {
  source.invalidate?.();
  const ancestry = new Ancestry(source, { ...(await source.describeTree?.()), parentField });
  const row = await ancestry.record(id).catch((error) => (isUnavailable(error) ? undefined : Promise.reject(error)));
  if (!row) return [id];
  const above = await ancestry
    .above(row)
    .catch((error) =>
      error instanceof BrokenPath ? ancestry.above(row, ancestry.idOf(error.row)) : Promise.reject(error),
    );
  return [id, ...above.map((one) => ancestry.idOf(one))];
}

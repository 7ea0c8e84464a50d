import { idOf, referenceOf, valueAt, type FilterValue, type Id } from '../records.js';
import { narrow } from './criteria.js';
import { everything, readRange } from './read-range.js';
import { refuse } from './source-error.js';
import type { Criteria, Source } from './source.js';

const SAMPLE = 50;

export interface DuplicateSearch {
  /** The records that count, such as those under one parent. `null` stands for a field that is empty. */
  among?: Criteria;
  /** The record being edited. */
  except?: Id;
  signal?: AbortSignal;
}

/** Whether another record has this value. Rows are compared here as well, in case the backend ignores the filter. */
export async function isTaken<T>(
  source: Source<T>,
  field: string,
  value: FilterValue,
  search: DuplicateSearch,
): Promise<boolean> {
  const wanted = Object.entries(narrow(search.among, { [field]: value }));
  const filter = Object.fromEntries(wanted.filter(([, one]) => one !== null));
  const { items, more } = await readRange(source, { ...everything, filter, limit: SAMPLE, signal: search.signal });
  const matches = (row: T): boolean =>
    wanted.every(([name, values]) => {
      const held = valueAt(row, name);
      return held === undefined || [values].flat().map(String).includes(referenceOf(held));
    });
  const taken = items.some((row) => idOf(row, source.idField) !== String(search.except) && matches(row));
  if (!taken && more) refuse('limit', `The backend does not filter by "${field}".`);
  return taken;
}

import { valueAt, type FilterValue } from '../records.js';
import { narrow } from './criteria.js';
import { limiter } from './limiter.js';
import { rowFilter } from './memory/row-filter.js';
import { readPages } from './read-range.js';
import { isKind, refuse } from './source-error.js';
import type { Criteria, ListRequest, Source } from './source.js';

/** How many rows that do not match are passed over, when a backend ignores the filter. */
const SCAN_LIMIT = 1000;
const BATCH_SIZE = 50;

const shows = (row: unknown, key: string): boolean =>
  valueAt(row, key.replace(/__(gte?|lte?|icontains|isnull)$/, '').replaceAll('__', '.')) !== undefined;

/** Rows are compared here as well, by the fields that they show. */
async function* matches<T>(source: Source<T>, request: ListRequest, fields: Criteria): AsyncGenerator<T> {
  const tests = Object.entries(fields).map(([key, value]) => ({ key, passes: rowFilter<T>({ [key]: value }, []) }));
  let passedOver = 0;
  for await (const { items, more } of readPages(source, { ...request, filter: narrow(request.filter, fields) })) {
    const found = items.filter((row) => tests.every(({ key, passes }) => !shows(row, key) || passes(row)));
    yield* found;
    passedOver += items.length - found.length;
    if (more && passedOver >= SCAN_LIMIT) refuse('limit', `The backend does not filter by "${Object.keys(fields)}".`);
  }
}

const refuseSeveral = (fields: Criteria): never =>
  refuse('conflict', `More than one record has ${JSON.stringify(fields)}.`);

/** The one record that has these values, if any has. */
export async function findOne<T>(source: Source<T>, request: ListRequest, fields: Criteria): Promise<T | undefined> {
  if (!Object.keys(fields).length || Object.values(fields).includes(undefined!)) {
    refuse('format', 'Finding a record takes at least one field, and a value for each.');
  }
  let found: T | undefined;
  for await (const row of matches(source, request, fields)) found = found ? refuseSeveral(fields) : row;
  return found;
}

/** Records by their value of a field, which must be unique among those that are asked for. */
export async function findEach<T>(
  source: Source<T>,
  request: ListRequest,
  field: string,
  wanted: readonly FilterValue[],
): Promise<Map<string, T>> {
  const values = [...new Map(wanted.map((value) => [String(value), value])).values()];
  const found = new Map<string, T>();
  const limited = limiter();

  async function readBatch(batch: FilterValue[]): Promise<void> {
    if (batch.length < 2 || source.supports?.({ filter: { [field]: batch } }) === false) return;
    for await (const row of matches(source, request, { [field]: batch })) {
      if (!shows(row, field)) return;
      for (const value of batch.filter((one) => rowFilter<T>({ [field]: one }, [])(row))) {
        if (found.has(String(value))) refuseSeveral({ [field]: value });
        found.set(String(value), row);
      }
    }
  }

  const batches = Array.from({ length: Math.ceil(values.length / BATCH_SIZE) }, (_, at) =>
    values.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE),
  );
  // A source that cannot spell "any of" may say so only when it is asked.
  const unlessUnsayable = (error: unknown): unknown => isKind(error, 'format', 'validation') || Promise.reject(error);
  await Promise.all(batches.map((batch) => limited(() => readBatch(batch)).catch(unlessUnsayable)));
  // Some backends read only the last of several values, so what a batch left out is asked for alone.
  const rows = await Promise.all(
    values.map((value) => found.get(String(value)) ?? limited(() => findOne(source, request, { [field]: value }))),
  );
  return new Map(values.flatMap((value, at) => (rows[at] ? [[String(value), rows[at] as T]] : [])));
}

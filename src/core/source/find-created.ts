import { idOf, type Row } from '../records.js';
import { bearsOut } from '../stored-values.js';
import { everything, readRange } from './read-range.js';
import type { RequestOptions, Source } from './source.js';

const SAMPLE = 20;

/** The rows among which a new record would be: at the start of the list by falling id, or else at its end. */
async function newestRows(source: Source, options: RequestOptions): Promise<Row[]> {
  const byId = [`-${source.idField ?? 'id'}`];
  const order = source.supports?.({ order: byId }) === false ? [] : byId;
  const request = { ...everything, ...options, order, limit: SAMPLE };
  const { items, total = 0 } = await readRange(source, request);
  if (total <= SAMPLE) return items;
  // The server may have ignored the order.
  const end = await readRange(source, { ...request, offset: Math.max(SAMPLE, total - SAMPLE) });
  return [...items, ...end.items];
}

/** Looks for the record that a create of these values made, where the server did not name it. */
export async function findCreated(
  source: Source,
  values: Row,
  options: RequestOptions = {},
): Promise<string | undefined> {
  source.invalidate?.();
  const rows = await newestRows(source, options);
  const ids = rows.map((row) => idOf(row, source.idField));
  const matches = ids.filter((_, at) => bearsOut(rows[at]!, values));
  // Where ids count up, an older record with the same values is not taken for it.
  if (ids.every((id) => /^\d+$/.test(id))) return matches.find((id) => ids.every((other) => +other <= +id));
  return matches.length === 1 ? matches[0] : undefined;
}

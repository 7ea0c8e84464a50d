import { valueAt, type Row } from '../../records.js';
import { refuse } from '../../source/source-error.js';
import type { ListRequest, Page } from '../../source/source.js';
import type { Settings } from '../settings.js';

/**
 * A cursor holds the last row's value in the sorted column. Where that may be null, some servers skip rows or stop
 * early without a word. Nulls sort to one end of a list, so looking at both ends finds them.
 */
export async function checkCursorOrder(
  request: ListRequest,
  { dialect, given, idField }: Settings,
  read: (request: ListRequest) => Promise<Page<Row>>,
): Promise<void> {
  const field = request.order[0]?.replace(/^-/, '');
  if (!dialect.cursorsSkipNulls || given.params.order || !field || field === idField || !request.offset) return;
  const reversed = request.order.map((key) => (key.startsWith('-') ? key.slice(1) : `-${key}`));
  const ends = await Promise.all([request.order, reversed].map((order) => read({ ...request, order, offset: 0 })));
  const isNull = (row?: Row): boolean => valueAt(row, field.replaceAll('__', '.')) === null;
  if (ends.some(({ items, more }) => more && isNull(items[0]))) {
    refuse('format', `Cannot page by cursor in the order of "${field}", which has nulls. Leave it out of orderFields.`);
  }
}

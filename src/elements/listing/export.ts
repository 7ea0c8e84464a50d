import { BYTE_ORDER_MARK, csvLine } from '../../core/lists/csv.js';
import { listOf, type Row } from '../../core/records.js';
import { badgeFor, plainText, siteNames } from '../../ui/list/cells.js';
import type { ShownColumn } from '../../ui/list/columns.js';
import type { PipitListing } from './listing.js';
import { readAll } from './read-all.js';
import type { Task } from './task.js';

const MAX_EXPORTED = 200_000;

/** Numbers and dates go out as they are stored, not as the page formats them, so that a spreadsheet can read them. */
function cellReader(host: PipitListing, column: ShownColumn): (row: Row) => string | number {
  const [yes, no] = [host.text('yes'), host.text('no')];
  return (row) => {
    let value = column.value(row);
    if (value === undefined && column.render) value = textIn(column.render(row));
    if (column.type === 'badge')
      return listOf(value)
        .map((one) => badgeFor(column, one).label)
        .join(', ');
    if (column.type === 'site') return siteNames(host, value);
    return typeof value === 'number' ? value : typeof value === 'boolean' ? (value ? yes : no) : plainText(value);
  };
}

const textIn = (drawn: unknown): unknown =>
  drawn instanceof Node ? drawn.textContent : typeof drawn === 'object' ? undefined : drawn;

/** Downloads every matching row, in the order and with the columns on show. */
export async function exportRows(host: PipitListing, columns: ShownColumn[], task: Task): Promise<string> {
  const readers = columns.map((column) => cellReader(host, column));
  const lines = await readAll(host.list, task, MAX_EXPORTED, (row) => csvLine(readers.map((read) => read(row))));
  const file = new Blob([BYTE_ORDER_MARK, csvLine(columns.map(({ label }) => label)), lines.join('')], {
    type: 'text/csv;charset=utf-8',
  });
  const name = host.label || /([^/?#]+)\/?(?:[?#]|$)/.exec(host.src ?? '')?.[1] || 'export';
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: `${name}.csv` });
  link.click();
  // Not at once: Safari starts reading the file only after the click has returned.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
  return host.text('exported', { count: lines.length });
}

import { BYTE_ORDER_MARK, csvLine } from '../../core/lists/csv.js';
import type { Row } from '../../core/records.js';
import type { InContext, Wording } from '../../ui/element/host.js';
import { COLUMN_TYPES } from '../../ui/list/column-types.js';
import type { ShownColumn } from '../../ui/list/column.js';
import type { ListController } from '../../ui/list/list-controller.js';
import { plainText } from '../../ui/list/value-text.js';
import { readAll } from './read-all.js';
import type { Task } from './task.js';

const MAX_EXPORTED = 200_000;

export interface ExportHost extends Wording, InContext {
  readonly list: ListController;
  /** The file is named after the first of these. */
  readonly label?: string;
  readonly src?: string;
}

/** Numbers and dates go out as they are stored, not as the page formats them, so that a spreadsheet can read them. */
function cellReader(host: ExportHost, column: ShownColumn): (row: Row) => string | number {
  const [yes, no] = [host.text('yes'), host.text('no')];
  const { exported } = COLUMN_TYPES[column.type ?? 'text'];
  return (row) => {
    let value = column.value(row);
    if (value === undefined && column.render) value = textIn(column.render(row));
    if (exported) return exported(value, column, host);
    if (typeof value === 'boolean') return value ? yes : no;
    return typeof value === 'number' ? value : plainText(value);
  };
}

const textIn = (drawn: unknown): unknown =>
  drawn instanceof Node ? drawn.textContent : typeof drawn === 'object' ? undefined : drawn;

/** Downloads every matching row, in the order and with the columns on show. */
export async function exportRows(host: ExportHost, columns: ShownColumn[], task: Task): Promise<string> {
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

import { render } from 'lit';
import { csvFormat } from '../../../core/lists/csv-format.js';
import { BYTE_ORDER_MARK, csvLine, type Digits } from '../../../core/lists/csv.js';
import type { Row } from '../../../core/records.js';
import { unreachable } from '../../../core/source/source-error.js';
import type { Wording } from '../../../ui/element/host.js';
import { COLUMN_TYPES } from '../../../ui/list/column-types.js';
import type { ShownColumn } from '../../../ui/list/column.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { drawable } from '../../../ui/list/table.js';
import { isNumeric, plainText } from '../../../ui/list/value-text.js';
import { readAll, type Pages } from '../read-all.js';
import type { Task } from '../task.js';
import type { ExportFormat } from './formats.js';
import type { Cell, Sheet } from './sheet.js';

const MAX_EXPORTED = 200_000;

export interface ExportHost extends Wording {
  readonly list: ListController;
  readonly csv?: unknown;
  /** The file is named after the first of these. */
  readonly label?: string;
  src?: string;
}

function textOf(drawn: unknown, language: string): unknown {
  if (typeof drawn !== 'object' || drawn instanceof Node) return (drawn as Node)?.textContent ?? drawn;
  const scratch = document.createElement('div');
  render(drawable(drawn, language), scratch);
  return scratch.textContent!.trim();
}

/** Numbers and dates go out as they are stored, not as the page formats them, so that a spreadsheet can read them. */
function cellReader({ list, language }: ExportHost, column: ShownColumn): (row: Row) => Cell {
  const [yes, no] = [list.host.text('yes'), list.host.text('no')];
  const exported = COLUMN_TYPES[column.type ?? 'text'].exported?.(column, list);
  return (row) => {
    let value = column.value(row);
    if (value === undefined && column.render) value = textOf(column.render(row), language);
    if (value == null || value === '') return '';
    if (exported) return exported(value);
    if (typeof value === 'boolean') return value ? yes : no;
    if (!isNumeric(value)) return plainText(value, language);
    if (typeof value === 'number') return value;
    return column.type === 'number' ? ({ digits: String(value) } satisfies Digits) : String(value);
  };
}

async function csvFile({ columns, pages }: Sheet, { csv, language }: ExportHost): Promise<Blob> {
  const format = csvFormat(csv, language);
  const parts: BlobPart[] = [
    BYTE_ORDER_MARK,
    csvLine(
      columns.map(({ label }) => label),
      format,
    ),
  ];
  // As bytes, which lie outside the heap. A blob for each page would make the last step a long one.
  const encoder = new TextEncoder();
  for await (const rows of pages) parts.push(encoder.encode(rows.map((cells) => csvLine(cells, format)).join('')));
  return new Blob(parts, { type: 'text/csv;charset=utf-8' });
}

async function xlsxFile(sheet: Sheet, host: ExportHost): Promise<Blob> {
  const code = await import('./xlsx.js').catch((cause) => Promise.reject(unreachable(cause)));
  return code.xlsxFile(sheet, host);
}

function download(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name });
  link.click();
  // Not at once: Safari starts reading the file only after the click has returned.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}

/** Downloads every matching row, in the order and with the columns on show. Only a page of rows is held at a time. */
export async function exportRows(
  host: ExportHost,
  format: ExportFormat,
  columns: ShownColumn[],
  task: Task,
): Promise<string> {
  const { list } = host;
  const name = host.label || /([^/?#]+)\/?(?:[?#]|$)/.exec(host.src ?? '')?.[1] || 'export';
  const hasRelations = columns.some(({ type }) => type === 'relation');
  if (hasRelations && !(await list.relations.load())) throw list.relations.error;
  let count = 0;

  async function* cellsOf(pages: Pages): Sheet['pages'] {
    count = 0;
    for await (const rows of pages) {
      if (hasRelations) await list.relations.value!.find(columns, rows);
      task.signal.throwIfAborted();
      const readers = columns.map((column) => cellReader(host, column));
      count += rows.length;
      yield rows.map((row) => readers.map((read) => read(row)));
    }
  }

  const write = format === 'xlsx' ? xlsxFile : csvFile;
  const file = await readAll(list, task, MAX_EXPORTED, (pages) =>
    write({ name, columns, pages: cellsOf(pages) }, host),
  );
  task.signal.throwIfAborted();
  download(file, `${name}.${format}`);
  return host.text('exported', { count });
}

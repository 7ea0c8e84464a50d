import type { Row } from '../../../core/records.js';
import type { ShownColumn } from '../../../ui/list/column.js';
import { editableIn } from './cell-field.js';
import type { Cell, EditingHost } from './cell.js';
import type { Step } from './editor-keys.js';

/** The table's editable cells as they were last drawn, and the ways from one to another. */
export class CellGrid {
  rows: readonly Row[] = [];
  /** The editable columns on show. */
  columns: readonly ShownColumn[] = [];
  readonly #host: EditingHost;

  constructor(host: EditingHost) {
    this.#host = host;
  }

  placeOf(row: Row): number {
    const { data } = this.#host;
    const id = data.idOf(row);
    return this.rows.findIndex((one) => data.idOf(one) === id);
  }

  #indexOf({ key }: ShownColumn): number {
    return this.columns.findIndex((column) => column.key === key);
  }

  cellAround(element: Element): Cell | undefined {
    const cell = element.closest('td[data-editable]');
    const line = cell?.parentElement as HTMLTableRowElement | undefined;
    const row = line && this.rows[line.sectionRowIndex];
    return row && { row, column: this.columns[[...line.querySelectorAll(':scope>[data-editable]')].indexOf(cell!)]! };
  }

  /** A cell's element. If its row has left the table, that of the row nearest to `fallback`. */
  elementOf({ row, column }: Cell, fallback?: number): HTMLElement | undefined {
    const own = this.placeOf(row);
    const place = own < 0 && fallback !== undefined ? Math.min(fallback, this.rows.length - 1) : own;
    const line = this.#host.renderRoot.querySelector('tbody')?.rows[place];
    return line?.querySelectorAll<HTMLElement>(':scope>[data-editable]')[this.#indexOf(column)];
  }

  buttonOf(cell: Cell): HTMLElement | null | undefined {
    return this.elementOf(cell)?.querySelector(':scope>[part=edit-cell]');
  }

  /** The nearest cell that this user may edit: along the row, down the column, or in the order of reading. */
  next(from: Cell, step: Step, way: 'row' | 'column' | 'reading'): Cell | undefined {
    const { rows, columns } = this;
    const [width, place] = [columns.length, this.placeOf(from.row)];
    const stride = step * (way === 'column' ? width : 1);
    if (place < 0 || this.#indexOf(from.column) < 0) return;
    for (let at = place * width + this.#indexOf(from.column) + stride; ; at += stride) {
      const [row, column] = [rows[Math.floor(at / width)], columns[at % width]!];
      if (!row || (way === 'row' && row !== rows[place])) return;
      if (editableIn(this.#host, column)(row)) return { row, column };
    }
  }
}

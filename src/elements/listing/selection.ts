import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Row } from '../../core/records.js';
import type { DataHost } from '../../ui/element/source-controller.js';
import type { ListController } from '../../ui/list/list-controller.js';
import { fillCell, type TableOptions } from '../../ui/list/table.js';

interface SelectionHost extends DataHost {
  readonly list: ListController;
}

/** The ticked rows of a listing. They last across pages and sorting. */
export class Selection {
  readonly rows = new Map<string, Row>();
  readonly #host: SelectionHost;
  /** The row last clicked, from which a shift-click extends. */
  #anchor?: string;
  /** How many rows matched when all were last selected. */
  #matched?: number;

  constructor(host: SelectionHost) {
    this.#host = host;
  }

  clear(): void {
    this.rows.clear();
    this.#matched = undefined;
    this.#host.requestUpdate();
  }

  has(row: Row): boolean {
    return this.rows.has(this.#host.data.idOf(row));
  }

  set(rows: readonly Row[], selected: boolean): void {
    for (const row of rows) {
      const id = this.#host.data.idOf(row);
      if (selected) this.rows.set(id, row);
      else this.rows.delete(id);
    }
    this.#host.requestUpdate();
  }

  #click(row: Row, index: number, event: MouseEvent): void {
    const { list, data } = this.#host;
    const target = event.target as Element;
    // A row that stays only for its open edit may not match the filter.
    if (index < 0) return this.#host.requestUpdate();
    if (target.closest('button,select,textarea,label,input') && !target.closest('.lead')) return;
    const anchor = event.shiftKey ? list.rows.findIndex((one) => data.idOf(one) === this.#anchor) : -1;
    const from = anchor < 0 ? index : anchor;
    if (event.shiftKey) getSelection()?.removeAllRanges();
    this.#anchor = data.idOf(row);
    // Rows on show while a new filter loads may not match it.
    this.set(list.loading ? [] : list.rows.slice(Math.min(from, index), Math.max(from, index) + 1), !this.has(row));
  }

  /** Takes these as every row that matches. */
  setMatching(rows: readonly Row[]): void {
    this.clear();
    this.#matched = rows.length;
    this.set(rows, true);
  }

  /** What the table needs to draw the tick boxes. */
  get tableOptions(): Partial<TableOptions> {
    const host = this.#host;
    const { rows, loading } = host.list;
    const ticked = rows.filter((row) => this.has(row)).length;
    const all = !!ticked && ticked === rows.length;
    return {
      selected: (row) => this.has(row),
      onRow: (row, index, event) => this.#click(row, index, event),
      lead: {
        head: fillCell(html`<input type="checkbox" part="select-all" aria-label=${host.text('selectPage')} .checked=${live(all)}
          .indeterminate=${live(!!ticked && !all)} @change=${() => this.set(loading ? [] : rows, !all)} />`),
        cell: (row) =>
          fillCell(html`<input type="checkbox" aria-label=${host.text('selectRow', { title: host.data.titleOf(row) })}
            .checked=${live(this.has(row))} />`),
      },
    };
  }

  /** The words for selecting every matching row. Nothing if they all are selected. */
  get widening(): string | undefined {
    const host = this.#host;
    const { total, more, offset } = host.list;
    const { size } = this.rows;
    const wider = size !== this.#matched && (total === undefined ? more || offset > 0 : size < total);
    return wider
      ? host.text(total === undefined ? 'selectAllMatching' : 'selectMatching', { count: total })
      : undefined;
  }
}

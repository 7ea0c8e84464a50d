import { nothing } from 'lit';
import { allows } from '../../ui/element/access.js';
import type { InContext } from '../../ui/element/host.js';
import { columnsOf, type ColumnsHost } from '../../ui/list/columns.js';
import type { Columns, ShownColumn } from '../../ui/list/column.js';
import type { ListController } from '../../ui/list/list-controller.js';
import { renderMenu } from '../../ui/overlay/menu.js';

interface ChoicesHost extends ColumnsHost, InContext {
  readonly columns?: Columns;
  readonly list: ListController;
}

/** Which of a listing's columns this user may see, and which of those they have chosen to. */
export class ColumnChoices {
  /** Columns that the user has shown (`true`) or hidden, by key. */
  chosen: Readonly<Record<string, boolean>> = {};
  readonly #host: ChoicesHost;
  readonly #onChange: () => void;

  constructor(host: ChoicesHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** It throws if a column is not valid. */
  #allowed(): ShownColumn[] {
    const host = this.#host;
    const columns = host.columns ?? host.list.data.source?.learnt?.columns;
    return columnsOf(host, columns, host.list).filter((column) => allows(host, column));
  }

  /** The columns that this user may see. A mistake in them shows in the table's place. */
  offered(): ShownColumn[] {
    try {
      return this.#allowed();
    } catch {
      return [];
    }
  }

  /** At least one column stays on show. */
  visible(columns = this.#allowed()): ShownColumn[] {
    const visible = columns.filter(({ key, hidden }) => this.chosen[key] ?? !hidden);
    return visible.length ? visible : columns.slice(0, 1);
  }

  #choose({ key, hidden }: ShownColumn, shown: boolean): void {
    const chosen = { ...this.chosen, [key]: shown };
    // Only what differs from the listing's own setting is kept.
    if (shown === !hidden) delete chosen[key];
    this.chosen = chosen;
    this.#onChange();
  }

  renderMenu(): unknown {
    const columns = this.offered();
    const visible = this.visible(columns);
    const items = columns.map((column) => {
      const checked = visible.includes(column);
      const toggle = (): void => this.#choose(column, !checked);
      return { label: column.label, checked, disabled: checked && visible.length === 1, toggle };
    });
    return columns.length > 1 ? renderMenu(this.#host.text('columns'), items) : nothing;
  }
}

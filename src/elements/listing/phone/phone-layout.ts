import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ShownColumn } from '../../../ui/list/column.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { mainColumnAt } from '../../../ui/list/table.js';
import type { ActionMenu } from '../actions/action-menu.js';
import type { BarHost, FoldedActions } from '../bulk-bar.js';
import type { ColumnChoices } from '../column-choices.js';
import { foldedActions } from './folded-actions.js';
import { phoneStyles } from './phone.styles.js';

export interface PhoneHost extends BarHost {
  readonly narrow: string;
  readonly list: ListController;
  readonly columnChoices: ColumnChoices;
}

/** Room that is gained by stacking, in pixels, must not bring the table back, or the two would alternate for ever. */
const SCROLL_BARS = 40;

/** Stacks the rows of a table that is too wide for a phone, and offers a way to sort them without its headings. */
export class PhoneLayout implements ReactiveController {
  readonly #host: PhoneHost;
  readonly #watch: { readonly layout?: PhoneLayout };
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
  /** The room in which the table did not fit, with these columns. Other rows do not bring it back. */
  #tooWide?: { room: number; columns: string };

  /** `watch` has this layout while the window is narrow. */
  constructor(host: PhoneHost, watch: { readonly layout?: PhoneLayout }) {
    this.#host = host;
    this.#watch = watch;
    host.adopt(phoneStyles);
    host.addController(this);
  }

  get stacked(): boolean {
    return this.#host.narrow !== 'scroll' && !!this.#tooWide;
  }

  get #columns(): ShownColumn[] {
    const { columnChoices } = this.#host;
    return columnChoices.visible(columnChoices.offered());
  }

  hostConnected(): void {
    this.#resizes.observe(this.#host.renderRoot.querySelector('.stack')!);
  }

  hostDisconnected(): void {
    this.#resizes.disconnect();
  }

  hostUpdated(): void {
    this.#measure();
    const table = this.#host.renderRoot.querySelector<HTMLTableElement>('table[data-stacked]');
    if (table) this.#labelCells(table);
  }

  #measure(): void {
    const table = this.#host.renderRoot.querySelector('table');
    if (!this.#watch.layout || !table?.offsetWidth) return;
    // A page whose layout grows with its content leaves the table all the room that it wants.
    const room = Math.min(table.parentElement!.clientWidth, document.documentElement.clientWidth);
    const columns = this.#columns.map(({ key }) => key).join();
    const before = this.#tooWide;
    if (!table.hasAttribute('data-stacked'))
      this.#tooWide = table.offsetWidth > room + 1 ? { room, columns } : undefined;
    else if (before && (before.columns !== columns || room > before.room + SCROLL_BARS)) this.#tooWide = undefined;
    if (!before !== !this.#tooWide) this.#host.requestUpdate();
  }

  /** Each value is shown beside its column's name, but for the one that names the row. */
  #labelCells({ rows }: HTMLTableElement): void {
    const columns = this.#columns;
    const mainAt = mainColumnAt(columns);
    for (const row of rows) {
      row.querySelectorAll<HTMLElement>(':scope>td:not(.lead,.trail)').forEach((cell, at) => {
        cell.toggleAttribute('data-main', at === mainAt);
        if (cell.dataset.label !== columns[at]?.label) cell.dataset.label = columns[at]?.label;
      });
    }
    const selectAll = rows[0]!.querySelector<HTMLElement>('.tick');
    if (selectAll) selectAll.dataset.label = this.#host.text('selectPage');
  }

  foldInto(menu?: ActionMenu): FoldedActions | undefined {
    return menu && foldedActions(this.#host, menu);
  }

  renderSort(): unknown {
    const host = this.#host;
    const columns = this.stacked ? this.#columns.filter(({ sortBy }) => sortBy) : [];
    if (!columns.length) return nothing;
    const [first] = host.list.request?.order ?? [];
    const orders = columns.flatMap(({ sortBy, label: column }) => [
      { order: sortBy!, text: host.text('ascending', { column }) },
      { order: `-${sortBy}`, text: host.text('descending', { column }) },
    ]);
    const isListed = orders.some(({ order }) => order === first);
    const option = ({ order, text }: (typeof orders)[number]): TemplateResult =>
      html`<option value=${order} .selected=${live(order === first)}>${text}</option>`;
    const change = (event: Event): void => host.list.change({ order: (event.target as HTMLSelectElement).value });
    return html`<select part="sort" aria-label=${host.text('sortBy')} @change=${change}>
      <option value="" .selected=${live(!isListed)}>${host.text('sortBy')}</option>
      ${orders.map(option)}
    </select>`;
  }
}

import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { initialListState } from '../../../core/lists/list-state.js';
import type { Row } from '../../../core/records.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { loadElement } from '../../../ui/element/other-elements.js';
import { columnsOf } from '../../../ui/list/columns.js';
import type { Columns } from '../../../ui/list/column.js';
import type { FilterHost } from '../../../ui/list/filter-spec.js';
import { ListController } from '../../../ui/list/list-controller.js';
import { renderPager } from '../../../ui/list/pager.js';
import { tableStyles } from '../../../ui/list/table.styles.js';
import { renderSearch, renderTable } from '../../../ui/list/table.js';
import { dialogStyles, renderDialog, showDialog } from '../../../ui/overlay/dialog.js';
import { controlStyles } from '../../../ui/styles/controls.styles.js';
import type { CreateHost } from '../writing/create-tab.js';
import { renderLinkChips } from './link-chips.js';
import { listFilter } from '../picker.js';

interface ModalHost extends CreateHost, FilterHost {
  readonly unscoped?: boolean;
  readonly columns?: Columns;
  readonly perPage?: number;
  readonly creatable: boolean;
  onClosed?(): void;
}

/** The chooser's modal: search, sort, page, and choose or tick. */
export class ChooserModal implements ReactiveController {
  readonly #host: ModalHost;
  readonly #list: ListController;
  readonly #filters;
  readonly #create;
  #open = false;
  /** The ids ticked so far, in order. They become the value on Confirm. */
  #ticked: string[] = [];
  /** The site and links under which they were ticked. */
  #scope = '';
  /** The row that Tab stops at. */
  #stop = 0;

  constructor(host: ModalHost) {
    this.#host = host;
    this.#list = new ListController(host, host.data, () => {
      const filter = listFilter(host);
      if (!this.#open || !filter) return;
      return {
        filter,
        order: host.order,
        perPage: host.perPage,
        criteria: (values) => this.#filters.value?.criteria(values) ?? {},
      };
    });
    this.#filters = new OnDemand(
      host,
      async () => new (await import('../../../ui/list/filter-bar.js')).FilterBar(host, this.#list),
    );
    this.#create = new OnDemand(host, async () => {
      const [{ CreateTab }] = await Promise.all([import('../writing/create-tab.js'), loadElement('pipit-form')]);
      return new CreateTab(host, this.#list, (row) => this.#created(row));
    });
    host.adopt(controlStyles, tableStyles, dialogStyles);
    host.addController(this);
  }

  open(search: string): void {
    if (this.#open) return;
    this.#open = true;
    this.#scope = '';
    this.#stop = 0;
    this.#create.value?.reset();
    this.#list.change({ ...initialListState, search });
  }

  hostUpdate(): void {
    const host = this.#host;
    if (host.locked) this.#close();
    const scope = host.data.key + JSON.stringify(listFilter(host) ?? 0);
    if (scope !== this.#scope) this.#ticked = host.held;
    this.#scope = scope;
  }

  hostUpdated(): void {
    const dialog = showDialog(this.#host, this.#open);
    (dialog?.querySelector<HTMLElement>('[part=search]') ?? dialog)?.focus();
  }

  hostDisconnected(): void {
    this.#close();
  }

  readonly #close = (): void => {
    if (!this.#open) return;
    const host = this.#host;
    this.#open = false;
    showDialog(host, false);
    host.renderRoot.querySelector<HTMLElement>('[part=open]')?.focus();
    host.requestUpdate();
    host.onClosed?.();
  };

  get #full(): boolean {
    return this.#ticked.length >= (this.#host.max ?? Infinity);
  }

  #accept(ids: string[]): void {
    this.#host.pick(ids);
    this.#close();
  }

  #choose(row: Row, index: number, event: Event): void {
    const host = this.#host;
    const id = host.records.remember(row);
    if (!host.several) return this.#accept([id]);
    this.#stop = index;
    if (this.#ticked.includes(id)) this.#ticked = this.#ticked.filter((one) => one !== id);
    else if (this.#full) event.preventDefault();
    else this.#ticked = [...this.#ticked, id];
    host.requestUpdate();
  }

  #created(row: Row): void {
    const id = this.#host.records.remember(row);
    this.#accept(this.#host.several ? [...this.#ticked, id] : [id]);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const root = this.#host.renderRoot;
    const search = root.querySelector<HTMLElement>('[part=search]');
    const picks = [...root.querySelectorAll<HTMLElement>('[data-pick]')];
    const at = picks.indexOf(event.target as HTMLElement);
    if (at < 0 && (event.target !== (search ?? event.currentTarget) || event.key !== 'ArrowDown')) return;
    if (event.key === 'Enter' && this.#host.several) return picks[at]!.click();
    const to = { ArrowDown: Math.min(at + 1, picks.length - 1), ArrowUp: at - 1, Home: 0, End: picks.length - 1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    (picks[to] ?? search)?.focus();
    this.#stop = Math.max(0, to);
    this.#host.requestUpdate();
  };

  #renderRows(): TemplateResult {
    const host = this.#host;
    const list = this.#list;
    const { data, links, several } = host;
    const ticked = (row: Row): boolean => this.#ticked.includes(data.idOf(row));
    const tabIndex = (index: number): number => (index === (this.#stop < list.rows.length ? this.#stop : 0) ? 0 : -1);
    const tickBox = (row: Row, index: number): TemplateResult =>
      html`<input type="checkbox" data-pick tabindex=${tabIndex(index)} aria-label=${data.titleOf(row)}
        aria-disabled=${this.#full && !ticked(row)} .checked=${ticked(row)} />`;
    const button = (content: unknown, row: Row, index: number): TemplateResult =>
      html`<button type="button" class="pick" data-pick tabindex=${tabIndex(index)}
        aria-current=${ticked(row)}>${content || data.titleOf(row)}</button>`;
    return renderTable(list, {
      label: host.label || host.text('choose'),
      // Rules and hiding are a listing's. A column that has either is left out rather than shown to everyone.
      columns: () => columnsOf(host, host.columns, list).filter(({ rule, hidden }) => !rule && !hidden),
      main: several ? undefined : button,
      lead: several ? { head: html`<span class="unseen">${host.text('choose')}</span>`, cell: tickBox } : undefined,
      selected: ticked,
      onRow: (row, index, event) => this.#choose(row, index, event),
      message: host.renderError(links.error) ?? links.hint,
    });
  }

  #renderFooter(): TemplateResult {
    const host = this.#host;
    const limit = this.#full ? ` · ${host.text('tooMany', { count: Number(host.max) })}` : '';
    const count = html`<span role="status">${host.text('selected', { count: this.#ticked.length })}${limit}</span>`;
    const confirm = html`<button type="button" part="confirm" class="primary"
      @click=${() => this.#accept(this.#ticked)}>${host.text('confirm')}</button>`;
    return html`<div class="row">
      ${host.several ? count : nothing}${renderPager(this.#list)}${host.several ? confirm : nothing}
    </div>`;
  }

  #renderBrowser(): TemplateResult {
    const host = this.#host;
    const filters = host.filters?.length ? this.#filters.get() : undefined;
    const failed = [this.#filters, this.#create].find((part) => part.error);
    return html`
      <div class="row">${renderSearch(this.#list)}${renderLinkChips(host, host.links.links)}</div>
      ${filters?.renderControls()}${filters?.renderChips()}${host.renderError(failed?.error, () => failed!.load())}
      ${this.#renderRows()}${this.#renderFooter()}
    `;
  }

  /** The list keeps its place whether or not tabs come to stand above it, so that typing in it is not disturbed. */
  #renderPanels(): TemplateResult {
    const host = this.#host;
    const create = this.#open && host.creatable ? this.#create.get() : undefined;
    const tabs = create?.renderTabs(host.several && this.#full);
    return html`
      ${tabs}
      <div class="stack" id="modal-panel-0" role=${create?.offered ? 'tabpanel' : nothing}
        aria-labelledby=${create?.offered ? 'modal-tab-0' : nothing} ?hidden=${create?.showing}>
        ${this.#open ? this.#renderBrowser() : nothing}
      </div>
      ${create?.renderPanel()}
    `;
  }

  render(): TemplateResult {
    const host = this.#host;
    const { label } = host;
    const heading = host.strings?.choose || !label ? host.text('choose') : `${host.text('choose')}: ${label}`;
    return renderDialog(host, { heading, onClose: this.#close, onKey: this.#onKey }, this.#renderPanels());
  }
}

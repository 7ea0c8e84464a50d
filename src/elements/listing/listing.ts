import { html, nothing, type CSSResult, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { DEFAULT_PAGE_SIZE } from '../../core/lists/page-request.js';
import type { Row } from '../../core/records.js';
import type { Filter } from '../../core/source/query.js';
import type { Criteria } from '../../core/source/source.js';
import '../../locales/en/listing.js';
import { DataElement } from '../../ui/element/data-element.js';
import { linkFor } from '../../ui/element/links.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import { loadElement } from '../../ui/element/other-elements.js';
import { json } from '../../ui/element/pipit-element.js';
import { SourceController } from '../../ui/element/source-controller.js';
import type { Columns } from '../../ui/list/column.js';
import { criteriaOf, offeredFilters, type FilterSpec } from '../../ui/list/filter-spec.js';
import { ListController } from '../../ui/list/list-controller.js';
import { renderPager } from '../../ui/list/pager.js';
import { tableStyles } from '../../ui/list/table.styles.js';
import { renderSearch, renderTable, type TableOptions } from '../../ui/list/table.js';
import { menuStyles } from '../../ui/overlay/menu.js';
import { baseStyles } from '../../ui/styles/base.styles.js';
import { controlStyles } from '../../ui/styles/controls.styles.js';
import { actionsOf, mistakeInActions, renderAction, type ListingAction, type ReadyAction } from './actions.js';
import { ColumnChoices } from './column-choices.js';
import type { Jobs } from './jobs.js';
import { listingStyles } from './listing.styles.js';
import { Selection } from './selection.js';
import { UrlSync } from './url-sync.js';

const PAGE_SIZES = [10, 20, 50, 100];

/**
 * A table of the current site's records, with search, filters, actions and export.
 *
 * @tag pipit-listing
 * @slot actions - Links or buttons for the toolbar, such as "Add".
 * @fires {CustomEvent<{ action: string, items: Row[] }>} pipit-before-action - An action is about to run. Cancel it to stop.
 * @fires {CustomEvent<{ action: string, results: ActionResult[] }>} pipit-after-action - An action has ended.
 * @fires {CustomEvent<{ error: Error }>} pipit-error - A request failed, or the backend sent rows of another site.
 * @cssprop --pipit-listing-height - The most that the table grows before it scrolls under its header. `75vh` by default.
 * @csspart search - The search box.
 * @csspart filters - The filter controls.
 * @csspart chip - A filter in force.
 * @csspart export - The export button.
 * @csspart table - The table.
 * @csspart sort - A column heading that sorts.
 * @csspart row - A row. In a selectable listing a click ticks it.
 * @csspart edit - The link to a record.
 * @csspart select-all - The box that ticks the whole page.
 * @csspart select-matching - The button that selects every matching row.
 * @csspart clear - The button that clears the selection.
 * @csspart action - The button of an action.
 * @csspart dialog - The confirmation.
 * @csspart confirm - Its button that goes ahead.
 * @csspart close - Its close button.
 * @csspart cancel - The button that cancels a confirmation or a running job.
 * @csspart progress - The progress of a running job.
 * @csspart previous - The button for the previous page.
 * @csspart next - The button for the next page.
 * @csspart warning - A notice about the address or the backend.
 * @csspart error - An error message.
 * @csspart retry - The button that tries again.
 */
export class PipitListing<T = Row> extends DataElement<T> {
  static override properties: PropertyDeclarations = {
    label: {},
    columns: json('text'),
    filter: json('object'),
    filters: json('array'),
    order: {},
    perPage: { type: Number, attribute: 'per-page' },
    syncUrl: { attribute: 'sync-url', converter: (value) => (value === null ? false : value || true) },
    selectable: { type: Boolean },
    exportable: { type: Boolean },
    editUrl: { attribute: 'edit-url' },
    actions: json('array'),
  };

  static override styles: CSSResult[] = [baseStyles, controlStyles, tableStyles, menuStyles, listingStyles];

  /** Names the table for screen readers, and the exported file. */
  label?: string;
  /** Comma-separated fields, or a list with labels, types and options. */
  columns?: Columns<T>;
  /** A fixed filter that the user cannot lift. */
  filter?: Filter<T>;
  /** The filter controls on offer. */
  filters?: readonly FilterSpec[];
  /** The first order, such as `-date,title`. */
  order?: string;
  /** Rows on a page. 20 by default. */
  perPage?: number;
  /** Keeps the view in the address bar. A string is the prefix of its parameters. */
  syncUrl: boolean | string = false;
  /** Lets the user tick rows for bulk actions. */
  selectable = false;
  /** Offers a CSV file of every matching row. */
  exportable = false;
  /** Makes each row's first cell a link, such as `/events/{id}/`. */
  editUrl?: string;
  /** Row and bulk actions. By default a selectable listing offers `delete`. */
  actions?: readonly (string | ListingAction<T>)[];

  readonly #self = this as PipitListing<unknown> as PipitListing;
  /** @internal */
  readonly data = new SourceController(this);
  readonly #url = new UrlSync(this.#self);
  /** @internal */
  readonly list: ListController = new ListController(this, this.data, () => ({
    filter: (this.filter ?? {}) as Criteria,
    order: this.order,
    perPage: this.perPage,
    criteria: (values) => criteriaOf(offeredFilters(this.#self, this.list), values),
  }));
  /** @internal */
  readonly selection = new Selection(this.#self);
  /** @internal */
  readonly columnChoices: ColumnChoices = new ColumnChoices(this.#self, () => {
    this.#url.write();
    this.requestUpdate();
  });

  readonly #jobs = new OnDemand(this, async () => new (await import('./jobs.js')).Jobs(this.#self));
  readonly #chooser = new OnDemand(this, () => loadElement('pipit-chooser'));
  readonly #filterBar = new OnDemand(
    this,
    async () => new (await import('../../ui/list/filter-bar.js')).FilterBar(this.#self, this.list),
  );
  #about = { key: '', matching: '' };

  constructor() {
    super();
    this.list.onChange = (previous, byItself) => this.#url.write(previous, byItself);
    this.addController({ hostUpdate: () => this.#dropStale() });
  }

  /** The selected records, in the order in which they were ticked. */
  get selected(): T[] {
    return [...this.selection.rows.values()] as T[];
  }

  /** Fetches the rows again, past the cache. */
  refresh(): void {
    this.list.reload();
  }

  /** @internal */
  startAction(action: ReadyAction, rows: Row[]): void {
    this.#startJob((jobs) => jobs.actions.start(action, rows));
  }

  /** Starts a job once its code is here, unless the rows have changed in the meantime. */
  async #startJob(start: (jobs: Jobs) => unknown): Promise<void> {
    const about = this.#about;
    const jobs = this.#jobs.value ?? (await this.#jobs.load());
    if (jobs && about === this.#about) start(jobs);
  }

  /** @internal */
  focusTable(): void {
    this.renderRoot
      .querySelector<HTMLElement>(this.selectable ? '[part=select-all]' : '[part=search],[part=next]')
      ?.focus();
  }

  /** A selection, a question or a job is about one site's rows under one filter, and goes when they do. */
  #dropStale(): void {
    const { key } = this.data;
    const matching = JSON.stringify([this.list.request?.filter, this.list.request?.search]);
    const otherScope = key !== this.#about.key;
    if (!otherScope && matching === this.#about.matching) return;
    this.#about = { key, matching };
    this.selection.clear();
    this.#jobs.value?.dropStale(otherScope);
  }

  #renderExport(): TemplateResult {
    const { columnChoices } = this;
    const start = (): unknown => this.#startJob((jobs) => jobs.export(columnChoices.visible(columnChoices.offered())));
    const busy = !!this.#jobs.value?.current || !this.list.request;
    return html`<button type="button" part="export" aria-disabled=${busy} @click=${start}>${this.text('export')}</button>`;
  }

  #renderToolbar(): TemplateResult {
    return html`<div class="row toolbar">
      ${renderSearch(this.list)}${this.columnChoices.renderMenu()}${this.exportable ? this.#renderExport() : nothing}
      <slot name="actions"></slot>
    </div>`;
  }

  #renderTable(): TemplateResult {
    const { data, editUrl } = this;
    const actions = actionsOf(this.#self).filter(({ only }) => only !== 'bulk');
    const link: TableOptions['main'] = (content, row) => {
      const href = linkFor(editUrl, data.idOf(row), row);
      return href ? html`<a part="edit" href=${href}>${content || data.titleOf(row)}</a>` : content;
    };
    const buttons = (row: Row): unknown =>
      actions.map((action) => renderAction(this.#self, action, [row], data.titleOf(row)));
    return renderTable(this.list, {
      label: this.label || this.text('records'),
      columns: () => this.columnChoices.visible(),
      main: editUrl ? link : undefined,
      trail: actions.length
        ? { head: html`<span class="unseen">${this.text('actions')}</span>`, cell: buttons }
        : undefined,
      ...(this.selectable && this.selection.tableOptions),
    });
  }

  /** The selection and its actions, or the job under way. It keeps its height, so that ticking does not move the rows. */
  #renderBar(): unknown {
    const rows = [...this.selection.rows.values()];
    const task = (rows.length ? this.#jobs.get() : this.#jobs.value)?.current;
    const count = html`<span role="status" class=${rows.length ? '' : 'muted'} ?hidden=${!this.selectable}>
      ${this.text('selected', { count: rows.length })}
    </span>`;
    return html`<div class="row bar" ?hidden=${!this.selectable && !task}>
      ${count}${task?.render() ?? (rows.length ? this.#renderBulkActions(rows) : nothing)}
    </div>`;
  }

  #renderBulkActions(rows: Row[]): TemplateResult {
    const actions = actionsOf(this.#self).filter(({ only }) => only !== 'row');
    return html`${actions.map((action) => renderAction(this, action, rows))}
      ${this.selection.render(() => this.#startJob((jobs) => jobs.selectMatching()))}`;
  }

  #renderPageSize(): TemplateResult {
    const size = this.list.request?.limit ?? DEFAULT_PAGE_SIZE;
    const sizes = [...new Set([...PAGE_SIZES, size, Number(this.perPage) || size])].sort((a, b) => a - b);
    const change = (event: Event): void => this.list.change({ perPage: +(event.target as HTMLSelectElement).value });
    const option = (one: number): TemplateResult =>
      html`<option value=${one} .selected=${live(one === size)}>${one.toLocaleString(this.language)}</option>`;
    return html`<label class="row">
      <span class="muted">${this.text('perPage')}</span>
      <select @change=${change}>${sizes.map(option)}</select>
    </label>`;
  }

  #renderFilters(): unknown {
    const filters = this.filters?.length ? this.#filterBar.get() : undefined;
    if (this.filters?.some((spec) => spec?.type === 'chooser')) this.#chooser.get();
    return html`${filters?.renderControls()}${filters?.renderChips()}`;
  }

  #renderMessages(): TemplateResult {
    const parameters = this.#url.ignored.join(', ');
    const badAddress = html`<div part="warning" class="notice" role="status">${this.text('badAddress', { parameters })}</div>`;
    const cause = mistakeInActions(this.actions);
    const unloaded = [this.#filterBar, this.#chooser, this.#jobs].find((code) => code.error);
    const jobs = this.#jobs.value;
    return html`
      ${parameters ? badAddress : nothing}
      ${cause && this.renderError(this.text('badAttribute', { attribute: 'actions', cause }))}
      ${this.renderError(unloaded?.error, () => unloaded!.load())}${this.renderError(jobs?.error)}
      <div class="outcome" role="status">${jobs?.outcome}</div>
    `;
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
        ${this.#renderToolbar()}${this.#renderFilters()}${this.#renderMessages()}${this.#renderBar()}${this.#renderTable()}
        <div class="row">${this.#renderPageSize()}${renderPager(this.list)}</div>
      </div>
      ${this.#jobs.value?.actions.renderDialog()}`;
  }
}

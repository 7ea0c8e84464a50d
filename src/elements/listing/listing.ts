import { html, nothing, type CSSResult, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { CsvFormat } from '../../core/lists/csv-format.js';
import { DEFAULT_PAGE_SIZE } from '../../core/lists/page-request.js';
import type { Id, Row } from '../../core/records.js';
import type { Filter } from '../../core/source/query.js';
import type { Criteria } from '../../core/source/source.js';
import '../../locales/en/listing.js';
import { about, announce } from '../../ui/element/announcement.js';
import { DataElement } from '../../ui/element/data-element.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import { loadElement } from '../../ui/element/other-elements.js';
import { json } from '../../ui/element/pipit-element.js';
import { SourceController } from '../../ui/element/source-controller.js';
import { renderWarning } from '../../ui/element/warning.js';
import type { Columns } from '../../ui/list/column.js';
import { FilterCriteria } from '../../ui/list/filters/filter-criteria.js';
import { filtersOf, type FilterSpec } from '../../ui/list/filters/filter-spec.js';
import { ListController, type ListSetup } from '../../ui/list/list-controller.js';
import { renderPager } from '../../ui/list/pager.js';
import { tableStyles } from '../../ui/list/table.styles.js';
import { renderSearch } from '../../ui/list/table.js';
import { TreeRoot } from '../../ui/list/tree/tree-root.js';
import { menuStyles } from '../../ui/overlay/menu.js';
import { baseStyles } from '../../ui/styles/base.styles.js';
import { controlStyles } from '../../ui/styles/controls.styles.js';
import { mistakeInActions, type ListingAction, type ReadyAction } from './actions/actions.js';
import { BulkBar } from './bulk-bar.js';
import { ColumnChoices } from './column-choices.js';
import { EXPORT_LABELS, mistakeInCsv, mistakeInFormats, offeredFormats, type ExportFormat } from './export/formats.js';
import type { Jobs } from './jobs.js';
import { ListingTable } from './listing-table.js';
import { listingStyles } from './listing.styles.js';
import { PhoneWatch } from './phone/phone-watch.js';
import { Selection } from './selection.js';
import { UrlSync } from './url-sync.js';

const PAGE_SIZES = [10, 20, 50, 100];

/**
 * A table of the current site's records, with search, filters, actions and export.
 *
 * @tag pipit-listing
 * @slot actions - Links or buttons for the toolbar, such as "Add".
 * @fires {CustomEvent<{ action: string, items: Row[], changes?: Row, lists?: Record<string, string> }>} pipit-before-action - An action is about to run, or a cell to be saved. Cancel it to stop.
 * @fires {CustomEvent<{ action: string, results: ActionResult[] }>} pipit-after-action - An action has ended.
 * @fires {CustomEvent<{ error: Error }>} pipit-error - A request failed, or the backend sent rows of another site.
 * @cssprop --pipit-listing-height - The most that the table grows before it scrolls under its header. `75vh` by default.
 * @csspart search - The search box.
 * @csspart filters - The filter controls.
 * @csspart filters-toggle - The button that unfolds them on a narrow screen.
 * @csspart preset - The list of usual date ranges.
 * @csspart chip - A filter in force.
 * @csspart export - An export button.
 * @csspart table - The table.
 * @csspart sort - A column heading that sorts, or the list of orders where the rows are stacked.
 * @csspart row - A row. In a selectable listing a click ticks it.
 * @csspart edit - The link to a record.
 * @csspart edit-cell - The button that opens an editable cell.
 * @csspart editor - A cell's control, with its buttons and messages.
 * @csspart input - That control, if it is a native one.
 * @csspart save - The button that saves it.
 * @csspart undo - The button that takes back the last change to a cell.
 * @csspart discard - The button that drops an edit whose cell is not on show.
 * @csspart select-all - The box that ticks the whole page.
 * @csspart select-matching - The button that selects every matching row.
 * @csspart clear - The button that clears the selection.
 * @csspart bar - The selection and its actions, or a running job.
 * @csspart more - The button that opens a row's menu of actions, or on a phone the selection's.
 * @csspart crumb - A step of the path in a tree.
 * @csspart descend - The button that shows a row's children.
 * @csspart page - The button for a numbered page.
 * @csspart action - The button of an action.
 * @csspart dialog - The confirmation, or the form of a bulk edit.
 * @csspart confirm - Its button that goes ahead.
 * @csspart close - Its close button.
 * @csspart cancel - The button that cancels a confirmation, a running job or the edit of a cell.
 * @csspart progress - The progress of a running job.
 * @csspart previous - The button for the previous page.
 * @csspart next - The button for the next page.
 * @csspart warning - A notice about the address, the backend, or the children of a row that is to be deleted.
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
    exportFormats: { attribute: 'export-formats' },
    csv: json('text'),
    tree: {},
    root: {},
    narrow: {},
    editUrl: { attribute: 'edit-url' },
    actions: json('array'),
  };

  static override styles: CSSResult[] = [baseStyles, controlStyles, tableStyles, menuStyles, listingStyles];

  /** Names the table for screen readers, and the exported file. */
  label?: string;
  /** Comma-separated fields, or a list with labels, types and options. By default a few from the schema, or the title. */
  columns?: Columns<T>;
  /** A fixed filter that the user cannot lift. */
  filter?: Filter<T>;
  /** The filter controls on offer. By default those that the schema suggests, if there is one. */
  filters?: readonly FilterSpec[];
  /** The first order, such as `-date,title`. */
  order?: string;
  /** Rows on a page. 20 by default. */
  perPage?: number;
  /** Keeps the view in the address bar. A string is the prefix of its parameters. */
  syncUrl: boolean | string = false;
  /** Lets the user tick rows for bulk actions. */
  selectable = false;
  /** Offers a file of every matching row. */
  exportable = false;
  /** The files on offer: `csv` (the default), `xlsx`, or both, comma-separated. */
  exportFormats?: string;
  /** `locale` for the delimiter and decimal mark of the page's language, or those two. */
  csv?: 'locale' | Partial<CsvFormat>;
  /** The field that names a row's parent. The listing then shows a level at a time. */
  tree?: string;
  /** Nothing outside this record of the tree is shown: an id, or `site.<key>` for a key of the current site. */
  root?: Id;
  /** Where the table does not fit a phone, its rows `stack` as blocks, or it stays a table that you `scroll`. */
  narrow: 'stack' | 'scroll' = 'stack';
  /** Makes each row's first cell a link, such as `/events/{id}/`. */
  editUrl?: string;
  /** Row and bulk actions. By default a selectable listing offers `delete`. */
  actions?: readonly (string | ListingAction<T>)[];

  readonly #self = this as PipitListing<unknown> as PipitListing;
  /** @internal */
  readonly data = new SourceController(this);
  /** @internal */
  readonly takesLearntFilters = true;
  /** @internal */
  readonly hierarchy = new TreeRoot(this.#self);
  readonly #url = new UrlSync(this.#self);
  /** @internal */
  readonly list: ListController = new ListController(this, this.data, () => this.#setup());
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
    async () => new (await import('../../ui/list/filters/filter-bar.js')).FilterBar(this.#self, this.list),
  );
  readonly #criteria: FilterCriteria = new FilterCriteria(this.#self, this.list);
  readonly #table: ListingTable = new ListingTable(this.#self);
  readonly #bar: BulkBar = new BulkBar(this.#self);
  readonly #phone: PhoneWatch = new PhoneWatch(this.#self);
  readonly #tree = new OnDemand(this, async () => {
    const { TreeBrowser } = await import('../../ui/list/tree/tree-browser.js');
    return new TreeBrowser(this.#self, this.list, {
      filtersAllLevels: true,
      focusRow: (index) => this.#focusRow(index),
    });
  });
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

  /** Whether a cell has an edit that has not been saved. */
  get dirty(): boolean {
    return !!this.#table.cells.value?.dirty;
  }

  /** Fetches the rows again, past the cache. */
  refresh(): void {
    // The records above may have been renamed, moved or deleted.
    this.hierarchy.forget();
    this.#tree.value?.refresh();
    this.list.reload();
  }

  #setup(): ListSetup | undefined {
    this.list.leaveSite(this.#criteria.siteFields);
    // The address may name filters and orders that only the schema knows of.
    const awaitsSchema = this.list.awaitsSchema && (this.tree || (this.syncUrl !== false && location.search));
    if (this.hierarchy.error || awaitsSchema) return;
    const filter = (this.filter ?? {}) as Criteria;
    const level = this.tree ? this.#tree.get()?.setup() : {};
    const criteria: ListSetup['criteria'] = (values) => this.#criteria.of(values, filter);
    const explain: ListSetup['explain'] = (error) => this.#criteria.explain(error);
    return level && { filter, order: this.order, perPage: this.perPage, criteria, explain, ...level };
  }

  #focusRow(index: number): void {
    const row = this.renderRoot.querySelectorAll('[part=row]')[index];
    (row?.querySelector<HTMLElement>('[part=descend]') ?? row?.querySelector<HTMLElement>('a,button,input'))?.focus();
  }

  /** @internal */
  startAction(action: ReadyAction, rows: Row[]): void {
    this.#startJob((jobs) => jobs.actions.start(action, rows));
  }

  /** @internal */
  selectMatching(): void {
    this.#startJob((jobs) => jobs.selectMatching());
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
    const matching = JSON.stringify([
      this.list.request?.filter,
      this.list.request?.search,
      this.hierarchy.key,
      this.list.state.parent,
    ]);
    const otherScope = key !== this.#about.key;
    if (!otherScope && matching === this.#about.matching) return;
    this.#about = { key, matching };
    this.selection.clear();
    this.#jobs.value?.dropStale(otherScope);
  }

  #renderExport(format: ExportFormat): TemplateResult {
    const { columnChoices } = this;
    const start = (): unknown =>
      this.#startJob((jobs) => jobs.export(format, columnChoices.visible(columnChoices.offered())));
    const busy = !!this.#jobs.value?.current || !this.list.request;
    return html`<button type="button" part="export" data-format=${format} aria-disabled=${busy}
      @click=${start}>${this.text(EXPORT_LABELS[format])}</button>`;
  }

  #renderToolbar(): TemplateResult {
    const specs = filtersOf(this.#self, this.list);
    const filters = specs.length ? this.#filterBar.get() : undefined;
    if (specs.some((spec) => spec?.type === 'chooser')) this.#chooser.get();
    return html`<div class="row toolbar">
        ${renderSearch(this.list)}${this.#phone.layout?.renderSort()}${filters?.renderToggle()}${this.columnChoices.renderMenu()}
        ${offeredFormats(this).map((format) => this.#renderExport(format))}<slot name="actions"></slot>
      </div>
      ${filters?.renderControls()}${filters?.renderChips()}`;
  }

  #renderBar(): TemplateResult {
    const hasSelection = this.selection.rows.size > 0;
    const task = (hasSelection ? this.#jobs.get() : this.#jobs.value)?.current;
    return this.#bar.render(task, this.selectable ? this.#phone.layout?.foldInto(this.#table.menu.get()) : undefined);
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

  #renderMistakes(): unknown {
    const causes = {
      actions: mistakeInActions(this.actions),
      'export-formats': mistakeInFormats(this),
      csv: mistakeInCsv(this),
    };
    return Object.entries(causes).map(
      ([attribute, cause]) => cause && this.renderError(this.text('badAttribute', { attribute, cause })),
    );
  }

  #renderMessages(): TemplateResult {
    const parameters = this.#url.ignored.join(', ');
    const unloaded = [this.#filterBar, this.#chooser, this.#jobs, this.#tree, this.#table.menu, this.#table.cells].find(
      (code) => code.error,
    );
    const jobs = this.#jobs.value;
    const outcome = jobs?.outcome;
    return html`
      ${parameters ? renderWarning(this, this.text('badAddress', { parameters })) : nothing}${this.#renderMistakes()}
      ${this.renderError(unloaded?.error, () => unloaded!.load())}${this.renderError(jobs?.error ?? jobs?.actions.error)}
      <div class="outcome">${outcome?.shown}</div>${announce(about(this.label, outcome?.said ?? ''), outcome ?? '')}
    `;
  }

  protected override render(): TemplateResult {
    const tree = this.tree ? this.#tree.value : undefined;
    return html`<div class="stack" @focusin=${this.#bar.onFocus}>
        ${this.#renderToolbar()}${this.#renderMessages()}${tree?.renderCrumbs()}${this.#renderBar()}${this.#table.render(tree, this.#phone.layout?.stacked)}
        <div class="row">${this.#renderPageSize()}${renderPager(this.list, this.#table.nameIn(tree))}</div>
      </div>
      ${this.#jobs.value?.actions.renderDialog()}`;
  }
}

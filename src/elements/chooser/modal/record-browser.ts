import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { initialListState } from '../../../core/lists/list-state.js';
import type { Row } from '../../../core/records.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { loadElement } from '../../../ui/element/other-elements.js';
import type { FilterHost } from '../../../ui/list/filters/filter-spec.js';
import { ListController, type ListSetup } from '../../../ui/list/list-controller.js';
import { renderPager } from '../../../ui/list/pager.js';
import { renderResults, renderSearch } from '../../../ui/list/table.js';
import { renderFilterWarning } from '../offer.js';
import { listFilter, scopeOf } from '../picker.js';
import type { CreateHost } from '../writing/create-rights.js';
import type { UploadHost, UploadQueue } from '../writing/upload-queue.js';
import { defaultFilters } from './default-filters.js';
import { renderLinkChips } from './link-chips.js';
import type { ModalTree } from './modal-tree.js';
import { ResultRows, type RowsHost } from './result-rows.js';
import { indexAfterKey } from './row-keys.js';
import type { TickAll } from './tick-all.js';
import type { RowTicks } from './ticks.js';

export interface BrowserHost extends CreateHost, UploadHost, RowsHost, FilterHost {
  readonly unscoped?: boolean;
  readonly perPage?: number;
  readonly creatable: boolean;
  readonly tree?: string;
  readonly layout?: string;
}

/** The modal in which a browser stands. */
export interface BrowserPlace {
  readonly ticks: RowTicks;
  /** Whether the modal is open, and on this browser. */
  isShowing(): boolean;
  close(): void;
  /** Makes the ticks the value, and closes. */
  confirm(): void;
  /** Puts what is ticked, and Confirm, around these. */
  renderFooter(tickAll: unknown, pager: unknown): unknown;
}

/** One source's records in the modal: search, sort, page, and choose or tick. */
export class RecordBrowser implements ReactiveController {
  readonly #host: BrowserHost;
  readonly #place: BrowserPlace;
  readonly #list: ListController;
  readonly #rows: ResultRows;
  readonly #filters;
  readonly #tree;
  readonly #tiles;
  readonly #create;
  readonly #uploads;
  readonly #tickAll;
  /** The site and links under which the ticks were made. */
  #scope = '';

  constructor(host: BrowserHost, place: BrowserPlace) {
    this.#host = host;
    this.#place = place;
    this.#list = new ListController(host, host.data, () => this.#setup());
    this.#rows = new ResultRows(host, this.#list, place.ticks, (id) => this.#choose(id));
    const shown = {
      list: this.#list,
      isShowing: () => place.isShowing(),
      placement: () => (host.tree ? this.#tree.value?.newValues : {}),
      ready: () => this.#treeOpened(),
    };
    this.#filters = new OnDemand(
      host,
      async () => new (await import('../../../ui/list/filters/filter-bar.js')).FilterBar(host, this.#list),
    );
    this.#tree = new OnDemand(
      host,
      async (): Promise<ModalTree> => new (await import('./modal-tree.js')).ModalTree(host, this.#rows),
    );
    this.#tiles = new OnDemand(host, async () => new (await import('./tiles.js')).Tiles(this.#rows));
    this.#create = new OnDemand(host, async () => {
      const [{ CreateTab }] = await Promise.all([import('../writing/create-tab.js'), loadElement('pipit-form')]);
      return new CreateTab(host, shown, (row) => this.#created(row));
    });
    this.#uploads = new OnDemand(host, async (): Promise<UploadQueue> => {
      const { UploadQueue } = await import('../writing/upload-queue.js');
      return new UploadQueue(host, shown, place.ticks, () => place.close());
    });
    this.#tickAll = new OnDemand(
      host,
      async (): Promise<TickAll> => new (await import('./tick-all.js')).TickAll(host, this.#list, place.ticks),
    );
    host.addController(this);
  }

  /** Unset until the first opening with `upload`. */
  get uploads(): UploadQueue | undefined {
    return this.#uploads.value;
  }

  /** Starts afresh, as the modal opens. */
  reset(search: string): void {
    this.#scope = '';
    this.#rows.stop = 0;
    this.#host.hierarchy.forget();
    this.#tree.value?.browser.reset();
    this.#create.value?.reset();
    const { filters, records } = this.#host;
    this.#list.change({ ...initialListState, search, filters: defaultFilters(filters, records.last) });
  }

  async upload(files: readonly File[]): Promise<void> {
    await (await this.#uploads.load())?.add(files);
  }

  async #treeOpened(): Promise<void> {
    const tree = this.#host.tree ? await this.#tree.load() : undefined;
    await this.#host.updateComplete;
    await tree?.browser.opening;
  }

  #setup(): ListSetup | undefined {
    const host = this.#host;
    const filter = listFilter(host);
    if (!this.#place.isShowing() || !filter) return;
    this.#list.leaveSite(this.#filters.value?.criteria.siteFields ?? []);
    const level = host.tree ? this.#tree.get()?.browser.setup() : {};
    const criteria: ListSetup['criteria'] = (values) => {
      if (this.#filters.value) return this.#filters.value.criteria.of(values, filter);
      // A default waits for the code that applies it.
      return Object.keys(values).length && !this.#filters.error ? undefined : {};
    };
    const explain: ListSetup['explain'] = (error) => this.#filters.value?.criteria.explain(error);
    return level && { filter, order: host.order, perPage: host.perPage, criteria, explain, ...level };
  }

  hostUpdate(): void {
    const host = this.#host;
    const scope = scopeOf(host);
    if (scope !== this.#scope) this.#place.ticks.ids = host.held;
    this.#scope = scope;
    this.#tree.value?.followFilters();
    this.#rows.branches = host.tree ? this.#tree.value?.browser : undefined;
  }

  #choose(id: string): void {
    this.#host.pick([id]);
    this.#place.close();
  }

  #created(row: Row): void {
    const id = this.#host.records.remember(row);
    if (!this.#host.several) return this.#choose(id);
    const { ticks } = this.#place;
    ticks.ids = [...ticks.ids, id];
    this.#place.confirm();
  }

  readonly onKey = (event: KeyboardEvent): void => {
    const host = this.#host;
    const target = event.target as HTMLElement;
    const search = host.renderRoot.querySelector<HTMLElement>('[part=search]');
    const picks = [...host.renderRoot.querySelectorAll<HTMLElement>('[data-pick]')];
    const at = picks.indexOf(target);
    if (at < 0 && target !== search && target !== event.currentTarget && !target.closest('.crumbs')) return;
    if (at >= 0 && event.key === 'Enter' && host.several) return target.click();
    const to = indexAfterKey(event.key, picks, at);
    if (to === undefined) {
      if (target !== search && host.tree && this.#tree.value?.browser.onKey(event, this.#list.rows[at]))
        event.preventDefault();
      return;
    }
    event.preventDefault();
    (picks[to] ?? search)?.focus();
    this.#rows.stop = Math.max(0, to);
    host.requestUpdate();
  };

  #renderRows(): unknown {
    const host = this.#host;
    const message = host.tree ? this.#tree.value?.browser.message : undefined;
    // Should the tiles' code fail to load, the table stands in.
    if (host.layout !== 'grid' || this.#tiles.error) return this.#rows.renderTable(message);
    return this.#tiles.get()?.render(message) ?? renderResults(this.#list, () => nothing, host.text('loading'));
  }

  #renderBrowser(): TemplateResult {
    const host = this.#host;
    const filters = host.filters?.length ? this.#filters.get() : undefined;
    const uploads = host.upload ? this.#uploads.get() : undefined;
    const tickAll = host.several ? this.#tickAll.get() : undefined;
    const failed = [this.#filters, this.#tree, this.#create, this.#uploads, this.#tickAll].find((part) => part.error);
    const pager = renderPager(this.#list, this.#rows.label, { onlyIfPaged: true });
    return html`
      <div class="row">${renderSearch(this.#list)}${filters?.renderToggle()}${renderLinkChips(host, host.links.links)}${uploads?.renderButton()}</div>
      ${filters?.renderControls()}${filters?.renderChips()}${host.renderError(failed?.error, () => failed!.load())}
      ${uploads?.renderQueue()}${host.tree ? this.#tree.value?.renderCrumbs() : nothing}
      ${renderFilterWarning(host, this.#list.rows)}${this.#renderRows()}${tickAll?.renderOutcome()}
      ${this.#place.renderFooter(tickAll?.renderButton(), pager)}
    `;
  }

  /** The list keeps its place whether or not tabs come to stand above it, so that typing in it is not disturbed. */
  render(): TemplateResult {
    const host = this.#host;
    const isShowing = this.#place.isShowing();
    const create = isShowing && host.creatable ? this.#create.get() : undefined;
    const tabs = create?.renderTabs(host.several && this.#place.ticks.full);
    return html`
      ${tabs}
      <div class="stack" id="modal-panel-0" role=${create?.offered ? 'tabpanel' : nothing}
        aria-labelledby=${create?.offered ? 'modal-tab-0' : nothing} ?hidden=${create?.showing}>
        ${isShowing ? this.#renderBrowser() : nothing}
      </div>
      ${create?.renderPanel()}
    `;
  }
}

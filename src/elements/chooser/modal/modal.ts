import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { initialListState } from '../../../core/lists/list-state.js';
import type { Row } from '../../../core/records.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { loadElement } from '../../../ui/element/other-elements.js';
import type { FilterHost } from '../../../ui/list/filters/filter-spec.js';
import { ListController, type ListSetup } from '../../../ui/list/list-controller.js';
import { renderPager } from '../../../ui/list/pager.js';
import { tableStyles } from '../../../ui/list/table.styles.js';
import { renderResults, renderSearch } from '../../../ui/list/table.js';
import { dialogStyles, renderDialog, showDialog } from '../../../ui/overlay/dialog.js';
import { controlStyles } from '../../../ui/styles/controls.styles.js';
import { renderFilterWarning } from '../offer.js';
import { listFilter, scopeOf } from '../picker.js';
import type { CreateHost } from '../writing/create-rights.js';
import type { UploadHost, UploadQueue } from '../writing/upload-queue.js';
import { defaultFilters } from './default-filters.js';
import { renderLinkChips } from './link-chips.js';
import type { ModalTree } from './modal-tree.js';
import { modalStyles } from './modal.styles.js';
import { ResultRows, type RowsHost } from './result-rows.js';
import { indexAfterKey } from './row-keys.js';
import { Ticks } from './ticks.js';

interface ModalHost extends CreateHost, UploadHost, RowsHost, FilterHost {
  readonly unscoped?: boolean;
  readonly perPage?: number;
  readonly creatable: boolean;
  readonly tree?: string;
  readonly layout?: string;
  onClosed?(): void;
}

/** The chooser's modal: search, sort, page, and choose or tick. */
export class ChooserModal implements ReactiveController {
  readonly #host: ModalHost;
  readonly #list: ListController;
  readonly #ticks: Ticks;
  readonly #rows: ResultRows;
  readonly #filters;
  readonly #tree;
  readonly #tiles;
  readonly #create;
  readonly #uploads;
  #open = false;
  /** The site and links under which the ticks were made. */
  #scope = '';

  constructor(host: ModalHost) {
    this.#host = host;
    this.#list = new ListController(host, host.data, () => this.#setup());
    this.#ticks = new Ticks(host);
    this.#rows = new ResultRows(host, this.#list, this.#ticks, (id) => this.#accept([id]));
    const shown = {
      list: this.#list,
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
      return new UploadQueue(host, shown, this.#ticks, this.#close);
    });
    host.adopt(controlStyles, tableStyles, dialogStyles, modalStyles);
    host.addController(this);
  }

  /** Unset until the first opening with `upload`. */
  get uploads(): UploadQueue | undefined {
    return this.#uploads.value;
  }

  open(search: string): void {
    if (this.#open) return;
    this.#open = true;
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
    if (!this.#open || !filter) return;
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
    if (host.locked) this.#close();
    const scope = scopeOf(host);
    if (scope !== this.#scope) this.#ticks.ids = host.held;
    this.#scope = scope;
    this.#tree.value?.followFilters();
    this.#rows.branches = host.tree ? this.#tree.value?.browser : undefined;
  }

  hostUpdated(): void {
    const dialog = showDialog(this.#host, this.#open);
    (dialog?.querySelector<HTMLElement>('[part=search]') ?? dialog)?.focus();
    // The focus goes with a row or a button that is taken away.
    if (this.#open && document.activeElement === document.body)
      this.#host.renderRoot.querySelector<HTMLElement>('#dialog')!.focus();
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

  #accept(ids: string[]): void {
    this.#host.pick(ids);
    this.#close();
  }

  #created(row: Row): void {
    const id = this.#host.records.remember(row);
    this.#accept(this.#host.several ? [...this.#ticks.ids, id] : [id]);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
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

  #renderFooter(): TemplateResult {
    const host = this.#host;
    const ticks = host.several ? this.#ticks : undefined;
    const confirm = html`<button type="button" part="confirm" class="primary"
      @click=${() => this.#accept(this.#ticks.ids)}>${host.text('confirm')}</button>`;
    return html`<div class="footer row">${ticks?.renderCount()}${renderPager(this.#list, this.#rows.label, { onlyIfPaged: true })}${ticks && confirm}</div>
      ${ticks?.renderList()}`;
  }

  #renderBrowser(): TemplateResult {
    const host = this.#host;
    const filters = host.filters?.length ? this.#filters.get() : undefined;
    const uploads = host.upload ? this.#uploads.get() : undefined;
    const failed = [this.#filters, this.#tree, this.#create, this.#uploads].find((part) => part.error);
    return html`
      <div class="row">${renderSearch(this.#list)}${filters?.renderToggle()}${renderLinkChips(host, host.links.links)}${uploads?.renderButton()}</div>
      ${filters?.renderControls()}${filters?.renderChips()}${host.renderError(failed?.error, () => failed!.load())}
      ${uploads?.renderQueue()}${host.tree ? this.#tree.value?.renderCrumbs() : nothing}
      ${renderFilterWarning(host, this.#list.rows)}${this.#renderRows()}${this.#renderFooter()}
    `;
  }

  /** The list keeps its place whether or not tabs come to stand above it, so that typing in it is not disturbed. */
  #renderPanels(): TemplateResult {
    const host = this.#host;
    const create = this.#open && host.creatable ? this.#create.get() : undefined;
    const tabs = create?.renderTabs(host.several && this.#ticks.full);
    return html`
      ${tabs}
      <div class="stack" id="modal-panel-0" role=${create?.offered ? 'tabpanel' : nothing}
        aria-labelledby=${create?.offered ? 'modal-tab-0' : nothing} ?hidden=${create?.showing}>
        ${this.#open ? this.#renderBrowser() : nothing}
      </div>
      ${create?.renderPanel()}
    `;
  }

  /** Uploads go on when the modal is closed, and are then shown under the field. */
  render(): TemplateResult {
    const host = this.#host;
    const { label } = host;
    const heading = host.strings?.choose || !label ? host.text('choose') : `${host.text('choose')}: ${label}`;
    return html`${this.#open ? nothing : this.#uploads.value?.renderQueue()}
      ${renderDialog(host, { heading, onClose: this.#close, onKey: this.#onKey }, this.#renderPanels())}`;
  }
}

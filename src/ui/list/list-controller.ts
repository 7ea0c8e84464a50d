import type { ReactiveController } from 'lit';
import { changeList, initialListState, pageBeforeEnd, type ListState } from '../../core/lists/list-state.js';
import { pageRequest } from '../../core/lists/page-request.js';
import { same, type Row } from '../../core/records.js';
import { narrow } from '../../core/source/criteria.js';
import { readRange } from '../../core/source/read-range.js';
import type { Criteria, ListRequest, Page } from '../../core/source/source.js';
import '../../locales/en/list.js';
import type { ElementHost } from '../element/host.js';
import { OnDemand } from '../element/on-demand.js';
import type { SourceController } from '../element/source-controller.js';
import type { Relations } from './relations.js';
import { RowStream } from './row-stream.js';
import { SchemaWait } from './schema-wait.js';

/** What the list's owner decides, as opposed to its user. */
export interface ListSetup {
  /** The filter that the user cannot lift. */
  filter: Criteria;
  order?: string;
  perPage?: number;
  /** Turns what the filter controls hold into a filter. Nothing while it has yet to learn how. */
  criteria?(filters: ListState['filters']): Criteria | undefined;
  /** Better words for a failure than its own, if there are any. */
  explain?(error: unknown): string | undefined;
  /** Reads a page in the source's stead, as from one level of a tree. `tree` changes whenever that is another tree. */
  read?: PageReader;
  tree?: string;
}

type PageReader = (request: ListRequest) => Promise<Page<Row> & { items: Row[] }>;

const TYPING_PAUSE = 200;

/** Keeps one page of rows in step with a source and a `ListState`. The chooser and the listing both run on it. */
export class ListController implements ReactiveController {
  state = initialListState;
  /** The text of the search box, which runs ahead of `state.search` while the user types. */
  typed = '';
  rows: Row[] = [];
  /** The position of the first of `rows`. */
  offset = 0;
  total?: number;
  more = false;
  loading = true;
  error?: unknown;
  /** The request for the current page. Unset while there is nothing to ask. */
  request?: ListRequest;
  /** What it was made from. */
  setup?: ListSetup;
  /** Called when the state changes, with whether the list did that itself. */
  onChange?: (previous: ListState, byItself: boolean) => void;

  readonly host: ElementHost;
  readonly data: SourceController;
  /** Loads with the first relation column. */
  readonly relations: OnDemand<Relations>;
  readonly #stream: RowStream;
  readonly #schemaWait: SchemaWait;
  readonly #setup: () => ListSetup | undefined;
  #scope = '';
  #parent = '';
  /** What was last asked, and of which site. */
  #last?: { key: string; site: string; state: ListState };
  #asked?: string;
  #abort?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  #steppedBack = false;

  /** While `setup` gives nothing, the list is empty and asks for nothing. */
  constructor(host: ElementHost, data: SourceController, setup: () => ListSetup | undefined) {
    this.host = host;
    this.data = data;
    this.#setup = setup;
    this.#stream = new RowStream(host);
    this.#schemaWait = new SchemaWait(host);
    this.relations = new OnDemand(host, async () => new (await import('./relations.js')).Relations(host));
    host.addController(this);
  }

  /** Whether its columns and filters may still change, when the source's schema comes. */
  get awaitsSchema(): boolean {
    return this.#schemaWait.isWaiting(this.data.source);
  }

  /** Whether the rows on show are not yet the answer to what has been typed. */
  get stale(): boolean {
    return this.loading || this.typed.trim() !== this.state.search;
  }

  /** As many of `rows` as are to be drawn by now. */
  get drawnRows(): readonly Row[] {
    return this.#stream.take(this.rows, this.#asked ?? '');
  }

  /** Whether `drawnRows` are the first screenful of a long page, for which only what shows is worth drawing. */
  get starting(): boolean {
    return this.#stream.starting;
  }

  /** The result count, for a live region. */
  get summary(): string {
    if (this.stale || this.error) return '';
    const count = this.total ?? this.offset + this.rows.length;
    return this.host.text(this.total === undefined && this.more ? 'resultsOrMore' : 'results', { count });
  }

  change(change: Partial<ListState>, byItself = false): void {
    const previous = this.state;
    if (change.search !== undefined) {
      clearTimeout(this.#timer);
      this.typed = change.search;
    }
    this.state = changeList(previous, change);
    this.onChange?.(previous, byItself);
    this.host.requestUpdate();
  }

  /** Searches once typing pauses. */
  type(text: string): void {
    this.typed = text;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.change({ search: text }), TYPING_PAUSE);
    this.host.requestUpdate();
  }

  reload(): void {
    this.data.retry();
    this.relations.error = undefined;
    this.relations.value?.forget();
    this.#asked = undefined;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#abort?.abort();
    this.#asked = undefined;
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  /** After a change of site, drops the level and these filters, which name its records. What came with the new site stays. */
  leaveSite(siteFilters: readonly string[]): void {
    const [last, { key }, { filters, parent }] = [this.#last, this.data, this.state];
    if (!last || !key || key === last.key || String(this.host.admin?.site) === last.site) return;
    this.#last = undefined;
    const stays = ([field, values]: [string, unknown]): boolean =>
      !siteFilters.includes(field) || !same(values, last.state.filters[field]);
    const kept = {
      filters: Object.fromEntries(Object.entries(filters).filter(stays)),
      parent: parent === last.state.parent ? '' : parent,
    };
    if (!same(kept, { filters, parent })) this.change(kept, true);
  }

  #clear(): void {
    const { error } = this.data;
    this.hostDisconnected();
    Object.assign(this, { rows: [], total: undefined, more: false, request: undefined, error, loading: !error });
  }

  hostUpdate(): void {
    const { source, key } = this.data;
    const setup = this.#setup();
    const scope = source && setup ? key + JSON.stringify([setup.filter, setup.tree]) : '';
    // Rows of another site, link or level must not stay on show for even one frame.
    if (!scope || scope !== this.#scope || this.state.parent !== this.#parent) this.#clear();
    if (!scope) return;
    if (this.#scope && scope !== this.#scope && this.state.page > 1) this.change({}, true);
    const { search, order, perPage, page, filters, parent } = this.state;
    [this.#scope, this.#parent] = [scope, parent];
    this.#last = { key, site: String(this.host.admin?.site), state: this.state };

    const criteria = setup!.criteria ? setup!.criteria(filters) : {};
    if (!criteria) return this.#clear();
    const request = pageRequest(
      narrow(setup!.filter, criteria),
      order || setup!.order,
      perPage || setup!.perPage,
      page,
      search,
    );
    const asked = JSON.stringify([request, this.data.access]);
    if (asked === this.#asked || !this.host.isConnected) return;
    this.#asked = asked;
    this.setup = setup;
    this.#load((this.request = request), setup!.read ?? ((one) => readRange(source!, one)));
  }

  async #load(request: ListRequest, read: PageReader): Promise<void> {
    this.#abort?.abort();
    const { signal } = (this.#abort = new AbortController());
    this.loading = true;
    this.error = undefined;
    // A page's first formatted number has the browser load its language's data, which takes about 20 ms. There is time for that now.
    if (!this.rows.length) setTimeout(() => this.host.text('results', { count: 0 }));
    const outcome = await read({ ...request, signal }).then(
      ({ items, total, more }) => ({ rows: items, total, more, error: undefined }),
      (error: unknown) => ({ rows: [], total: undefined, more: false, error }),
    );
    if (signal.aborted) return;
    const triedBefore = this.#steppedBack;
    this.#steppedBack = !outcome.error && !outcome.rows.length && request.offset > 0;
    if (this.#steppedBack)
      return this.change({ page: pageBeforeEnd(this.state.page, request.limit, outcome.total, triedBefore) }, true);
    Object.assign(this, outcome, { offset: request.offset, loading: false });
    if (outcome.error) this.host.emit('pipit-error', { error: outcome.error });
    this.host.requestUpdate();
  }
}

import type { ReactiveController } from 'lit';
import type { ListState } from '../../core/lists/list-state.js';
import { readListUrl, writeListUrl, type ListView } from '../../core/lists/list-url.js';
import { listOf, same } from '../../core/records.js';
import { TITLE_FIELDS } from '../../core/titles.js';
import type { DataHost } from '../../ui/element/source-controller.js';
import { filterAccepts, offeredFilters, type FilterHost } from '../../ui/list/filters/filter-spec.js';
import type { ListController } from '../../ui/list/list-controller.js';
import type { ColumnChoices } from './column-choices.js';

interface Synced {
  readonly id: string;
  readonly syncUrl: boolean | string;
}

interface SyncHost extends Synced, FilterHost, DataHost {
  readonly list: ListController;
  readonly columnChoices: ColumnChoices;
  readonly order?: string;
  readonly tree?: string;
  getRootNode(): Node;
}

/** Nothing for a listing that does not sync, and an empty name for one that has no name of its own. */
function nameOf({ syncUrl, id }: Synced): string | undefined {
  if (syncUrl == null || syncUrl === false) return;
  return syncUrl === true || syncUrl === 'true' ? id : syncUrl || id;
}

/** Keeps a listing's view in the address bar. The address is the truth: it is read again at every update. */
export class UrlSync implements ReactiveController {
  /** Parameters of this listing that made no sense. */
  ignored: string[] = [];
  readonly #host: SyncHost;
  #applied?: ListView;
  #applying = false;
  /** Nonsense that the list has tidied out of the address by itself, before anyone could read the notice. */
  #tidied: string[] = [];

  constructor(host: SyncHost) {
    (this.#host = host).addController(this);
  }

  /** The prefix of this listing's parameters: the attribute's value, its id, or its place among unnamed listings. */
  get #name(): string | undefined {
    const host = this.#host;
    const name = nameOf(host);
    if (name !== '') return name;
    const listings: Synced[] = [...(host.getRootNode() as Document).querySelectorAll('pipit-listing')];
    const place = listings.filter((one) => nameOf(one) === '').indexOf(host);
    return place > 0 ? `list${place + 1}` : 'list';
  }

  hostConnected(): void {
    addEventListener('popstate', this);
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this);
  }

  handleEvent(): void {
    this.#tidied = [];
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const host = this.#host;
    const view = this.#read();
    if (!view || same(view, this.#applied)) return;
    const { columns, ...state } = (this.#applied = view);
    host.columnChoices.chosen = columns;
    this.#applying = true;
    host.list.change(state);
    this.#applying = false;
  }

  /** Adds a history entry, except for a search that is still being typed and for changes that the list made itself. */
  write(previous?: ListState, byItself = false): void {
    const name = this.#name;
    const { list, columnChoices, isConnected } = this.#host;
    if (name === undefined || this.#applying || !isConnected) return;
    this.#tidied = byItself ? this.ignored : [];
    const search = writeListUrl(location.search, name, { ...list.state, columns: columnChoices.chosen });
    const typing = !!previous?.search && !!list.state.search && previous.search !== list.state.search;
    const url = location.href.replace(/[?#].*/, '') + search + location.hash;
    if (url !== location.href) history[byItself || typing ? 'replaceState' : 'pushState'](history.state, '', url);
    this.#applied = this.#read();
  }

  #read(): ListView | undefined {
    const name = this.#name;
    const host = this.#host;
    if (name === undefined || !host.isConnected) return;
    const columns = host.columnChoices.offered();
    const specs = offeredFilters(host, host.list);
    const { view, ignored } = readListUrl(location.search, name, {
      columns: columns.map(({ key }) => key),
      tree: !!host.tree,
      // Until rows arrive it is not known which field is the title.
      orders: [
        ...columns.map(({ sortBy }) => sortBy!),
        ...listOf(host.order?.match(/[^\s,-]+/g)),
        ...(host.columns ? [] : TITLE_FIELDS),
      ].filter(Boolean),
      accepts: (field, values) => specs.some((spec) => spec.field === field && filterAccepts(spec, values)),
    });
    // Rules deny while the context loads, and a schema may be on its way. Neither makes a filter nonsense.
    this.ignored = host.data.source && !host.list.awaitsSchema ? [...this.#tidied, ...ignored] : [];
    return view;
  }
}

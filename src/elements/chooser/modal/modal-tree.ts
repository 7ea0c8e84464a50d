import { html, nothing } from 'lit';
import { same, valueAt, type Row } from '../../../core/records.js';
import { lookUp } from '../../../core/source/look-up.js';
import { rowFilter } from '../../../core/source/memory/row-filter.js';
import type { Path, Tree } from '../../../core/trees/tree.js';
import type { FilterSpec } from '../../../ui/list/filters/filter-spec.js';
import { TreeBrowser, type TreeOwner } from '../../../ui/list/tree/tree-browser.js';
import { isBarred, mayPick } from '../offer.js';
import { listFilter, type Picker } from '../picker.js';
import { withDefaults } from './default-filters.js';
import type { ResultRows } from './result-rows.js';

interface TreeHost extends Picker {
  readonly tree?: string;
  readonly filters?: readonly FilterSpec[];
}

/** A look-up is as good as a new one for as long as a reply is cached. */
const RECENT = 10_000;

/** What a tree needs in the modal: it opens at the pick, and its top can be picked too. */
export class ModalTree implements TreeOwner {
  readonly browser: TreeBrowser;
  readonly #host: TreeHost;
  readonly #rows: ResultRows;
  /** What the filters that have a default held when the level was entered. */
  #enteredWith?: unknown;
  #openedBefore = false;

  constructor(host: TreeHost, rows: ResultRows) {
    this.#host = host;
    this.#rows = rows;
    this.browser = new TreeBrowser(host, rows.list, this);
  }

  /** What puts a new record in the level on show. Nothing while there is none, or if it could not be picked there. */
  get newValues(): Row | undefined {
    const { level } = this.browser;
    const { tree, data } = this.#host;
    if (!level || isBarred(this.#host, level.trail)) return;
    return level.parent ? { [tree!]: valueAt(level.parent, data.source?.idField ?? 'id') } : {};
  }

  /** A filter with a default, such as a language, picks a branch. The level on show is no part of another one. */
  followFilters(): void {
    const { filters } = this.#rows.list.state;
    const now = withDefaults(this.#host.filters).map(({ field }) => filters[field]);
    const { level } = this.browser;
    if (level && !level.isFirst && !same(now, this.#enteredWith)) this.browser.toFirstLevel();
    this.#enteredWith = now;
  }

  /** The parent of the last pick. A pick that cannot be read does not keep the tree from opening. */
  async openAt(tree: Tree): Promise<Path | undefined> {
    const { held, records, data } = this.#host;
    const [id, isReopened] = [held.at(-1), this.#openedBefore];
    this.#openedBefore = true;
    try {
      if (id === undefined) return;
      const known = async (): Promise<Path | undefined> =>
        tree.pathTo(records.get(id).row ?? (await lookUp(data.source!, id)));
      const isRecent = !isReopened && Date.now() - (records.get(id).time ?? 0) < RECENT;
      // Otherwise the pick may have been moved since it was looked up.
      return await (isRecent ? known() : tree.freshPathTo(id).catch(known));
    } catch {
      return undefined;
    }
  }

  focusRow(index: number): void {
    this.#rows.stop = index;
    this.#host.renderRoot.querySelectorAll<HTMLElement>('[data-pick]')[index]?.focus();
    this.#host.requestUpdate();
  }

  /** The record above the first level is in no list, so it is picked here, if it can be seen to pass the filter. */
  #renderChooseTop(): unknown {
    const host = this.#host;
    const { top } = this.browser;
    const filter = Object.entries(listFilter(host) ?? {}).filter(([field]) => field !== host.data.siteField);
    if (!top || !mayPick(host, top) || !rowFilter(Object.fromEntries(filter), [] as Row[])(top)) return nothing;
    return html`<button type="button" class="choose-level" aria-pressed=${host.several ? this.#rows.isTicked(top) : nothing}
      @click=${() => this.#rows.pick(top)}>${host.text('chooseThis', { title: host.data.titleOf(top) })}</button>`;
  }

  renderCrumbs(): unknown {
    return this.browser.renderCrumbs(this.#renderChooseTop());
  }
}

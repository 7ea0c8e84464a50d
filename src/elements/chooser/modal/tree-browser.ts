import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { valueAt, type Row } from '../../../core/records.js';
import { lookUp } from '../../../core/source/look-up.js';
import { rowFilter } from '../../../core/source/memory/row-filter.js';
import { BrokenPath } from '../../../core/trees/ancestry.js';
import type { Path, Tree } from '../../../core/trees/tree.js';
import '../../../locales/en/tree.js';
import type { ListSetup } from '../../../ui/list/list-controller.js';
import { renderIcon } from '../icons.js';
import { mayPick } from '../offer.js';
import { listFilter, type Picker } from '../picker.js';
import { pathText } from '../record-look.js';
import type { Branches, ResultRows } from './result-rows.js';

const styles = css`
  .crumbs {
    gap: 0.1em;
    outline: 0;
  }
  [part='crumb'] {
    max-width: 16em;
    padding-inline: 0.4em;
    overflow: hidden;
    color: var(--_accent);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='crumb'][aria-current] {
    color: inherit;
    font-weight: 600;
  }
  .crumbs > .choose-level {
    margin-inline-start: auto;
  }
  td.trail {
    width: 1px;
    padding-inline: 0.3em;
  }
  [part='descend'] {
    display: inline-flex;
    align-items: center;
    min-height: 2em;
    padding-block: 0;
    padding-inline: 0.6em;
  }
  .icon.descend:dir(rtl) {
    scale: -1 1;
  }
`;

interface BrowserHost extends Picker {
  readonly tree?: string;
}

/** Where the editor is in a tree. */
interface Place {
  tree: Tree;
  /** The path to the first level, and to the level on show. */
  start: Row[];
  trail: Row[];
}

/** Browses a tree in the modal, a level at a time, with breadcrumbs. */
export class TreeBrowser implements ReactiveController, Branches {
  /** Resolves when it is known where to open, or that has failed. */
  opening?: Promise<void>;
  readonly #host: BrowserHost;
  readonly #rows: ResultRows;
  /** The tree for which `#place` has been, or is being, found. */
  #key?: string;
  #place?: Place;
  #error?: unknown;
  #broken?: BrokenPath;
  /** Set after a move, until the rows are there to take the focus. It has the id of the row to prefer. */
  #focusOn?: { id?: string };

  constructor(host: BrowserHost, rows: ResultRows) {
    this.#host = host;
    this.#rows = rows;
    host.adopt(styles);
    host.addController(this);
  }

  reset(): void {
    this.#key = this.#place = this.#error = this.#broken = undefined;
  }

  /** The level to list. Nothing until it is known where to open. */
  setup(): Pick<ListSetup, 'place' | 'read'> | undefined {
    const { hierarchy, data } = this.#host;
    if (this.#key !== hierarchy.key && data.source) this.opening = this.#open(hierarchy.key);
    if (!this.#place || !data.source) return;
    const { tree, trail } = this.#place;
    const parent = trail.at(-1);
    return { place: `${this.#key}${parent && data.idOf(parent)}`, read: (request) => tree.read(request, parent) };
  }

  /** What puts a new record in the level on show. Nothing while there is none. */
  get newValues(): Row | undefined {
    const parent = this.#place?.trail.at(-1);
    const { tree, data } = this.#host;
    return this.#place && (parent ? { [tree!]: valueAt(parent, data.source?.idField ?? 'id') } : {});
  }

  /** Why the tree could not be opened. */
  get message(): unknown {
    const retry = (): void => {
      this.reset();
      this.#rows.list.reload();
    };
    return this.#host.renderError(this.#error, retry);
  }

  /** Opens at the parent of the last pick. */
  async #open(key: string): Promise<void> {
    const host = this.#host;
    this.reset();
    this.#key = key;
    try {
      const tree = await host.hierarchy.load();
      const [start, path] = await Promise.all([tree.start(), this.#pathToPick(tree)]);
      if (key !== this.#key) return;
      if (path instanceof BrokenPath) this.#broken = path;
      this.#place = { tree, start, trail: Array.isArray(path) && path.length ? path : start };
    } catch (error) {
      if (key === this.#key) this.#error = error;
    }
    host.requestUpdate();
  }

  /** A pick that cannot be read does not keep the tree from opening. */
  async #pathToPick(tree: Tree): Promise<Path | undefined> {
    const { held, records, data } = this.#host;
    const id = held.at(-1);
    try {
      if (id !== undefined) return await tree.pathTo(records.get(id).row ?? (await lookUp(data.source!, id)));
    } catch {
      return undefined;
    }
  }

  #go(trail: Row[]): void {
    const left = this.#place!.trail[trail.length];
    this.#place!.trail = trail;
    this.#broken = undefined;
    this.#rows.stop = 0;
    this.#focusOn = { id: left && this.#host.data.idOf(left) };
    // The button that was pressed is about to go, and the focus would go with it.
    this.#host.renderRoot.querySelector<HTMLElement>('.crumbs')?.focus();
    this.#rows.list.change({ search: '' });
  }

  #descend(row: Row): void {
    const { tree, trail } = this.#place!;
    const { data } = this.#host;
    const known = this.#rows.list.state.search ? tree.knownPath(row) : trail;
    const path = Array.isArray(known) ? known : [];
    if (!path.some((one) => data.idOf(one) === data.idOf(row))) return this.#go([...path, row]);
    this.#broken = new BrokenPath('treeCycle', row);
    this.#host.requestUpdate();
  }

  /** The arrow that points along the line descends into a row, and the other goes up. It gives whether it did either. */
  onKey({ key, target }: KeyboardEvent, row?: Row): boolean {
    if (!this.#place || this.#rows.list.stale || !/^Arrow(Left|Right)$/.test(key)) return false;
    const { tree, start, trail } = this.#place;
    const isForward = (key === 'ArrowRight') !== (target as Element).matches(':dir(rtl)');
    if (isForward && row && tree.childCount(row) !== 0) this.#descend(row);
    else if (!isForward && trail.length > start.length && !this.#rows.list.state.search) this.#go(trail.slice(0, -1));
    return true;
  }

  hostUpdated(): void {
    const { renderRoot, data } = this.#host;
    const { list } = this.#rows;
    if (!this.#focusOn || list.loading) return;
    const { id } = this.#focusOn;
    this.#focusOn = undefined;
    if (!renderRoot.querySelector('.crumbs:focus')) return;
    this.#rows.stop = Math.max(
      0,
      list.rows.findIndex((row) => data.idOf(row) === id),
    );
    renderRoot.querySelectorAll<HTMLElement>('[data-pick]')[this.#rows.stop]?.focus();
    this.#host.requestUpdate();
  }

  #explain({ reason, row }: BrokenPath): string {
    return this.#host.text(reason, { title: this.#host.data.titleOf(row) });
  }

  renderPath(row: Row): unknown {
    const path = this.#rows.list.request?.search ? this.#place?.tree.knownPath(row) : undefined;
    return path instanceof BrokenPath ? this.#explain(path) : path && pathText(this.#host, path);
  }

  /** Where a source gives no counts, any row may have children. */
  renderDescend(row: Row, tabIndex: number): unknown {
    const host = this.#host;
    const count = this.#place?.tree.childCount(row);
    const label = host.text('descend', { title: host.data.titleOf(row) });
    const click = (event: MouseEvent): void => {
      event.stopPropagation();
      // The second half of a double click would descend again.
      if (event.detail < 2 && !this.#rows.list.loading) this.#descend(row);
    };
    if (count === 0) return nothing;
    return html`<button type="button" part="descend" tabindex=${tabIndex} aria-label=${label} title=${label}
      @click=${click}>${count?.toLocaleString(host.language)}${renderIcon('descend')}</button>`;
  }

  /** The record above the first level is in no list, so it is picked here, if it can be seen to pass the filter. */
  #renderChooseLevel({ start, trail }: Place): unknown {
    const host = this.#host;
    const level = trail.length === start.length ? trail.at(-1) : undefined;
    const filter = Object.entries(listFilter(host) ?? {}).filter(([field]) => field !== host.data.siteField);
    if (!level || !mayPick(host, level) || !rowFilter(Object.fromEntries(filter), [] as Row[])(level)) return nothing;
    return html`<button type="button" class="choose-level" aria-pressed=${host.several ? this.#rows.ticks.has(level) : nothing}
      @click=${() => this.#rows.pick(level)}>${host.text('chooseThis', { title: host.data.titleOf(level) })}</button>`;
  }

  renderCrumbs(): unknown {
    const host = this.#host;
    const place = this.#place;
    const isSearching = !!this.#rows.list.state.search;
    const trail = (isSearching ? place?.start : place?.trail) ?? [];
    // A path of each length, from the first level on.
    const paths = Array.from({ length: trail.length + 1 }, (_, length) => trail.slice(0, length)).slice(
      place?.start.length,
    );
    const crumb = (path: Row[], at: number): TemplateResult =>
      html`${at ? renderIcon('descend') : nothing}<button type="button" part="crumb" class="quiet"
        aria-current=${!isSearching && path.length === trail.length ? 'location' : nothing}
        @click=${() => this.#go(path)}>${path.length ? host.data.titleOf(path.at(-1)!) : host.text('topLevel')}</button>`;
    return html`<nav class="crumbs row" tabindex="-1" aria-label=${host.text('path')}>
        ${place && paths.map(crumb)}${place && this.#renderChooseLevel({ ...place, trail })}
      </nav>
      ${this.#broken && html`<div part="warning" class="notice" role="alert">${this.#explain(this.#broken)}</div>`}`;
  }
}

import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Row } from '../../../core/records.js';
import { isUnavailable } from '../../../core/source/source-error.js';
import { BrokenPath } from '../../../core/trees/ancestry.js';
import type { Path, Tree } from '../../../core/trees/tree.js';
import '../../../locales/en/tree.js';
import { iconStyles, renderIcon } from '../../element/icons.js';
import type { DataHost } from '../../element/source-controller.js';
import { renderWarning } from '../../element/warning.js';
import type { ListController, ListSetup } from '../list-controller.js';
import { Crumbs } from './crumbs.js';
import type { TreeRoot } from './tree-root.js';

const styles = css`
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

interface BrowserHost extends DataHost {
  readonly hierarchy: TreeRoot;
}

/** What the chooser and the listing each add. */
export interface TreeOwner {
  /** The user's filters cover the whole tree, as a search does, rather than the level on show. */
  readonly filtersAllLevels?: boolean;
  /** Where to open, if not at the first level. */
  openAt?(tree: Tree): Promise<Path | undefined>;
  /** After a move, once the rows are there. The index is that of the row that was left, or else 0. */
  focusRow(index: number): void;
}

/** Where the editor is in a tree. */
interface Place {
  tree: Tree;
  /** The path to the first level, and to the level on show. */
  start: Row[];
  trail: Row[];
}

/** Browses a tree a level at a time, with breadcrumbs. The level is the `parent` of the list's state. */
export class TreeBrowser implements ReactiveController {
  /** Resolves when it is known where to open, or that has failed. */
  opening?: Promise<void>;
  readonly #host: BrowserHost;
  readonly #list: ListController;
  readonly #owner: TreeOwner;
  readonly #crumbs: Crumbs;
  /** The tree and the level for which `#place` has been, or is being, found. */
  #key?: string;
  #place?: Place;
  #error?: unknown;
  #notice?: string;
  /** Set after a move, until the rows are there to take the focus. It has the id of the row to prefer. */
  #focusOn?: { id?: string };

  constructor(host: BrowserHost, list: ListController, owner: TreeOwner) {
    this.#host = host;
    this.#list = list;
    this.#owner = owner;
    this.#crumbs = new Crumbs(host);
    host.adopt(iconStyles, styles);
    host.addController(this);
  }

  reset(): void {
    this.#key = this.#place = this.#error = this.#notice = undefined;
  }

  /** Finds the level's path again. Its rows stay on show meanwhile. */
  refresh(): void {
    if (this.#place && this.#list.state.parent) this.opening = this.#open(true);
  }

  get #wanted(): string {
    return JSON.stringify([this.#host.hierarchy.key, this.#list.state.parent]);
  }

  get #filtering(): boolean {
    return !!this.#owner.filtersAllLevels && Object.values(this.#list.state.filters).flat().some(Boolean);
  }

  get #searching(): boolean {
    return !!this.#list.state.search || this.#filtering;
  }

  /** The level to list. Nothing until it is known where to open. */
  setup(): Pick<ListSetup, 'tree' | 'read'> | undefined {
    const { hierarchy, data } = this.#host;
    if (this.#key !== this.#wanted && data.source) this.opening = this.#open();
    if (!this.#place || !data.source) return;
    const { tree, trail } = this.#place;
    const read: ListSetup['read'] = this.#filtering
      ? (request) => tree.search(request)
      : (request) => tree.read(request, trail.at(-1), trail);
    return { tree: hierarchy.key, read };
  }

  /** The level on show, with the record whose children it has, if any. Nothing while there is no level. */
  get level(): { parent?: Row; trail: Row[]; isFirst: boolean } | undefined {
    const place = this.#place;
    return (
      place && { parent: place.trail.at(-1), trail: place.trail, isFirst: place.trail.length === place.start.length }
    );
  }

  /** Nothing while the rows are hits from all over the tree. */
  get levelName(): string | undefined {
    return this.#place && !this.#searching ? this.#nameOf(this.#place.trail) : undefined;
  }

  #nameOf(path: Row[]): string {
    return path.length ? this.#host.data.titleOf(path.at(-1)!) : this.#host.text('topLevel');
  }

  /** The record above the first level, while the crumbs end with it. */
  get top(): Row | undefined {
    return this.#searching || this.level?.isFirst ? this.#place?.start.at(-1) : undefined;
  }

  /** Why the tree could not be opened. */
  get message(): unknown {
    const retry = (): void => {
      this.reset();
      this.#list.reload();
    };
    return this.#host.renderError(this.#error, retry);
  }

  async #open(keepPlace = false): Promise<void> {
    const host = this.#host;
    const { parent } = this.#list.state;
    if (!keepPlace) this.reset();
    const key = (this.#key = this.#wanted);
    try {
      const tree = await host.hierarchy.load();
      const [start, path] = await Promise.all([
        tree.start(),
        parent ? this.#trailTo(tree, parent) : this.#owner.openAt?.(tree),
      ]);
      if (key !== this.#key) return;
      const isFound = Array.isArray(path);
      start.forEach((row, at) => host.hierarchy.paths.set(row, start.slice(0, at)));
      this.#place = { tree, start, trail: isFound && path.length ? path : start };
      if (parent && !isFound) this.#moveTo(start, true);
      // The state must name the level, or going up to the first one would change nothing.
      else if (!parent && this.#place.trail.length > start.length) this.#moveTo(this.#place.trail, true);
      if (path instanceof BrokenPath) this.#notice = this.#explain(path);
      else if (parent && !isFound) this.#notice = host.text('levelGone');
    } catch (error) {
      if (key === this.#key) this.#error = error;
    }
    host.requestUpdate();
  }

  /** Nothing for a record that is gone, outside the root, or another site's. */
  async #trailTo(tree: Tree, id: string): Promise<Path | undefined> {
    const row = await tree.record(id).catch((error) => (isUnavailable(error) ? undefined : Promise.reject(error)));
    const path = row && (await tree.pathTo(row));
    return Array.isArray(path) ? [...path, row!] : path;
  }

  #moveTo(trail: Row[], byItself = false): void {
    const place = this.#place!;
    const parent = trail.length > place.start.length ? this.#host.data.idOf(trail.at(-1)!) : '';
    place.trail = trail;
    const lifted = { search: '', ...(this.#filtering && { filters: {} }) };
    this.#list.change(byItself ? { parent } : { parent, ...lifted }, byItself);
    this.#key = this.#wanted;
  }

  /** It leaves the focus where it is. */
  toFirstLevel(): void {
    if (this.#place) this.#moveTo(this.#place.start, true);
  }

  #go(trail: Row[]): void {
    const left = this.#place!.trail[trail.length];
    this.#notice = undefined;
    this.#focusOn = { id: left && this.#host.data.idOf(left) };
    // The button that was pressed is about to go, and the focus would go with it.
    this.#host.renderRoot.querySelector<HTMLElement>('.crumbs')?.focus();
    this.#moveTo(trail);
  }

  #descend(row: Row): void {
    const { tree, trail } = this.#place!;
    const { data } = this.#host;
    const known = this.#searching ? tree.knownPath(row) : trail;
    const path = Array.isArray(known) ? known : [];
    if (!path.some((one) => data.idOf(one) === data.idOf(row))) return this.#go([...path, row]);
    this.#notice = this.#explain(new BrokenPath('treeCycle', row));
    this.#host.requestUpdate();
  }

  /** The arrow that points along the line descends into a row, and the other goes up. It gives whether it did either. */
  onKey({ key, target }: KeyboardEvent, row?: Row): boolean {
    if (!this.#place || this.#list.stale || !/^Arrow(Left|Right)$/.test(key)) return false;
    const { tree, start, trail } = this.#place;
    const isForward = (key === 'ArrowRight') !== (target as Element).matches(':dir(rtl)');
    if (isForward && row && tree.childCount(row) !== 0) this.#descend(row);
    else if (!isForward && trail.length > start.length && !this.#searching) this.#go(trail.slice(0, -1));
    return true;
  }

  hostUpdated(): void {
    const { renderRoot, data } = this.#host;
    const { loading, rows } = this.#list;
    if (!this.#focusOn || loading) return;
    const { id } = this.#focusOn;
    this.#focusOn = undefined;
    if (renderRoot.querySelector('.crumbs:focus'))
      this.#owner.focusRow(
        Math.max(
          0,
          rows.findIndex((row) => data.idOf(row) === id),
        ),
      );
  }

  #explain({ reason, row }: BrokenPath): string {
    return this.#host.text(reason, { title: this.#host.data.titleOf(row) });
  }

  /** Where a search's hit is. */
  renderPath(row: Row): unknown {
    const path = this.#list.request?.search || this.#filtering ? this.#place?.tree.knownPath(row) : undefined;
    return path instanceof BrokenPath ? this.#explain(path) : path && this.#host.hierarchy.pathText(path);
  }

  /** Where a source gives no counts, any row may have children. */
  renderDescend(row: Row, tabIndex = 0): unknown {
    const host = this.#host;
    const count = this.#place?.tree.childCount(row);
    const label = host.text('descend', { title: host.data.titleOf(row) });
    const click = (event: MouseEvent): void => {
      event.stopPropagation();
      // The second half of a double click would descend again.
      if (event.detail < 2 && !this.#list.loading) this.#descend(row);
    };
    if (count === 0) return nothing;
    const shown = count?.toLocaleString(host.language);
    return html`<button type="button" part="descend" tabindex=${tabIndex} aria-label=${shown ? `${label}: ${shown}` : label}
      title=${label} @click=${click}>${shown}${renderIcon('descend')}</button>`;
  }

  /** `beside` stands at the end of the line. */
  renderCrumbs(beside?: unknown): TemplateResult {
    const host = this.#host;
    const place = this.#place;
    const trail = (this.#searching ? place?.start : place?.trail) ?? [];
    // A path of each length, from the first level on.
    const paths = Array.from({ length: trail.length + 1 }, (_, length) => trail.slice(0, length)).slice(
      place?.start.length,
    );
    const steps = place ? paths.map((path) => ({ name: this.#nameOf(path), go: () => this.#go(path) })) : [];
    return html`${this.#crumbs.render(steps, !this.#searching, beside)}
      ${this.#notice && renderWarning(host, this.#notice)}`;
  }
}

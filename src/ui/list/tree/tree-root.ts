import { referenceOf, valueAt, type Id, type Row } from '../../../core/records.js';
import { refuse, unreachable } from '../../../core/source/source-error.js';
import type { Criteria } from '../../../core/source/source.js';
import type { Paths, Tree } from '../../../core/trees/tree.js';
import type { DataHost } from '../../element/source-controller.js';

interface TreeHost extends DataHost {
  readonly tree?: string;
  readonly root?: Id;
  readonly notUnder?: Id;
  readonly filter?: Partial<Criteria>;
}

const SITE_KEY = /^site\.(.+)/;

/** An element's `tree` and `root` settings, and the tree that they make of its source. Its code loads on demand. */
export class TreeRoot {
  readonly paths: Paths = new WeakMap();
  /** Known only where `not-under` may name one of them. */
  aboveRoot: Row[] = [];
  readonly #host: TreeHost;
  #opened?: { key: string; tree: Promise<Tree> };

  constructor(host: TreeHost) {
    this.#host = host;
  }

  /** Changes whenever the tree would hold other records. Empty when there is no tree. */
  get key(): string {
    const { tree, data } = this.#host;
    return tree || this.confined ? JSON.stringify([data.key, tree, this.rootId, this.siteFilter]) : '';
  }

  /** The part of the fixed filter that picks a site. */
  get siteFilter(): Criteria | undefined {
    const { data, filter } = this.#host;
    const site = filter?.[data.siteField];
    return site === undefined ? undefined : { [data.siteField]: site };
  }

  /** Whether there is a root. An empty one is a mistake, not the whole tree. */
  get confined(): boolean {
    return this.#host.root != null;
  }

  get rootId(): string | undefined {
    const { root, admin } = this.#host;
    const key = SITE_KEY.exec(String(root))?.[1];
    const site = admin?.sites?.find(({ id }) => String(id) === String(admin.site));
    const id = key ? valueAt(site, key) : root;
    return id == null || id === '' ? undefined : referenceOf(id);
  }

  /** Why nothing can be offered. */
  get error(): string | undefined {
    const host = this.#host;
    if (!this.confined || host.admin?.status === 'loading') return;
    const cause = host.tree
      ? this.rootId === undefined && `"${host.root}" names no record.`
      : 'it needs the tree attribute.';
    return cause ? host.text('badAttribute', { attribute: 'root', cause }) : undefined;
  }

  /** Records may have moved since they were read. */
  forget(): void {
    this.#opened = undefined;
  }

  load(): Promise<Tree> {
    const { key } = this;
    if (this.#opened?.key !== key) {
      this.#opened = { key, tree: this.#open() };
      this.#opened.tree.catch(() => this.forget());
    }
    return this.#opened.tree;
  }

  async #open(): Promise<Tree> {
    const { data, tree } = this.#host;
    const [{ lasting: source }, rootId] = [data, this.rootId];
    if (this.confined && (!tree || rootId === undefined)) throw new Error(this.error ?? this.#host.text('loading'));
    const code = await import('../../../core/trees/tree.js').catch((cause) => Promise.reject(unreachable(cause)));
    const opened = await code.Tree.open(source!, tree!, rootId, this.siteFilter, this.paths);
    this.aboveRoot = this.#host.notUnder ? await opened.aboveRoot() : [];
    return opened;
  }

  /** The records above one, as a line of text. */
  pathText(path: readonly Row[]): string {
    return path.map((row) => this.#host.data.titleOf(row)).join(' › ');
  }

  /** Refuses a record that lies outside the root. */
  async admit(row: Row): Promise<Row> {
    if (!this.confined || (await (await this.load()).pathTo(row))) return row;
    return refuse('scope', 'This record is outside the root.');
  }
}

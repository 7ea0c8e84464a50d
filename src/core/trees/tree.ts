import { listOf, valueAt, type Row } from '../records.js';
import { narrow } from '../source/criteria.js';
import { fetchRecord } from '../source/look-up.js';
import { everything, readRange } from '../source/read-range.js';
import { isUnavailable, refuse } from '../source/source-error.js';
import type { Criteria, ListRequest, Page, Source } from '../source/source.js';
import { Ancestry, BrokenPath, refuseIgnored, type TreeShape } from './ancestry.js';

const CHILD_COUNTS = ['child_count', 'children_count', 'numchild'];

/** How many matches from outside the root one search may pass over, and how many are asked for at once. */
const MAX_PASSED_OVER = 1000;
const BATCH = 50;

type Rows = Page<Row> & { items: Row[] };

/** The records from the top, or from the root, down to a row's parent; or why they cannot be told. */
export type Path = Row[] | BrokenPath;

/** The path of each row that a level or a search has given. */
export type Paths = WeakMap<Row, Path>;

/** How far a search has been read, where its matches must be sifted. */
interface Scan {
  key: string;
  inside: Row[];
  offset: number;
  more: boolean;
}

/** A source read as a tree, a level or a search at a time. It gives nothing from outside its root. */
export class Tree {
  /** Unset if the tree has several records at its top. */
  root?: Row;
  readonly #source: Source;
  readonly #shape: TreeShape;
  readonly #ancestry: Ancestry;
  readonly #paths: Paths;
  #scan?: Scan;

  private constructor(source: Source, shape: TreeShape, paths: Paths) {
    this.#paths = paths;
    this.#source = source;
    this.#shape = shape;
    this.#ancestry = new Ancestry(source, shape);
  }

  static async open(
    source: Source,
    parentField: string,
    rootId?: string,
    siteFilter?: Criteria,
    paths: Paths = new WeakMap(),
  ): Promise<Tree> {
    const tree = new Tree(source, { ...(await source.describeTree?.()), parentField, siteFilter }, paths);
    if (rootId === undefined) return tree;
    tree.root = await tree.#ancestry.record(rootId).catch((error) => {
      if (!isUnavailable(error)) throw error;
      return refuse('format', `The root, record ${rootId}, could not be found.`);
    });
    return tree;
  }

  /** The path to the first level on show. Where an API's top level lies under a record, such as a home page, it has that. */
  async start(): Promise<Row[]> {
    const { top, ancestors, siteFilter } = this.#shape;
    if (this.root) return [this.root];
    if (!top || !ancestors) return [];
    const { items } = await readRange(this.#source, { ...everything, filter: { ...siteFilter, ...top }, limit: 1 });
    return items[0] ? this.#ancestry.above(items[0]) : [];
  }

  record(id: string): Promise<Row> {
    return this.#ancestry.record(id);
  }

  /** Nothing for a row outside the root, which is also any whose way there is broken. */
  async pathTo(row: Row): Promise<Path | undefined> {
    const rootId = this.root && this.#ancestry.idOf(this.root);
    if (this.#ancestry.idOf(row) === rootId) return [];
    try {
      const above = await this.#ancestry.above(row, rootId);
      const from = rootId === undefined ? 0 : above.findIndex((one) => this.#ancestry.idOf(one) === rootId);
      return from < 0 ? undefined : above.slice(from);
    } catch (error) {
      if (!(error instanceof BrokenPath)) throw error;
      return this.root ? undefined : error;
    }
  }

  /** The records above the root. They are never shown. */
  async aboveRoot(): Promise<Row[]> {
    return this.root ? this.#ancestry.above(this.root).catch(() => []) : [];
  }

  /** The path of a record as it is now, though it may have been moved since it was last read. */
  async freshPathTo(id: string): Promise<Path | undefined> {
    const row = await fetchRecord(this.#source, id, { fresh: true });
    this.#ancestry.remember([row]);
    return this.pathTo(row);
  }

  /** Asks how many children a row has. Nothing if it has some, but they are not counted. */
  async countChildren(row: Row): Promise<number | undefined> {
    const request = { ...everything, filter: { ...this.#shape.siteFilter }, limit: 1 };
    const { items, total } = await this.#children(request, row);
    return items.length ? total : 0;
  }

  /** The path of a row that a search has given. */
  knownPath(row: Row): Path | undefined {
    return this.#paths.get(row);
  }

  /** Nothing if the source does not say. */
  childCount(row: Row): number | undefined {
    const counts = (this.#shape.childCount ? [this.#shape.childCount] : CHILD_COUNTS).map((path) => valueAt(row, path));
    return counts.find((count) => typeof count === 'number');
  }

  /** A search covers the whole tree. Any other request gives the children of `parent`, whose path is `trail`. */
  async read(request: ListRequest, parent = this.root, trail = listOf<Row>(parent)): Promise<Rows> {
    if (request.search) return this.search(request);
    const page = await this.#children(request, parent);
    for (const row of page.items) this.#paths.set(row, trail);
    return page;
  }

  async #children(request: ListRequest, parent?: Row): Promise<Rows> {
    const { parentField, children = parentField, top = { [`${parentField}__isnull`]: true } } = this.#shape;
    const parentId = parent ? this.#ancestry.idOf(parent) : null;
    const level = parent ? { [children]: parentId } : top;
    const page = await readRange(this.#source, { ...request, filter: narrow(request.filter, level) });
    // A top level that the options define may hold any rows.
    const isStray = (row: Row): boolean => ![undefined, parentId].includes(this.#ancestry.parentOf(row));
    if ((parent || !this.#shape.top) && page.items.some(isStray)) {
      refuseIgnored(Object.keys(level).join());
    }
    this.#ancestry.remember(page.items);
    return page;
  }

  /** The matches at every level, each with a `knownPath`. */
  async search(request: ListRequest): Promise<Rows> {
    const { descendants } = this.#shape;
    if (this.root && !descendants) return this.#sift(request);
    const under = this.root && { [descendants!]: this.#ancestry.idOf(this.root) };
    const page = await readRange(this.#source, { ...request, filter: narrow(request.filter, under) });
    if ((await this.#inside(page.items)).length < page.items.length) {
      refuseIgnored(descendants!);
    }
    return page;
  }

  async #inside(rows: Row[]): Promise<Row[]> {
    this.#ancestry.remember(rows);
    const paths = await Promise.all(rows.map((row) => this.pathTo(row)));
    return rows.filter((row, at) => paths[at] && this.#paths.set(row, paths[at]));
  }

  /** Reads a search from its start, until enough of its matches have been found to be under the root. */
  async #sift(request: ListRequest): Promise<Rows> {
    const key = JSON.stringify([request.filter, request.search, request.order]);
    const end = request.offset + request.limit;
    let scan = this.#scan?.key === key ? this.#scan : { key, inside: [], offset: 0, more: true };
    while (scan.more && scan.inside.length <= end) {
      if (scan.offset - scan.inside.length >= MAX_PASSED_OVER) {
        refuse('limit', `Over ${MAX_PASSED_OVER} matches are outside the root. Search for more words.`);
      }
      const { items, more = false } = await readRange(this.#source, { ...request, offset: scan.offset, limit: BATCH });
      const inside = [...scan.inside, ...(await this.#inside(items))];
      this.#scan = scan = { key, inside, offset: scan.offset + items.length, more };
    }
    const { inside, more } = scan;
    return {
      items: inside.slice(request.offset, end),
      more: inside.length > end,
      total: more ? undefined : inside.length,
    };
  }
}

import { siteIdIn } from '../belongs-to.js';
import { idOf, isObject, valueAt, type Row } from '../records.js';
import { limiter } from '../source/limiter.js';
import { lookUpWithin } from '../source/look-up.js';
import { everything, readRange } from '../source/read-range.js';
import { isUnavailable, refuse } from '../source/source-error.js';
import type { Criteria, Source, TreeOptions } from '../source/source.js';

/** Finds the records above a record. */

/** No real tree is deeper, and each level may cost a request. */
const MAX_DEPTH = 100;

/** A record's parents lead in a circle, or to one that is not there. */
export class BrokenPath extends Error {
  readonly reason: 'treeCycle' | 'parentMissing';
  readonly row: Row;

  constructor(reason: BrokenPath['reason'], row: Row) {
    super(reason);
    this.reason = reason;
    this.row = row;
  }
}

export const refuseIgnored = (filter: string): never =>
  refuse('format', `The backend ignores the filter "${filter}". See the tree option.`);

export interface TreeShape extends TreeOptions {
  parentField: string;
  /** The part of the list's filter that picks a site, if it has one. */
  siteFilter?: Criteria;
}

export class Ancestry {
  readonly #source: Source;
  readonly #shape: TreeShape;
  readonly #known = new Map<string, Row>();
  readonly #limited = limiter();

  constructor(source: Source, shape: TreeShape) {
    this.#source = source;
    this.#shape = shape;
  }

  idOf(row: Row): string {
    return idOf(row, this.#source.idField);
  }

  /** `null` at the top level. Nothing if the row does not say. A parent may be an id, a record or its URL. */
  parentOf(row: Row): string | null | undefined {
    const { parentField, top } = this.#shape;
    const parent = valueAt(row, parentField);
    if (parent === undefined) return;
    if (parent === null || parent === '' || parent === top?.[parentField]) return null;
    if (isObject(parent)) return this.idOf(parent);
    return /^https?:/.test(String(parent)) ? decodeURIComponent(siteIdIn(parent)) : String(parent);
  }

  remember(rows: readonly Row[]): void {
    for (const row of rows) this.#known.set(this.idOf(row), row);
  }

  async record(id: string): Promise<Row> {
    const row = this.#known.get(id) ?? (await lookUpWithin(this.#source, id, this.#shape.siteFilter));
    this.remember([row]);
    return row;
  }

  /** The records above a row, from the top down. It need not look higher than `upTo`. */
  async above(row: Row, upTo?: string): Promise<Row[]> {
    const carried = this.#shape.path && valueAt(row, this.#shape.path);
    if (Array.isArray(carried)) return carried as Row[];
    const parent = this.parentOf(row);
    if (this.#shape.ancestors && parent !== null && !this.#known.has(parent ?? '')) {
      const listed = await this.#listed(row, this.#shape.ancestors);
      if (parent === undefined) return listed;
      this.remember(listed);
    }
    return this.#climb(row, upTo);
  }

  async #listed(row: Row, param: string): Promise<Row[]> {
    const filter = { ...this.#shape.siteFilter, [param]: this.idOf(row) };
    const { items, more } = await this.#limited(() =>
      readRange(this.#source, { ...everything, filter, limit: MAX_DEPTH }),
    );
    // Some APIs count a record among its own ancestors, but then as the last.
    const at = items.findIndex((one) => this.idOf(one) === this.idOf(row));
    if (more || (at >= 0 && at < items.length - 1)) refuseIgnored(param);
    return at < 0 ? items : items.slice(0, at);
  }

  async #climb(start: Row, upTo?: string): Promise<Row[]> {
    const path = [start];
    for (let parent = this.parentOf(start); parent != null; parent = this.parentOf(path[0]!)) {
      const child = path[0]!;
      if (this.idOf(child) === upTo) break;
      const repeated = path.find((row) => this.idOf(row) === parent);
      if (repeated) throw new BrokenPath('treeCycle', repeated);
      if (path.length > MAX_DEPTH) refuse('limit', `The tree is more than ${MAX_DEPTH} levels deep.`);
      const missing = (error: unknown): never => {
        throw isUnavailable(error) ? new BrokenPath('parentMissing', child) : error;
      };
      path.unshift(await this.record(parent).catch(missing));
    }
    return path.slice(0, -1);
  }
}

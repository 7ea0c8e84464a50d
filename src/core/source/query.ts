import { isObject, type FilterValue, type Id } from '../records.js';
import { untilAborted } from './abort.js';
import { narrow } from './criteria.js';
import { findEach, findOne } from './find-by-fields.js';
import { findInList } from './find-in-list.js';
import { limiter } from './limiter.js';
import { lookUp } from './look-up.js';
import { everything, readPages, readRange } from './read-range.js';
import { isUnavailable, noSuchRecord, refuse } from './source-error.js';
import type { Criteria, ListRequest, Page, Source } from './source.js';

type Field<T> = keyof T & string;
type Scalar<V> = unknown extends V
  ? FilterValue
  : V extends readonly (infer Item)[]
    ? Scalar<Item>
    : V extends FilterValue
      ? V
      : V extends object
        ? Id
        : never;

/** Field names and values checked against `T`. An array means "any of"; `field__gte` and its like give ranges. */
export type Filter<T> = string extends keyof T
  ? Partial<Criteria>
  : { [K in Field<T>]?: Scalar<T[K]> | readonly Scalar<T[K]>[] } & {
      [K in Field<T> as `${K}__${'gt' | 'gte' | 'lt' | 'lte'}`]?: NonNullable<Scalar<T[K]>>;
    } & { [K in Field<T> as `${K}__icontains`]?: string } & { [K in Field<T> as `${K}__isnull`]?: boolean };

export type Order<T> = Field<T> | `-${Field<T>}`;

export interface ReadOptions {
  signal?: AbortSignal;
}

/** An immutable description of some rows. Nothing is fetched until it is read. */
export class Query<T> implements AsyncIterable<T> {
  readonly #source: Source<T>;
  readonly #request: ListRequest;

  constructor(source: Source<T>, request: ListRequest) {
    this.#source = source;
    this.#request = request;
  }

  /** Narrows the rows; it never lifts an earlier filter. */
  filter(filter: Filter<T>): Query<T> {
    return this.#refine('filter', { filter: narrow(this.#request.filter, filter as Criteria) });
  }

  /** Replaces any earlier search. */
  search(text: string): Query<T> {
    return this.#refine('search', { search: text.trim() });
  }

  /** Replaces any earlier order. */
  orderBy(...fields: Order<T>[]): Query<T> {
    return this.#refine('orderBy', { order: fields });
  }

  /** Rows from `start` up to, but not including, `end`. */
  slice(start = 0, end = Infinity): Query<T> {
    if (!Number.isInteger(start) || !(Number.isInteger(end) || end === Infinity) || start < 0 || end < 0) {
      throw new RangeError(`slice(${start}, ${end}): bounds must be whole numbers from 0 up.`);
    }
    const { offset, limit } = this.#request;
    const range = { offset: offset + start, limit: Math.max(0, Math.min(end, limit) - start) };
    return new Query(this.#source, { ...this.#request, ...range });
  }

  async toArray(options?: ReadOptions): Promise<T[]> {
    return (await readRange(this.#source, { ...this.#request, ...options })).items;
  }

  async first(options?: ReadOptions): Promise<T | undefined> {
    return (await this.slice(0, 1).toArray(options))[0];
  }

  /** Uses the backend's total, or reads through the rows when it gives none. */
  async count(options?: ReadOptions): Promise<number> {
    const { offset, limit } = this.#request;
    if (!limit) return 0;
    // A whole page rather than one row, so that the site scope can see whether the total counts other sites.
    const first = await readPages(this.#source, { ...this.#request, ...options, offset: 0, limit: 20 }).next();
    const { total } = first.value as Page<T>;
    if (total !== undefined) return Math.max(0, Math.min(limit, total - offset));
    let count = 0;
    for await (const page of readPages(this.#source, { ...this.#request, ...options })) count += page.items.length;
    return count;
  }

  /**
   * One record, by its id or by fields. It rejects with `not-found` if there is none, or if the query's filter or search
   * leaves it out, and with `conflict` if several have those fields.
   */
  async get(id: Id | Filter<T>, options?: ReadOptions): Promise<T> {
    this.#requireUnsliced('get');
    const request = { ...this.#request, ...options };
    request.signal?.throwIfAborted();
    if (isObject(id)) {
      const found = await findOne(this.#source, request, id as Criteria);
      return found ?? refuse('not-found', `No record has ${JSON.stringify(id)}.`);
    }
    const narrowed = request.search || Object.keys(request.filter).length;
    const row = await (narrowed
      ? this.#listLookups(() => findInList(this.#source, id as Id, request))
      : untilAborted(lookUp(this.#source, String(id)), request.signal));
    if (!row) throw noSuchRecord(id);
    return row;
  }

  /** A map by id or by another `field`, with strings for keys, in the order asked for. Missing records are left out. */
  async inBulk(
    ids: readonly Id[],
    { field, ...options }: ReadOptions & { field?: Field<T> } = {},
  ): Promise<Map<string, T>> {
    await this.#source.learn?.();
    if (field !== undefined && field !== (this.#source.idField ?? 'id')) {
      this.#requireUnsliced('inBulk');
      return findEach(this.#source, { ...this.#request, ...options }, field, ids);
    }
    const find = (id: string): Promise<[string, T][]> =>
      this.get(id, options).then(
        (row) => [[id, row]],
        (error) => (isUnavailable(error) ? [] : Promise.reject(error)),
      );
    return new Map((await Promise.all([...new Set(ids.map(String))].map(find))).flat());
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    for await (const page of readPages(this.#source, this.#request)) yield* page.items;
  }

  readonly #listLookups = limiter();

  #refine(method: string, changes: Partial<ListRequest>): Query<T> {
    this.#requireUnsliced(method);
    return new Query(this.#source, { ...this.#request, ...changes });
  }

  #requireUnsliced(method: string): void {
    if (this.#request.offset || this.#request.limit !== Infinity) {
      throw new RangeError(`${method}() cannot follow slice(): it would reach rows outside the slice.`);
    }
  }
}

/** Starts a lazy query over every row of a source. */
export const query = <T>(source: Source<T>): Query<T> => new Query(source, everything);

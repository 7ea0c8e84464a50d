import type { FilterValue, Id, Row } from '../records.js';
import type { FieldSpec } from './field-spec.js';
import type { Learnt } from './learnt.js';

/** A filter as a source receives it. An array means "any of". */
export type Criteria = Readonly<Record<string, FilterValue | readonly FilterValue[]>>;

export interface RequestOptions {
  signal?: AbortSignal;
  /** The current site. Set by the site scope. */
  site?: Id;
  /** The signed-in user, so that a cache can keep users apart. Set by the site scope. */
  user?: Id;
  /** For `get`: no cache may answer, not even the browser's. */
  fresh?: boolean;
  /** For `get`: called with the record's version, if the server names one. */
  onVersion?: (version: string) => void;
  /** For `update`: it is refused with the status 412 unless the record is still at this version. */
  version?: string;
  /** @internal For `update`: the record as it has just been read, which spares reading it again. */
  latest?: unknown;
  /** @internal For a write: called if what it gives was read afterwards, and is not merely the reply. */
  onReread?: () => void;
  /** Called as the bytes of an upload go out. */
  onProgress?: (sent: number, total: number) => void;
}

export interface ListRequest extends RequestOptions {
  filter: Criteria;
  /** Empty when there is no search. */
  search: string;
  /** Field names; a leading `-` means descending. */
  order: readonly string[];
  offset: number;
  limit: number;
}

export interface Page<T> {
  /** Rows from `offset` on. Fewer than `limit` is fine when `total` or `more` says that others follow. */
  items: readonly T[];
  /** The number of matching rows, if known. */
  total?: number;
  /** Whether rows follow. By default worked out from `total`, or else from whether the page is full. */
  more?: boolean;
}

/** Something that a control would ask of a source. */
export interface Need extends Partial<Pick<ListRequest, 'filter' | 'search' | 'order'>> {
  upload?: boolean;
  /** @internal A method that the source has, but that its API may turn out to lack. */
  change?: 'create' | 'update' | 'remove';
}

/** How a source is asked about its tree, where that differs from the parent field's plain filters. */
export interface TreeOptions {
  /** The filter that takes a record's id and gives its children. By default the parent field. */
  children?: string;
  /** The filter for the top level. By default that the parent field is null. */
  top?: Criteria;
  /** A filter that takes a record's id and gives the records above it, from the top down. */
  ancestors?: string;
  /** A filter that takes a record's id and gives every record under it. */
  descendants?: string;
  /** Where a row has the records above it, from the top down, so that they need no request. */
  path?: string;
  /** Where a row has its number of children. By default `child_count`, `children_count` or `numchild`. */
  childCount?: string;
}

/** The one seam between elements and backends. Only `list` is required; elements offer what a source supports. */
export interface Source<T = Row> {
  list(request: ListRequest): Promise<Page<T>>;
  /** Rejects with a `not-found` error, or gives `undefined`, when there is no such record. */
  get?(id: Id, options?: RequestOptions): Promise<T | undefined>;
  /** Rows in any order. They are matched by id, and missing ones are fetched singly. */
  getMany?(ids: readonly string[], options?: RequestOptions): Promise<readonly T[]>;
  create?(data: Partial<T>, options?: RequestOptions): Promise<T>;
  update?(id: Id, changes: Partial<T>, options?: RequestOptions): Promise<T>;
  remove?(id: Id, options?: RequestOptions): Promise<void>;
  /** The fields of a form for a new record, or for record `id`. Rejects with `forbidden` if the user may not write. */
  describe?(id?: Id, options?: RequestOptions): Promise<FieldSpec[]>;
  /** How to ask for the records above and under one. */
  describeTree?(): Promise<TreeOptions>;
  /** Elements leave out a control whose need is not supported. By default all are. */
  supports?(need: Need): boolean;
  /** @internal Does now what would hold up the first list. It never fails. */
  warm?(options?: RequestOptions): Promise<void>;
  /** @internal A source with a schema has this. It resolves once `learnt` is there. */
  learn?(): Promise<unknown>;
  /** @internal */
  readonly learnt?: Learnt;
  /** @internal The options that it was made from, if it is a `restSource`. */
  readonly madeFrom?: object;
  /** Forgets cached replies. */
  invalidate?(): void;
  /** `'id'` by default. */
  readonly idField?: string;
  /** `'site'` by default. */
  readonly siteField?: string;
  /** When given, only these fields can be sorted by. */
  readonly orderFields?: readonly string[];
}

/** A source that has every reading and writing method. */
export interface WritableSource<T = Row> extends Source<T> {
  get(id: Id, options?: RequestOptions): Promise<T>;
  create(data: Partial<T>, options?: RequestOptions): Promise<T>;
  update(id: Id, changes: Partial<T>, options?: RequestOptions): Promise<T>;
  remove(id: Id, options?: RequestOptions): Promise<void>;
  invalidate(): void;
}

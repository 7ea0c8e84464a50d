/** The contract between `restSource` and one kind of API. Every member is optional; docs/dialects.md has the defaults. */
import type { Reply } from '../http/read-reply.js';
import type { ServerMessage } from '../http/refusal.js';
import type { Id, Row } from '../records.js';
import type { FieldSpec } from '../source/field-spec.js';
import type { SourceErrorKind } from '../source/source-error.js';
import type { ListRequest } from '../source/source.js';

export type { FieldSpec, Id, Reply, Row, ServerMessage };

export type Pagination = 'page' | 'offset' | 'cursor' | 'none';

/** How "any of" is spelt: `a=1&a=2`, `a=1,2`, `a__in=1,2` or `a[]=1&a[]=2`. */
export type AnyOf = 'repeat' | 'comma' | 'in' | 'brackets';

/** Names of query parameters. An empty name means that the API has no such parameter. */
export interface ParamNames {
  search: string;
  order: string;
  page: string;
  pageSize: string;
  offset: string;
  limit: string;
  /** Sent when the reply's `next` is a bare token rather than a link. */
  cursor: string;
  site: string;
}

/** Query parameters by name. A list repeats its parameter. */
export type Params = Readonly<Record<string, string | readonly string[]>>;

export type FilterLookup = 'exact' | 'in' | 'gt' | 'gte' | 'lt' | 'lte' | 'icontains' | 'isnull';

/** One entry of a filter. */
export interface Condition {
  /** As the author wrote it, such as `author__name__icontains`. */
  key: string;
  /** The steps to the field, such as `['author', 'name']`. */
  path: readonly string[];
  lookup: FilterLookup;
  /** The first of `values`. Only `in` has more. */
  value: string;
  values: readonly string[];
}

export interface SortKey {
  path: readonly string[];
  descending: boolean;
}

export interface ApiRequest {
  method: string;
  url: string;
  json?: unknown;
  form?: FormData;
}

/** A dialect's way to its server. Requests carry the source's headers, site and signal, and a refusal rejects. */
export interface Api {
  /** The source's options that concern a dialect. */
  readonly options: {
    url: string;
    params: ParamNames;
    resourceType?: string;
    relationships?: Readonly<Record<string, string>>;
  };
  /** The URL of the list, or of a record. */
  url(id?: Id): string;
  send<Body = unknown>(request: ApiRequest): Promise<Reply<Body>>;
  /** Throws a `SourceError`. */
  refuse(kind: SourceErrorKind, message: string): never;
}

/** What a list reply holds. */
export interface ListReply {
  rows: unknown;
  total?: unknown;
  /** A link, a cursor, or just whether more rows follow. Unset if the reply does not say. */
  next?: unknown;
}

export interface Dialect {
  /** The API takes no writes. */
  readOnly?: boolean;
  /** The API has no URL for a single record, so records are looked for in the list. */
  listOnly?: boolean;
  /** A filter on several ids is sure to work, so records can be looked up in batches. */
  batches?: boolean;
  /** Of requests and replies. */
  mediaType?: string;

  params?: Partial<ParamNames>;
  /** Unless set, the style is learnt from the replies. */
  pagination?: Pagination;
  /** The largest page to ask for. */
  maxPageSize?: number;
  /** A page size may be sent before the style is known, under both of its names. */
  ignoresUnknownParams?: boolean;

  /** Splits an "any of" into plain conditions. Without it, `filter` is given the lookup `in`. */
  anyOf?: AnyOf;
  /** Spells one condition. What it throws says why the API cannot be asked that. */
  filter?(condition: Condition): Params;
  /** Spells an order, or throws. */
  order?(keys: readonly SortKey[], params: ParamNames): Params;
  /** Last changes to the query of a list request. */
  finishQuery?(query: URLSearchParams, request: ListRequest): void;

  /** Dotted paths into a list reply. Of several, the first that is there counts. */
  rowsPath?: string;
  totalPath?: string | readonly string[];
  nextPath?: string | readonly string[];
  /** Reads a list reply that paths cannot describe. */
  readList?(reply: Reply): ListReply;
  /** Turns a record as it was sent, in a list or alone, into a plain one. */
  readRow?(row: Row): Row;
  /** Takes a single record out of its wrapper. */
  readRecord?(body: Row): unknown;

  /** The JSON that creates a record with these values, or updates record `id`. */
  writeBody?(values: Row, id: Id | undefined, api: Api): unknown;
  /** The fields of a form for a new record, or for record `id`. */
  describe?(id: Id | undefined, api: Api): Promise<FieldSpec[]>;
}

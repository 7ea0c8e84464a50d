/** The contract between `restSource` and one kind of API. Every member is optional; docs/dialects.md has the defaults. */
import type { Reply } from '../http/read-reply.js';
import type { ServerMessage } from '../http/refusal.js';
import type { Id, Row } from '../records.js';
import type { FieldSpec } from '../source/field-spec.js';
import type { SourceError, SourceErrorKind } from '../source/source-error.js';
import type { ListRequest, TreeOptions } from '../source/source.js';

export type { FieldSpec, Id, Reply, Row, ServerMessage, SourceError };

export type Pagination = 'page' | 'offset' | 'cursor' | 'none';

/** How "any of" is spelt: `a=1&a=2`, `a=1,2`, `a__in=1,2` or `a[]=1&a[]=2`. */
export type AnyOf = 'repeat' | 'comma' | 'in' | 'brackets';

/** Names of query parameters. An empty name means that the API has no such parameter. */
export interface ParamNames {
  search: string;
  order: string;
  /** Takes `asc` or `desc`, where the order has no `-`. Such an API sorts by one field. */
  direction: string;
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
  /** The value is `true` or `false` itself, not that text. */
  isBoolean: boolean;
  /** What the values were before they became text. One from a control or a URL is text, whatever its field holds. */
  type: 'string' | 'number' | 'boolean';
}

export interface SortKey {
  path: readonly string[];
  descending: boolean;
}

/** A request that the server refused. */
export interface Refused<Body = unknown> {
  status: number;
  body: Body;
  /** The values that a write carried. */
  sent: Row;
  /** The write was to make a new record. */
  creating: boolean;
  /** The body as Pipit reads the usual shapes. */
  messages: ServerMessage[];
}

export interface ApiRequest {
  method: string;
  url: string;
  json?: unknown;
  form?: FormData;
  /** Sent as it is, such as a file's bytes. Name its type in `headers`. */
  body?: Blob | string;
  /** These win over the source's. */
  headers?: Readonly<Record<string, string>>;
  /** Changes what is made of a refusal of this one request. */
  rereadErrors?(messages: ServerMessage[]): ServerMessage[];
}

/** The source's options that concern a dialect, with their defaults. */
export interface DialectSettings {
  url: string;
  idField: string;
  siteField: string;
  params: ParamNames;
  resourceType?: string;
  relationships?: Readonly<Record<string, string>>;
  /** Options of the dialect's own. */
  dialectOptions: Readonly<Row>;
}

/** A dialect's way to its server. Requests carry the source's headers, site and signal, and a refusal rejects. */
export interface Api {
  readonly options: DialectSettings;
  /** The current site, under a site scope. */
  readonly site?: Id;
  /** The URL of the list, or of a record, with these parameters added. */
  url(id?: Id, params?: Params): string;
  get<Body = unknown>(url: string): Promise<Reply<Body>>;
  /** Reads a link from a reply, on the source's own origin whatever host it names. Six go at a time. */
  follow<Body = unknown>(link: string): Promise<Reply<Body>>;
  send<Body = unknown>(request: ApiRequest): Promise<Reply<Body>>;
  /** Throws a `SourceError`. */
  refuse(kind: SourceErrorKind, message: string): never;
}

/** One part of a multipart body. Anything but a file is sent as text. */
export type Part = readonly [name: string, value: unknown];

/** One save, which may take several requests. It keeps count of what they have stored. */
export interface Write {
  /** Unset until a new record has been created. */
  readonly id?: Id;
  /** The fields that hold no file. */
  readonly values: Row;
  /** The fields that do. */
  readonly files: Row;
  /** The record as the server last gave it. */
  readonly record?: Row;
  /** Creates or updates the record with one JSON request, through the dialect's `writeBody`. */
  json(values: Row): Promise<Row>;
  /** The same through the dialect's `saveValues`. With nothing to update, it only reads the record. */
  save(values: Row): Promise<Row>;
  /** Saves `fields` as a multipart body. By default it goes where `json` would send it. */
  form(fields: Row, parts: readonly Part[], request?: Partial<ApiRequest>): Promise<Reply>;
  /** Saves `fields` by any other request. */
  send(fields: Row, request: Partial<ApiRequest>): Promise<Reply>;
  /** Saves the values, then posts each file as the part `file` to the record's URL followed by the field's name. */
  uploadSeparately(): Promise<void>;
  /** Stores each file in a media library, then saves the values with the ids that `store` gave in the files' place. */
  uploadToLibrary(store: (file: File, field: string) => Promise<unknown>): Promise<void>;
  /** Notes that the server answered a request, but left this field of it out. */
  notStored(field: string): void;
  /** Fails the save, saying that the server answered but did not store the files. */
  refuseFiles(): never;
  /** Each plain value or file inside `value`, with the steps to it. */
  leaves(value: unknown): [path: (string | number)[], leaf: unknown][];
}

/** What a list reply holds. */
export interface ListReply {
  rows: unknown;
  total?: unknown;
  /** A link, a cursor, or just whether more rows follow. Unset if the reply does not say. */
  next?: unknown;
}

export interface Dialect {
  // What the API is.

  /** It takes no writes. */
  readOnly?: boolean;
  /** It has no URL for a single record, so records are looked for in the list. */
  listOnly?: boolean;
  /** A filter on several ids is sure to work, so records can be looked up in batches. */
  batches?: boolean;
  /** The field by which it addresses a record. */
  idField?: string;
  /** Of requests and replies. */
  mediaType?: string;
  /** Parameters for every request, unless the source's `url` has them. */
  query?: Params;
  /** Headers for every request, unless the source has them. */
  headers?: Readonly<Record<string, string>>;
  /** It takes its weak ETags in `If-Match`, where HTTP allows only strong ones. */
  weakEtags?: boolean;
  /** Whether a list reply is surely from this kind of API, which spares some checks and names it in a report. */
  fits?(reply: Reply): boolean;
  /** Asks the server about itself before a source's first request. What it gives is laid over this dialect. */
  prepare?(api: Api): Promise<Dialect | undefined>;
  /** The same from a source's first list reply, even a refusal. That list is then asked for afresh. */
  recognise?(reply: Reply, api: Api): Dialect | undefined | Promise<Dialect | undefined>;

  // Asking for a list.

  params?: Partial<ParamNames>;
  /** Unless set, the style is learnt from the replies. */
  pagination?: Pagination;
  /** The number of its first page. 1 by default. */
  firstPage?: 0 | 1;
  /** The largest page to ask for. */
  maxPageSize?: number;
  /** Paging parameters may be tried on it: a size goes under both names, and `pagination` is only the first guess. */
  ignoresUnknownParams?: boolean;
  /** Splits an "any of" into plain conditions. Without it, `filter` is given the lookup `in`. */
  anyOf?: AnyOf;
  /** Spells one condition. What it throws says why the API cannot be asked that. */
  filter?(condition: Condition, options: DialectSettings): Params;
  /** By parameter, how to make one value of several conditions: the URL's own, the filter's, the search and the site. */
  join?: Readonly<Record<string, (conditions: string[]) => string>>;
  /** The site is sent as a filter on the site's field, not under `params.site`. */
  siteIsFilter?: boolean;
  /** Spells a search that takes more than one parameter. */
  search?(text: string, api: Api): Params | Promise<Params>;
  /** Spells an order, or throws. */
  order?(keys: readonly SortKey[], params: ParamNames): Params;
  /** The id may be added to any order, so that ties cannot change places between pages. */
  breaksTies?: boolean;
  /** Its cursors lose their place in a column that has nulls, so such an order is refused. */
  cursorsSkipNulls?: boolean;
  /** The filters that walk its trees, if they are not the parent field's. */
  tree?: TreeOptions;
  /** Changes to a list's filter, search and order for which the server has to be asked. */
  completeQuery?(query: URLSearchParams, request: ListRequest, api: Api): Promise<void>;
  /** Last changes to the query of a list request, its paging included. */
  finishQuery?(query: URLSearchParams, request: ListRequest, api: Api): void;

  // Reading.

  /** Dotted paths into a list reply. Of several, the first that is there counts. */
  rowsPath?: string;
  totalPath?: string | readonly string[];
  nextPath?: string | readonly string[];
  totalHeader?: string;
  /** Reads a list reply that paths cannot describe. */
  readList?(reply: Reply): ListReply;
  /** Whether a reply with no total and no link is sure to be the whole list. `size` is how many rows were asked for. */
  isWhole?(reply: Reply, size: number): boolean;
  /** Turns a record as it was sent, in a list or alone, into a plain one. */
  readRow?(row: Row): Row;
  /** Adds to a plain record what has to be fetched, such as the relations that came as links. */
  completeRow?(row: Row, api: Api): Promise<Row>;
  /** Takes a single record out of its wrapper. */
  readRecord?(body: Row, api: Api): unknown;
  /** Reads a refusal. Giving nothing keeps its `messages`. */
  readErrors?(refused: Refused): ServerMessage[] | undefined;
  /** The fields of a form for a new record, or for record `id`. */
  describe?(id: Id | undefined, api: Api): Promise<FieldSpec[]>;

  // One record.

  /** The URL of a record, from that of the list. `{id}` in it is filled in. Giving nothing keeps the default. */
  recordUrl?(listUrl: string, id: string): string | undefined;
  /** The id for a record's URL, where that is not the id given. */
  resolveId?(id: Id, api: Api): Promise<Id>;
  get?(id: Id, api: Api): Promise<Reply>;
  remove?(id: Id, api: Api): Promise<unknown>;

  // Writing.

  /** Where a write goes, from the URL at which the list or the record is read. */
  writeUrl?(url: string): string;
  updateMethod?: 'PATCH' | 'PUT' | 'POST';
  /** The JSON that creates a record with these values, or updates record `id`. */
  writeBody?(values: Row, id: Id | undefined, api: Api): unknown;
  /** Saves values, where that takes more than `write.json(values)`. */
  saveValues?(values: Row, write: Write, api: Api): Promise<unknown>;
  /** Saves a write that has files. Values that it leaves out, or that multipart alters, are then sent as JSON. */
  saveFiles?(write: Write, api: Api): Promise<unknown>;
}

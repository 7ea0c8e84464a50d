import type { AnyOf, Dialect, Pagination, ParamNames } from '../dialects/dialect.js';
import type { DialectName } from '../dialects/registry.js';
import type { RenewAuth } from '../http/auth-renewal.js';
import type { Csrf } from '../http/csrf.js';
import type { TransportOptions } from '../http/transport.js';
import type { Row } from '../records.js';
import type { TreeOptions } from '../source/source.js';

/** What `defineApi` takes: the options of a source, less its URL. */
export type ApiOptions = Omit<RestOptions, 'url' | 'apis'>;

/** Options by prefix. */
export type Apis = Readonly<Record<string, ApiOptions>>;

export interface RestOptions<T = Row> extends TransportOptions {
  /** The list endpoint. It may have a query string, and `{site}` where the site's id belongs in the path. */
  url: string;
  /** A name, or a dialect of your own. Django REST Framework's by default. */
  dialect?: DialectName | Dialect;
  /** The URL of the API's OpenAPI 3.0 or 3.1 document in JSON, or the document. Any other option wins over what it says. */
  schema?: string | object | null;
  /** Where a field's records are, when the schema cannot say: `{ organiser: '/api/people/' }`. */
  relations?: Readonly<Record<string, string>>;
  /** By default the dialect's, or learnt from the first reply. */
  pagination?: Pagination;
  /** The number of the API's first page. By default the dialect's, or 1. */
  firstPage?: 0 | 1;
  /** The page size to ask for. By default, as many rows as are wanted. */
  pageSize?: number;
  idField?: string;
  /** A template with `{id}`, or a function. By default the id is added to `url`. */
  detailUrl?: string | ((id: string) => string);
  /** Where files are posted once the other values are saved: a template with `{id}` and `{field}`. */
  uploadUrl?: string;
  /** The parameter that takes a list of ids, such as `'id__in'`. */
  bulkParam?: string;
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** Gets a new token after a 401. It is called once for all the requests that wait, and each is then sent once more. */
  renewAuth?: RenewAuth;
  /** Where the CSRF token is and which header takes it. By default Django's, Rails's and Laravel's are tried. */
  csrf?: Csrf;
  params?: Partial<ParamNames> & {
    /** Names for filters, by Pipit's own. `*` stands for the field: `{ starts__gte: 'from', '*__lte': 'q[*_lteq]' }`. */
    filters?: Readonly<Record<string, string>>;
  };
  /** For every field, or by field. */
  anyOf?: AnyOf | Readonly<Record<string, AnyOf>>;
  /** Dotted paths into a list reply, such as `'_embedded.people'`. */
  rowsPath?: string;
  totalPath?: string;
  nextPath?: string;
  /** Turns a list row into a `T`. What it throws becomes a `format` error. */
  mapRow?: (row: Row) => T;
  /** The same for a single record. `mapRow` by default. */
  mapDetail?: (record: Row) => T;
  /** When given, a filter on any other field is an error rather than a parameter that the server may ignore. */
  filterFields?: readonly string[];
  orderFields?: readonly string[];
  /** Adds the id to every order, so that ties cannot change places between pages. By default as the dialect says. */
  breaksTies?: boolean;
  /** How the API is asked about its tree, over what the dialect says. */
  tree?: TreeOptions;
  /** The field of a row that names its site. `'site'` by default. */
  siteField?: string;
  /** Sends the site in this header rather than as a parameter. */
  siteHeader?: string;
  /** By default the dialect's, or `PATCH`. `PUT` sends the whole record, as freshly read and merged. */
  updateMethod?: Dialect['updateMethod'];
  /** Leaves out `create`, `update` and `remove`. */
  readOnly?: boolean;
  /** Milliseconds for which a reply is reused. 10,000 by default. */
  cacheTime?: number;
  /** What the API calls a record in a write, where it has to be told. By default it is made from `url`. */
  resourceType?: string;
  /** Fields that point to other records, each with the type of those, where a write has to name it. */
  relationships?: Readonly<Record<string, string>>;
  /** Whatever a dialect of your own asks for. */
  dialectOptions?: Readonly<Row>;
  /** @internal The APIs of the element's context. */
  apis?: Apis;
}

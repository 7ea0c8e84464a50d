import type { ParamNames, RestOptions } from './rest-options.js';
import type { ListRequest, Row } from '../source/source.js';

/** A dialect is a set of defaults for the options, and what options cannot express. */
export interface Dialect extends Partial<RestOptions<unknown>> {
  mediaType?: string;
  /** The largest page to ask for, unless `pageSize` is set. */
  maxPageSize?: number;
  /** Whether the server shrugs off paging parameters that it does not use, so that a first request can try them all. */
  lenient?: boolean;
  /** Whether a filter takes a single value, unless `anyOf` says otherwise. */
  oneValueOnly?: boolean;
  /** Spells one filter parameter. */
  spell?(field: string, value: string): [string, string];
  /** Last changes to the query of a list request. */
  adjust?(query: URLSearchParams, request: ListRequest): void;
  /** Puts a list reply into the shape that the paths describe. */
  tidy?(body: unknown): unknown;
  /** Turns a record as it was sent into a plain one. */
  unwrap?(record: Row): Row;
}

/** The options with their dialect's defaults filled in. */
export type Settings = Dialect & RestOptions<unknown> & { params: ParamNames };

export const settingsFor = (options: RestOptions<unknown>, dialect: Dialect): Settings => ({
  ...dialect,
  ...(Object.fromEntries(Object.entries(options).filter(([, value]) => value != null)) as typeof options),
  params: {
    search: 'search',
    order: 'ordering',
    page: 'page',
    pageSize: 'page_size',
    offset: 'offset',
    limit: 'limit',
    cursor: 'cursor',
    site: 'site',
    ...dialect.params,
    ...options.params,
  },
});

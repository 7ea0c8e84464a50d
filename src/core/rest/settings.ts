import { DEFAULT_SITE_FIELD } from '../belongs-to.js';
import type { Dialect, Pagination, ParamNames } from '../dialects/dialect.js';
import type { Row } from '../records.js';
import { refuse } from '../source/source-error.js';
import type { RestOptions } from './rest-options.js';

/** A source's options, with its dialect loaded and the dialect's defaults filled in. */
export interface Settings extends Omit<RestOptions<unknown>, 'dialect' | 'params'> {
  dialect: Dialect;
  idField: string;
  siteField: string;
  params: ParamNames;
  dialectOptions: Readonly<Row>;
  /** What the source's own options say. */
  given: RestOptions<unknown> & Required<Pick<RestOptions, 'params'>>;
}

const DEFAULT_PARAMS: ParamNames = {
  search: 'search',
  order: 'ordering',
  direction: '',
  page: 'page',
  pageSize: 'page_size',
  offset: 'offset',
  limit: 'limit',
  cursor: 'cursor',
  site: 'site',
};

const STYLES: Pagination[] = ['page', 'offset', 'cursor', 'none'];

export function settingsFor(options: RestOptions<unknown>, dialect: Dialect): Settings {
  // Options that come from JSON say "not set" with null.
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value != null)) as typeof options;
  const { filters, ...names } = given.params ?? {};
  return {
    pagination: dialect.pagination,
    firstPage: dialect.firstPage,
    anyOf: dialect.anyOf,
    dialectOptions: {},
    idField: dialect.idField ?? 'id',
    siteField: DEFAULT_SITE_FIELD,
    // An order under another name is not the one that the dialect knows.
    breaksTies: dialect.breaksTies && !names.order && !names.direction,
    ...given,
    dialect,
    params: { ...DEFAULT_PARAMS, ...dialect.params, ...names },
    given: { ...given, params: { ...names, filters } },
  };
}

export function checkPaging({ pagination, pageSize, firstPage = 1 }: Settings): void {
  if (pagination && !STYLES.includes(pagination)) {
    refuse('format', `Unknown pagination "${pagination}". Use one of: ${STYLES.join(', ')}.`);
  }
  if (firstPage !== 0 && firstPage !== 1) refuse('format', 'firstPage must be 0 or 1.');
  if (pageSize !== undefined && !(Number.isInteger(pageSize) && pageSize > 0)) {
    refuse('format', 'pageSize must be a whole number from 1 up.');
  }
}

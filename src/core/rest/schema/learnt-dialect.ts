/** Lays what a document says over a source's dialect. The source's own options still win over both. */
import { siteKeys } from '../../belongs-to.js';
import type { Api, Dialect, Params } from '../../dialects/dialect.js';
import { valueAt } from '../../records.js';
import type { RestOptions } from '../rest-options.js';
import { ApiFilters } from './api-filters.js';
import { learnListParams } from './list-params.js';
import type { Model } from './model.js';
import { writingDialect } from './schema-writes.js';
import { TwoNames } from './two-names.js';

export interface LearntDialect {
  dialect: Dialect;
  /** What only an option can say. */
  options: Pick<RestOptions, 'url' | 'updateMethod'>;
  orderFields?: readonly string[];
  filters: ApiFilters;
  names: TwoNames;
}

const NONSENSE = 'zqxjkvw';

/** drf-spectacular lists `search` for a view that has no search fields, which then gives every row. One try tells. */
function triedSearch(name: string, { resource: { rowsPath } }: Model): Dialect['search'] {
  let isIgnored: boolean | undefined;
  async function tryNonsense(api: Api): Promise<boolean> {
    const { body } = await api.get(api.url(undefined, { [name]: NONSENSE }));
    return !!valueAt(rowsPath ? valueAt(body, rowsPath) : body, 'length');
  }
  return async (text, api): Promise<Params> => {
    isIgnored ??= await tryNonsense(api);
    if (isIgnored) api.refuse('format', `Cannot search: the API ignores "${name}". Its view may lack search_fields.`);
    return { [name]: text };
  };
}

/** A list's URL with the document's own last slash, or lack of one. A create would not survive the redirect. */
const withEndingOf = (path: string, url: string, more = ''): string =>
  url.replace(/\/?(?=[?#]|$)/, more + (path.endsWith('/') ? '/' : ''));

export function learnDialect(model: Model, base: Dialect, given: RestOptions<unknown>): LearntDialect {
  const { resource, generator, bodies, key } = model;
  const { recordPath, wrapper } = resource;
  // Some generators leave out what their framework always takes, and that is what a dialect knows.
  const isSilenceNo = !!generator || !given.dialect;
  const list = learnListParams(resource, base, given, isSilenceNo);
  const filters = new ApiFilters(list.filters, model.fields);
  const names = new TwoNames(model);
  const updateMethod = given.updateMethod ?? base.updateMethod ?? (bodies.update?.operation.method as 'PUT' | 'PATCH');
  const { params } = list.dialect;
  const site = siteKeys(given.siteField).find((name) => list.filters.has(name));

  const dialect: Dialect = {
    ...base,
    ...list.dialect,
    ...filters.dialectOver(base, given),
    ...writingDialect(model, names, base, updateMethod === 'PUT' && base.updateMethod !== 'PUT'),
    params: { ...params, ...(site && !base.siteIsFilter && { site }) },
    idField: resource.key ? key : base.idField,
    readRow: (row) => names.withBoth(base.readRow?.(row) ?? row),
  };
  // The document has told what a first reply would.
  if (generator) dialect.recognise = undefined;
  if (generator === 'drf' && params?.search) dialect.search = triedSearch(params.search, model);
  if (recordPath) dialect.recordUrl = (url) => withEndingOf(recordPath, url, '/{id}');
  if (wrapper) dialect.readRecord ??= (body) => body[wrapper];
  return {
    dialect,
    options: { url: withEndingOf(resource.path, given.url), updateMethod },
    orderFields: given.orderFields ?? list.orderFields,
    filters,
    names,
  };
}

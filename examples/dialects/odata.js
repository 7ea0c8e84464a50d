/**
 * OData 4: one entity set, such as `/odata/v4/campus/Events?$expand=talks`. Its key is `ID`, unless `idField` names another.
 * Text is quoted and other values are not, so each property's type is read from `$metadata`. Where that does not come as
 * JSON, a value goes by its own type.
 */
import { defineDialect } from 'pipit-admin/data';

/** @import { Dialect, Refused, Row, SourceError } from 'pipit-admin/data' */
/** @typedef {{ message: string, target?: string, details?: Problem[] }} Problem */
/** @typedef {(path: readonly string[]) => string | undefined} TypeAt */

const OPERATORS = { exact: 'eq', in: 'eq', gt: 'gt', gte: 'ge', lt: 'lt', lte: 'le' };

const ENTITY_SET = /([^/?]+)\/?(\?.*)?$/;

/** @param {string} text */
const quote = (text) => `'${text.replaceAll("'", "''")}'`;

/** @type {(value: string, isText: boolean) => string} */
function literal(value, isText) {
  if (isText) return quote(value);
  if (!/^[\w.:+-]+$/.test(value)) throw new Error(`"${value}" is not of the property’s type`);
  return value;
}

/** @type {(typeAt: TypeAt) => Dialect['filter']} */
const filterBy =
  (typeAt) =>
  ({ path, lookup, value, values, type }) => {
    const field = path.join('/');
    if (!/^[\w/]+$/.test(field)) throw new Error('that is no property’s name');
    if (lookup === 'isnull') return { $filter: `${field} ${value === 'true' ? 'eq' : 'ne'} null` };
    if (lookup === 'icontains') return { $filter: `contains(tolower(${field}),${quote(value.toLowerCase())})` };
    const isText = (typeAt(path) ?? (type === 'string' && 'Edm.String')) === 'Edm.String';
    return { $filter: values.map((one) => `${field} ${OPERATORS[lookup]} ${literal(one, isText)}`).join(' or ') };
  };

/** @type {(metadata: Row, entitySet: string) => TypeAt} */
function typesIn(metadata, entitySet) {
  /** @type {(name: unknown) => Record<string, { $Type?: string } | undefined>} */
  const definition = (name) => {
    const [, schema = '', own = ''] = /^(.*)\.(.*)$/.exec(String(name)) ?? [];
    return Object(Object(metadata[schema])[own]);
  };
  return (path) =>
    [entitySet, ...path].reduce((/** @type {string | undefined} */ holder, step) => {
      const property = definition(holder)[step];
      return property && (property.$Type ?? 'Edm.String');
    }, String(metadata.$EntityContainer));
}

/** @type {(isText: boolean) => Dialect['recordUrl']} */
const recordsByKey = (isText) => (listUrl, id) =>
  listUrl.replace(ENTITY_SET, (_, set, query = '') => `${set}(${encodeURIComponent(isText ? quote(id) : id)})${query}`);

export default defineDialect('odata', {
  idField: 'ID',
  batches: true,
  weakEtags: true,
  pagination: 'offset',
  params: { offset: '$skip', limit: '$top', order: '$orderby', search: '$search', page: '', pageSize: '' },
  rowsPath: 'value',
  totalPath: '@odata.count',
  siteIsFilter: true,
  breaksTies: true,

  async prepare(api) {
    const { url, idField } = api.options;
    const reply = await api.get(url.replace(ENTITY_SET, () => '$metadata?$format=json')).catch((error) => {
      if (/network|timeout|auth/.test(/** @type {SourceError} */ (error).kind)) throw error;
    });
    if (!reply) return;
    const typeAt = typesIn(Object(reply.body), ENTITY_SET.exec(url)?.[1] ?? '');
    return { filter: filterBy(typeAt), recordUrl: recordsByKey(typeAt([idField]) === 'Edm.String') };
  },

  join: { $filter: (conditions) => conditions.map((one) => `(${one})`).join(' and ') },

  filter: filterBy(() => undefined),

  search: (text) => ({ $search: `"${text.replace(/["\\]/g, '\\$&')}"` }),

  order: (keys) => ({
    $orderby: keys.map(({ path, descending }) => `${path.join('/')} ${descending ? 'desc' : 'asc'}`).join(),
  }),

  finishQuery: (query) => query.set('$count', 'true'),

  recordUrl: recordsByKey(false),

  /** @param {Refused<{ error: Problem }>} refused */
  readErrors: ({ body: { error } }) =>
    (error.details ?? [error]).map(({ message, target }) => ({
      text: message,
      path: target?.match(/[^/[\]]+/g) ?? [],
    })),

  // A file is the body of a PUT to its stream property.
  async saveFiles(write, api) {
    await write.save(write.values);
    for (const [field, value] of Object.entries(write.files)) {
      const body = value instanceof Blob ? value : api.refuse('format', `${field}: A stream holds one file.`);
      const url = api.url(write.id).replace(/(\?.*)?$/, () => `/${encodeURIComponent(field)}`);
      const version = String(write.record?.['@odata.etag'] ?? '*');
      const headers = { 'Content-Type': body.type || 'application/octet-stream', 'If-Match': version };
      await write.send({ [field]: body }, { method: 'PUT', url, body, headers });
    }
  },
});

/**
 * PocketBase: the records of one collection, such as `/api/collections/events/records`. Its `dialectOptions`:
 * - `search`: the fields that a search looks in. By default `title` or `name`.
 * - `many`: the relations that hold several records, which are filtered in another way.
 */
import { defineDialect } from 'pipit-admin/data';

/** @import { Condition, Refused, Row, ServerMessage } from 'pipit-admin/data' */

const OPERATORS = { exact: '=', in: '=', gt: '>', gte: '>=', lt: '<', lte: '<=' };

const DAY = /^\d{4}-\d\d-\d\d$/;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:/;

/** @param {string} text */
const quote = (text) => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** @type {(field: string, text: string) => string} */
const contains = (field, text) => `${field}~${quote(text.replace(/[%_\\]/g, '\\$&'))}`;

/** @param {string[]} conditions */
const anyOf = (conditions) => conditions.join('||');

/**
 * Dates are stored and compared as text, in UTC, with a space for the `T`.
 * @type {(field: string, lookup: keyof typeof OPERATORS, value: string, type: Condition['type']) => string}
 */
function compare(field, lookup, value, type) {
  const operator = OPERATORS[lookup];
  if (type !== 'string') return `${field}${operator}${value}`;
  if (INSTANT.test(value)) return `${field}${operator}${quote(new Date(value).toISOString().replace('T', ' '))}`;
  if (!DAY.test(value)) return `${field}${operator}${quote(value)}`;
  const dayEnd = quote(`${value} 23:59:59.999Z`);
  if (operator === '=') return `(${field}>=${quote(value)}&&${field}<=${dayEnd})`;
  return `${field}${operator}${lookup === 'lte' || lookup === 'gt' ? dayEnd : quote(value)}`;
}

/** @type {(errors: Row, path: string[]) => ServerMessage[]} */
const messagesIn = (errors, path) =>
  typeof errors.message === 'string'
    ? [{ path, text: errors.message }]
    : Object.entries(errors).flatMap(([key, inner]) => messagesIn(Object(inner), [...path, key]));

export default defineDialect('pocketbase', {
  batches: true,
  pagination: 'page',
  maxPageSize: 1000,
  params: { page: 'page', pageSize: 'perPage', order: 'sort', search: '', offset: '', limit: '' },
  rowsPath: 'items',
  totalPath: 'totalItems',
  siteIsFilter: true,
  breaksTies: true,

  join: { filter: (conditions) => conditions.map((one) => `(${one})`).join('&&') },

  filter({ path, lookup, value, values, type }, { dialectOptions }) {
    const field = path.join('.');
    if (!/^[\w.]+$/.test(field)) throw new Error('that is no field’s name');
    const isMany = [dialectOptions.many].flat().includes(path[0]);
    // "?" asks for any one of a relation's records.
    const subject = isMany ? `${path.length > 1 ? field : `${field}.id`}?` : field;
    if (lookup === 'isnull') return { filter: `${subject}${value === 'true' ? '=' : '!='}null` };
    if (lookup === 'icontains') return { filter: contains(subject, value) };
    return { filter: anyOf(values.map((one) => compare(subject, lookup, one, type))) };
  },

  async search(text, api) {
    let fields = /** @type {string[] | undefined} */ (api.options.dialectOptions.search);
    if (!fields) {
      const { body } = await api.get(api.url(undefined, { perPage: '1' }));
      const [sample = { id: '' }] = /** @type {{ items: Row[] }} */ (body).items;
      fields = ['title', 'name'].filter((field) => field in sample);
      if (!fields.length && sample.id) api.refuse('format', 'Cannot search: name the fields in dialectOptions.search.');
    }
    return { filter: anyOf(fields.map((field) => contains(field, text))) };
  },

  order: (keys) => ({ sort: keys.map(({ path, descending }) => (descending ? '-' : '') + path.join('.')).join() }),

  /** @param {Refused<{ message: string, data: Row }>} refused */
  readErrors: ({ body: { message, data } }) => (Object.keys(data).length ? messagesIn(data, []) : [{ text: message }]),

  // One part carries the other values as JSON, so multipart alters none of them.
  saveFiles(write) {
    const form = new FormData();
    form.append('@jsonPayload', JSON.stringify(write.values));
    for (const [[field], file] of write.leaves(write.files)) form.append(String(field), /** @type {Blob} */ (file));
    return write.send({ ...write.values, ...write.files }, { form });
  },
});

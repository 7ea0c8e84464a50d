/** json-server. Requests are spelt for 0.17 until the server shows itself to be 1.x. Neither takes files. */
import type { Dialect, Row } from './dialect.js';

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const OPERATORS = { exact: 'eq', in: 'in', gt: 'gt', gte: 'gte', lt: 'lt', lte: 'lte', icontains: 'contains' };

/** A text, and the number, boolean or null that it may stand for. */
function readings(text: string): unknown[] {
  if (/^(true|false|null)$/.test(text)) return [text, JSON.parse(text)];
  return text.trim() && Number.isFinite(+text) ? [text, +text] : [text];
}

/**
 * 1.x reads `city=2` as a number, which misses the id "2". Its `_where` can ask for both, but stands in for every
 * plain filter, so all of them go into it.
 */
function addToWhere(where: Row, name: string, text: string): void {
  const [, field = name, operator = 'eq'] =
    /^(.+)[:_](eq|ne|in|[gl]te?|contains|startsWith|endsWith)$/.exec(name) ?? [];
  const test = field
    .split('.')
    .reduce((parent, step) => (Object.hasOwn(parent, step) ? parent[step] : (parent[step] = {})) as Row, where);
  if (operator === 'eq' || operator === 'in') {
    const values = (operator === 'in' ? text.split(',') : [text]).flatMap(readings);
    test.in = (test.in as unknown[] | undefined)?.filter((value) => values.includes(value)) ?? values;
  } else test[operator] = /contains|With/.test(operator) ? text : readings(text).at(-1);
}

const version1: Dialect = {
  params: { search: 'q', order: '_sort', page: '_page', pageSize: '_per_page', offset: '', limit: '' },
  pagination: 'page',
  anyOf: undefined,
  readList: ({ body }) =>
    Array.isArray(body) ? { rows: body } : { rows: Object(body).data, total: Object(body).items },

  filter({ path, lookup, value, values }) {
    const field = path.join('.');
    if (lookup === 'isnull') return { [`${field}:${value === 'true' ? 'eq' : 'ne'}`]: 'null' };
    if (lookup === 'in' && values.some((one) => one.includes(','))) throw new Error('an "any of" cannot hold a comma');
    return { [`${field}:${OPERATORS[lookup]}`]: values.join() };
  },

  // It has no search, so each text field that a record has is asked in turn.
  async search(text, api) {
    const { body } = await api.get<{ data: Row[] }>(api.url(undefined, { _page: '1', _where: '{}' }));
    const fields = body.data.flatMap((row) =>
      Object.keys(row).filter((key) => key !== 'id' && typeof row[key] === 'string'),
    );
    return { _where: JSON.stringify({ or: [...new Set(fields)].map((field) => ({ [field]: { contains: text } })) }) };
  },

  order: (keys) => ({ _sort: keys.map(({ path, descending }) => (descending ? '-' : '') + path.join('.')).join() }),

  finishQuery(query, _, api) {
    const fixed = new URLSearchParams(api.url().split('?')[1]);
    const filters = [...fixed, ...query].filter(([name]) => !name.startsWith('_'));
    if (fixed.has('_where') && (filters.length || query.has('_where'))) {
      api.refuse('format', 'A url with _where cannot be filtered or searched further. Use the filter attribute.');
    }
    const where: Row = JSON.parse(query.get('_where') ?? '{}');
    for (const [name, text] of filters) addToWhere(where, name, text);
    if (filters.length) query.set('_where', JSON.stringify(where));
  },
};

const jsonServer: Dialect = {
  batches: true,
  fits: ({ headers }) => !!headers.get('x-powered-by')?.includes('tinyhttp'),
  params: { search: 'q', order: '_sort', page: '_page', pageSize: '_limit', offset: '_start', limit: '_limit' },
  pagination: 'offset',
  anyOf: 'repeat',

  async recognise({ ok, headers }, api) {
    if (!ok || headers.has('x-total-count')) return;
    const { body } = await api.get(api.url(undefined, { _page: '1', _per_page: '1' }));
    return Array.isArray(body) ? undefined : version1;
  },

  filter({ path, lookup, value }) {
    const field = path.join('.');
    if (lookup === 'exact') return { [field]: value };
    if (lookup === 'gte' || lookup === 'lte') return { [`${field}_${lookup}`]: value };
    if (lookup === 'gt' || lookup === 'lt') return { [`${field}_${lookup}e`]: value, [`${field}_ne`]: value };
    if (lookup === 'icontains') return { [`${field}_like`]: escapePattern(value) };
    // Anything but null matches the empty pattern.
    if (value === 'false') return { [`${field}_like`]: '^' };
    throw new Error('json-server 0.17 cannot filter for null');
  },

  order: (keys) => ({
    _sort: keys.map(({ path }) => path.join('.')).join(),
    _order: keys.map(({ descending }) => (descending ? 'desc' : 'asc')).join(),
  }),
};

export default jsonServer;

/** json-server 0.17. */
import type { Dialect } from './dialect.js';

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const jsonServer: Dialect = {
  batches: true,
  params: { search: 'q', order: '_sort', page: '_page', pageSize: '_limit', offset: '_start', limit: '_limit' },
  pagination: 'offset',
  anyOf: 'repeat',

  filter({ path, lookup, value }) {
    const field = path.join('.');
    if (lookup === 'exact') return { [field]: value };
    if (lookup === 'gte' || lookup === 'lte') return { [`${field}_${lookup}`]: value };
    if (lookup === 'icontains') return { [`${field}_like`]: escapePattern(value) };
    throw new Error(`json-server 0.17 has no "${lookup}"`);
  },

  order: (keys) => ({
    _sort: keys.map(({ path }) => path.join('.')).join(),
    _order: keys.map(({ descending }) => (descending ? 'desc' : 'asc')).join(),
  }),
};

export default jsonServer;

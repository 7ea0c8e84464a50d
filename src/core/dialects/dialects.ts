import type { DialectName } from '../rest/rest-options.js';
import type { Dialect } from '../rest/rest-settings.js';
import { refuse } from '../source/source-error.js';
import type { Row } from '../source/source.js';

/** How each API differs from Django REST Framework, which the defaults follow. */
const DIALECTS: Record<Exclude<DialectName, 'drf'>, Dialect> = {
  wagtail: {
    pagination: 'offset',
    params: { order: 'order' },
    rowsPath: 'items',
    totalPath: 'meta.total_count',
    maxPageSize: 20,
    oneValueOnly: true,
  },
  ninja: { pagination: 'offset', rowsPath: 'items', maxPageSize: 100 },
  select2: {
    pagination: 'page',
    params: { search: 'term', order: '', pageSize: '' },
    nextPath: 'pagination.more',
    tidy(body) {
      const { results, pagination = { more: false } } = Object(body) as { results?: Row[]; pagination?: Row };
      if (!Array.isArray(results)) return body;
      // Groups hold their rows in `children`, and a "Create …" entry is no record.
      return {
        pagination,
        results: results.flatMap((row) => (row?.children as Row[]) ?? row).filter((row) => !row?.create_id),
      };
    },
    // Django's admin reads `term`; django-autocomplete-light reads `q`, and filters from `forward`.
    adjust(query, { search, filter }) {
      if (search) query.set('q', search);
      if (Object.keys(filter).length) query.set('forward', JSON.stringify(filter));
    },
  },
  'json-server': {
    pagination: 'offset',
    params: { search: 'q', order: '_sort', page: '_page', pageSize: '_limit', offset: '_start', limit: '_limit' },
    spell: (field, value) =>
      field.endsWith('__icontains')
        ? [field.replace('__icontains', '_like'), value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')]
        : /__(gt|lt|isnull)$/.test(field)
          ? refuse('format', `json-server has no filter like "${field}".`)
          : [field.replace(/_(_[gl]te)$/, '$1'), value],
    adjust(query, { order }) {
      if (!order.length) return;
      query.set('_sort', order.map((field) => field.replace(/^-/, '')).join());
      query.set('_order', order.map((field) => (field[0] === '-' ? 'desc' : 'asc')).join());
    },
  },
  jsonapi: {
    mediaType: 'application/vnd.api+json',
    params: {
      search: 'filter[search]',
      order: 'sort',
      page: 'page[number]',
      pageSize: 'page[size]',
      offset: 'page[offset]',
      limit: 'page[limit]',
      site: 'filter[site]',
    },
    rowsPath: 'data',
    totalPath: 'meta.total meta.count meta.pagination.count meta.record_count meta.page.total',
    nextPath: 'links.next',
    anyOf: 'comma',
    spell: (field, value) => [`filter[${field.replaceAll('__', '.')}]`, value],
    unwrap(record) {
      const { id, attributes, relationships } = (record.data ?? record) as Row;
      const links = Object.entries((relationships ?? {}) as Record<string, { data?: Row | Row[] | null }>)
        .filter(([, { data }]) => data !== undefined)
        .map(([name, { data }]) => [name, Array.isArray(data) ? data.map((one) => one.id) : (data?.id ?? null)]);
      return { ...(attributes as Row), ...Object.fromEntries(links), id };
    },
  },
};

export const dialectNamed = (name: string): Dialect =>
  Object.entries(DIALECTS).find(([known]) => known === name)?.[1] ??
  refuse('format', `Unknown dialect "${name}". Use one of: drf, ${Object.keys(DIALECTS).join(', ')}.`);

/** Select2's format, as Django's admin and django-autocomplete-light serve it. */
import type { Dialect, Reply } from './dialect.js';

interface Result {
  /** The rows of a group. */
  children?: Result[];
  /** Marks a "Create …" entry, which is no record. */
  create_id?: boolean;
}

const select2: Dialect = {
  readOnly: true,
  listOnly: true,
  fits: ({ body }) => 'results' in Object(body) && 'pagination' in Object(body),
  params: { search: 'term', order: '', pageSize: '' },
  pagination: 'page',

  // Django's admin reads `term`; django-autocomplete-light reads `q`, and filters from `forward`.
  finishQuery(query, { search, filter }) {
    if (search) query.set('q', search);
    if (Object.keys(filter).length) query.set('forward', JSON.stringify(filter));
  },

  readList({ body }: Reply<{ results?: (Result | null)[]; pagination?: { more?: boolean } } | null>) {
    if (!Array.isArray(body?.results)) return { rows: body };
    return {
      rows: body.results.flatMap((result) => result?.children ?? result).filter((result) => !result?.create_id),
      next: body.pagination ? body.pagination.more : false,
    };
  },
};

export default select2;

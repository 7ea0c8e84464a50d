/** Laravel: models or API resources, under `paginate`, `simplePaginate`, `cursorPaginate` or no paginator. */
import type { Dialect, Part, Reply, Row, Write } from './dialect.js';

type Page = {
  data?: Row[];
  next_page_url?: string | null;
  total?: number;
  links?: { next?: string | null };
  meta?: Row;
};

/** PHP reads `talks[0][title]` as a nested value, and validation takes only 1 and 0 for a boolean. */
const partsOf = (data: Row, write: Write): Part[] =>
  write
    .leaves(data)
    .map(([[name, ...steps], leaf]) => [
      name + steps.map((step) => `[${step}]`).join(''),
      typeof leaf === 'boolean' ? +leaf : leaf,
    ]);

/** The columns whose values a link's cursor holds. */
function columnsOfCursor(link: string): string[] {
  const cursor = new URLSearchParams(link.split('?')[1]).get('cursor') ?? '';
  const values: Row = JSON.parse(atob(cursor.replaceAll('-', '+').replaceAll('_', '/')));
  return Object.keys(values)
    .filter((key) => key !== '_pointsToNextItems')
    .map((key) => key.replace(/.*\./, ''));
}

/** A cursor jumps over the rest of the rows that tie with its own, so its order must be unique. */
const byCursor: Dialect = {
  breaksTies: true,
  cursorsSkipNulls: true,
  readList({ body }: Reply<Page>) {
    const { data: rows = [], links, next_page_url: next = links?.next } = body;
    const columns = next ? columnsOfCursor(next) : [];
    const keys = new Set(rows.map((row) => JSON.stringify(columns.map((column) => row[column]))));
    if (next && columns.every((column) => column in rows[0]!) && keys.size < rows.length) {
      throw new Error(`its cursor would skip rows that tie in "${columns.join()}". Have the API sort by id as well.`);
    }
    return { rows, next };
  },
};

const laravel: Dialect = {
  fits: ({ body }) => 'data' in Object(body) && 'per_page' in Object(Object(body).meta ?? body),
  params: { search: 'search', order: 'sort', page: 'page', pageSize: 'per_page', offset: '', limit: '' },
  ignoresUnknownParams: true,
  maxPageSize: 100,
  anyOf: 'brackets',
  rowsPath: 'data',
  totalPath: ['meta.total', 'total'],
  nextPath: ['next_page_url', 'links.next'],

  recognise({ ok, body }: Reply<Page | undefined>) {
    const about = body?.meta ?? body ?? {};
    return ok && 'per_page' in about && !('current_page' in about) ? byCursor : undefined;
  },

  filter: ({ key, value, isBoolean }) => ({ [key]: isBoolean ? String(+(value === 'true')) : value }),

  // A resource is wrapped. A model is not, and may have a column called `data`.
  readRecord: (body, { options }) => (options.idField in body ? body : (body.data ?? body)),

  async saveFiles(write) {
    const { values, files } = write;
    if (write.id === undefined) return write.form({ ...values, ...files }, partsOf({ ...values, ...files }, write));
    await write.save(values);
    // PHP reads a multipart body only from a POST.
    return write.form(files, [['_method', 'PATCH'], ...partsOf(files, write)], { method: 'POST' });
  },
};

export default laravel;

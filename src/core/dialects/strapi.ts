/** Strapi 5. A record goes by its `documentId`; its numeric `id` is taken too. */
import type { Dialect, Refused, Row } from './dialect.js';

interface Failure {
  error: { message: string; details?: { key?: string; errors?: { path: string[]; message: string }[] } };
}

const OPERATORS = {
  exact: '$eq',
  in: '$in',
  gt: '$gt',
  gte: '$gte',
  lt: '$lt',
  lte: '$lte',
  icontains: '$containsi',
  isnull: '$null',
};

/** Strapi drops a longer list, and the filter with it. */
const LONGEST_LIST = 100;

/** A write that holds any of these is refused. */
const READ_ONLY = ['id', 'documentId', 'createdAt', 'updatedAt'];

const isDocumentId = (value: string): boolean => /^[a-z][a-z\d]{23}$/.test(value);

const strapi: Dialect = {
  batches: true,
  idField: 'documentId',
  fits: ({ headers }) => !!headers.get('x-powered-by')?.includes('Strapi'),
  // Without this, relations, components and files are left out.
  query: { populate: '*' },
  params: {
    search: '_q',
    order: 'sort',
    page: 'pagination[page]',
    pageSize: 'pagination[pageSize]',
    offset: 'pagination[start]',
    limit: 'pagination[limit]',
  },
  pagination: 'page',
  maxPageSize: 100,
  siteIsFilter: true,
  breaksTies: true,
  rowsPath: 'data',
  totalPath: 'meta.pagination.total',

  filter({ path, lookup, value, values }) {
    if (values.length > LONGEST_LIST) throw new Error(`Strapi takes at most ${LONGEST_LIST} values`);
    // A bare relation is compared by its numeric id.
    const byDocument = (lookup === 'exact' || lookup === 'in') && values.every(isDocumentId);
    const steps = byDocument ? [...path.filter((step) => step !== 'id' && step !== 'documentId'), 'documentId'] : path;
    const name = `filters${[...steps, OPERATORS[lookup]].map((step) => `[${step}]`).join('')}`;
    return lookup === 'in' ? Object.fromEntries(values.map((one, at) => [`${name}[${at}]`, one])) : { [name]: value };
  },

  order: (keys) => ({
    sort: keys.map(({ path, descending }) => `${path.join('.')}:${descending ? 'desc' : 'asc'}`).join(),
  }),

  readRecord: (body) => body.data,

  readErrors({ body: { error } }: Refused<Failure>) {
    const { key, errors } = error.details ?? {};
    return (
      errors?.map(({ path, message: text }) => ({ path, text })) ?? [{ path: key ? [key] : [], text: error.message }]
    );
  },

  async resolveId(id, api) {
    if (!/^\d+$/.test(String(id))) return id;
    const { body } = await api.get<{ data: Row[] }>(api.url(undefined, { 'filters[id][$eq]': String(id) }));
    const found = body.data.find((row) => String(row.id) === String(id));
    return (found?.documentId as string) ?? api.refuse('not-found', `There is no record with the id ${id}.`);
  },

  // Deleting what is not there is answered as a success.
  async remove(id, api) {
    await api.get(api.url(id));
    return api.send({ method: 'DELETE', url: api.url(id) });
  },

  updateMethod: 'PUT',

  writeBody: (values) => ({
    data: Object.fromEntries(Object.entries(values).filter(([name]) => !READ_ONLY.includes(name))),
  }),

  saveFiles: (write, api) =>
    write.uploadToLibrary(async (file) => {
      const form = new FormData();
      form.append('files', file);
      const url = api.options.url.replace(/[^/?]+\/?(\?.*)?$/, 'upload');
      return (await api.send<Row[]>({ method: 'POST', url, form })).body[0]?.id;
    }),
};

export default strapi;

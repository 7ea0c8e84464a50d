/** Strapi 5. A record goes by its `documentId`; its numeric `id` is taken too. */
import type { Api, Dialect, Refused, Row, SourceError } from './dialect.js';
import { LONGEST_LIST, readWithLastingIds, requery, valuesToPublish } from './strapi/drafts.js';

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

/** A write that holds any of these is refused. */
const READ_ONLY = ['id', 'documentId', 'createdAt', 'updatedAt', 'localizations'];

const isDocumentId = (value: string): boolean => /^[a-z][a-z\d]{23}$/.test(value);

const nameOf = (steps: readonly string[]): string => `filters${steps.map((step) => `[${step}]`).join('')}`;

/** By a list's URL and a field. */
const knownRelations = new Map<string, boolean>();

/** Strapi has no schema to read, but it refuses to populate a plain field. */
async function isRelation(path: string[], api: Api): Promise<boolean> {
  const url = requery(api.url(), /^(populate|pagination)\b/, [
    ['populate', path.join('.')],
    ['pagination[pageSize]', '1'],
  ]);
  if (!knownRelations.has(url)) {
    const isRefused = (error: SourceError): false | Promise<never> => error.status !== 400 && Promise.reject(error);
    knownRelations.set(url, await api.get(url).then(() => true, isRefused));
  }
  return knownRelations.get(url)!;
}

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
    const name = nameOf([...steps, OPERATORS[lookup]]);
    return lookup === 'in' ? Object.fromEntries(values.map((one, at) => [`${name}[${at}]`, one])) : { [name]: value };
  },

  order: (keys) => ({
    sort: keys.map(({ path, descending }) => `${path.join('.')}:${descending ? 'desc' : 'asc'}`).join(),
  }),

  // A slug of 24 letters looks just like a `documentId`.
  async completeQuery(query, { filter }, api) {
    for (const path of Object.keys(filter).map((key) => key.split(/__|\./))) {
      const guess = nameOf([...path, 'documentId']);
      const guessed = [...query].filter(([name]) => name.startsWith(guess));
      if (!guessed.length || /^(id|documentId)$/.test(path.at(-1)!) || (await isRelation(path, api))) continue;
      for (const [name, value] of guessed) {
        query.delete(name);
        query.set(name.replace(guess, nameOf(path)), value);
      }
    }
  },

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

  get: readWithLastingIds,

  // Deleting what is not there is answered as a success. Both versions go, and naming the draft is an error.
  async remove(id, api) {
    await api.get(api.url(id));
    return api.send({ method: 'DELETE', url: requery(api.url(id), /^status$/) });
  },

  updateMethod: 'PUT',

  writeBody: (values) => ({
    data: Object.fromEntries(Object.entries(values).filter(([name]) => !READ_ONLY.includes(name))),
  }),

  saveValues: async (values, write, api) => write.json(await valuesToPublish(values, write.id, api)),

  async saveFiles(write, api) {
    // A save that will be refused leaves nothing in the library.
    await valuesToPublish(write.values, write.id, api);
    return write.uploadToLibrary(async (file) => {
      const form = new FormData();
      form.append('files', file);
      const url = api.options.url.replace(/[^/?]+\/?(\?.*)?$/, 'upload');
      return (await api.send<Row[]>({ method: 'POST', url, form })).body[0]?.id;
    });
  },
};

export default strapi;

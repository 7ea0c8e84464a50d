/** Payload 3. */
import type { Api, Dialect, Refused, Row, ServerMessage } from './dialect.js';

interface Failure {
  message: string;
  data?: { errors?: { path: string; message: string }[] };
}

const OPERATORS = {
  exact: 'equals',
  in: 'in',
  gt: 'greater_than',
  gte: 'greater_than_equal',
  lt: 'less_than',
  lte: 'less_than_equal',
  icontains: 'contains',
};

/** What a search looks in, as far as the collection has them. */
const SEARCHED = ['title', 'name', 'label', 'text', 'slug', 'email', 'filename', 'alt'];

/** The collection that holds a field's files, unless the `relationships` option names another. */
const LIBRARY = 'media';

async function addFile(file: File, field: string, api: Api): Promise<unknown> {
  const form = new FormData();
  // Payload's own template requires `alt`.
  form.append('_payload', JSON.stringify({ alt: file.name }));
  form.append('file', file);
  const url = api.options.url.replace(/[^/?]+\/?(\?.*)?$/, api.options.relationships?.[field] ?? LIBRARY);
  return (await api.send<{ doc: Row }>({ method: 'POST', url, form })).body.doc.id;
}

const payload: Dialect = {
  batches: true,
  fits: ({ body }) => 'docs' in Object(body) && 'totalDocs' in Object(body),
  params: { search: '', order: 'sort', page: 'page', pageSize: 'limit', offset: '', limit: '' },
  pagination: 'page',
  siteIsFilter: true,
  breaksTies: true,
  rowsPath: 'docs',
  totalPath: 'totalDocs',

  filter({ path, lookup, value, values }) {
    const name = (operator: string): string => `where[${path.join('.')}][${operator}]`;
    if (lookup === 'isnull') return { [name('exists')]: String(value !== 'true') };
    if (lookup === 'in') return Object.fromEntries(values.map((one, at) => [`${name('in')}[${at}]`, one]));
    // Every date has a time, so a bare one stands for its whole day.
    const dayEnd = /^\d{4}-\d\d-\d\d$/.test(value) ? `${value}T23:59:59.999Z` : undefined;
    if (dayEnd && lookup === 'exact') return { [name(OPERATORS.gte)]: value, [name(OPERATORS.lte)]: dayEnd };
    return { [name(OPERATORS[lookup])]: lookup === 'lte' || lookup === 'gt' ? (dayEnd ?? value) : value };
  },

  // It has no search, so the fields that name a record are asked in turn.
  async search(text, api) {
    const { body } = await api.get<{ docs: Row[] }>(api.url(undefined, { limit: '1' }));
    const [sample] = body.docs;
    const fields = SEARCHED.filter((field) => typeof sample?.[field] === 'string');
    if (sample && !fields.length) {
      api.refuse('format', 'Cannot search: say where, as in params: { "search": "where[headline][like]" }.');
    }
    return Object.fromEntries(fields.map((field, at) => [`where[or][${at}][${field}][like]`, text]));
  },

  order: (keys) => ({ sort: keys.map(({ path, descending }) => (descending ? '-' : '') + path.join('.')).join() }),

  // Only the replies to writes are wrapped.
  readRecord: (body) => ('id' in body ? body : body.doc),

  readErrors: ({ body }: Refused<{ errors: Failure[] }>) =>
    body.errors.flatMap(
      ({ message, data }): ServerMessage[] =>
        data?.errors?.map(({ path, message: text }) => ({ path: path.split('.'), text })) ?? [{ text: message }],
    ),

  async saveFiles(write, api) {
    const { values, files } = write;
    // An upload collection takes its own file as `file`. Any other drops that part, and has no `filename`.
    if (files.file instanceof Blob && Object.keys(files).length === 1 && !api.options.relationships?.file) {
      const form = new FormData();
      form.append('_payload', JSON.stringify(values));
      form.append('file', files.file);
      await write.send({ ...values, ...files }, { form });
      if ('filename' in write.record!) return;
      write.notStored('file');
    }
    return write.uploadToLibrary((file, field) => addFile(file, field, api));
  },
};

export default payload;

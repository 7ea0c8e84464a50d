/** Payload 3. */
import type { Api, Dialect, Id, Params, Refused, Row, ServerMessage, SourceError } from './dialect.js';
import { withBinnedLinks } from './payload/bin.js';
import { checkForDraft } from './payload/drafts.js';
import { TO_TRANSLATE, withoutFallbacks, type OwnText } from './payload/locales.js';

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

/** How many records are looked at to find those fields. */
const SAMPLE = '20';

/** The fields to search. Drafts need no title, so one that the newest records leave empty is asked about by itself. */
async function searchedFields(api: Api): Promise<string[]> {
  const read = async (params: Params): Promise<Row[]> =>
    (await api.get<{ docs: Row[] }>(api.url(undefined, { limit: SAMPLE, ...params }))).body.docs;
  const sample = await read({});
  const isText = (field: string, docs = sample): boolean => docs.some((doc) => typeof doc[field] === 'string');
  const isNamed = isText('title') || isText('name');
  const holdsText = async (field: string): Promise<boolean> => {
    const values = sample.map((doc) => doc[field]);
    // MongoDB leaves an empty field out, as every database does an untranslated one.
    const mayExist = values.includes(null) || (!isNamed && /^(title|name)$/.test(field));
    if (!mayExist || values.some((value) => value != null)) return isText(field);
    const filled = await read({ [`where[${field}][exists]`]: 'true' }).catch((error: SourceError) => {
      if (error.status !== 400) throw error;
    });
    return !!filled && (isText(field, filled) || (!filled.length && !isNamed));
  };
  const answers = await Promise.all(SEARCHED.map(holdsText));
  return SEARCHED.filter((_, at) => answers[at]);
}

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

/** The values to send so that the record changes by `values` and no more. It refuses where there are none. */
async function valuesToSend(values: Row, id: Id | undefined, api: Api): Promise<OwnText> {
  const [, linked] = await Promise.all([checkForDraft(id, api), withBinnedLinks(values, id, api)]);
  return withoutFallbacks(linked, id, api);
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
    const fields = await searchedFields(api);
    if (!fields.length && (await api.get<{ docs: Row[] }>(api.url(undefined, { limit: SAMPLE }))).body.docs.length) {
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

  async saveValues(values, write, api) {
    const { values: json, untranslated } = await valuesToSend(values, write.id, api);
    // Payload says that a field is required, where the editor sees the fallback's text in it.
    const explain = ({ path, text }: ServerMessage): ServerMessage => ({
      path,
      text: untranslated.includes(path?.join('.') ?? '') ? `${text} ${TO_TRANSLATE}` : text,
    });
    return write.send(values, { json, rereadErrors: (messages) => messages.map(explain) });
  },

  async saveFiles(write, api) {
    const { values, files } = write;
    // A save that will be refused leaves nothing in the library.
    const own = await valuesToSend(values, write.id, api);
    // An upload collection takes its own file as `file`. Any other drops that part, and has no `filename`.
    if (files.file instanceof Blob && Object.keys(files).length === 1 && !api.options.relationships?.file) {
      const form = new FormData();
      form.append('_payload', JSON.stringify(own.values));
      form.append('file', files.file);
      await write.send({ ...values, ...files }, { form });
      if ('filename' in write.record!) return;
      write.notStored('file');
    }
    return write.uploadToLibrary((file, field) => addFile(file, field, api));
  },
};

export default payload;

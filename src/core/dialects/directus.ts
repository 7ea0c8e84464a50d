/** Directus: the items of a collection, and its files. */
import type { Api, Dialect, Id, Refused, Row, ServerMessage, SourceError, Write } from './dialect.js';
import { alterations, asRows, listsOf, urlWith, type List, type Relation } from './directus/related-rows.js';

interface Failure {
  message: string;
  extensions?: { field?: string | null; type?: string; path?: (string | number)[] };
}

type Path = (string | number)[];

const OPERATORS = { exact: '_eq', in: '_in', gt: '_gt', gte: '_gte', lt: '_lt', lte: '_lte', icontains: '_icontains' };

const ITEMS = /items\/([^/?#]+).*$/;

/** Spells a filter. A many-to-many is compared by the far side of its junction. */
const filterThrough =
  (lists: List[]): Dialect['filter'] =>
  ({ path: [first = '', ...rest], lookup, value, values }) => {
    const { far, whole } = lists.find(({ field }) => field === first) ?? {};
    const steps = [first, (whole && rest.length ? undefined : far) ?? [], ...rest].flat();
    const name = `filter${steps.map((step) => `[${step}]`).join('')}`;
    if (lookup === 'isnull') return { [`${name}[${value === 'true' ? '_null' : '_nnull'}]`]: 'true' };
    return { [`${name}[${OPERATORS[lookup]}]${lookup === 'in' ? '[]' : ''}`]: values };
  };

const readItem = async (url: string, api: Api): Promise<Row> => (await api.get<{ data: Row }>(url)).body.data;

const isKey = (item: unknown): boolean => typeof item === 'string' || typeof item === 'number';

/** A read with `?version=` gives that version, but a write to the same URL changes the live item. */
function checkVersion(api: Api): void {
  const version = new URLSearchParams(api.options.url.split('?')[1]).get('version');
  if (!version || version === 'main' || version === 'published') return;
  api.refuse(
    'conflict',
    `Saving could change the live item, not its version "${version}". Take version out of the URL.`,
  );
}

/** A URL's own `fields` may give a list in a form from which its rows cannot be told, such as the junction's bare keys. */
async function checkFields(lists: List[], stored: Row, id: Id, api: Api): Promise<void> {
  if (!/[?&]fields\b/.test(api.options.url)) return;
  const shown = await readItem(api.url(id), api);
  for (const { field, far, whole } of lists) {
    const key = whole ? 'id' : far!;
    const isClear = (item: unknown): boolean => (isKey(item) ? !far : key in Object(item) || far! in Object(item));
    const hasKeys = [stored[field] ?? []].flat().every((row) => key in Object(row));
    if (!hasKeys || [shown[field] ?? []].flat().every(isClear)) continue;
    api.refuse('format', `The rows of ${field} cannot be told apart as they are read. Add ${field}.${key} to fields.`);
  }
}

async function saveLists(values: Row, lists: List[], write: Write, api: Api): Promise<unknown> {
  const { id } = write;
  const sent = lists.filter(({ field }) => Array.isArray(values[field]) || values[field] === null);
  if (id === undefined || !sent.length) return write.json(values);
  const fields = sent.map(({ field }) => `${field}.*`);
  const stored = await readItem(urlWith(fields, id, api), api);
  await checkFields(sent, stored, id, api);
  const changes = sent.map((list) => {
    const { field } = list;
    const rows =
      (stored[field] as Row[] | undefined) ??
      api.refuse('forbidden', `Saving ${field} would detach rows that you cannot read. Allow reading them.`);
    return [field, alterations((values[field] ?? []) as unknown[], rows, list, api)];
  });
  return write.send(values, { json: { ...values, ...Object.fromEntries(changes) } });
}

/**
 * Left alone, a many-to-many holds the ids of junction rows, and writing ids to it takes those rows from other
 * records. This variant reads and writes the ids of the related records, and gives any other list as its rows.
 */
function withLists(lists: List[], url: string): Dialect {
  const convert = (row: Row, change: (items: unknown[], list: List) => unknown[]): Row => {
    const held = lists.filter(({ field }) => Array.isArray(row[field]));
    return { ...row, ...Object.fromEntries(held.map((list) => [list.field, change(row[list.field] as [], list)])) };
  };
  const farSides = (items: unknown[], { far, whole }: List): unknown[] =>
    items.map((item) => (!whole && far! in Object(item) ? (item as Row)[far!] : item));
  const fields = lists.map(({ field, far, whole }) => `${field}.${whole ? '*' : far}`);
  // A list is otherwise cut at 100 rows. A `deep` that is given as JSON cannot be added to.
  const limits = /[?&]deep=/.test(url) ? [] : lists.map(({ field }) => [`deep[${field}][_limit]`, '-1']);
  return {
    query: lists.length ? { fields: ['*', ...fields].join(), ...Object.fromEntries(limits) } : {},
    filter: filterThrough(lists),
    readRow: (row) => convert(row, farSides),
    writeBody: (values) => convert(values, asRows),
    saveValues(values, write, api) {
      checkVersion(api);
      return saveLists(values, lists, write, api);
    },
  };
}

/** For a user who may not read the relations. Keys that a list does not hold yet could be other records' junction rows. */
const withUnknownLists: Dialect = {
  async saveValues(values, write, api) {
    checkVersion(api);
    for (const [field, items] of Object.entries(values)) {
      if (!Array.isArray(items) || !items.some(isKey)) continue;
      // Only a relation has fields of its own.
      const [nested = {}] = [await readItem(urlWith([`${field}.*`], write.id, api), api)].flat();
      const rows = nested[field];
      if (!Array.isArray(rows) || rows.some(isKey)) continue;
      const held = write.id === undefined ? [] : (await readItem(urlWith([field], write.id, api), api))[field];
      if (items.filter(isKey).every((key) => (held as unknown[]).map(String).includes(String(key)))) continue;
      const cause = `Saving ${field} could take rows from other records.`;
      api.refuse('forbidden', `${cause} Give this user app access, or let them read directus_relations.`);
    }
    return write.json(values);
  },
};

/** An error names a field, and from Directus 11 its list, but never its row. That is looked for among the values sent. */
function locate({ extensions = {} }: Failure, { sent, creating }: Refused): Path {
  const { field, type = '', path } = extensions;
  if (!field) return [];
  if (path && (path.length !== 1 || !Array.isArray(sent[path[0]!]))) return [...path, field];
  const rows = Object.entries(sent).flatMap(([name, value]) =>
    Array.isArray(value) && name === (path?.[0] ?? name)
      ? value.map((row, at): [Path, Row] => [[name, at], Object(row)])
      : [],
  );
  const holders = rows.filter(([[name]]) => (sent[name!] as unknown[]).some((row) => field in Object(row)));
  if (!holders.length) return path ?? [field];
  if (!path && (creating || field in sent)) holders.push([[], sent]);
  const isAboutEmpty = /required|nempty|nnull/.test(type);
  const suspects = isAboutEmpty ? holders.filter(([, row]) => (row[field] ?? '') === '') : holders;
  if (suspects.length === 1) return [...suspects[0]![0], field];
  // Where it could be any of several, the message stays with all of them. It names the field itself.
  const lists = new Set(suspects.map(([[name]]) => name));
  return lists.size === 1 ? suspects[0]![0].slice(0, 1) : (path ?? []);
}

async function addFile(file: File, api: Api): Promise<unknown> {
  const form = new FormData();
  form.append('file', file);
  const url = api.options.url.replace(ITEMS, 'files');
  return (await api.send<{ data: Row }>({ method: 'POST', url, form })).body.data.id;
}

const directus: Dialect = {
  batches: true,
  fits: ({ headers }) => headers.get('x-powered-by') === 'Directus',
  params: { search: 'search', order: 'sort', page: 'page', pageSize: 'limit', offset: 'offset', limit: 'limit' },
  pagination: 'offset',
  siteIsFilter: true,
  breaksTies: true,
  rowsPath: 'data',
  totalPath: 'meta.filter_count',

  async prepare(api) {
    const collection = ITEMS.exec(api.options.url)?.[1];
    if (!collection) return;
    const reply = await api
      .get<{ data?: Relation[] }>(api.options.url.replace(ITEMS, 'relations'))
      .catch((error: SourceError) => {
        if (error.kind !== 'forbidden' && error.kind !== 'not-found') throw error;
      });
    if (!reply) return withUnknownLists;
    return withLists(listsOf(collection, reply.body.data ?? []), api.options.url);
  },

  filter: filterThrough([]),

  order: (keys) => ({ sort: keys.map(({ path, descending }) => (descending ? '-' : '') + path.join('.')).join() }),

  finishQuery: (query) => query.set('meta', 'filter_count'),

  readRecord: (body) => body.data,

  readErrors: (refused: Refused<{ errors: Failure[] }>): ServerMessage[] =>
    refused.body.errors.map((failure) => ({ path: locate(failure, refused), text: failure.message })),

  // On its own files, other parts would have to come before the file. They follow as JSON instead.
  saveFiles(write, api) {
    checkVersion(api);
    return ITEMS.test(api.options.url)
      ? write.uploadToLibrary((file) => addFile(file, api))
      : write.form(write.files, [['file', Object.values(write.files)[0]]]);
  },
};

export default directus;

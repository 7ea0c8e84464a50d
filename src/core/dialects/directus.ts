/** Directus: the items of a collection, and its files. */
import type { Api, Dialect, Refused, Row, ServerMessage, SourceError } from './dialect.js';

interface Relation {
  related_collection: string | null;
  meta: { one_field: string | null; junction_field: string | null } | null;
}

interface Failure {
  message: string;
  extensions?: { field?: string | null; type?: string; path?: (string | number)[] };
}

type Path = (string | number)[];

const OPERATORS = { exact: '_eq', in: '_in', gt: '_gt', gte: '_gte', lt: '_lt', lte: '_lte', icontains: '_icontains' };

const ITEMS = /items\/([^/?#]+).*$/;

/** Spells a filter. A many-to-many is compared by the far side of its junction. */
const filterThrough =
  (junctions: Map<string, string>): Dialect['filter'] =>
  ({ path: [first = '', ...rest], lookup, value, values }) => {
    const steps = [first, junctions.get(first) ?? [], ...rest].flat();
    const name = `filter${steps.map((step) => `[${step}]`).join('')}`;
    if (lookup === 'isnull') return { [`${name}[${value === 'true' ? '_null' : '_nnull'}]`]: 'true' };
    return { [`${name}[${OPERATORS[lookup]}]${lookup === 'in' ? '[]' : ''}`]: values };
  };

/**
 * Left alone, a many-to-many holds the ids of junction rows, and writing ids to it takes those rows from other
 * records. This variant reads and writes the ids of the related records, and gives a one-to-many as its rows.
 */
function withRelations(relations: NonNullable<Relation['meta']>[]): Dialect {
  const junctions = new Map(
    relations.flatMap(({ one_field: field, junction_field: far }) => (far ? [[field!, far]] : [])),
  );
  const convert = (row: Row, change: (item: unknown, far: string) => unknown): Row => {
    const lists = [...junctions].filter(([field]) => Array.isArray(row[field]));
    const changed = lists.map(([field, far]) => [field, (row[field] as unknown[]).map((item) => change(item, far))]);
    return { ...row, ...Object.fromEntries(changed) };
  };
  const isJunctionRow = (item: unknown, far: string): item is Row => far in Object(item);
  return {
    query: {
      fields: ['*', ...relations.map(({ one_field: field, junction_field: far }) => `${field}.${far ?? '*'}`)].join(),
    },
    filter: filterThrough(junctions),
    readRow: (row) => convert(row, (item, far) => (isJunctionRow(item, far) ? item[far] : item)),
    writeBody: (values) => convert(values, (item, far) => (isJunctionRow(item, far) ? item : { [far]: item })),
  };
}

/** Directus 10 names a field but not the row that has it, so that is looked for among the values sent. */
function locate({ extensions = {} }: Failure, { sent, creating }: Refused): Path {
  const { field, type = '', path } = extensions;
  if (!field || path) return field ? [...path!, field] : [];
  const rows = Object.entries(sent).flatMap(([name, value]) =>
    Array.isArray(value) ? value.map((row, at): [Path, Row] => [[name, at], Object(row)]) : [],
  );
  const holders = rows.filter(([[name]]) => (sent[name!] as unknown[]).some((row) => field in Object(row)));
  if (!holders.length) return [field];
  if (creating || field in sent) holders.push([[], sent]);
  const isAboutEmpty = /required|nempty|nnull/.test(type);
  const suspects = isAboutEmpty ? holders.filter(([, row]) => (row[field] ?? '') === '') : holders;
  if (suspects.length === 1) return [...suspects[0]![0], field];
  // Where it could be any of several, the message stays with all of them. It names the field itself.
  const lists = new Set(suspects.map(([[name]]) => name));
  return lists.size === 1 ? suspects[0]![0].slice(0, 1) : [];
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
    const ours = reply?.body.data?.filter(({ related_collection: to, meta }) => to === collection && meta?.one_field);
    return ours?.length ? withRelations(ours.map(({ meta }) => meta!)) : undefined;
  },

  filter: filterThrough(new Map()),

  order: (keys) => ({ sort: keys.map(({ path, descending }) => (descending ? '-' : '') + path.join('.')).join() }),

  finishQuery: (query) => query.set('meta', 'filter_count'),

  readRecord: (body) => body.data,

  readErrors: (refused: Refused<{ errors: Failure[] }>): ServerMessage[] =>
    refused.body.errors.map((failure) => ({ path: locate(failure, refused), text: failure.message })),

  // On its own files, other parts would have to come before the file. They follow as JSON instead.
  saveFiles: (write, api) =>
    ITEMS.test(api.options.url)
      ? write.uploadToLibrary((file) => addFile(file, api))
      : write.form(write.files, [['file', Object.values(write.files)[0]]]),
};

export default directus;

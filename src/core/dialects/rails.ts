/** Ruby on Rails, with api-pagination or with bare Kaminari, and with Ransack if `params` has its names. */
import type { Api, Dialect, Part, Row, ServerMessage, SourceError, Write } from './dialect.js';

/** The first rule that matches is used. For any other word, set `resourceType`. */
const SINGULARS: [RegExp, string][] = [
  [/(news|series|species|equipment|information|status)$/, '$1'],
  [/people$/, 'person'],
  [/children$/, 'child'],
  [/(^|_|wo)men$/, '$1man'],
  [/(status|alias|bus|campus|virus)es$/, '$1'],
  [/(analy|diagno|the|cri)ses$/, '$1sis'],
  [/(movie|cookie)s$/, '$1'],
  [/quizzes$/, 'quiz'],
  [/([^aeiou])ies$/, '$1y'],
  [/(ss|sh|ch|x)es$/, '$1'],
  [/([lr])ves$/, '$1f'],
  [/([^s])s$/, '$1'],
];

function singular(word: string): string {
  const rule = SINGULARS.find(([pattern]) => pattern.test(word));
  return rule ? word.replace(...rule) : word;
}

/** The key that `params.require` asks for. */
function rootKey({ options: { url, resourceType } }: Api): string {
  const name = /([^/?]+?)(\.json)?\/?(\?|$)/.exec(url)?.[1] ?? '';
  return resourceType ?? singular(name.replaceAll('-', '_'));
}

/** What a form can carry. The rest follows as JSON. */
const isFlat = (value: unknown): boolean => [value].flat().every((item) => typeof item !== 'object');

/** Rack reads `event[tags][]` as a list. */
const partsOf = (data: Row, write: Write, api: Api): Part[] =>
  write
    .leaves(data)
    .map(([path, leaf]) => [
      rootKey(api) + path.map((step) => `[${typeof step === 'number' ? '' : step}]`).join(''),
      leaf,
    ]);

const isRows = (value: unknown): value is Row[] =>
  Array.isArray(value) && value.every((row) => !!row && typeof row === 'object' && !Array.isArray(row));

const isAssociation = (value: unknown): value is Row[] => isRows(value) && value.every((row) => 'id' in row);

const holds = (stored: Row | undefined, sent: Row): boolean =>
  !!stored && Object.keys(sent).every((key) => JSON.stringify(stored[key]) === JSON.stringify(sent[key]));

/** `params.expect` answers a bare 400 if it permits none of the values, as when they are all an association's rows. */
const isUnexpected = ({ status, fieldErrors = {} }: SourceError, values: Row): boolean =>
  status === 400 && !Object.keys(fieldErrors).length && Object.values(values).every(isRows);

/** Saves an association's rows as nested attributes, which add, change and destroy rather than replace. */
async function saveRows(name: string, rows: Row[], stored: Row[], write: Write, api: Api): Promise<void> {
  const changed = rows.filter(
    (row) =>
      !holds(
        stored.find(({ id }) => id === row.id),
        row,
      ),
  );
  const gone = stored.filter(({ id }) => !rows.some((row) => row.id === id)).map(({ id }) => ({ id, _destroy: true }));
  // An error's index counts only the rows that changed.
  const relocate = ({ path = [], text }: ServerMessage): ServerMessage => {
    const row = path[0] === name ? changed[Number(path[1])] : undefined;
    return { text, path: row ? [name, rows.indexOf(row), ...path.slice(2)] : path };
  };
  const json = { [rootKey(api)]: { [`${name}_attributes`]: [...changed, ...gone] } };
  await write.send({ [name]: rows }, { json, rereadErrors: (messages) => messages.map(relocate) });
}

async function createWithRows(lists: Row, write: Write, api: Api): Promise<Row> {
  const nested = Object.entries(lists).map(([name, rows]) => [`${name}_attributes`, rows]);
  await write.send(lists, { json: { [rootKey(api)]: Object.fromEntries(nested) } });
  return write.record!;
}

/** Ransack sorts by `q[s][]=city_name desc`, and parts an association from its field by one underscore. */
function spellForRansack(query: URLSearchParams, orderName: string): void {
  const sorts = /^(\w+\[(s|sorts)\])(\[\])?$/.exec(orderName)?.[1];
  if (!sorts) return;
  const joined = (field: string): string => field.replace(/__|\./g, '_');
  const pairs = [...query].filter(([name]) => name.startsWith(sorts.replace(/\[.*/, '[')));
  for (const [name] of pairs) query.delete(name);
  for (const [name, value] of pairs) {
    if (name !== orderName) query.append(joined(name), value);
    else {
      for (const key of value.split(','))
        query.append(`${sorts}[]`, `${joined(key.replace(/^-/, ''))} ${key.startsWith('-') ? 'desc' : 'asc'}`);
    }
  }
}

const rails: Dialect = {
  fits: ({ headers }) => headers.has('x-runtime'),
  params: { search: 'search', order: 'sort', page: 'page', pageSize: 'per_page', offset: '', limit: '' },
  pagination: 'page',
  maxPageSize: 100,
  anyOf: 'brackets',
  totalHeader: 'total',

  finishQuery: (query, _, { options }) => spellForRansack(query, options.params.order),

  // Errors name an association, where the write named its id or its attributes.
  readErrors: ({ messages, sent }) =>
    messages.map(({ path: [first, ...rest] = [], text }) => {
      if (first === undefined || (first === 'base' && !('base' in sent))) return { text };
      const names = [first, `${first}_id`, `${singular(String(first))}_ids`, `${first}_attributes`];
      return { path: [names.find((name) => name in sent) ?? first, ...rest], text };
    }),

  writeBody: (values, _, api) => ({ [rootKey(api)]: values }),

  // A JSON column takes rows as they are. An association drops them, which the reply shows.
  async saveValues(values, write, api) {
    const record = await write.json(values).catch(async (error: SourceError) => {
      if (!isUnexpected(error, values) || !Object.keys(values).length) throw error;
      if (write.id === undefined) return createWithRows(values, write, api);
      const stored = await write.save({});
      const unknown = Object.keys(values).find((name) => !isAssociation(stored[name]));
      if (unknown === undefined) return stored;
      const cause = `The server refused ${unknown}, and its record does not give those rows with their ids.`;
      return api.refuse('format', `${cause} Include them in its JSON, or permit ${unknown}.`);
    });
    for (const [name, rows] of Object.entries(values)) {
      const stored = record[name];
      if (!isRows(rows) || !isAssociation(stored)) continue;
      if (stored.length === rows.length && rows.every((row, at) => holds(stored[at], row))) continue;
      write.notStored(name);
      await saveRows(name, rows, stored, write, api);
    }
  },

  async saveFiles(write, api) {
    if (write.id !== undefined) await write.save(write.values);
    const values = write.id === undefined ? Object.entries(write.values).filter(([, value]) => isFlat(value)) : [];
    const data = { ...Object.fromEntries(values), ...write.files };
    return write.form(data, partsOf(data, write, api));
  },
};

export default rails;

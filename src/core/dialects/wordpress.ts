/** WordPress's REST API: posts, pages, terms, users and media. */
import type { Api, Condition, Dialect, Id, Params, Refused, Row, ServerMessage, SourceError } from './dialect.js';

interface Failure {
  message: string;
  data?: { params?: string[] | Record<string, string>; details?: Record<string, { data?: { param?: string } | null }> };
}

const ORDERS = 'author date id modified parent slug title menu_order name count description email url registered_date';

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
  hellip: '…',
};

function decode(html: string): string {
  return html.replace(
    /&(?:#(x?)([\da-f]{1,6})|([a-z]+));/gi,
    (entity, hex: string, digits?: string, name: string = '') => {
      const code = digits ? parseInt(digits, hex ? 16 : 10) : NaN;
      if (code <= 0x10ffff) return String.fromCodePoint(code);
      return Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : entity;
    },
  );
}

/** A text comes as `{ raw, rendered }`, where `raw` is what was typed and is sent only to those who may edit. */
function plainValue(value: unknown): unknown {
  const { raw, rendered } = Object(value) as Row;
  if (typeof raw === 'string') return raw;
  return typeof rendered === 'string' ? decode(rendered.replace(/<\/?[a-z!][^>]*>/gi, '')).trim() : value;
}

/** `after` and `before` need a time, and leave out the second that they name. A bare date stands for its whole day. */
function dateBound({ path: [field], lookup, value }: Condition): Params {
  const isLower = lookup.startsWith('g');
  const isInclusive = lookup.endsWith('e');
  const text = value.length > 10 ? value : `${value}T${isLower === isInclusive ? '00:00:00' : '23:59:59'}`;
  const hasZone = /(Z|[+-]\d\d:?\d\d)$/.test(text);
  const outwards = isInclusive ? (isLower ? -1000 : 1000) : 0;
  const moment = new Date(Date.parse(hasZone ? text : `${text}Z`) + outwards).toISOString().slice(0, 19);
  return {
    [(field === 'modified' ? 'modified_' : '') + (isLower ? 'after' : 'before')]: hasZone ? `${moment}Z` : moment,
  };
}

const stepsOf = (name: string): string[] => name.match(/[^.[\]]+/g) ?? [];

/** WordPress takes a write's query for values: `?status=publish` in a list's URL would publish every draft saved. */
function writeUrl(url: string): string {
  const [path, query] = url.split('?');
  const kept = new URLSearchParams(
    [...new URLSearchParams(query)].filter(([name]) => /^(rest_route|lang|_.*)$/.test(name)),
  );
  return String(kept) ? `${path}?${kept}` : path!;
}

/** Markup that WordPress takes out of a post whenever someone without `unfiltered_html` saves any part of it. */
const FILTERED =
  /<(script|style|iframe|embed|form|input|select|svg|canvas|link|meta|source)\b|<[a-z][^>]*\son[a-z]+\s*=/i;

/** The record with its texts as they were typed. Someone who may not have that is refused by the write itself. */
async function storedRecord(id: Id | undefined, api: Api): Promise<Row> {
  if (id === undefined) return {};
  const [path, search] = api.url(id, { context: 'edit' }).split('?');
  const query = new URLSearchParams(
    [...new URLSearchParams(search)].filter(([name]) => !/^_(fields|embed)/.test(name)),
  );
  const reply = await api.get<Row>(`${path}?${query}`).catch((error: SourceError) => {
    if (error.kind !== 'auth' && error.kind !== 'forbidden') throw error;
  });
  return reply?.body ?? {};
}

function checkMarkup(values: Row, { guid, content, _links: links }: Row, api: Api): void {
  const { raw } = Object(content) as Row;
  const tag = typeof raw === 'string' && FILTERED.exec(raw);
  // Only a post, which has a `guid`, says what its reader may do.
  if (!tag || !guid || !links || 'wp:action-unfiltered-html' in Object(links)) return;
  // An editor who has taken that markup out loses nothing.
  if ('content' in values && !FILTERED.test(String(values.content))) return;
  const what = tag[1] ? `<${tag[1]}>` : 'a script';
  api.refuse('forbidden', `Saving would remove ${what} from the content. It takes a user who has unfiltered_html.`);
}

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Leaves out what only repeats the record. Unset meta is read as its default, and a list gives text without its markup. */
function changesTo(stored: Row, values: Row): Row {
  const readings = (value: unknown): unknown[] => [plainValue(value), plainValue({ rendered: Object(value).rendered })];
  const isAsRead = ([field, value]: [string, unknown]): boolean =>
    'id' in values && readings(stored[field]).some((reading) => isSame(value, reading));
  const changes = Object.fromEntries(Object.entries(values).filter((entry) => !isAsRead(entry)));
  if (!changes.meta || !stored.meta) return changes;
  const meta = Object.entries(changes.meta).filter(([key, value]) => !isSame(value, (stored.meta as Row)[key]));
  return { ...changes, meta: Object.fromEntries(meta) };
}

const wordPress: Dialect = {
  batches: true,
  fits: ({ headers }) => headers.has('x-wp-total'),
  params: { search: 'search', order: 'orderby', page: 'page', pageSize: 'per_page', offset: '', limit: '' },
  pagination: 'page',
  maxPageSize: 100,
  anyOf: 'comma',
  totalHeader: 'x-wp-total',
  tree: { top: { parent: 0 } },

  filter(condition) {
    const { path, lookup, value } = condition;
    const [field = ''] = path;
    const isDate = field === 'date' || field === 'modified';
    if (path.length > 1) throw new Error('WordPress filters by no meta or nested field');
    if (isDate && /^[gl]te?$/.test(lookup)) return dateBound(condition);
    if (isDate && lookup === 'exact')
      return { ...dateBound({ ...condition, lookup: 'gte' }), ...dateBound({ ...condition, lookup: 'lte' }) };
    if (lookup !== 'exact')
      throw new Error('WordPress has ranges only of date and modified, and no "contains" but its search');
    if (/^(title|content|excerpt|name)$/.test(field)) throw new Error('WordPress only searches that field');
    return { [field === 'id' ? 'include' : field]: value };
  },

  order([key, ...others]) {
    const [field = ''] = key!.path;
    if (others.length) throw new Error('WordPress sorts by one field');
    if (!ORDERS.split(' ').includes(field)) throw new Error(`WordPress sorts only by ${ORDERS.replaceAll(' ', ', ')}`);
    return { orderby: field, order: key!.descending ? 'desc' : 'asc' };
  },

  readRow(row) {
    const plain = Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plainValue(value)]));
    // A term's name is stored as HTML.
    return 'taxonomy' in row ? { ...plain, name: decode(String(row.name ?? '')) } : plain;
  },

  readErrors({ body: { message, data } }: Refused<Failure>): ServerMessage[] | undefined {
    const { params, details } = data ?? {};
    if (Array.isArray(params)) return params.map((name) => ({ path: [name], text: message }));
    if (params)
      return Object.entries(params).map(([name, text]) => ({
        path: stepsOf(details?.[name]?.data?.param ?? name),
        text,
      }));
    if (!message) return;
    // The path of a meta field is only in the message.
    return [{ path: stepsOf(/\bmeta\.[\w[\]-]+/.exec(message)?.[0] ?? ''), text: message }];
  },

  // Without pretty permalinks the route is a parameter.
  recordUrl: (listUrl) =>
    listUrl.includes('rest_route=') ? listUrl.replace(/(rest_route=[^&#]*?)\/?(?=[&#]|$)/, '$1/{id}') : undefined,

  get: (id, api) =>
    api.get(api.url(id, { context: 'edit' })).catch((error: SourceError) => {
      if (error.kind !== 'auth' && error.kind !== 'forbidden') throw error;
      return api.get(api.url(id));
    }),

  // Terms and media have no bin, and a post in the bin would still open. `force=false` in the URL asks for the bin.
  remove: (id, api) =>
    api.send({ method: 'DELETE', url: api.url(id, /[?&]force=/.test(api.options.url) ? {} : { force: 'true' }) }),

  writeUrl,
  updateMethod: 'POST',

  async saveValues(given, write, api) {
    const stored = await storedRecord(write.id, api);
    const { meta, ...values } = changesTo(stored, given);
    checkMarkup(values, stored, api);
    // Meta is checked only after the rest has been stored. Sent apart, a refusal of it tells what was.
    const { meta: givenMeta, ...others } = given;
    if (meta === undefined || write.id === undefined || Object.keys(values).length)
      await write.send(meta === undefined ? given : others, { json: values });
    if (meta !== undefined) await write.send({ meta: givenMeta }, { json: { meta } });
  },

  async saveFiles(write, api) {
    const library = api.options.url.replace(/(wp\/v2\/)[^?&#]*/, '$1media');
    if (library !== api.options.url) {
      checkMarkup(write.values, await storedRecord(write.id, api), api);
      return write.uploadToLibrary(async (file) => {
        const form = new FormData();
        form.append('file', file);
        return (await api.send<Row>({ method: 'POST', url: writeUrl(library), form })).body.id;
      });
    }
    if (write.id !== undefined)
      api.refuse('format', 'WordPress cannot replace the file of a media item. Add a new one.');
    return write.form(write.files, [['file', Object.values(write.files)[0]]]);
  },
};

export default wordPress;

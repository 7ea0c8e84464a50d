/** Django REST Framework, with any of its paginators or none. */
import type { Api, Dialect, FieldSpec, Id, Part, Row, ServerMessage, SourceError, Write } from './dialect.js';

/** One field in the reply to OPTIONS. */
interface Described {
  type: string;
  label?: string;
  help_text?: string;
  required?: boolean;
  read_only?: boolean;
  /** Only Pipit's own Python endpoint gives this. */
  default?: unknown;
  max_length?: number;
  min_value?: number;
  max_value?: number;
  choices?: { value: string | number | boolean | null; display_name: string }[];
  children?: Fields;
  child?: Described;
}

type Fields = Record<string, Described>;

/** The reply to OPTIONS. It lists fields only for the methods that the user may use. */
interface Metadata {
  name?: string;
  renders?: string[];
  actions?: { POST?: Fields; PUT?: Fields };
}

const TYPES: Record<string, FieldSpec['type']> = {
  boolean: 'boolean',
  url: 'url',
  email: 'email',
  slug: 'slug',
  integer: 'integer',
  float: 'number',
  decimal: 'decimal',
  date: 'date',
  datetime: 'datetime',
  time: 'time',
  'multiple choice': 'multi-choice',
  'file upload': 'file',
  'image upload': 'file',
  list: 'json',
  'nested object': 'json',
};

function typeOf({ type, choices, children, child, max_length: maxLength }: Described): FieldSpec['type'] {
  if (child?.children) return 'repeat';
  if (children) return 'group';
  if (TYPES[type] || choices) return TYPES[type] ?? 'choice';
  // Text with no limit is a TextField, as a rule.
  return type === 'string' && !maxLength ? 'textarea' : 'text';
}

function attributesOf({ type, choices }: Described, title?: string): FieldSpec['attributes'] {
  if (type === 'slug' && title) return { from: { name: title } };
  // A relation, a list of them and a JSON field are all called "field".
  if (type === 'field' && !choices) return { 'data-type': 'guess' };
}

function specsFrom(fields: Fields): FieldSpec[] {
  const title = ['title', 'name'].find((name) => name in fields);
  const writable = Object.entries(fields).filter(([, field]) => !field.read_only);
  return writable.map(([name, field]) => {
    const type = name === title && field.type === 'string' ? 'text' : typeOf(field);
    const nested = field.children ?? field.child?.children;
    return {
      name,
      type,
      label: field.label,
      help: field.help_text,
      // A required boolean must be sent, not ticked.
      required: field.required && type !== 'boolean',
      default: field.default ?? (field.required && type === 'boolean' ? false : undefined),
      accept: field.type === 'image upload' ? 'image/*' : undefined,
      maxLength: field.max_length,
      min: field.min_value,
      max: field.max_value,
      options: field.choices?.map(({ value, display_name: label }) => ({ value, label })),
      fields: nested && specsFrom(nested),
      attributes: attributesOf(field, title),
    };
  });
}

/** DRF shows itself by this header, which another origin cannot read. */
const isFromDrf = (headers: Headers): boolean => !!headers.get('allow')?.includes('OPTIONS');

/** The fields that can be written to a new record, or to record `id`. */
async function fieldsOf(api: Api, id?: Id): Promise<Fields> {
  const asked = api.send<Metadata | undefined>({ method: 'OPTIONS', url: api.url(id) });
  const { body, headers } = await asked.catch((error: SourceError) => {
    // That OPTIONS is not allowed says nothing of what else is.
    if (error.status !== 405) throw error;
    return api.refuse(
      'format',
      'This API does not answer OPTIONS, so it describes no fields. Give the form its fields.',
    );
  });
  const fields = body?.actions?.[id === undefined ? 'POST' : 'PUT'];
  if (fields) return fields;
  if (!(body?.actions ?? body?.renders ?? body?.name)) {
    api.refuse('format', 'Expected "actions" in the OPTIONS reply, but found none. Give the form its fields.');
  }
  if (id === undefined) api.refuse('forbidden', 'You do not have permission to add this record.');
  // DRF describes only PUT. Another origin cannot read `Allow`, unless the server exposes it.
  const methods = headers.get('allow') ?? 'PUT';
  if (methods.includes('PUT')) api.refuse('forbidden', 'You do not have permission to change this record.');
  if (!methods.includes('PATCH')) api.refuse('forbidden', 'This API does not let records be changed.');
  return fieldsOf(api).catch(() =>
    api.refuse(
      'format',
      'This API takes PATCH but not PUT, so it does not describe its fields. Give the form its fields.',
    ),
  );
}

/** A value as DRF reads it from an HTML form: `venue.title`, `talks[0]title`, a list repeated, or JSON as text. */
function partsOf(name: string, value: unknown, field?: Described): Part[] {
  const inside = (prefix: string, row: unknown, children: Fields): Part[] =>
    Object.entries(row ?? {}).flatMap(([key, inner]) => partsOf(prefix + key, inner, children[key]));
  const rowFields = field?.child?.children;
  if (rowFields) return ((value ?? []) as Row[]).flatMap((row, at) => inside(`${name}[${at}]`, row, rowFields));
  if (field?.children) return inside(`${name}.`, value, field.children);
  const items = Array.isArray(value) ? value : [value];
  const isPlain = (item: unknown): boolean => typeof item !== 'object' || item === null || item instanceof Blob;
  return items.every(isPlain) ? items.map((item) => [name, item]) : [[name, JSON.stringify(value)]];
}

/** Sends values and files in one request. */
async function saveAsForm(write: Write, values: Row, fields: Fields = {}): Promise<void> {
  const data = { ...values, ...write.files };
  // In a form, an absent boolean is false. An empty one is left to its default.
  const unset = Object.keys(fields).filter((name) => fields[name]!.type === 'boolean' && !(name in data));
  const send = (asJson: string[]): Promise<unknown> =>
    write.form(data, [
      ...Object.entries(data).flatMap(([name, value]): Part[] =>
        asJson.includes(name) ? [[name, JSON.stringify(value)]] : partsOf(name, value, fields[name]),
      ),
      ...unset.map((name): Part => [name, '']),
    ]);
  await send([]).catch((error: SourceError) => {
    // OPTIONS calls both a relation and a JSON field "field". Only a refusal tells that text was to be JSON.
    const mayBeJson = Object.keys(values).filter((name) => fields[name]?.type === 'field' && error.fieldErrors?.[name]);
    if (error.kind !== 'validation' || !mayBeJson.length) throw error;
    return send(mayBeJson).catch((second: SourceError) => {
      throw mayBeJson.some((name) => second.fieldErrors?.[name]) ? error : second;
    });
  });
}

/** A smaller file has gone before its progress could be shown. */
const LARGE_FILE = 250_000;

/** A browser reports the progress of a PATCH only once one has been answered with no redirect. An empty one will do. */
async function recordBeforeFiles(write: Write): Promise<Row> {
  const isLarge = write.leaves(write.files).some(([, file]) => (file as Blob).size > LARGE_FILE);
  if (!isLarge) return write.save({});
  return write.json({}).catch((error: SourceError) => (error.status === 400 ? write.save({}) : Promise.reject(error)));
}

/** Sends the values as JSON, and then the files alone. */
async function saveInTwo(write: Write, values: Row): Promise<void> {
  const hasValues = Object.keys(values).length || write.id === undefined;
  const before = await (hasValues ? write.json(values) : recordBeforeFiles(write));
  const files = Object.entries(write.files);
  const { headers } = await write.form(
    write.files,
    files.flatMap(([name, value]) => partsOf(name, value)),
  );
  // This is the default dialect, so the server may be another. PHP ignores a multipart PATCH, and answers 200.
  const isUntouched = ([name, file]: [string, unknown]): boolean =>
    name in before && write.record![name] === before[name] && !String(before[name]).includes((file as File).name);
  if (!isFromDrf(headers) && files.every(isUntouched)) write.refuseFiles();
}

/** A hyperlinked serializer wants the site as a URL. One of the site's rows has it; else it is beside the list. */
async function siteUrl(api: Api): Promise<string> {
  const { body } = await api.get<Row[] | { results?: Row[] }>(api.url());
  const known = (Array.isArray(body) ? body : body.results)?.[0]?.[api.options.siteField];
  const like = typeof known === 'string' ? known : api.url().replace(/[^/?]+\/?(\?.*)?$/, 'sites/0/');
  return like.replace(/[^/?]+(\/?)(\?.*)?$/, `${encodeURIComponent(api.site!)}$1`);
}

async function withSiteAsNeeded(values: Row, api: Api, save: (values: Row) => Promise<unknown>): Promise<unknown> {
  const { siteField } = api.options;
  try {
    return await save(values);
  } catch (error) {
    const isStamped = api.site !== undefined && values[siteField] === api.site;
    if (!isStamped || !/URL|link/i.test(String((error as SourceError).fieldErrors?.[siteField]))) throw error;
    return save({ ...values, [siteField]: await siteUrl(api) });
  }
}

/** A serializer's errors: lists of text, in the shape of the record. It throws at anything else. */
function errorsIn(value: unknown, path: string[]): ServerMessage[] {
  if (typeof value !== 'object' || !value) throw new TypeError('These are not a serializer’s errors.');
  return Object.entries(value).flatMap(([key, inner]) => {
    if (Array.isArray(value) && typeof inner === 'string') return { path, text: inner };
    return errorsIn(inner, key === 'non_field_errors' || key === '__all__' ? path : [...path, key]);
  });
}

/** Lengths at which other servers cut a list without saying so. */
const USUAL_PAGE_SIZES = [10, 15, 20, 25, 30, 50, 100, 200, 500, 1000];

const drf: Dialect = {
  fits: ({ headers, body }) => isFromDrf(headers) && (Array.isArray(body) || 'next' in Object(body)),
  params: {
    search: 'search',
    order: 'ordering',
    page: 'page',
    pageSize: 'page_size',
    offset: 'offset',
    limit: 'limit',
  },
  ignoresUnknownParams: true,
  breaksTies: true,
  cursorsSkipNulls: true,
  rowsPath: 'results',
  totalPath: 'count',
  nextPath: 'next',

  // DRF never cuts a bare array. Where it is not known to be DRF, a suspect length is checked:
  // none at all may mean that the paging parameters were read as filters.
  isWhole: ({ body, headers }, size) =>
    Array.isArray(body) && (isFromDrf(headers) || ![0, size, ...USUAL_PAGE_SIZES].includes(body.length)),

  readErrors({ body, sent }) {
    const isWrapped = 'errors' in Object(body) && !('errors' in sent) && Object.keys(body as Row).length === 1;
    return isWrapped ? undefined : errorsIn(body, []);
  },

  describe: async (id, api) => specsFrom(await fieldsOf(api, id)),

  saveValues: (values, write, api) => withSiteAsNeeded(values, api, (ready) => write.json(ready)),

  async saveFiles(write, api) {
    // A new record goes whole if its fields are known: its file may be required, and its author may not update it.
    const fields = write.id === undefined ? await fieldsOf(api).catch(() => undefined) : undefined;
    return withSiteAsNeeded(write.values, api, (values) => {
      if (fields) return saveAsForm(write, values, fields);
      return saveInTwo(write, values).catch((error: SourceError) => {
        const wantsFile = !write.record && Object.keys(write.files).some((name) => error.fieldErrors?.[name]);
        if (error.status !== 415 && !wantsFile) throw error;
        return saveAsForm(write, values);
      });
    });
  },
};

export default drf;

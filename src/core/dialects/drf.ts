/** Django REST Framework, with any of its paginators or none. */
import type { Dialect, FieldSpec } from './dialect.js';

/** One field in the reply to OPTIONS. */
interface Described {
  type: string;
  label?: string;
  help_text?: string;
  required?: boolean;
  read_only?: boolean;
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

function typeOf({ type, choices, children, child }: Described): FieldSpec['type'] {
  if (child?.children) return 'repeat';
  if (children) return 'group';
  return TYPES[type] ?? (choices ? 'choice' : 'text');
}

function specsFrom(fields: Fields): FieldSpec[] {
  const title = ['title', 'name'].find((name) => name in fields);
  const writable = Object.entries(fields).filter(([, field]) => !field.read_only);
  return writable.map(([name, field]) => {
    const type = typeOf(field);
    const nested = field.children ?? field.child?.children;
    return {
      name,
      type,
      label: field.label,
      help: field.help_text,
      // A required boolean must be sent, not ticked.
      required: field.required && type !== 'boolean',
      maxLength: field.max_length,
      min: field.min_value,
      max: field.max_value,
      options: field.choices?.map(({ value, display_name: label }) => ({ value, label })),
      fields: nested && specsFrom(nested),
      attributes: type === 'slug' && title ? { from: { name: title } } : undefined,
    };
  });
}

const drf: Dialect = {
  params: {
    search: 'search',
    order: 'ordering',
    page: 'page',
    pageSize: 'page_size',
    offset: 'offset',
    limit: 'limit',
  },
  ignoresUnknownParams: true,
  rowsPath: 'results',
  totalPath: 'count',
  nextPath: 'next',

  async describe(id, api) {
    const { body } = await api.send<Metadata | undefined>({ method: 'OPTIONS', url: api.url(id) });
    const fields = body?.actions?.[id === undefined ? 'POST' : 'PUT'];
    if (fields) return specsFrom(fields);
    if (body?.actions ?? body?.renders ?? body?.name) {
      api.refuse('forbidden', `You do not have permission to ${id === undefined ? 'add' : 'change'} this record.`);
    }
    return api.refuse('format', 'Expected "actions" in the OPTIONS reply, but found none. Give the form its fields.');
  },
};

export default drf;

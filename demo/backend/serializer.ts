/** Fields that check what is sent, and describe themselves for OPTIONS, as Django REST Framework's do. */
import type { Row } from 'pipit-admin/data';
import type { Labels } from '../choices.ts';
import { Upload } from './request-body.ts';
import type { Scope } from './resource.ts';

export interface Field {
  /** Its entry in an OPTIONS reply. */
  described: Row & { required: boolean };
  /** Its value when it is left empty. */
  blank: unknown;
  /** Gives the value to store, or throws `Invalid`. */
  clean(value: unknown, scope: Scope): unknown;
}
export type Fields = Record<string, Field>;

export class Invalid extends Error {
  /** A list of messages, errors by field, or a list of those for a list of records. */
  readonly errors: object;

  constructor(errors: string | object) {
    super('Invalid');
    this.errors = typeof errors === 'string' ? [errors] : errors;
  }
}

function fail(errors: string | object): never {
  throw new Invalid(errors);
}

/** Runs `check`, and gives the errors that it found, if any. */
function errorsOf(check: () => unknown): object | undefined {
  try {
    check();
  } catch (error) {
    if (error instanceof Invalid) return error.errors;
    throw error;
  }
}

const field = (type: string, blank: unknown, clean: Field['clean'], more?: Row): Field => ({
  described: { type, required: false, read_only: false, ...more },
  blank,
  clean,
});

export const required = (one: Field): Field => ({ ...one, described: { ...one.described, required: true } });

const matching = (type: string, pattern: RegExp, message: string, blank: unknown = ''): Field =>
  field(type, blank, (value) => (typeof value === 'string' && pattern.test(value) ? value : fail(message)));

export const text = (max: number): Field =>
  field(
    'string',
    '',
    (value) => {
      if (typeof value !== 'string') fail('Not a valid string.');
      return value.length > max ? fail(`Ensure this field has no more than ${max} characters.`) : value.trim();
    },
    { max_length: max },
  );

export const slug = matching(
  'slug',
  /^[-\w]+$/,
  'Enter a valid "slug" consisting of letters, numbers, underscores or hyphens.',
);
export const email = matching('email', /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/, 'Enter a valid email address.');
export const time = matching('time', /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/, 'Time has wrong format. Use hh:mm.', null);
export const boolean = field('boolean', false, (value) =>
  /^(true|false)$/.test(String(value)) ? String(value) === 'true' : fail('Must be a valid boolean.'),
);

export const url = matching('url', /^https?:\/\/\S+$/, 'Enter a valid URL.');
export const image = field('image upload', null, (value) =>
  value instanceof Upload && value.url.startsWith('data:image/') && value.url.length < 400_000
    ? value
    : fail('Upload an image of up to 300 kB.'),
);

export const date = field('date', null, (value) =>
  new Date(String(value)).toJSON()?.slice(0, 10) === value ? value : fail('Date has wrong format. Use YYYY-MM-DD.'),
);

export const money = field('decimal', null, (value) =>
  /^\d{1,7}(\.\d\d?)?$/.test(String(value))
    ? Number(value).toFixed(2)
    : fail('Enter an amount of 0 or more, with at most 2 decimal places.'),
);

export const integer = (min: number, max: number): Field =>
  field(
    'integer',
    null,
    (value) => {
      if (!/^-?\d+$/.test(String(value))) fail('A valid integer is required.');
      if (Number(value) < min) fail(`Ensure this value is greater than or equal to ${min}.`);
      return Number(value) > max ? fail(`Ensure this value is less than or equal to ${max}.`) : Number(value);
    },
    { min_value: min, max_value: max },
  );

export const choice = (labels: Labels, blank: string | null = null): Field =>
  field(
    'choice',
    blank,
    (value) =>
      typeof value === 'string' && Object.hasOwn(labels, value) ? value : fail(`"${value}" is not a valid choice.`),
    {
      choices: Object.entries(labels).map(([value, label]) => ({ value, display_name: label })),
    },
  );

/** The id of one of `rows`, which are those of the request's site. */
export const reference = (rows: (scope: Scope) => Row[], type = 'integer'): Field =>
  field(
    'field',
    null,
    (value, scope) =>
      rows(scope).find(({ id }) => String(id) === String(value))?.id ??
      fail(`Invalid pk "${value}" - object does not exist.`),
    { schema: { type } },
  );

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : fail('Expected a list of items.'));

/** Several choices, or several references. */
export const several = ({ described, clean }: Field): Field =>
  field(
    described.choices ? 'multiple choice' : 'field',
    [],
    (value, scope) => [...new Set([value].flat().map((one) => clean(one, scope)))],
    { choices: described.choices, schema: { type: 'array', items: described.schema } },
  );

/** A nested record. `check` looks at it as a whole, and gives errors by field. */
export const nested = (fields: Fields, check?: (record: Row) => object | undefined): Field =>
  field(
    'nested object',
    Object.fromEntries(Object.entries(fields).map(([name, { blank }]) => [name, blank])),
    (value, scope) => {
      const record = cleanRecord(fields, value, scope);
      const errors = check?.(record);
      return errors ? fail(errors) : record;
    },
    { children: describeFields(fields) },
  );

/** A list of nested records. Its errors are a list too, with an empty entry for each valid record. */
export const repeated = (child: Field): Field =>
  field(
    'field',
    [],
    (value, scope) => {
      const records: unknown[] = [];
      const errors = listIn(value).map((one) => errorsOf(() => records.push(child.clean(one, scope))));
      return errors.some(Boolean) ? fail(errors.map((one) => one ?? {})) : records;
    },
    { child: child.described },
  );

export const describeFields = (fields: Fields): Row =>
  Object.fromEntries(
    Object.entries(fields).map(([name, { described }]) => [
      name,
      { ...described, label: name[0]!.toUpperCase() + name.slice(1).replaceAll('_', ' ') },
    ]),
  );

export const isRecord = (value: unknown): value is Row => !!value && typeof value === 'object' && !Array.isArray(value);

const isEmpty = (value: unknown): boolean =>
  value == null || (typeof value === 'string' ? !value.trim() : Array.isArray(value) && !value.length);

/** Checks every field and reports all that are wrong. With `partial`, only those that were sent. */
export function cleanRecord(fields: Fields, sent: unknown, scope: Scope, partial = false): Row {
  if (!isRecord(sent)) fail({ non_field_errors: ['Invalid data. Expected a dictionary.'] });
  const record: Row = {};
  const errors: Row = {};
  for (const [name, { described, blank, clean }] of Object.entries(fields)) {
    if (partial && !(name in sent)) continue;
    const found = errorsOf(() => {
      if (!isEmpty(sent[name])) record[name] = clean(sent[name], scope);
      else record[name] = described.required ? fail('This field is required.') : structuredClone(blank);
    });
    if (found) errors[name] = found;
  }
  return Object.keys(errors).length ? fail(errors) : record;
}

/** The control that suits one value of a schema, with its bounds and choices. */
import { labelFor } from '../../labels.js';
import type { FieldSpec, FieldType } from '../../source/field-spec.js';
import { TITLE_FIELDS } from '../../titles.js';
import type { ApiField } from './api-fields.js';
import { itemOf, type Shape } from './shapes.js';

const BY_FORMAT = new Map<unknown, FieldType>([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['date', 'date'],
  ['date-time', 'datetime'],
  ['time', 'time'],
  ['password', 'password'],
]);

/** No generator says what is long text, or what is a secret. */
const LONG_TEXT = /(^|_)(description|body|bio|biography|summary|notes?|content|comments?|message|abstract|details)$/i;
const SECRET = /password|secret|token/i;
const USUAL_LINE = 255;
const LONGEST_LINE = 500;

/** Lower-case words, unlike a code such as `hb`. */
const WORDS = /^(?=.{3})[a-z]+([_ -][a-z\d]+)*$/;

/** The pattern of Django's SlugField. */
const SLUG = '^[-a-zA-Z0-9_]+$';

export function typeOfText({ name, out }: ApiField, { says }: Shape): FieldType {
  if (BY_FORMAT.has(says.format)) return BY_FORMAT.get(says.format)!;
  if (!out && SECRET.test(name)) return 'password';
  if (says.pattern === SLUG) return 'slug';
  if (says.format || TITLE_FIELDS.slice(0, 2).includes(name)) return 'text';
  const limit = Number(says.maxLength ?? Infinity);
  const isLong = LONG_TEXT.test(name) ? limit > USUAL_LINE : limit > LONGEST_LINE && limit < Infinity;
  return isLong ? 'textarea' : 'text';
}

/** A value with no label of its own gets one if it is written like `in_review`. */
export function optionsOf(shape: Shape): { value: string | number | boolean | null; label: string }[] | undefined {
  return itemOf(shape).choices?.map(({ value, label }) => ({
    value,
    label: label ?? (WORDS.test(String(value)) ? labelFor(String(value)) : String(value)),
  }));
}

/** A database's own limits, such as 2^63, are beyond what a number can hold. They are left to the server. */
const exact = (value: unknown): number | undefined =>
  typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;

/** In 3.1 `exclusive` is the bound itself, and in 3.0 it says that `inclusive` is not. Only a whole number has a next one. */
function boundOf(inclusive: unknown, exclusive: unknown, step: number): number | undefined {
  const barred = exact(exclusive === true ? inclusive : exclusive);
  return barred === undefined ? exact(inclusive) : barred + step;
}

export function limitsOf({ type, says }: Shape): Pick<FieldSpec, 'min' | 'max' | 'maxLength'> {
  if (type === 'array') return { min: exact(says.minItems), max: exact(says.maxItems) };
  const step = type === 'integer' ? 1 : 0;
  return {
    min: boundOf(says.minimum, says.exclusiveMinimum, step),
    max: boundOf(says.maximum, says.exclusiveMaximum, -step),
    maxLength: exact(says.maxLength),
  };
}

/** How to write a value that has no control of its own. */
export function exampleOf({ type, items, says }: Shape): string | undefined {
  if (says.format === 'duration') return 'PT1H30M';
  if (type === 'array') return items.type === 'string' ? '["a", "b"]' : items.type === 'integer' ? '[1, 2]' : undefined;
}

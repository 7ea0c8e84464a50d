import { isObject, valueAt } from '../records.js';
import type { FieldSpec, FieldType } from '../source/field-spec.js';
import { describeShape } from '../source/check-row.js';
import { refuse } from '../source/source-error.js';
import type { FilterValue } from '../source/source.js';

/** One field in Django REST Framework's OPTIONS reply. */
interface Described {
  type: string;
  label?: string;
  help_text?: string;
  required?: boolean;
  read_only?: boolean;
  max_length?: number;
  min_value?: number;
  max_value?: number;
  choices?: { value: FilterValue; display_name: string }[];
  children?: Record<string, Described>;
  child?: Described;
}

const TYPES: Record<string, FieldType> = {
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

function fieldsFrom(described: Record<string, Described>): FieldSpec[] {
  const title = ['title', 'name'].find((name) => name in described);
  return Object.entries(described)
    .filter(([, field]) => !field.read_only)
    .map(([name, field]) => {
      const nested = field.children ?? field.child?.children;
      const type = nested
        ? field.child
          ? 'repeat'
          : 'group'
        : (TYPES[field.type] ?? (field.choices ? 'choice' : 'text'));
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
        fields: nested && fieldsFrom(nested),
        attributes: type === 'slug' && title ? { from: { name: title } } : undefined,
      };
    });
}

/** Reads an OPTIONS reply, which lists fields only for the methods that the user may use. */
export function fieldsFromOptions(body: unknown, method: 'POST' | 'PUT'): FieldSpec[] {
  const described = valueAt(body, `actions.${method}`);
  if (isObject(described)) return fieldsFrom(described as Record<string, Described>);
  if (valueAt(body, 'actions') ?? valueAt(body, 'renders') ?? valueAt(body, 'name')) {
    refuse('forbidden', `You do not have permission to ${method === 'POST' ? 'add' : 'change'} this record.`);
  }
  refuse(
    'format',
    `Expected "actions" in the OPTIONS reply, but found ${describeShape(body)}. Give the form its fields.`,
  );
}

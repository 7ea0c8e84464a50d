/** A form's fields, from those that OPTIONS describes. */
import type { FieldSpec } from '../dialect.js';
import type { Described, Fields } from './metadata.js';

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

export function specsFrom(fields: Fields): FieldSpec[] {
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

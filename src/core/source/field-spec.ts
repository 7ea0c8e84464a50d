import type { Rule } from '../access/types.js';
import type { Choice } from '../labels.js';

export type FieldType =
  | 'text'
  | 'textarea'
  | 'email'
  | 'url'
  | 'tel'
  | 'password'
  | 'color'
  | 'number'
  | 'integer'
  | 'decimal'
  | 'boolean'
  | 'date'
  | 'time'
  | 'datetime'
  | 'choice'
  | 'radio'
  | 'multi-choice'
  | 'json'
  | 'file'
  | 'hidden'
  | 'chooser'
  | 'slug'
  | 'group'
  | 'row'
  | 'tabs'
  | 'repeat'
  | 'help';

/** One field of a form, or a piece of layout around other fields. */
export interface FieldSpec {
  /** The record's key. On a group it nests the group's fields under that key. */
  name?: string;
  /** `'text'` by default; `'group'` when there are `fields`. */
  type?: FieldType;
  label?: string;
  help?: string;
  placeholder?: string;
  required?: boolean;
  readonly?: boolean;
  /** The value that a new record starts with. */
  default?: unknown;
  /** Bounds of a number or date, or of the count of rows or picks. */
  min?: number | string;
  max?: number | string;
  maxLength?: number;
  pattern?: string;
  options?: readonly Choice[];
  multiple?: boolean;
  /** Checked against the site's other records before saving. */
  unique?: boolean;
  /** Keeps its value after "Save and add another". */
  keep?: boolean;
  /** Further attributes of a chooser or slug, such as `src` or `from`. Objects become JSON. */
  attributes?: Readonly<Record<string, unknown>>;
  fields?: readonly FieldSpec[];
  collapsible?: boolean;
  rule?: Rule;
  /** What a user who fails `rule` sees. `'readonly'` by default. */
  denied?: 'hide' | 'readonly';
}

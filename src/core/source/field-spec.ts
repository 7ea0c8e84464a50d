import type { Rule } from '../access/types.js';
import type { Choice } from '../labels.js';
import type { FilterValue } from '../records.js';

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

/** A way to find another field: a selector, an id, a pattern on the element's own id, or a name. */
export type FieldLookup = (
  { selector: string } | { id: string } | { match: string; append?: string } | { name: string }
) & {
  /** The other field's own value for nothing. */
  blank?: string;
};

type Values = FilterValue | readonly FilterValue[];

/** A test of another field's value. */
export type FieldCondition = FieldLookup & ({ is: Values } | { not: Values } | { filled: boolean });

/** All of several conditions must hold. */
export type When = FieldCondition | readonly FieldCondition[];

/** One field of a form, or a piece of layout around other fields. */
export interface FieldSpec {
  /** The record's key. On a group it nests the group's fields under that key. */
  name?: string;
  /** `'text'` by default; `'group'` when there are `fields`. */
  type?: FieldType;
  label?: string;
  help?: string;
  /** A caution that does not block saving. */
  warning?: string;
  placeholder?: string;
  autocomplete?: string;
  required?: boolean;
  readonly?: boolean;
  /** Emptied, it is saved as `null`. A boolean gets a third choice for that. */
  nullable?: boolean;
  /** The zone of a date or time: `local` (the default), `none` for a server without zones, or an IANA name. */
  timeZone?: string;
  /** The types of file to take, as in HTML. */
  accept?: string;
  /** The largest file to take. */
  maxBytes?: number;
  /** Shows it only while other fields have certain values. */
  when?: When;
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

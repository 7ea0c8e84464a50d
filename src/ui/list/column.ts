import type { Rule } from '../../core/access/types.js';
import type { Row } from '../../core/records.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import type { SourceSettings } from '../element/source-settings.js';

export type ColumnType =
  'text' | 'number' | 'date' | 'datetime' | 'boolean' | 'badge' | 'link' | 'image' | 'site' | 'relation';

export interface Badge {
  label?: string;
  tone?: 'success' | 'warning' | 'danger' | 'info';
}

/** A relation names the source of the records that it points to. */
export interface Column<T = Row> extends SourceSettings {
  /** A field, or a dotted path such as `author.name`. */
  field?: string;
  label?: string;
  type?: ColumnType;
  /** `Intl` options for a number or date. For a badge, its label and tone by value. */
  options?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | Readonly<Record<string, Badge | string>>;
  /** For a link: a URL template such as `/people/{id}/`. By default the value is the URL. For a relation, it is filled from the related record. */
  href?: string;
  /** `false` turns sorting off; a string names the field to sort by. */
  sortable?: boolean | string;
  /** Computes the value, which is then formatted and exported like any other. */
  value?(row: T): unknown;
  /** Draws the cell. A string stays text; a node or a Lit template is used as it is. */
  render?(row: T): unknown;
  /** In a listing: hidden until the user shows it. */
  hidden?: boolean;
  /** In a listing: only for users who pass this rule. */
  rule?: Rule;
  /** In a listing: its cells are edited in place. `true`, or a form's field, whose `rule` is decided for each row. */
  editable?: boolean | FieldSpec;
}

/** Comma-separated fields, or a list of fields and columns. */
export type Columns<T = Row> = string | readonly (string | Column<T>)[];

/** A record that a cell points to. It has no title while it is being looked up. */
export interface Reference {
  id: string;
  title?: string;
  href?: string;
  unavailable?: boolean;
}

export interface ShownColumn extends Column {
  /** Names the column in a URL. */
  key: string;
  label: string;
  sortBy?: string;
  value(row: Row): unknown;
}

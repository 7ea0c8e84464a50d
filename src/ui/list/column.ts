import type { Rule } from '../../core/access/types.js';
import type { Row } from '../../core/records.js';

export type ColumnType = 'text' | 'number' | 'date' | 'datetime' | 'boolean' | 'badge' | 'link' | 'image' | 'site';

export interface Badge {
  label?: string;
  tone?: 'success' | 'warning' | 'danger' | 'info';
}

export interface Column<T = Row> {
  /** A field, or a dotted path such as `author.name`. */
  field?: string;
  label?: string;
  type?: ColumnType;
  /** `Intl` options for a number or date. For a badge, its label and tone by value. */
  options?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | Readonly<Record<string, Badge | string>>;
  /** For a link: a URL template such as `/people/{id}/`. By default the value is the URL. */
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
}

/** Comma-separated fields, or a list of fields and columns. */
export type Columns<T = Row> = string | readonly (string | Column<T>)[];

export interface ShownColumn extends Column {
  /** Names the column in a URL. */
  key: string;
  label: string;
  sortBy?: string;
  value(row: Row): unknown;
}

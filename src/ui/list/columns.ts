import type { Rule } from '../../core/access/types.js';
import { labelFor } from '../../core/labels.js';
import { isObject, listOf, valueAt, type Row } from '../../core/records.js';
import { titleFieldOf } from '../../core/titles.js';
import type { DataElement } from '../element/data-element.js';
import type { ListController } from './list-controller.js';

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

const TYPES = ['text', 'number', 'date', 'datetime', 'boolean', 'badge', 'link', 'image', 'site'];

/** Fills in a `columns` setting. With none there is one column, the title. It throws if a column is not valid. */
export function columnsOf(
  host: DataElement,
  columns: Columns | undefined,
  { data, rows }: ListController,
): ShownColumn[] {
  const given = typeof columns === 'string' ? listOf(columns.match(/[^\s,]+/g)) : listOf(columns);
  if (!given.length) {
    const sortable = host.titleField ?? titleFieldOf(rows[0]) ?? false;
    given.push({ label: host.text('title'), value: (row) => data.titleOf(row), sortable });
  }
  return given.map((one, index) => {
    const column = typeof one === 'string' ? { field: one } : one;
    if (
      !isObject(column as unknown) ||
      !(column.field || column.value || column.render) ||
      !TYPES.includes(column.type ?? 'text')
    ) {
      const cause = `column ${index + 1} needs a field, and its type must be one of: ${TYPES.join(', ')}.`;
      throw new Error(host.text('badAttribute', { attribute: 'columns', cause }));
    }
    const { field = '', sortable = !column.value && column.type !== 'image' } = column;
    const sortBy = sortable === true ? field : sortable || '';
    return {
      ...column,
      key: field || String(index + 1),
      label: column.label ?? labelFor(field),
      value: column.value ?? ((row) => valueAt(row, field)),
      sortBy: data.source?.orderFields?.includes(sortBy) === false ? '' : sortBy,
    };
  });
}

import { labelFor } from '../../core/labels.js';
import { isObject, listOf, valueAt } from '../../core/records.js';
import { isTemplate, titleFieldOf } from '../../core/titles.js';
import type { Wording } from '../element/host.js';
import { COLUMN_TYPES } from './column-types.js';
import type { Column, Columns, ShownColumn } from './column.js';
import { warnOfMissingField } from './missing-fields.js';
import type { ListController } from './list-controller.js';
import { plainText } from './value-text.js';

export interface ColumnsHost extends Wording {
  readonly titleField?: string;
}

const isValid = (column: Column): boolean =>
  isObject(column as unknown) &&
  !!(column.field || column.value || column.render) &&
  Object.hasOwn(COLUMN_TYPES, column.type ?? 'text');

/** Fills in a `columns` setting. With none there is one column, the title. It throws if a column is not valid. */
export function columnsOf(
  host: ColumnsHost,
  columns: Columns | undefined,
  { data, rows }: ListController,
): ShownColumn[] {
  const given = typeof columns === 'string' ? listOf(columns.match(/[^\s,]+/g)) : listOf(columns);
  if (!given.length) {
    const field = host.titleField ?? data.source?.learnt?.titleField ?? titleFieldOf(rows[0]);
    const sortable = !!field && !isTemplate(field) && field;
    given.push({ label: host.text('title'), value: (row) => data.titleOf(row), sortable });
  }
  return given.map((one, index) => {
    const written = typeof one === 'string' ? { field: one } : one;
    const column: Column = data.source?.learnt?.completeColumn(written) ?? written;
    if (!isValid(column)) {
      const types = Object.keys(COLUMN_TYPES).join(', ');
      const cause = `column ${index + 1} needs a field, and its type must be one of: ${types}.`;
      throw new Error(host.text('badAttribute', { attribute: 'columns', cause }));
    }
    // A relation would be sorted by its ids, which is no order that its titles show.
    const { field = '', sortable = !column.value && column.type !== 'image' && column.type !== 'relation' } = column;
    if (!column.value && !column.render) warnOfMissingField(host, field, rows);
    const sortBy = sortable === true ? field : sortable || '';
    const canSort = data.source?.orderFields?.includes(sortBy) !== false && data.supports({ order: [sortBy] });
    return {
      ...column,
      key: field || String(index + 1),
      label: plainText(column.label ?? labelFor(field), host.language),
      value: column.value ?? ((row) => valueAt(row, field)),
      sortBy: canSort ? sortBy : '',
    };
  });
}

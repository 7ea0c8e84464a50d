import type { Row } from '../../../core/records.js';
import type { ShownColumn } from '../../../ui/list/column.js';
import type { SaverHost } from '../actions/row-saver.js';

/** What the parts that edit cells ask of the listing. */
export interface EditingHost extends SaverHost {
  readonly label?: string;
  readonly root?: string | number;
  readonly strings?: object;
  focusTable(): void;
}

export interface Cell {
  row: Row;
  column: ShownColumn;
}

/** Heard away from the table, a message has to say which cell it is about. */
export const nameOf = ({ data }: EditingHost, { row, column }: Cell): string => `${data.titleOf(row)}, ${column.label}`;

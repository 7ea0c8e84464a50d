import type { Digits } from '../../../core/lists/csv.js';
import type { ShownColumn } from '../../../ui/list/column.js';

/** A date is its ISO text. */
export type Cell = string | number | Digits;

/** What goes into a file of either format. */
export interface Sheet {
  name: string;
  columns: readonly Pick<ShownColumn, 'label' | 'type'>[];
  pages: AsyncGenerator<Cell[][]>;
}

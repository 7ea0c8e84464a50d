import { narrow } from '../../core/source/criteria.js';
import type { Criteria } from '../../core/source/source.js';
import type { DataHost } from '../../ui/element/source-controller.js';
import type { ChosenRecords } from './chosen-records.js';
import type { LinkedFields } from './linked-fields.js';

/** What the parts that offer records, and pick them, ask of a chooser. */
export interface Picker extends DataHost {
  readonly label: string;
  /** The ids picked so far. */
  readonly held: string[];
  readonly several: boolean;
  readonly max?: number;
  readonly locked: boolean;
  readonly order?: string;
  readonly filter?: Partial<Criteria>;
  readonly links: LinkedFields;
  readonly records: ChosenRecords;
  /** Sets the values as the user's choice. */
  pick(ids: readonly string[]): void;
}

/** What every record on offer must pass: the linked values and the fixed filter. Unset when none may be offered. */
export const listFilter = ({ links, filter }: Pick<Picker, 'links' | 'filter'>): Criteria | undefined =>
  links.criteria && narrow(links.criteria, filter);

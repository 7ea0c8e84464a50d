import type { Id, Row } from '../../core/records.js';
import { narrow } from '../../core/source/criteria.js';
import type { Criteria } from '../../core/source/source.js';
import type { TreeRoot } from '../../ui/list/tree/tree-root.js';
import type { ChosenRecords } from './chosen-records.js';
import type { LinkedFields } from './linked-fields.js';
import type { LookHost } from './record-look.js';

/** What the parts that offer records, and pick them, ask of a chooser. */
export interface Picker extends LookHost {
  readonly label: string;
  /** The ids picked so far. */
  readonly held: string[];
  /** Where it picks just one of a chooser's kinds, the picks of them all. */
  readonly allPicks?: string[];
  readonly several: boolean;
  readonly max?: number;
  readonly locked: boolean;
  readonly order?: string;
  readonly filter?: Partial<Criteria>;
  readonly pickable?: Partial<Criteria> | ((row: Row) => boolean);
  readonly notUnder?: Id;
  readonly links: LinkedFields;
  readonly hierarchy: TreeRoot;
  readonly records: ChosenRecords;
  /** Sets the values as the user's choice. */
  pick(ids: readonly string[]): void;
}

export const allPicksOf = (host: Picker): string[] => host.allPicks ?? host.held;

/** What every record on offer must pass: the linked values and the fixed filter. Unset when none may be offered. */
export const listFilter = ({
  links,
  filter,
  hierarchy,
}: Pick<Picker, 'links' | 'filter' | 'hierarchy'>): Criteria | undefined =>
  hierarchy.error ? undefined : links.criteria && narrow(links.criteria, filter);

/** Changes with the site, the user, the filter and the root: with whatever vouches for a pick. */
export const scopeOf = (host: Picker): string =>
  host.data.key + host.hierarchy.key + JSON.stringify(listFilter(host) ?? 0);

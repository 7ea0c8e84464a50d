import { ignoredFilter } from '../../core/lists/ignored-filter.js';
import { isObject, type Row } from '../../core/records.js';
import { narrow } from '../../core/source/criteria.js';
import { rowFilter } from '../../core/source/memory/row-filter.js';
import { renderWarning } from '../../ui/element/warning.js';
import { listFilter, type Picker } from './picker.js';

/** What the modal and the typeahead both say of the rows that they offer. */

/** Gives the test for whether a row may be picked. It throws if `pickable` is not valid, or names a field that none of `rows` has. */
export function pickTest(host: Picker, rows: readonly Row[] = []): (row: Row) => boolean {
  const { pickable } = host;
  if (typeof pickable === 'function') return (row) => !!pickable(row);
  try {
    if (pickable != null && !isObject(pickable)) throw new Error('expected a JSON object.');
    return rowFilter(narrow(pickable), rows);
  } catch (cause) {
    throw new Error(host.text('badAttribute', { attribute: 'pickable', cause: (cause as Error).message }), { cause });
  }
}

/** Whether `not-under` names one of these records, or one above the root. */
export const isBarred = ({ notUnder, data, hierarchy }: Picker, lineage: readonly Row[]): boolean =>
  [...hierarchy.aboveRoot, ...lineage].some((row) => data.idOf(row) === String(notUnder));

/** A row whose path is broken may be under anything. */
function isUnderBar(host: Picker, row: Row): boolean {
  if ((host.notUnder ?? '') === '') return false;
  const path = host.hierarchy.paths.get(row) ?? [];
  return !Array.isArray(path) || isBarred(host, [...path, row]);
}

/** A row that the test fails on cannot be picked. */
export function mayPick(host: Picker, row: Row): boolean {
  try {
    return !isUnderBar(host, row) && pickTest(host)(row);
  } catch {
    return false;
  }
}

export function renderFilterWarning(host: Picker, rows: readonly Row[]): unknown {
  const field = ignoredFilter(listFilter(host) ?? {}, rows);
  return field && renderWarning(host, host.text('ignoredFilter', { field }));
}

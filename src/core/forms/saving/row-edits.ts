import { copyOf, isObject, listOf, setAt, valueAt, type Row } from '../../records.js';
import type { FieldsView } from '../fields-view.js';
import { topField } from '../record-edits.js';
import type { Edit } from './checked-save.js';

/** One change that is made to many records, as it bears on each. */

export type ListMode = 'add' | 'remove' | 'replace';

export interface FieldChange {
  path: string;
  value: unknown;
  /** For a list. `replace` by default. */
  mode?: ListMode;
}

/** Adding and removing keep what someone else has done to a list, and so are never in conflict. */
export const isRelative = ({ mode = 'replace' }: FieldChange): boolean => mode !== 'replace';

function changed(stored: unknown, change: FieldChange, view: FieldsView): unknown {
  const { path, value, mode } = change;
  if (!isRelative(change)) return copyOf(value);
  const [held, given] = [listOf(view.asSent(path, stored)), listOf(value)];
  const isAmong = (list: unknown[], one: unknown): boolean => list.some((other) => view.same(path, [other], [one]));
  if (mode === 'remove') return held.filter((one) => !isAmong(given, one));
  // A stored row has more keys than a typed one, such as its id.
  const typedPart = (row: unknown, like: unknown): unknown =>
    isObject(row) && isObject(like) ? Object.fromEntries(Object.keys(like).map((key) => [key, row[key]])) : row;
  const isNew = (one: unknown): boolean =>
    !isAmong(
      held.map((row) => typedPart(row, one)),
      one,
    );
  return [...held, ...copyOf(given.filter(isNew))];
}

/** The top-level values that make these changes to a record. A group keeps its other keys. */
export function valuesFor(record: Row, changes: readonly FieldChange[], view: FieldsView): Row {
  const values: Row = {};
  for (const change of changes) {
    const field = topField(change.path);
    if (field !== change.path) values[field] ??= copyOf(record[field]);
    // A list that stands where a group is wanted could not take its key.
    for (const { index } of change.path.matchAll(/\.(?!\d+(\.|$))/g)) {
      const holder = change.path.slice(0, index);
      if (Array.isArray(valueAt(values, holder))) setAt(values, holder, {});
    }
    setAt(values, change.path, changed(valueAt(record, change.path), change, view));
  }
  return values;
}

/** The edit of a record as it is now, by someone who saw the values in `seen`. What they did not see is no conflict. */
export function rowEdit(
  latest: Row,
  seen: Map<string, unknown>,
  changes: readonly FieldChange[],
  view: FieldsView,
): Edit {
  const base = copyOf(latest);
  for (const [path, value] of seen) {
    const wanted = changes.find((change) => change.path === path);
    // A merge takes a value that equals its base to be unchanged, and would keep the other editor's.
    const isAsSeen = wanted && view.same(path, wanted.value, value);
    setAt(base, path, isAsSeen ? { $asSeen: true } : value);
  }
  return { base, changes: valuesFor(base, changes, view) };
}

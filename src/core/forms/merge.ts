import { deepEqual } from '../deep-equal.js';
import { copyOf, isObject, setAt, valueAt, type Row } from '../records.js';
import type { FieldsView } from './fields-view.js';
import { areLinked, linkedGroups } from './linked-groups.js';
import { topField } from './record-edits.js';

/** Two editors' changes to one record. */

export interface Conflict {
  path: string;
  theirs: unknown;
  /** Shared by linked fields, which are decided together. */
  group?: string;
}

interface Merged {
  changes: Row;
  conflicts: Conflict[];
}

function mergeByField(base: Row, changes: Row, latest: Row, view: FieldsView): Merged {
  const conflicts: Conflict[] = [];
  const mergeAt = (path: string, was: unknown, ours: unknown, theirs: unknown): unknown => {
    if (!view.isField(path) && isObject(ours) && isObject(theirs)) {
      const before = isObject(was) ? was : {};
      const keys = Object.keys({ ...ours, ...theirs });
      const merged = keys.map((key) => {
        const isOurs = !deepEqual(ours[key], before[key]);
        return [key, isOurs ? mergeAt(`${path}.${key}`, before[key], ours[key], theirs[key]) : theirs[key]];
      });
      return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
    }
    // A field that the record does not give back is write-only.
    if (theirs !== undefined && !view.same(path, was, theirs) && !view.same(path, ours, theirs))
      conflicts.push({ path, theirs });
    return ours;
  };
  const merged = Object.entries(changes).map(([field, ours]) => [
    field,
    mergeAt(field, base[field], ours, latest[field]),
  ]);
  return { changes: Object.fromEntries(merged), conflicts };
}

/**
 * Lays `changes`, made to `base`, over the record as it is now. A nested value is sent whole, so it takes on what the
 * other editor changed in it. Where both changed one field, ours stands, and the field is listed. Linked fields count
 * as one, since our city may not be in their country.
 */
export function merge(base: Row, changes: Row, latest: Row, view: FieldsView, links = view.links): Merged {
  const merged = mergeByField(base, changes, latest, view);
  const shown = { ...base, ...changes };
  const differ = (path: string, a: Row, b: Row): boolean =>
    !view.same(path, valueAt(a, path) ?? null, valueAt(b, path) ?? null);
  for (const paths of linkedGroups(links)) {
    const apart = paths.filter((path) => valueAt(latest, path) !== undefined && differ(path, shown, latest));
    const ours = apart.filter((path) => differ(path, base, shown));
    const theirs = apart.filter((path) => valueAt(base, path) !== undefined && differ(path, base, latest));
    if (!ours.some((one) => theirs.some((other) => areLinked(one, other, links)))) continue;
    merged.conflicts = merged.conflicts.filter(({ path }) => !apart.includes(path));
    for (const path of apart) {
      const field = topField(path);
      merged.changes[field] = copyOf(merged.changes[field] ?? latest[field]);
      setAt(merged.changes, path, view.asSent(path, valueAt(shown, path) ?? null));
      merged.conflicts.push({ path, theirs: valueAt(latest, path), group: paths[0] });
    }
  }
  return merged;
}

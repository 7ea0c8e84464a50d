import { deepEqual } from '../deep-equal.js';
import { isObject, type Row } from '../records.js';

/** Two editors' changes to one record. */

/** What the form knows of the values at a path. */
export interface FieldsView {
  /** Whether one control, or one list of rows, holds the whole value. */
  isField(path: string): boolean;
  same(path: string, a: unknown, b: unknown): boolean;
}

export interface Conflict {
  path: string;
  theirs: unknown;
}

/**
 * Lays `changes`, made to `base`, over the record as it is now. A nested value is sent whole, so it takes on what the
 * other editor changed in it. Where both changed one field, ours stands, and the field is listed.
 */
export function merge(base: Row, changes: Row, latest: Row, view: FieldsView): { changes: Row; conflicts: Conflict[] } {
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

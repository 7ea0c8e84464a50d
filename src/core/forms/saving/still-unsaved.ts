import { deepEqual } from '../../deep-equal.js';
import { copyOf, setAt, valueAt, type Row } from '../../records.js';
import type { FieldsView } from '../fields-view.js';
import { merge } from '../merge.js';
import { changesBetween, pick, type Unsaved } from '../record-edits.js';

/** A form at the end of a save. */
export interface AfterSave {
  /** The record that the form was filled from, what it showed as the save began, and what it shows now. */
  base: Row;
  sent: Row;
  now: Row;
  /** The record as it is stored. */
  item: Row;
  /** Paths whose typing was not sent, and those whose typing the server did not take. */
  unsent: readonly string[];
  ignored: readonly string[];
}

/**
 * The typing that a save has not stored, laid over the stored record. Where that record brings someone else's change
 * to the same field, the typing still counts from the old value, so that the next save asks.
 */
export function stillUnsaved({ base, sent, now, item, unsent, ignored }: AfterSave, view: FieldsView): Unsaved {
  const from = copyOf(sent);
  for (const path of unsent) setAt(from, path, copyOf(valueAt(base, path)));
  for (const path of ignored) setAt(from, path, copyOf(valueAt(item, path)));
  const { changes, conflicts } = merge(from, changesBetween(from, now), item, view);
  const counted = copyOf(item);
  for (const { path } of conflicts) {
    // What this save sent may come back tidied, which is nobody else's change.
    const old = valueAt(base, path);
    if (old !== undefined && deepEqual(old, valueAt(from, path))) setAt(counted, path, copyOf(old));
  }
  const edits = changesBetween(counted, changes);
  return { edits, base: pick(counted, Object.keys(changesBetween(item, counted))) };
}

import { deepEqual } from '../deep-equal.js';
import { copyOf, setAt, valueAt, type Row } from '../records.js';
import { agrees } from '../stored-values.js';
import type { FieldsView } from './fields-view.js';
import { pathsIn, withoutFiles } from './record-edits.js';

/**
 * Changes that were sent, and may or may not have been stored. While there are any, a field that shows its old value
 * again is a change too.
 */
export class Doubts {
  #writes: Row[] = [];

  /** The top-level fields in doubt. */
  get fields(): string[] {
    return this.#writes.flatMap((write) => Object.keys(write));
  }

  /** The function that it gives takes the doubt back. */
  add(changes: Row): () => void {
    const write = copyOf(withoutFiles(changes));
    this.#writes.push(write);
    return () => void (this.#writes = this.#writes.filter((one) => one !== write));
  }

  clear(): void {
    this.#writes = [];
  }

  /**
   * The record that `shown` counts as a change to. A value in doubt that `latest` holds is our own, and no conflict.
   * Where `latest` holds a third value, or is not known, going back to the old one counts from the one that was sent.
   */
  settle(base: Row, shown: Row, view: FieldsView, latest?: Row): Row {
    if (!this.#writes.length) return base;
    const settled = copyOf(base);
    for (const write of this.#writes) {
      for (const path of pathsIn(write, (one) => view.isField(one))) {
        const [old, sent, stored] = [base, write, latest].map((record) => valueAt(record, path));
        if (deepEqual(old, sent)) continue;
        if (latest && (stored === undefined || view.same(path, valueAt(settled, path), stored))) continue;
        const isOurs = latest && (view.same(path, sent, stored) || agrees(sent, stored));
        if (isOurs) setAt(settled, path, copyOf(stored));
        else if (view.same(path, old, valueAt(shown, path))) setAt(settled, path, copyOf(sent));
      }
    }
    return settled;
  }
}

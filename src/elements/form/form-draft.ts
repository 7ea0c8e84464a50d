import { deepEqual } from '../../core/deep-equal.js';
import type { FieldsView } from '../../core/forms/merge.js';
import {
  changesBetween,
  isUnreadTyping,
  pick,
  type UnreadTyping,
  type Unsaved,
} from '../../core/forms/record-edits.js';
import { Unreadable } from '../../core/forms/values/value-type.js';
import { copyOf, setAt, valueAt, type Row } from '../../core/records.js';
import type { ElementHost, Wording } from '../../ui/element/host.js';
import { readState, writeState } from '../../ui/field/control-state.js';
import { asPipitField } from '../../ui/field/pipit-field.js';
import { restrictionOn } from '../../ui/field/restriction.js';
import { restoreNumberInput } from './controls/number-inputs.js';
import { FieldValue, isSwitch } from './field-values.js';
import {
  fieldsIn,
  isGenerated,
  isInSeveralBranches,
  isPermitted,
  rowListsIn,
  snapshotOf,
  stateOf,
  type FormField,
} from './form-fields.js';

type DraftHost = Wording & Pick<ElementHost, 'renderRoot'>;

const isInRow = (path: string): boolean => /\.\d+(\.|$)/.test(path);

/**
 * The record being edited. Controls hold what the user types, and only one that differs from how it was filled is
 * read back, so a value that a control cannot show exactly, such as microseconds, is never changed by passing through.
 */
export class FormDraft implements FieldsView {
  /** As saved. Empty for a new record. */
  saved: Row = {};
  /** What the controls were filled from. Its arrays are the repeatable rows, which are added and moved in place. */
  start: Row = {};
  /** What fields held before a conflict that is still open. Typing that is put aside counts from there, and meets it again. */
  undecided: Row = {};
  /** Controls that cannot hold their stored value. */
  readonly unfit = new WeakSet<Element>();
  readonly #host: DraftHost;
  /** What counts as unchanged. */
  #pristine: Row = {};
  #isNew = false;
  /** How each control was when it was filled, and the language in which it was. */
  #filled = new WeakMap<Element, { snapshot: string; language: string }>();
  readonly #authored = new WeakMap<Element, string[]>();

  constructor(host: DraftHost) {
    this.#host = host;
  }

  get fields(): FormField[] {
    const root = this.#host.renderRoot?.querySelector('form');
    return root ? fieldsIn(root) : [];
  }

  /** What the user has changed, whether or not it may be saved. */
  get edits(): Row {
    return changesBetween(this.#pristine, this.read());
  }

  get unsaved(): Unsaved {
    const { edits } = this;
    return { edits, base: pick({ ...this.saved, ...this.undecided }, Object.keys(edits)) };
  }

  /** Starts again from a saved record, or from the first values of a new one, with `edits` on top. */
  open(record: Row, isNew: boolean, edits?: Row, undecided: Row = {}): void {
    this.undecided = undecided;
    this.#isNew = isNew;
    this.saved = isNew ? {} : record;
    this.#pristine = copyOf(record);
    this.start = copyOf({ ...record, ...edits });
    this.#filled = new WeakMap();
  }

  /** Fills the controls that have not been filled yet, and gives whether there were any. */
  fill(): boolean {
    const fresh = this.fields.filter(({ control }) => !this.#filled.has(control));
    for (const field of fresh) this.#fill(field);
    for (const { control, path } of fresh) {
      if (this.#isNew && !control.value) asPipitField(control)?.regenerate?.();
      else if (valueAt(this.start, path) !== valueAt(this.saved, path)) asPipitField(control)?.resume?.();
    }
    return fresh.length > 0;
  }

  /** The whole record as the form now shows it. */
  read(): Row {
    const draft = copyOf(this.start);
    for (const field of this.fields) {
      const filled = this.#filled.get(field.control);
      const isTouched = filled && filled.snapshot !== snapshotOf(field) && !this.unfit.has(field.control);
      if (isTouched) setAt(draft, field.path, this.#typedIn(field));
    }
    return draft;
  }

  /** What a save sends: the changed fields, less those that the user may not change and those in `leftOut`. */
  changes(leftOut: readonly string[] = []): Row {
    const draft = this.read();
    const lists = [...rowListsIn(this.#host.renderRoot)].filter(([, list]) => restrictionOn(list));
    const fields = this.fields.filter((field) => !isPermitted(field) || field.control.matches(':disabled'));
    for (const path of [...fields.map(({ path }) => path), ...lists.map(([path]) => path), ...leftOut]) {
      // A row may have moved, so its own first value stands in for the saved one.
      const kept = valueAt(isInRow(path) ? this.start : this.saved, path);
      if (valueAt(draft, path) !== undefined) setAt(draft, path, isUnreadTyping(kept) ? undefined : copyOf(kept));
    }
    return changesBetween(this.saved, draft);
  }

  /** A number is read in the language that it was shown in, should the page's have changed since. */
  fieldValue(field: FormField): FieldValue {
    const language = this.#filled.get(field.control)?.language ?? this.#host.language;
    return new FieldValue(field, valueAt(this.start, field.path), language);
  }

  isField(path: string): boolean {
    return this.fields.some((field) => field.path === path);
  }

  same(path: string, a: unknown, b: unknown): boolean {
    if (deepEqual(a, b)) return true;
    const field = this.fields.find((one) => one.path === path);
    return !!field && this.fieldValue(field).same(a, b);
  }

  #fill(field: FormField): void {
    const { path, control, controls } = field;
    const value = valueAt(this.start, path);
    for (const one of controls) {
      restoreNumberInput(one);
      if (!this.#authored.has(one)) this.#authored.set(one, readState(one));
    }
    this.unfit.delete(control);
    if (value === undefined && control.type !== 'file') {
      for (const one of controls) writeState(one, this.#authored.get(one)!);
      // Left alone, it is not sent, and the server's default stands.
      if (isSwitch(field, value)) control.indeterminate = isGenerated(control);
    } else if (!this.fieldValue(field).show()) this.unfit.add(control);
    if (isInSeveralBranches(field)) this.unfit.add(control);
    this.#filled.set(control, { snapshot: snapshotOf(field), language: this.#host.language });

    // The author's own markup can carry the first values of a new record.
    const isAuthored = value === undefined && this.#isNew && !isGenerated(control);
    const isUntickedBox = control.type === 'checkbox' && !('nullable' in control.dataset);
    if (isAuthored && (stateOf(field).length || isUntickedBox)) {
      const first = this.#typedIn(field);
      for (const record of [this.start, this.#pristine]) setAt(record, path, first);
    }
  }

  #typedIn(field: FormField): unknown {
    try {
      return this.fieldValue(field).read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      // It is an edit all the same. Validation keeps it from being saved.
      return { $typed: stateOf(field).join() } satisfies UnreadTyping;
    }
  }
}

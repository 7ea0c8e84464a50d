import { deepEqual } from '../../core/deep-equal.js';
import { Doubts } from '../../core/forms/doubts.js';
import type { FieldsView, Link } from '../../core/forms/fields-view.js';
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
import { isNumberInput, restoreNumberInput } from './controls/number-inputs.js';
import { FieldValue, isSwitch } from './field-values.js';
import {
  fieldsIn,
  isChooser,
  isGenerated,
  isInSeveralBranches,
  isPermitted,
  linksAmong,
  rowListsIn,
  snapshotOf,
  stateOf,
  type FormField,
} from './form-fields.js';

type DraftHost = Wording & Pick<ElementHost, 'renderRoot'>;

/** How each control was when it was filled, the language in which it was, and for which path. */
type Filled = WeakMap<Element, { snapshot: string; language: string; path: string }>;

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
  /** What was sent for this record with no word of whether it was stored. */
  readonly doubts = new Doubts();
  /** Controls that cannot hold their stored value. */
  readonly unfit = new WeakSet<Element>();
  readonly #host: DraftHost;
  /** What counts as unchanged. */
  #pristine: Row = {};
  #isNew = false;
  #filled: Filled = new WeakMap();
  /** What the form showed, and how its controls were filled, before it went on with the same record. */
  #earlier?: { shown: Row; filled: Filled };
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
    const shown = this.read();
    return changesBetween(this.doubts.settle(this.#pristine, shown, this), shown);
  }

  get unsaved(): Unsaved {
    const { edits } = this;
    const base = this.doubts.settle({ ...this.saved, ...this.undecided }, { ...this.saved, ...edits }, this);
    return { edits, base: pick(base, Object.keys(edits)) };
  }

  get links(): Link[] {
    return linksAmong(this.fields);
  }

  /** Starts again from a saved record, or from the first values of a new one, with `edits` on top. */
  open(record: Row, isNew: boolean, edits?: Row, undecided: Row = {}): void {
    this.undecided = undecided;
    this.#isNew = isNew;
    this.saved = isNew ? {} : record;
    this.#pristine = copyOf(record);
    this.start = copyOf({ ...record, ...edits });
    this.#filled = new WeakMap();
    this.#earlier = undefined;
  }

  /** The same for the record on show. A control that already has its value is left alone, with its caret or its upload. */
  goOn(record: Row, edits: Row, undecided?: Row): void {
    const earlier = { shown: this.read(), filled: this.#filled };
    this.open(record, false, edits, undecided);
    this.#earlier = earlier;
  }

  /** Fills the controls that have not been filled yet, and gives whether there were any. */
  fill(): boolean {
    const fresh = this.fields.filter(({ control }) => !this.#filled.has(control));
    for (const field of fresh) if (!this.#keep(field)) this.#fill(field);
    this.#earlier = undefined;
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
    const unsent = [...fields.map(({ path }) => path), ...lists.map(([path]) => path), ...leftOut];
    for (const path of unsent) {
      // A row may have moved, so its own first value stands in for the saved one.
      const kept = valueAt(isInRow(path) ? this.start : this.saved, path);
      if (valueAt(draft, path) !== undefined) setAt(draft, path, isUnreadTyping(kept) ? undefined : copyOf(kept));
    }
    const inDoubt = Object.entries(pick(draft, this.doubts.fields)).filter(([field]) => !unsent.includes(field));
    const again = inDoubt.map(([field, value]) => [field, this.asSent(field, value)]);
    return { ...Object.fromEntries(again), ...changesBetween(this.saved, draft) };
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

  asSent(path: string, stored: unknown): unknown {
    const field = this.fields.find((one) => one.path === path);
    return field ? this.fieldValue(field).asSent(stored) : stored;
  }

  /** Takes a control as filled if it shows its value already, and gives whether it did. */
  #keep(field: FormField): boolean {
    const { path, control } = field;
    const filled = this.#earlier?.filled.get(control);
    // Pipit's own fields learn from being filled that their value is the stored one. Only an upload outweighs that.
    const mustHear = asPipitField(control) && !(isChooser(control) && control.validity.customError);
    if (filled?.path !== path || mustHear || control.type === 'file') return false;
    const [shown, wanted] = [valueAt(this.#earlier!.shown, path), valueAt(this.start, path)];
    if (!(isChooser(control) ? this.same(path, shown, wanted) : deepEqual(shown, wanted))) return false;
    // One that became a text input to hold a comma is a number input again once that is stored.
    if (isNumberInput(control) && control.type === 'text' && deepEqual(wanted, valueAt(this.saved, path))) return false;
    this.#filled.set(control, { ...filled, snapshot: snapshotOf(field) });
    return true;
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
    this.#filled.set(control, { snapshot: snapshotOf(field), language: this.#host.language, path });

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

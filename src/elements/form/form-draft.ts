import { changesBetween } from '../../core/forms/record-edits.js';
import { copyOf, same, setAt, valueAt, type Row } from '../../core/records.js';
import { readState, writeState } from '../../ui/field/control-state.js';
import { asPipitField } from '../../ui/field/pipit-field.js';
import { restrictionOn } from '../../ui/field/restriction.js';
import { readValue, showValue } from './field-values.js';
import { fieldsIn, isPermitted, stateOf, type FormField } from './form-fields.js';

/**
 * The record being edited. Controls hold what the user types, and only one that differs from how it was filled is
 * read back, so a value that a control cannot show exactly, such as microseconds, is never changed by passing through.
 */
export class FormDraft {
  /** As saved. Empty for a new record. */
  saved: Row = {};
  /** What the controls were filled from. Its arrays are the repeatable rows, which are added and moved in place. */
  start: Row = {};
  readonly #root: () => Element | null;
  /** What counts as unchanged. */
  #pristine: Row = {};
  #isNew = false;
  #filled = new WeakMap<Element, string[]>();
  readonly #authored = new WeakMap<Element, string[]>();

  constructor(root: () => Element | null) {
    this.#root = root;
  }

  get fields(): FormField[] {
    const root = this.#root();
    return root ? fieldsIn(root) : [];
  }

  /** What the user has changed, whether or not it may be saved. */
  get edits(): Row {
    return changesBetween(this.#pristine, this.read());
  }

  /** Starts again from a saved record, or from the first values of a new one, with `edits` on top. */
  open(record: Row, isNew: boolean, edits?: Row): void {
    this.#isNew = isNew;
    this.saved = isNew ? {} : record;
    this.#pristine = copyOf(record);
    this.start = copyOf({ ...record, ...edits });
    this.#filled = new WeakMap();
  }

  /** Fills the controls that have not been filled yet. */
  fill(): void {
    const fresh = this.fields.filter(({ control }) => !this.#filled.has(control));
    for (const field of fresh) {
      const { path, control, controls } = field;
      const value = valueAt(this.start, path);
      for (const one of controls) if (!this.#authored.has(one)) this.#authored.set(one, readState(one));
      if (value !== undefined) showValue(field, value);
      else for (const one of controls) writeState(one, this.#authored.get(one)!);
      this.#filled.set(control, stateOf(field));
      // The author's own markup can carry the first values of a new record.
      if (
        value === undefined &&
        this.#isNew &&
        !control.closest('[data-generated]') &&
        (stateOf(field).length || control.type === 'checkbox')
      ) {
        for (const record of [this.start, this.#pristine]) setAt(record, path, this.#valueOf(field));
      }
    }
    for (const { control } of this.#isNew ? fresh : []) {
      if (!control.value) asPipitField(control)?.regenerate?.();
    }
  }

  /** The whole record as the form now shows it. */
  read(): Row {
    const draft = copyOf(this.start);
    for (const field of this.fields) {
      const filled = this.#filled.get(field.control);
      if (filled && !same(filled, stateOf(field))) setAt(draft, field.path, this.#valueOf(field));
    }
    return draft;
  }

  /** What a save sends: the changed fields, less those that the user may not change. */
  changes(): Row {
    const draft = this.read();
    const rows = [...this.#root()!.querySelectorAll<HTMLElement>('[data-rows]')].filter(restrictionOn);
    const fields = this.fields.filter((field) => !isPermitted(field) || field.control.matches(':disabled'));
    const paths = [...fields.map(({ path }) => path), ...rows.map(({ dataset }) => dataset.rows!)];
    for (const path of paths) {
      // A row may have moved, so its own first value stands in for the saved one.
      const kept = valueAt(/\.\d+(\.|$)/.test(path) ? this.start : this.saved, path);
      if (valueAt(draft, path) !== undefined) setAt(draft, path, copyOf(kept));
    }
    return changesBetween(this.saved, draft);
  }

  #valueOf(field: FormField): unknown {
    try {
      return readValue(field, valueAt(this.start, field.path));
    } catch {
      // JSON that does not parse is still an edit. Validation keeps it from being saved.
      return stateOf(field).join();
    }
  }
}

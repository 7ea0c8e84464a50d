import { deepEqual } from '../../core/deep-equal.js';
import { isUnreadTyping } from '../../core/forms/record-edits.js';
import { sameStoredFile } from '../../core/forms/stored-file.js';
import { booleanValue } from '../../core/forms/values/boolean.js';
import { guessedValue, jsonValue } from '../../core/forms/values/json.js';
import { idIn, referenceValue } from '../../core/forms/values/reference.js';
import { isNumeric, valueTypeNamed } from '../../core/forms/values/value-types.js';
import type { ValueContext, ValueType } from '../../core/forms/values/value-type.js';
import { listOf } from '../../core/records.js';
import { sameMembers } from '../../core/stored-values.js';
import { isBox, writeState } from '../../ui/field/control-state.js';
import { isSelect } from '../../ui/field/native-values.js';
import { asPipitField } from '../../ui/field/pipit-field.js';
import { readFiles, showFiles } from './controls/file-inputs.js';
import { isNumberInput, letHoldAnyText } from './controls/number-inputs.js';
import { stateOf, type FormField } from './form-fields.js';

/** Carries values between a record and a field's controls, through the value type that fits. */

const TEXT_CONTROLS = ['text', 'textarea', 'email', 'url', 'tel', 'password', 'search', 'hidden'];
const DATE_CONTROLS = ['date', 'time', 'datetime-local'];

/** A lone checkbox is a yes or no, unless its name, its `data-type` or the stored value makes it a list. */
export const isSwitch = ({ control, controls }: FormField, stored: unknown): boolean =>
  control.type === 'checkbox' &&
  controls.length === 1 &&
  !Array.isArray(stored) &&
  !control.name.endsWith('[]') &&
  !control.dataset.type;

const holdsList = ({ control, controls }: FormField): boolean =>
  (asPipitField(control)?.several ?? control.multiple) ||
  control.type === 'checkbox' ||
  (controls.length > 1 && control.type !== 'radio');

/** Whether its values are picked, not typed. */
const picks = (control: Element): boolean =>
  isSelect(control) || isBox(control) || control.localName === 'pipit-chooser';

/** What an emptied control stands for. */
function emptyValue(control: HTMLInputElement, stored: unknown): '' | null {
  const { nullable, type } = control.dataset;
  if (nullable !== undefined && nullable !== 'false') return null;
  if (type) return type === 'string' ? '' : null;
  if (control.localName === 'pipit-chooser' || isNumberInput(control) || typeof (stored ?? '') !== 'string')
    return null;
  if (control.type === 'select-one') return stored ? '' : null;
  return control.localName === 'pipit-slug' || TEXT_CONTROLS.includes(control.type) ? '' : null;
}

/** A field with the value that it was filled from. */
export class FieldValue {
  readonly context: ValueContext;
  readonly #field: FormField;
  readonly #stored: unknown;

  constructor(field: FormField, stored: unknown, language: string) {
    const { control } = field;
    this.#field = field;
    this.#stored = stored;
    this.context = {
      stored: isUnreadTyping(stored) ? undefined : stored,
      // These hold a number in its plain form, whatever the page's language.
      language: ['number', 'range', 'hidden'].includes(control.type) ? 'en' : language,
      timeZone: control.dataset.timeZone,
      idField: asPipitField(control)?.recordIdField,
    };
  }

  /** The type of what is typed into the field: as its markup says, else like the stored value. */
  get type(): ValueType {
    const { control } = this.#field;
    const { stored } = this.context;
    if (isSwitch(this.#field, stored)) return booleanValue;
    if (picks(control) && control.dataset.type !== 'json') return referenceValue('string');
    if (DATE_CONTROLS.includes(control.type)) return valueTypeNamed(control.type);
    if (control.dataset.type) return valueTypeNamed(control.dataset.type);
    const [like] = holdsList(this.#field) ? listOf(stored) : [stored];
    if (isNumberInput(control)) return valueTypeNamed(like && typeof like === 'string' ? 'decimal' : 'number');
    if (typeof like === 'number') return guessedValue;
    if (typeof (like ?? '') !== 'object' || like instanceof Date) return valueTypeNamed(typeof like);
    return control.localName === 'textarea' ? jsonValue : referenceValue(typeof idIn(like, this.context));
  }

  /** Shows the stored value. It gives `false` if the controls cannot hold it. */
  show(): boolean {
    const { control, controls } = this.#field;
    const stored = this.#stored;
    if (control.type === 'file') return showFiles(control, stored);
    if (isSwitch(this.#field, stored)) {
      writeState(control, booleanValue.show(stored, this.context) === 'true' ? [control.value] : []);
      control.indeterminate = stored === null;
      return stored === null || booleanValue.holds(stored, this.context);
    }
    const texts = isUnreadTyping(stored) ? [stored.$typed] : this.textsOf(stored);
    if (isUnreadTyping(stored)) letHoldAnyText(control);
    // Text inputs that share a name each hold one item of a list.
    const spread = controls.length > 1 && !isBox(control);
    controls.forEach((one, at) => writeState(one, (spread ? texts?.slice(at, at + 1) : texts) ?? []));
    return !!texts && this.#holdsAll(texts);
  }

  /** A value as the field's controls would hold it. Nothing if they could not. */
  textsOf(value: unknown): string[] | undefined {
    const { type, context } = this;
    if (value == null || (value === '' && !type.whole)) return [];
    const items: unknown[] = !type.whole && holdsList(this.#field) ? listOf(value) : [value];
    return items.every((item) => type.holds(item, context)) ? items.map((item) => type.show(item, context)) : undefined;
  }

  /** The JSON value that the field stands for. It throws `Unreadable` if what was typed stands for none. */
  read(): unknown {
    const { control } = this.#field;
    const { stored } = this.context;
    if (isSwitch(this.#field, stored)) return booleanValue.read(String(control.checked), this.context);
    if (control.type === 'file') return readFiles(control);
    const { type } = this;
    // Stray spaces are no number, and no JSON.
    const texts = stateOf(this.#field).filter((text) => text.trim() || !(type.whole || isNumeric(type)));
    const values = texts.map((text) => (picks(control) ? this.#typeOfPick(text) : type).read(text, this.context));
    if (holdsList(this.#field)) return values;
    return values.length ? values[0] : emptyValue(control, stored);
  }

  /** Whether two values mean the same to this field. */
  same(a: unknown, b: unknown): boolean {
    if (a == null || b == null) return (a ?? null) === (b ?? null);
    const { type, context } = this;
    const itemsOf = (value: unknown): unknown[] => (type.whole ? [value] : listOf(value));
    const isSame = (one: unknown, other: unknown): boolean => {
      if (this.#field.control.type === 'file') return sameStoredFile(one, other);
      return type.holds(one, context) && type.holds(other, context)
        ? type.same(one, other, context)
        : deepEqual(one, other);
    };
    const [some, others] = [itemsOf(a), itemsOf(b)];
    // A many-to-many comes back in the server's order.
    if (picks(this.#field.control)) return sameMembers(some, others, isSame);
    return some.length === others.length && some.every((one, at) => isSame(one, others[at]));
  }

  /** A stored value as the field would send it: a related record as its id. */
  asSent(value: unknown): unknown {
    const { control } = this.#field;
    if (!picks(control) || control.dataset.type === 'json') return value;
    return Array.isArray(value) ? value.map((one) => idIn(one, this.context)) : idIn(value, this.context);
  }

  /** As its option or the chosen record says, else like the stored value. */
  #typeOfPick(text: string): ValueType {
    const { control, controls } = this.#field;
    const options = isSelect(control) ? [...(control as HTMLSelectElement).options] : controls;
    const ids = listOf(this.context.stored).map((one) => idIn(one, this.context));
    const like = asPipitField(control)?.recordId?.(text) ?? ids.find((id) => String(id) === text) ?? ids[0];
    const marked = options.find(({ value }) => value === text)?.dataset.type ?? control.dataset.type;
    if (marked === 'json') return jsonValue;
    return referenceValue(marked && marked !== 'choice' ? marked : typeof like);
  }

  /** A control drops what is not of its type, and the line breaks that it cannot show. */
  #holdsAll(texts: string[]): boolean {
    const held = stateOf(this.#field);
    // Choosing another radio button replaces the value, as it should.
    if (this.#field.control.type === 'radio') return true;
    const hasLines = (some: string[]): boolean => some.join().includes('\n');
    return held.length >= new Set(texts.filter((text) => text.trim())).size && hasLines(held) === hasLines(texts);
  }
}

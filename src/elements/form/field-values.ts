import { valueTypeNamed } from '../../core/forms/values/value-types.js';
import type { ValueType } from '../../core/forms/values/value-type.js';
import { isObject, listOf } from '../../core/records.js';
import { isBox, writeState } from '../../ui/field/control-state.js';
import { isSelect } from '../../ui/field/native-values.js';
import { asPipitField } from '../../ui/field/pipit-field.js';
import { stateOf, type FormField } from './form-fields.js';

/** Carries values between a record and a field's controls, through the value type that fits. */

const TEXT_CONTROLS = ['text', 'textarea', 'email', 'url', 'tel', 'password', 'search', 'hidden'];

/** A lone checkbox is a yes or no, unless its name, its `data-type` or the stored value makes it a list. */
const isSwitch = ({ control, controls }: FormField, stored: unknown): boolean =>
  control.type === 'checkbox' &&
  controls.length === 1 &&
  !Array.isArray(stored) &&
  !control.name.endsWith('[]') &&
  !control.dataset.type;

const holdsList = ({ control, controls }: FormField): boolean =>
  (asPipitField(control)?.several ?? control.multiple) ||
  control.type === 'checkbox' ||
  (controls.length > 1 && control.type !== 'radio');

/** Whether an emptied control means an empty string, rather than null. */
function emptiesToText(control: HTMLInputElement, stored: unknown): boolean {
  if (control.dataset.type) return control.dataset.type === 'string';
  if (control.localName === 'pipit-chooser' || typeof (stored ?? '') !== 'string') return false;
  if (control.type === 'select-one') return !!stored;
  return control.localName === 'pipit-slug' || TEXT_CONTROLS.includes(control.type);
}

/** The type of one of a field's values: as its markup or the chosen record says, else like the stored value. */
export function valueTypeOf({ control, controls }: FormField, stored: unknown, text = ''): ValueType {
  if (control.type?.startsWith('date')) return valueTypeNamed(control.type);
  const options = isSelect(control) ? [...(control as HTMLSelectElement).options] : controls;
  const marked = options.find(({ value }) => value === text)?.dataset.type ?? control.dataset.type;
  if (marked) return valueTypeNamed(marked);
  const like = asPipitField(control)?.recordId?.(text) ?? listOf(stored)[0];
  if (like == null) return valueTypeNamed(control.type);
  return valueTypeNamed(typeof (isObject(like) ? like.id : like));
}

/** Shows a stored value in a field. */
export function showValue(field: FormField, stored: unknown): void {
  const { control, controls } = field;
  if (isSwitch(field, stored)) {
    control.checked = !!stored && stored !== 'false';
    return;
  }
  const type = valueTypeOf(field, stored);
  const values = type.whole && stored != null ? [stored] : listOf(stored);
  const texts = control.type === 'file' ? [] : values.map((value) => type.show(value, { stored }));
  // Text inputs that share a name each hold one item of a list.
  const spread = controls.length > 1 && !isBox(control);
  controls.forEach((one, at) => writeState(one, spread ? texts.slice(at, at + 1) : texts));
}

/** Reads a field as the JSON value that it stands for. It throws if what was typed stands for none. */
export function readValue(field: FormField, stored: unknown): unknown {
  const { control } = field;
  if (isSwitch(field, stored)) return control.checked;
  const values: unknown[] =
    control.type === 'file'
      ? [...control.files!]
      : stateOf(field).map((text) => valueTypeOf(field, stored, text).read(text, { stored }));
  if (holdsList(field)) return values;
  if (!values.length) return emptiesToText(control, stored) ? '' : null;
  return valueTypeOf(field, stored).same(values[0], stored) ? stored : values[0];
}

import { isObject, listOf, referenceOf, type Row } from '../../core/records.js';
import { writeState } from '../../ui/field/control-state.js';
import type { PipitChooser } from '../chooser/chooser.js';
import { stateOf, type FormField } from './form-controls.js';

const ZONED = /(Z|[+-]\d\d:?\d\d)$/;

/** A lone checkbox is a yes or no, unless its name, its `data-type` or the stored value makes it a list. */
const isSwitch = ({ control, controls }: FormField, stored: unknown): boolean =>
  control.type === 'checkbox' &&
  controls.length === 1 &&
  !Array.isArray(stored) &&
  !control.name.endsWith('[]') &&
  !control.dataset.type;

function localDateTime(value: string): string {
  const date = new Date(value);
  if (!ZONED.test(value) || isNaN(+date)) return value.replace(/\.\d+$/, '');
  return new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

/** Shows a stored value in a field. */
export function showValue(field: FormField, value: unknown): void {
  const { control, controls } = field;
  if (isSwitch(field, value)) {
    control.checked = !!value && value !== 'false';
    return;
  }
  let texts = listOf(value).map((one) => (one instanceof Date ? one.toJSON() : referenceOf(one)));
  if (control.dataset.type === 'json') texts = value == null ? [] : [JSON.stringify(value, null, 2)];
  else if (control.type === 'datetime-local') texts = texts.map(localDateTime);
  else if (control.type === 'date') texts = texts.map((text) => text.slice(0, 10));
  else if (control.type === 'file') texts = [];
  // Text inputs that share a name each hold one item of a list.
  const spread = controls.length > 1 && !/checkbox|radio/.test(control.type);
  controls.forEach((one, at) => writeState(one, spread ? texts.slice(at, at + 1) : texts));
}

/** The JSON type of one of a field's values: as its markup or the chosen record says, else like the stored value. */
function typeOf({ control, controls }: FormField, text: string, stored: unknown): string | undefined {
  const chooser = control as Element as PipitChooser;
  const row = chooser.records?.get(text).row;
  const option = [...((control as Element as HTMLSelectElement).options ?? controls)].find(
    ({ value }) => value === text,
  );
  const like = row ? row[chooser.data.source?.idField ?? 'id'] : listOf(stored)[0];
  const numeric = /^(number|range)$/.test(control.type) && 'number';
  return (
    option?.dataset.type ??
    control.dataset.type ??
    (like == null ? numeric || undefined : typeof (isObject(like) ? (like as Row).id : like))
  );
}

/** Reads a field as the JSON value that it stands for. It throws if a JSON field does not parse. */
export function readValue(field: FormField, stored: unknown): unknown {
  const { control, controls } = field;
  if (isSwitch(field, stored)) return control.checked;
  const typed = (text: string): unknown => {
    const type = typeOf(field, text, stored);
    if (type === 'json') return JSON.parse(text);
    if (type === 'boolean') return text === 'true';
    // A number that would lose digits stays text.
    if (type === 'number' || type === 'integer') return Math.abs(+text) <= Number.MAX_SAFE_INTEGER ? +text : text;
    return control.type === 'datetime-local' && (!stored || ZONED.test(String(stored)))
      ? new Date(text).toISOString()
      : text;
  };
  const values = control.type === 'file' ? [...control.files!] : stateOf(field).map(typed);
  const several = (control as Element as PipitChooser).several ?? control.multiple;
  if (several || control.type === 'checkbox' || (controls.length > 1 && control.type !== 'radio')) return values;
  return values.length ? values[0] : isText(control, stored) ? '' : null;
}

/** Whether an emptied control means an empty string, rather than null. */
function isText(control: HTMLInputElement, stored: unknown): boolean {
  if (control.dataset.type) return control.dataset.type === 'string';
  if (control.localName === 'pipit-chooser' || typeof (stored ?? '') !== 'string') return false;
  return (
    control.localName === 'pipit-slug' ||
    /^(text|textarea|email|url|tel|password|search|hidden)$/.test(control.type) ||
    (control.type === 'select-one' && !!stored)
  );
}

import { readValues, writeValues, type NativeControl } from './native-values.js';
import { asPipitField } from './pipit-field.js';

export const isBox = (control: Element): control is HTMLInputElement =>
  control.matches('input[type=checkbox],input[type=radio]');

export const isButton = (control: Element): boolean =>
  control.matches('button,input:is([type=submit],[type=button],[type=reset],[type=image])');

/** What any one control holds: a native one, one of Pipit's, or another custom element with a `value`. */
export function readState(control: Element): string[] {
  if (isBox(control)) return control.checked ? [control.value] : [];
  return asPipitField(control)?.held ?? readValues(control as NativeControl).map(String);
}

const writeListeners = new WeakMap<Element, () => void>();

/** Lets whatever guards a control's value tell Pipit's own writing from a script's. */
export const onWrite = (control: Element, listener: () => void): void => void writeListeners.set(control, listener);

/** Sets what `readState` reads, without events. A file input can only be emptied. */
export function writeState(control: Element, values: readonly string[]): void {
  const field = asPipitField(control);
  if (isBox(control)) control.checked = values.includes(control.value);
  else if (field) field.store(values);
  else if (!control.matches('[type=file]') || !values.length) writeValues(control as NativeControl, values);
  writeListeners.get(control)?.();
}

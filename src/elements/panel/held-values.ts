import { same } from '../../core/records.js';
import { isBox, isButton, onWrite, readState, writeState } from '../../ui/field/control-state.js';
import { groupOf } from '../../ui/field/field-lookup.js';
import { defaultsOf, type NativeControl } from '../../ui/field/native-values.js';
import { asPipitField, PIPIT_FIELDS } from '../../ui/field/pipit-field.js';
import { elementsIn } from '../../ui/field/restriction.js';
import { userAction } from './user-action.js';

/** Keeps a denied control's value against the page's scripts, which set values with no event that could be stopped. */

interface Original {
  values: string[];
  /** What the markup said when those were noted. */
  markup: string[];
  /** The action that added the control or reset its form, and may be filling it in still. */
  notedIn?: Event;
}

const originals = new WeakMap<Element, Original>();
/** What a hidden input had in place of the `value` that is put on it here. */
const ownValues = new WeakMap<Element, PropertyDescriptor | undefined>();

const warnedOf = new WeakSet<Element>();

const holdsValue = (element: Element): boolean =>
  element.matches(`:is(input,select,textarea,${PIPIT_FIELDS}):defined`) &&
  !isButton(element) &&
  !element.parentElement?.closest(PIPIT_FIELDS);

/** The values that a control's markup gives it. */
function markupOf(control: Element): string[] {
  const field = asPipitField(control);
  if (field) return field.defaults;
  if (isBox(control)) return control.defaultChecked ? [control.value] : [];
  return defaultsOf(control as NativeControl).filter(Boolean);
}

const note = (control: Element, notedIn?: Event): unknown =>
  originals.set(control, { values: readState(control), markup: markupOf(control), notedIn });

export const originalOf = (control: Element): string[] | undefined => originals.get(control)?.values;

const wasEmpty = (control: Element): boolean => originalOf(control)?.length === 0;

/** Whether a value that a script gives a control now is the one that the page was loading for it. */
function awaitsValue(control: Element): boolean {
  if (!wasEmpty(control)) return false;
  // Frameworks give a chooser or slug its first value by the property.
  if (asPipitField(control)) return true;
  const action = userAction();
  if (action && action !== originals.get(control)!.notedIn) return false;
  return !isBox(control) || !groupOf(control).some((box) => isBox(box) && originalOf(box)?.length);
}

function warnOfPuttingBack(control: Element): void {
  if (warnedOf.has(control)) return;
  warnedOf.add(control);
  const name = (asPipitField(control)?.control ?? control).getAttribute('name') ?? control.id;
  console.warn(
    `Pipit: a denied <pipit-panel> put back the value of "${name}". If the page's own code should set it, use submit="current".`,
  );
}

/** Setting a hidden input's value rewrites its markup, so that could not be told from the server's. It is ignored instead. */
function ignoreValueSetter(input: HTMLInputElement): void {
  ownValues.set(input, Object.getOwnPropertyDescriptor(input, 'value'));
  Object.defineProperty(input, 'value', {
    configurable: true,
    get: () => input.defaultValue,
    set(value: unknown) {
      const text = String(value ?? '');
      if (text === input.defaultValue) return;
      if (!awaitsValue(input)) return warnOfPuttingBack(input);
      input.defaultValue = text;
      note(input);
    },
  });
}

function release(control: Element): void {
  originals.delete(control);
  if (!ownValues.has(control)) return;
  const own = ownValues.get(control);
  if (own) Object.defineProperty(control, 'value', own);
  else Reflect.deleteProperty(control, 'value');
  ownValues.delete(control);
}

/** Starts or ends holding a control at the value that it has now. */
export function hold(control: Element, held: boolean): void {
  if (!held) return release(control);
  if (originals.has(control) || !holdsValue(control)) return;
  if (control.matches('input[type=hidden]')) ignoreValueSetter(control as HTMLInputElement);
  note(control, userAction());
  onWrite(control, () => acceptValue(control));
}

/** Takes a held control's present value for its original. */
export const acceptValue = (control: Element): unknown => originals.has(control) && note(control);

/** Takes the value that its markup gives it. */
export function acceptMarkup(control: Element): void {
  const markup = originals.has(control) && markupOf(control);
  if (markup) originals.set(control, { values: markup, markup, notedIn: userAction() });
}

/** Gives whether the control had to be put back. */
function putBack(control: Element): boolean {
  if (!originals.has(control)) return false;
  if (!same(markupOf(control), originals.get(control)!.markup)) acceptMarkup(control);
  const { values } = originals.get(control)!;
  if (same(readState(control), values)) return false;
  writeState(control, values);
  warnOfPuttingBack(control);
  return true;
}

/** All are judged before any is taken, since the boxes of one group are ticked together. */
function settle(controls: Element[]): Element[] {
  const loaded = controls.filter((control) => wasEmpty(control) && readState(control).length && awaitsValue(control));
  for (const control of loaded) note(control);
  return controls.filter(putBack);
}

/** Takes or refuses the first values of a panel's empty controls, while it is known whether the user is behind them. */
export function settleEmpty(panel: Element, edited?: EventTarget): void {
  settle(elementsIn(panel).filter((control) => control !== edited && wasEmpty(control)));
}

/** Puts back every held control in a panel, and gives those that had changed. */
export const putBackAll = (panel: Element): Element[] => settle(elementsIn(panel));

function submittedBy(control: Element): (string | File)[] {
  if (control.matches('[type=file]')) return [new File([], '')];
  const values = readState(control);
  const mayBeAbsent = isBox(control) || (asPipitField(control)?.several ?? control.matches('select[multiple]'));
  return values.length || mayBeAbsent ? values : [control.getAttribute('blank-value') ?? ''];
}

/** Makes entries that were collected from changed controls say what those controls hold now, in the page's order. */
export function correctEntries({ formData, target }: FormDataEvent, changed: Element[]): void {
  const nameOf = (control: Element): string | null => control.getAttribute('name');
  const submitted = [...(target as HTMLFormElement).elements].filter(
    (one) => !one.matches(':disabled') && !isButton(one),
  );
  const names = submitted.map(nameOf);
  let entries = [...formData];
  for (const name of new Set(changed.map((control) => nameOf(asPipitField(control)?.control ?? control)))) {
    if (!name || !names.includes(name)) continue;
    const values = submitted.filter((one) => nameOf(one) === name).flatMap(submittedBy);
    entries = entries.filter(([key]) => key !== name);
    const next = entries.findIndex(([key]) => names.indexOf(key) > names.indexOf(name));
    entries.splice(next < 0 ? entries.length : next, 0, ...values.map((value): (typeof entries)[0] => [name, value]));
  }
  if (!changed.length) return;
  for (const name of [...formData.keys()]) formData.delete(name);
  for (const [name, value] of entries) formData.append(name, value);
}

/**
 * A wrapped control is out of reach of rules such as `.row > select`, and a neighbour may be focused or in error. So the
 * page's styles are read from a copy, which stands where the field does, in the field's state, for that instant only.
 */
import { isSelect } from './native-values.js';
import type { PipitField } from './pipit-field.js';

export interface StatefulField extends PipitField {
  readonly required: boolean;
  readonly inactive: boolean;
  readonly locked: boolean;
}

/** A class that says how a value was judged. One with a colon, such as `invalid:border-red`, is a rule and no verdict. */
const VERDICT = /^[^:]*(valid|error|danger|success)[^:]*$/i;

const verdictsOn = (element: Element): string[] => [...element.classList].filter((name) => VERDICT.test(name));

/** Whether the page has marked a control as right or wrong. */
export const isJudged = (control: Element): boolean => control.ariaInvalid === 'true' || verdictsOn(control).length > 0;

const isInvalid = (field: StatefulField): boolean => field.matches(':invalid') || !!field.control?.matches(':invalid');

/** Everything of a field's own that a stand-in for it would show. */
export function stateOf(field: StatefulField): string {
  const marks = [field, field.control].map(
    (one) =>
      one && [one.localName, one.className, one.getAttribute('style'), one.getAttribute('type'), one.ariaInvalid],
  );
  return [marks, field.required, field.inactive, field.locked, isInvalid(field)].join();
}

function copyOf(model: HTMLElement, field: StatefulField): HTMLInputElement {
  const copy = model.cloneNode() as HTMLInputElement;
  const { control } = field;
  const unwanted = ['autofocus', 'hidden', 'multiple', 'size', 'pattern'];
  if (model !== control) {
    unwanted.push('id', 'name', 'aria-invalid', 'min', 'max', 'step');
    copy.classList.remove(...verdictsOn(copy));
    if (copy.hasAttribute('type')) copy.type = 'text';
  }
  for (const name of unwanted) copy.removeAttribute(name);
  for (const marked of control ? [field, control] : [field]) {
    copy.classList.add(...verdictsOn(marked));
    if (marked.ariaInvalid) copy.ariaInvalid = marked.ariaInvalid;
  }
  if (isSelect(copy)) (copy as Element).append(new Option('0'));
  else if (copy.type !== 'file') copy.value = '0';
  copy.required = field.required || !!control?.required;
  copy.disabled = field.inactive;
  copy.toggleAttribute('readonly', field.locked && !field.inactive);
  copy.setCustomValidity(isInvalid(field) ? 'invalid' : '');
  copy.style.setProperty('display', 'block', 'important');
  return copy;
}

/** Gives what `read` makes of a copy of `model` that stands just after `place`. */
export function withStandIn<Result>(
  field: StatefulField,
  model: HTMLElement,
  place: Element,
  read: (standIn: HTMLElement) => Result,
): Result {
  const standIn = copyOf(model, field);
  let outermost: HTMLElement = standIn;
  // What lies between a field and its control counts too, such as Rails' `.field_with_errors`.
  for (let box = model.parentElement; box !== field && field.contains(box); box = box!.parentElement)
    outermost = (box!.cloneNode() as HTMLElement).appendChild(outermost).parentElement!;
  outermost.style.setProperty('position', 'absolute', 'important');
  if (place.slot) outermost.slot = place.slot;
  place.after(outermost);
  try {
    return read(standIn);
  } finally {
    outermost.remove();
    // The page's observers hear of it afterwards, and must find nothing there to set up.
    for (const copy of [outermost, ...outermost.querySelectorAll('*')])
      for (const name of copy.getAttributeNames()) copy.removeAttribute(name);
  }
}

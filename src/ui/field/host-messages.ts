/** Keeps the host's own messages about a wrapped control on show, whether they stand beside the field or in it. */
import { PIPIT_FIELDS, type PipitField } from './pipit-field.js';

const CONTROLS = `input,select,textarea,${PIPIT_FIELDS}`;
const MESSAGES = '[role=alert],[aria-live],[class*=error i],[class*=invalid i],[class*=danger i]';

/** The slot that shows a message which a script has put inside the field. */
export const MESSAGE_SLOT = 'pipit-message';

/** Lists the properties that were set on a message. It is an attribute so that a copy of the page can undo them too. */
const SHOWN = 'data-pipit-shown';
const SHOWING = ['display', 'visibility', 'opacity', 'color'];

const hasControl = (element: Element): boolean => element.matches(CONTROLS) || !!element.querySelector(CONTROLS);

/** Validation scripts put their message straight after the control, which is inside the field. */
export function slotMessages(field: PipitField): void {
  const { control } = field;
  if (!control || field.childElementCount < 2) return;
  const ids = ['aria-describedby', 'aria-errormessage'].flatMap((name) => control.getAttribute(name)?.split(' ') ?? []);
  for (const child of field.children) {
    const isMessage = child.matches(MESSAGES) || (child.id && ids.includes(child.id));
    if (isMessage && !child.slot && !hasControl(child) && !child.querySelector('[tabindex]')) child.slot = MESSAGE_SLOT;
  }
}

/** What follows a field, up to the next one. */
export function elementsAfter(field: Element): HTMLElement[] {
  const found = [];
  for (let next = field.nextElementSibling; next && !hasControl(next); next = next.nextElementSibling)
    found.push(next as HTMLElement);
  return found;
}

export function isHidden(element: Element): boolean {
  const { display, visibility, opacity } = getComputedStyle(element);
  return display === 'none' || visibility === 'hidden' || opacity === '0';
}

/** The values that keep a message as it is shown now. */
export const showingOf = (message: Element): string[] =>
  SHOWING.map((name) => getComputedStyle(message).getPropertyValue(name));

/** Shows a message that a rule such as `.is-invalid ~ .feedback` would have shown, had the control not been wrapped. */
export function show(message: HTMLElement, values: string[]): void {
  const names = SHOWING.filter((name) => !message.style.getPropertyValue(name));
  for (const name of names) message.style.setProperty(name, values[SHOWING.indexOf(name)]!);
  message.setAttribute(SHOWN, names.join(' '));
}

/** Calls `changed` when a message arrives beside a field, or a morph undoes the showing of one. */
export function watchMessages(field: Element, changed: () => void): MutationObserver {
  // Stand-ins have left again by the time that they are heard of.
  const matters = ({ attributeName, addedNodes }: MutationRecord): boolean =>
    !!attributeName || [...addedNodes].some((node) => node.isConnected);
  const observer = new MutationObserver((records) => records.some(matters) && changed());
  observer.observe(field.parentNode!, { childList: true });
  for (const message of elementsAfter(field)) observer.observe(message, { attributeFilter: [SHOWN] });
  return observer;
}

/** Leaves a message to the page's own rules again. */
export function release(message: HTMLElement): void {
  for (const name of message.getAttribute(SHOWN)?.split(' ') ?? []) message.style.removeProperty(name);
  message.removeAttribute(SHOWN);
}

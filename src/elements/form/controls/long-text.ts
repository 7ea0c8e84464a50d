import type { Wording } from '../../../ui/element/host.js';
import { PIPIT_FIELDS } from '../../../ui/field/pipit-field.js';

/** A browser cuts what is typed or pasted at `maxlength`, without a word. Here it all goes in, and gets a message. */

/** WebKit has cut the text before `beforeinput`, so a paste and a character's key count too. */
function addsText(event: Event): boolean {
  if (event instanceof InputEvent) return event.inputType.startsWith('insert');
  return event instanceof KeyboardEvent ? event.key.length === 1 : event.type === 'paste';
}

/** Lifts the limit for the one edit that is about to be made. */
export function letOverrun(event: Event): void {
  const control = event.target as HTMLInputElement;
  const limit = control.getAttribute('maxlength');
  if (limit === null || !addsText(event) || control.closest(PIPIT_FIELDS)) return;
  const restore = (): void => {
    control.removeEventListener('input', restore);
    control.setAttribute('maxlength', limit);
  };
  control.removeAttribute('maxlength');
  control.addEventListener('input', restore);
  // An edit that is cancelled has no `input` event.
  setTimeout(restore);
}

/** Characters are counted as servers count them, where an emoji is one. */
export function lengthProblem({ maxLength, value }: HTMLInputElement, host: Wording): string | undefined {
  if (!(maxLength >= 0) || value.length <= maxLength) return;
  const { length } = [...value];
  return length > maxLength ? host.text('tooLong', { length, limit: maxLength }) : undefined;
}

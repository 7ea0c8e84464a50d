import { formatNumber } from '../../../core/forms/values/number-text.js';

/**
 * An author's `<input type="number">` drops any mark that the browser's language does not use, so that 12,50 becomes
 * 1250. When such a mark is typed or pasted, the input becomes a text input, which the form reads by the page's language.
 */

/** Marks an input that was a number input. */
const WAS_NUMBER = 'data-pipit-number';

/** A number input does not tell where its caret is. Digits that are put in there do. */
const CARET = '9081726354';

export const isNumberInput = (control: HTMLInputElement): boolean =>
  control.type === 'number' || control.type === 'range' || control.hasAttribute(WAS_NUMBER);

export function letHoldAnyText(control: HTMLInputElement): void {
  if (control.type !== 'number') return;
  control.toggleAttribute(WAS_NUMBER, true);
  control.type = 'text';
}

/** Gives an input back its type, before it is filled again. */
export function restoreNumberInput(control: HTMLInputElement): void {
  if (!control.hasAttribute(WAS_NUMBER)) return;
  control.removeAttribute(WAS_NUMBER);
  control.type = 'number';
}

export function takeForeignMarks(event: InputEvent, language: string): void {
  const input = event.target as HTMLInputElement;
  if (input.type !== 'number' || input.readOnly || !event.cancelable) return;
  const text = event.data ?? event.dataTransfer?.getData('text/plain') ?? '';
  const native = formatNumber('.', language) === '.' ? /^[-+\d.e]*$/i : /^[-+\de]*$/i;
  if (native.test(text)) return;
  event.preventDefault();
  document.execCommand('insertText', false, CARET);
  const [before = '', after = ''] = input.value.split(CARET).map((part) => formatNumber(part, language));
  letHoldAnyText(input);
  input.value = before + text + after;
  input.focus();
  input.setSelectionRange(before.length + text.length, before.length + text.length);
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

/** The wheel is for scrolling the page, and would change a focused number unnoticed. */
export function ignoreWheel(event: WheelEvent): void {
  if ((event.target as Element).matches('input[type=number]:focus')) event.preventDefault();
}

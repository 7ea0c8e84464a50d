import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { namedBy } from './native-values.js';

/** What a screen reader says of a native control, beyond its name and value. */
export interface FieldState {
  required: boolean;
  invalid: boolean;
  /** Why the form would not take its value. */
  problem: string;
  /** The page's errors and help for it. */
  description: string;
}

interface Field extends Element {
  readonly control: Element | null;
  readonly locked: boolean;
}

/**
 * Reads it from the element and its wrapped control, since pages mark either, and no ARIA reference reaches into a
 * shadow root. `checked` means that the form has been tried since the problem arose.
 */
export function fieldState(field: Field, problem: string, checked: boolean): FieldState {
  const marked = field.control ? [field.control, field] : [field];
  const has = (selector: string): boolean => marked.some((one) => one.matches(selector));
  const invalid = (checked && !!problem) || has('[aria-invalid]:not([aria-invalid=false],[aria-invalid=""])');
  const texts = marked.flatMap((one) => {
    const notes = [...(invalid ? namedBy(one, 'aria-errormessage') : []), ...namedBy(one, 'aria-describedby')];
    return [...notes.map((note) => note.textContent!.trim()), one.getAttribute('aria-description')];
  });
  return {
    required: !field.locked && has('[required],[aria-required=true]'),
    invalid,
    problem: texts.includes(problem) ? '' : problem,
    description: [...new Set(texts)].filter(Boolean).join(' '),
  };
}

/** What `aria-describedby="help"` points to. Chromium notices a new hidden element, but not new text in one. */
export const renderDescription = (text: string): unknown =>
  text && keyed(text, html`<span id="help" hidden>${text}</span>`);

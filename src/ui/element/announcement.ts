/**
 * What is said to screen readers. A live region that kept its text would be read again whenever it came back into
 * the accessibility tree, as it does each time that a modal closes. So what stays on show is never itself live.
 */
import { html, type ElementPart, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';

/** Long enough for a busy screen reader to fetch the text. */
const LIFETIME = 2500;

const UNSEEN = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

const speaking = new Map<Element, ReturnType<typeof setTimeout>>();

const told = new WeakSet<object>();

function hush(region: Element): void {
  clearTimeout(speaking.get(region));
  speaking.delete(region);
  region.textContent = '';
  // Even an empty alert is announced when it comes back.
  if (region.role === 'alert') region.role = null;
}

/** Ends every announcement that a modal is about to cover. */
export const hushAround = (dialog: Element): void =>
  speaking.forEach((_, region) => dialog.contains(region) || hush(region));

class Speak extends Directive {
  #occasion: unknown = '';

  render(...said: [text: string, occasion: unknown, role: string]): unknown {
    return void said;
  }

  override update({ element }: ElementPart, [text, occasion, role]: Parameters<this['render']>): void {
    if (occasion === this.#occasion) return;
    this.#occasion = occasion;
    hush(element);
    if (!text || told.has(occasion as object)) return;
    if (typeof occasion === 'object') told.add(occasion!);
    // Not by a class, since a form's notes may stand among the page's own markup.
    (element as HTMLElement).style.cssText = UNSEEN;
    element.role = role;
    element.textContent = text;
    speaking.set(element, setTimeout(hush, LIFETIME, element));
  }
}

const speak = directive(Speak);

/**
 * Says a text whenever it changes. It must be on the page beforehand, so draw it with no text while there is nothing to say.
 * An object as `occasion` is told of exactly once, even if the words are those of the last, or are drawn again elsewhere.
 */
export const announce = (text = '', occasion: unknown = text): TemplateResult =>
  html`<span class="unseen" role="status" ${speak(text, occasion, 'status')}></span>`;

/** The same for a failure. It interrupts, and may be drawn along with the message that it repeats. */
export const alarm = (text: string, occasion: unknown = text): TemplateResult =>
  html`<span ${speak(text, occasion, 'alert')}></span>`;

/** Fields and listings have a name, which other elements lack. */
export type Named = { readonly label?: string };

/** Heard without the page around it, a text has to say which field or file it is about. */
export const about = (name: string | undefined, text: string): string => (name && text ? `${name}: ${text}` : text);

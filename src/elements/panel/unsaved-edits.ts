import { same } from '../../core/records.js';
import { closestAcross } from '../../ui/element/ancestors.js';
import { isButton, readState, writeState } from '../../ui/field/control-state.js';
import { groupOf } from '../../ui/field/field-lookup.js';
import { PIPIT_FIELDS } from '../../ui/field/pipit-field.js';
import { elementsIn, restrictionOn } from '../../ui/field/restriction.js';
import { originalOf } from './held-values.js';

const keepsOriginal = (control: Element): boolean => restrictionOn(control)?.current === false;

/**
 * When access ends in mid-edit, what the user typed may not be submitted, but must not be lost either. It is set
 * aside while the original value stands in, and comes back with the access.
 */
export class UnsavedEdits {
  readonly #panel: Element;
  readonly #originals = new WeakMap<Element, string[]>();
  /** What the user last made of each control. */
  readonly #edits = new Map<Element, string[]>();
  readonly #setAside = new Set<Element>();

  constructor(panel: Element) {
    this.#panel = panel;
    for (const type of ['focusin', 'pointerdown']) panel.addEventListener(type, () => this.#noteOriginals(), true);
    for (const type of ['input', 'change']) panel.addEventListener(type, (event) => this.#noteEdit(event), true);
  }

  /** The form has been saved or reset, so that what the controls hold is now the original. */
  forget(): void {
    for (const control of this.#edits.keys()) if (!this.#setAside.has(control)) this.#edits.delete(control);
  }

  /** Call when the access may have changed. */
  update(): void {
    const moves = [...this.#edits].filter(([control]) => keepsOriginal(control) !== this.#setAside.has(control));
    // All are read before any is written, since ticking one radio button clears another.
    for (const [control, edit, held] of moves.map(([one, value]) => [one, value, readState(one)] as const)) {
      const original = this.#originals.get(control)!;
      const returning = this.#setAside.delete(control);
      // A value that the page has set since then stands.
      if (!same(held, returning ? original : edit)) this.#edits.delete(control);
      else {
        writeState(control, returning ? edit : original);
        if (!returning) this.#setAside.add(control);
      }
    }
    this.#noteOriginals();
  }

  #noteOriginals(): void {
    for (const element of elementsIn(this.#panel)) {
      const holdsValue =
        element.matches(`input:not([type=file]),select,textarea,${PIPIT_FIELDS}`) && !isButton(element);
      if (holdsValue && !this.#edits.has(element)) this.#originals.set(element, readState(element));
    }
  }

  #noteEdit(event: Event): void {
    const target = event.target as HTMLInputElement;
    const field = target.closest(PIPIT_FIELDS);
    // Other synthetic events come from the page's own code, which may be loading values.
    if ((!event.isTrusted && !field) || target.closest('pipit-panel') !== this.#panel) return;
    for (const control of field ? [field] : [target, ...groupOf(target)]) {
      const original = this.#originals.get(control);
      if (!original) continue;
      // A `<pipit-form>` sends no denied field, and keeps its own drafts.
      if (!restrictionOn(control)) {
        if (!closestAcross(control, 'pipit-form')) this.#edits.set(control, readState(control));
      } else if (event.isTrusted) {
        // Autofill and assistive technology change a control with no event that could have been stopped.
        writeState(control, originalOf(control) ?? original);
        event.stopPropagation();
      }
    }
  }
}

import { isComposing } from '../../../ui/element/composition.js';
import type { Step } from './editor-keys.js';

/** What was typed for one cell, and the key that ended it, if one did. */
interface Typing {
  text: string;
  ending?: { step?: Step };
}

const TEXT_CONTROLS = 'textarea,input:is([type=text],[type=email],[type=url],[type=tel],[type=password])';

/**
 * A quick typist does not wait while one cell saves and the next opens. Their keys are held here, so that they are
 * neither lost nor added to the cell before.
 */
export class EarlyKeys {
  #cells: Typing[] = [];

  clear(): void {
    this.#cells = [];
  }

  /** Takes the key if it is part of the typing. */
  hold(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const isShortcut = (ctrlKey || metaKey) && !event.getModifierState('AltGraph');
    const isCharacter = [...key].length === 1;
    if (isShortcut || isComposing(event) || !(isCharacter || ['Backspace', 'Enter', 'Tab'].includes(key))) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat && !isCharacter) return;
    if (!this.#cells.length || this.#cells.at(-1)!.ending) this.#cells.push({ text: '' });
    const typing = this.#cells.at(-1)!;
    if (isCharacter) typing.text += key;
    else if (key === 'Backspace') typing.text = [...typing.text].slice(0, -1).join('');
    else typing.ending = key === 'Tab' ? { step: shiftKey ? -1 : 1 } : {};
  }

  /** Selects a control's text, or replaces it with what was typed for it. It gives the key that ended that. */
  typeInto(control?: HTMLInputElement): Typing['ending'] {
    const { text, ending } = this.#cells.shift() ?? {};
    const takesText = !!control?.matches(TEXT_CONTROLS);
    if (takesText) control!.select();
    // Letters mean something else to a list or a date, so the user is stopped there.
    if (text && !takesText) return void this.clear();
    if (text) {
      control!.value = text;
      control!.dispatchEvent(new Event('input', { bubbles: true }));
    }
    return ending;
  }
}

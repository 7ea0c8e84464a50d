import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { isComposing } from '../../../ui/element/composition.js';

/** To the next editable cell, or the one before. */
export type Step = 1 | -1;

interface Commands {
  /** Saves, and with a step goes on to another cell. */
  finish(step?: Step): void;
  cancel(): void;
}

interface Chooser extends HTMLElement, ReactiveControllerHost {
  readonly multiple: boolean;
  readonly typeahead: boolean;
}

/** Controls that are the whole of their field. Arrow keys move among the parts of a date. */
const SOLE_CONTROLS = '[data-generated]:not(.choices) :is(input:not([type=file]),select,textarea)';

/** Controls for which Enter has a meaning already. */
const PRESSED = 'button,a,summary,[type=file],[type=color],[aria-expanded=true]';

const originOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

/** A chooser's modal has keys and buttons of its own. */
function isInModal(event: Event): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(event.currentTarget!)).some((node) => node instanceof HTMLDialogElement);
}

/** What happens in an editor is no click on its row, and no shortcut of the page. */
const keepInside = (event: Event): void => event.stopPropagation();

/** The frame around a cell's form, in which Enter saves, Escape cancels, and Tab saves and moves on. */
export class EditorKeys {
  readonly #commands: Commands;
  /** The control on which Tab was last pressed. */
  #left?: HTMLElement;

  constructor(commands: Commands) {
    this.#commands = commands;
  }

  /** A chooser needs help to fit these keys. */
  watch(control: Element): void {
    if (control.localName !== 'pipit-chooser') return;
    const chooser = control as Chooser;
    const root = chooser.getRootNode() as ShadowRoot;
    // Back on the chooser's own button, Enter would open the modal again.
    chooser.addEventListener('change', async () => {
      await chooser.updateComplete;
      if (!chooser.multiple && !chooser.typeahead) root.querySelector<HTMLElement>('[part=save]')!.focus();
    });
    // A typeahead's text box comes a moment after the chooser's button.
    const awaitInput = {
      hostUpdated(): void {
        if (!chooser.shadowRoot!.querySelector('[part=input]')) return;
        chooser.removeController(awaitInput);
        if (root.activeElement === chooser) chooser.focus();
      },
    };
    if (chooser.typeahead) chooser.addController(awaitInput);
  }

  /** Enter and a click on Save are caught on the way down, before the form or a typeahead takes them. */
  readonly #onEnter = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      const origin = originOf(event);
      if (event.key !== 'Enter' || isComposing(event) || isInModal(event) || origin.matches(PRESSED)) return;
      // A phone's keyboard has no other way to start a line.
      if (origin.matches('textarea') && (event.shiftKey || matchMedia('(pointer: coarse)').matches)) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) this.#commands.finish();
    },
  };

  readonly #onClick = {
    capture: true,
    handleEvent: (event: MouseEvent): void => {
      const button = !isInModal(event) && originOf(event).closest('button');
      // A button may have come up under the second half of the double click that opened the cell.
      const isStray = event.detail > 1;
      if (!button || !(isStray || button.matches('[part=save]'))) return;
      event.preventDefault();
      event.stopPropagation();
      if (!isStray) this.#commands.finish();
    },
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    event.stopPropagation();
    if (event.defaultPrevented || isComposing(event) || isInModal(event)) return;
    if (event.key === 'Escape') {
      event.preventDefault();
      this.#commands.cancel();
    } else if (event.key === 'Tab') this.#onTab(event);
  };

  /** Tab visits each of a field's buttons and boxes. Only the press that would leave the editor lands on an edge. */
  #onTab(event: KeyboardEvent): void {
    if (originOf(event).matches(SOLE_CONTROLS)) {
      event.preventDefault();
      return this.#commands.finish(event.shiftKey ? -1 : 1);
    }
    this.#left = originOf(event);
    for (const edge of (event.currentTarget as Element).querySelectorAll<HTMLElement>(':scope>.edge')) {
      edge.hidden = false;
      setTimeout(() => (edge.hidden = true));
    }
  }

  #renderEdge(step: Step): TemplateResult {
    const reached = (): void => {
      this.#left?.focus();
      this.#commands.finish(step);
    };
    return html`<span class="edge unseen" tabindex="0" hidden @focus=${reached}></span>`;
  }

  render(name: string, content: unknown): TemplateResult {
    return html`<div part="editor" class="editor" role="group" aria-label=${name} @keydown=${this.#onKey}
      @keypress=${keepInside} @keyup=${keepInside} @click=${keepInside} @dblclick=${keepInside}>
      ${this.#renderEdge(-1)}<div class="frame" tabindex="-1" @keydown=${this.#onEnter} @click=${this.#onClick}>${content}</div>${this.#renderEdge(1)}
    </div>`;
  }
}

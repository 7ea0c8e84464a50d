import { css, html, nothing, type ReactiveController } from 'lit';
import type { Row } from '../../../core/records.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { placePopover } from '../../../ui/overlay/popover.js';
import type { Selection } from '../selection.js';
import type { ActionStarter, ReadyAction } from './actions.js';

const styles = css`
  [role='menu'] {
    inset: auto;
    max-width: calc(100vw - 1em);
    margin: 0;
    padding: 0.3em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 0.4em 1.2em #0003;
    color: var(--pipit-text, CanvasText);
  }
  [role='menuitem'] {
    display: block;
    width: 100%;
    min-width: 8em;
    outline-offset: -2px;
    text-align: start;
  }
`;

interface MenuHost extends DataHost, ActionStarter {
  readonly list: ListController;
  readonly selection: Selection;
}

interface MenuEntry {
  label: string;
  part: string;
  action?: ReadyAction;
  run(): void;
}

interface Content {
  label: string;
  entries: MenuEntry[];
  /** Unset in the menu of the selection. */
  row?: Row;
}

interface Opened extends Content {
  button: HTMLElement;
  stopPlacing?: () => void;
}

/** The menu of a row's actions, or of the selection's. One serves the whole table, in the top layer, where the table cannot clip it. */
export class ActionMenu implements ReactiveController {
  readonly #host: MenuHost;
  #opened?: Opened;

  constructor(host: MenuHost) {
    this.#host = host;
    host.adopt(styles);
    host.addController(this);
  }

  get row(): Row | undefined {
    return this.#opened?.row;
  }

  get isOpen(): boolean {
    return !!this.#opened;
  }

  entriesFor(actions: ReadyAction[], rows: Row[]): MenuEntry[] {
    const host = this.#host;
    return actions.map((action) => ({
      label: action.label,
      part: 'action',
      action,
      run: () => host.startAction(action, rows),
    }));
  }

  toggle(button: HTMLElement, content: Content): void {
    const wasOpen = this.#opened?.button === button;
    this.#close();
    if (!wasOpen) this.#opened = { button, ...content };
    this.#host.requestUpdate();
  }

  #close(refocus = false): void {
    const opened = this.#opened;
    this.#opened = undefined;
    opened?.stopPlacing?.();
    if (refocus) opened?.button.focus();
    if (opened) this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const { list, selection } = this.#host;
    if (this.row ? !list.rows.includes(this.row) : !selection.rows.size) this.#close();
  }

  hostUpdated(): void {
    const menu = this.#host.renderRoot.querySelector<HTMLElement>('[role=menu]');
    if (!menu || !this.#opened || this.#opened.stopPlacing) return;
    menu.showPopover();
    this.#opened.stopPlacing = placePopover(this.#opened.button, menu);
    menu.querySelector('button')!.focus({ preventScroll: true });
  }

  hostDisconnected(): void {
    this.#close();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const items = [...(event.currentTarget as Element).querySelectorAll('button')];
    const at = items.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    // Tab goes on from the row's button.
    if (event.key === 'Escape' || event.key === 'Tab') this.#close(true);
    if (to !== undefined) items.at(to)!.focus();
    if (to === undefined && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
  };

  readonly #onLeave = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (relatedTarget !== this.#opened?.button && !(currentTarget as Node).contains(relatedTarget as Node))
      this.#close();
  };

  render(): unknown {
    if (!this.#opened) return nothing;
    const { label: name, entries } = this.#opened;
    const item = ({ label, part, action, run }: MenuEntry): unknown => {
      const start = (): void => {
        this.#close(true);
        run();
      };
      return html`<button type="button" role="menuitem" part=${part} tabindex="-1" data-action=${action?.id ?? nothing}
        class=${action?.danger ? 'quiet danger' : 'quiet'} @click=${start}>${label}</button>`;
    };
    // Safari gives a button no focus on a click, which would close the menu before the click has counted.
    return html`<div role="menu" popover="manual" aria-label=${name} @keydown=${this.#onKey}
      @focusout=${this.#onLeave} @mousedown=${(event: Event) => event.preventDefault()}>${entries.map(item)}</div>`;
  }
}

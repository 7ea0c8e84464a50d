import { css, html, nothing, type ReactiveController } from 'lit';
import type { Row } from '../../../core/records.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { placePopover } from '../../../ui/overlay/popover.js';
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
}

interface Opened {
  button: HTMLElement;
  row: Row;
  actions: ReadyAction[];
  stopPlacing?: () => void;
}

/** The menu of a row's actions. One serves the whole table, in the top layer, where the table cannot clip it. */
export class RowMenu implements ReactiveController {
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

  toggle(button: HTMLElement, row: Row, actions: ReadyAction[]): void {
    const wasOpen = this.row === row;
    this.#close();
    if (!wasOpen) this.#opened = { button, row, actions };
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
    if (this.row && !this.#host.list.rows.includes(this.row)) this.#close();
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
    const { row, actions } = this.#opened;
    const item = (action: ReadyAction): unknown => {
      const start = (): void => {
        this.#close(true);
        this.#host.startAction(action, [row]);
      };
      return html`<button type="button" role="menuitem" part="action" tabindex="-1" data-action=${action.id}
        class=${action.danger ? 'quiet danger' : 'quiet'} @click=${start}>${action.label}</button>`;
    };
    // Safari gives a button no focus on a click, which would close the menu before the click has counted.
    return html`<div role="menu" popover="manual" aria-label=${this.#host.data.titleOf(row)} @keydown=${this.#onKey}
      @focusout=${this.#onLeave} @mousedown=${(event: Event) => event.preventDefault()}>${actions.map(item)}</div>`;
  }
}

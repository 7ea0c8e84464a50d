import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { hushAround } from '../element/announcement.js';
import { isComposing } from '../element/composition.js';
import type { ElementHost } from '../element/host.js';

export interface DialogOptions {
  heading: string;
  /** What a screen reader says after the heading. */
  description?: string;
  /** Called for Escape, the close button, and whatever else closes the dialog. */
  onClose(): void;
  onKey?(event: KeyboardEvent): void;
  small?: boolean;
  /** Tells it from another dialog of the same element. */
  id?: string;
}

/** A native modal dialog. A click outside does not close it, since that would throw ticks and typing away. */
export function renderDialog(
  host: ElementHost,
  { heading, description, onClose, onKey, small, id = 'dialog' }: DialogOptions,
  content: unknown,
): TemplateResult {
  const keydown = (event: KeyboardEvent): void => {
    // Keys stay in the top layer: a modal or a shortcut of the page underneath must not see them.
    event.stopPropagation();
    if (isComposing(event)) return;
    if (event.key !== 'Escape') return onKey?.(event);
    event.preventDefault();
    onClose();
  };
  const closed = (event: Event): unknown => (event.target as HTMLDialogElement).open || onClose();
  return html`<dialog part="dialog" id=${id} class=${small ? 'small' : ''} aria-labelledby="${id}-heading"
    aria-description=${description ?? nothing} tabindex="-1" @keydown=${keydown} @close=${closed}>
    <div class="row">
      <h2 id="${id}-heading" class="grow">${heading}</h2>
      <button type="button" part="close" class="quiet" aria-label=${host.text('close')} @click=${onClose}>✕</button>
    </div>
    ${content}
  </dialog>`;
}

const DOUBLE_CLICK_TIME = 600;

/** The second half of a double click must not land on whatever the first half has put under the pointer. */
function swallowSecondClick(): void {
  const guard = new AbortController();
  const { signal } = guard;
  setTimeout(() => guard.abort(), DOUBLE_CLICK_TIME);
  const swallow = (event: UIEvent): void => {
    // A first click starts a gesture of its own.
    if (event.type === 'mousedown' && event.detail === 1) guard.abort();
    if (event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['mousedown', 'click'] as const) addEventListener(type, swallow, { capture: true, signal });
}

/** A phone's layout loads when it is first called for, which may be while the dialog is open. */
function fitWhenSmall(host: ElementHost, dialog: HTMLDialogElement): void {
  const small = matchMedia('(width < 36em), (height < 30em), (pointer: coarse)');
  // Without it the dialog still works, with less room for its content.
  const fit = (): unknown =>
    small.matches && import('./phone-dialog.js').then(({ fitToScreen }) => fitToScreen(host, dialog)).catch(() => {});
  fit();
  small.onchange = fit;
  dialog.addEventListener('close', () => dialog.open || (small.onchange = null), { once: true });
}

/** Opens or closes the host's dialog. It gives the dialog if it has just opened. */
export function showDialog(host: ElementHost, open: boolean, id = 'dialog'): HTMLDialogElement | undefined {
  const dialog = host.renderRoot.querySelector<HTMLDialogElement>(`#${id}`);
  if (!dialog || dialog.open === open || (open && !host.isConnected)) return;
  swallowSecondClick();
  if (open) hushAround(dialog);
  dialog[open ? 'showModal' : 'close']();
  if (open) fitWhenSmall(host, dialog);
  return open ? dialog : undefined;
}

export const dialogStyles: CSSResult = css`
  dialog {
    width: min(var(--_dialog-width, 46em), 100vw - 1em);
    max-width: none;
    height: min(var(--_dialog-height, 42em), 100dvh - 1em);
    max-height: calc(100dvh - 1em);
    padding: 0.75em 1em 1em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 2);
    outline: 0;
    background: var(--_surface);
    box-shadow: 0 1em 3em #0004;
    color: var(--pipit-text, CanvasText);
    font-weight: normal;
    text-align: start;
    white-space: normal;
  }
  dialog[open],
  .stack {
    display: flex;
    flex-direction: column;
    gap: 0.65em;
  }
  dialog.small {
    width: min(28em, 100vw - 1em);
    height: fit-content;
  }
  dialog::backdrop {
    background: #0008;
  }
  dialog .stack,
  dialog .scroller {
    flex: 1;
    min-height: 6em;
  }
  @media (width < 36em), (height < 30em) {
    dialog:not(.small) {
      width: 100vw;
      height: 100dvh;
      max-height: none;
      margin: 0;
      padding: 0.5em 0.75em 0.75em;
      border: 0;
      border-radius: 0;
    }
  }
  h2 {
    margin: 0;
    font-size: 1.15em;
    overflow-wrap: anywhere;
  }
`;

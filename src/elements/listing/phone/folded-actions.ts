import { html, nothing } from 'lit';
import type { ActionMenu } from '../actions/action-menu.js';
import { renderAction } from '../actions/actions.js';
import type { BarHost, FoldedActions } from '../bulk-bar.js';

/** The bulk bar's buttons on one line: a lone action keeps its own, and the rest are in a menu. */
export const foldedActions =
  (host: BarHost, menu: ActionMenu): FoldedActions =>
  (actions, rows, clear) => {
    const { widening } = host.selection;
    const lone = actions.length === 1 ? actions[0] : undefined;
    const entries = lone ? [] : menu.entriesFor(actions, rows);
    if (widening) entries.push({ label: widening, part: 'select-matching', run: () => host.selectMatching() });
    const label = host.text('actions');
    const open = (event: Event): void => menu.toggle(event.currentTarget as HTMLElement, { label, entries });
    const more = html`<button type="button" part="more" aria-haspopup="menu" aria-label=${label}
      aria-expanded=${menu.isOpen && !menu.row} @click=${open}>${lone ? '⋯' : label}</button>`;
    return html`${lone && renderAction(host, lone, rows)}${entries.length ? more : nothing}
      <button type="button" part="clear" class="quiet" aria-label=${host.text('clearSelection')} @click=${clear}>✕</button>`;
  };

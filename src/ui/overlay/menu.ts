import { css, html, type CSSResult, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface MenuItem {
  label: string;
  checked: boolean;
  disabled?: boolean;
  toggle(): void;
}

/** A drop-down list of checkboxes. It closes on Escape, and when the focus leaves it. */
export function renderMenu(summary: string, items: readonly MenuItem[], name = summary): TemplateResult {
  const keydown = (event: KeyboardEvent): void => {
    const menu = event.currentTarget as HTMLDetailsElement;
    if (event.key !== 'Escape' || !menu.open) return;
    event.preventDefault();
    event.stopPropagation();
    menu.open = false;
    menu.querySelector('summary')!.focus();
  };
  const focusout = (event: FocusEvent): void => {
    const menu = event.currentTarget as HTMLDetailsElement;
    if (!menu.contains(event.relatedTarget as Node)) menu.open = false;
  };
  // It opens towards whichever side has the room.
  const place = (event: Event): void => {
    const menu = event.currentTarget as HTMLElement;
    menu.dataset.side = menu.getBoundingClientRect().left > innerWidth / 2 ? 'right' : 'left';
  };
  return html`<details class="menu" @keydown=${keydown} @focusout=${focusout} @click=${place}>
    <summary aria-label=${name === summary ? name : `${name}: ${summary}`}>${summary}</summary>
    <div role="group" aria-label=${name} tabindex="-1">
      ${items.map(({ label, checked, disabled, toggle }) => html`<label><input type="checkbox" .checked=${live(checked)} ?disabled=${disabled} @change=${toggle} />${label}</label>`)}
    </div>
  </details>`;
}

export const menuStyles: CSSResult = css`
  .menu {
    position: relative;
  }
  .menu summary {
    display: flex;
    align-items: center;
    gap: 0.75em;
    height: 2.25em;
    padding: 0 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .menu summary::after {
    content: '';
    width: 0.35em;
    height: 0.35em;
    border: solid;
    border-width: 0 2px 2px 0;
    transform: translateY(-25%) rotate(45deg);
  }
  .menu > div {
    position: absolute;
    z-index: 2;
    width: max-content;
    max-width: 48vw;
    max-height: 18em;
    margin-top: 4px;
    padding: 0.3em;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 0.4em 1.2em #0003;
    color: var(--pipit-text, CanvasText);
  }
  .menu[data-side='left'] > div {
    left: 0;
  }
  .menu[data-side='right'] > div {
    right: 0;
  }
  .menu label {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding: 0.4em 0.6em;
  }
`;

import { css, type CSSResult } from 'lit';

/** The tokens, and what every element draws. The font, text colour and colour scheme are the page's. */
export const baseStyles: CSSResult = css`
  :host {
    --_accent: var(--pipit-accent, light-dark(#0b6470, #6cd0dc));
    --_danger: var(--pipit-danger, light-dark(#b3261e, #ffa099));
    --_border: var(--pipit-border, #8886);
    --_radius: var(--pipit-radius, var(--_page-radius, 6px));
    --_surface: var(--pipit-surface, var(--_page-surface, Canvas));
    --_muted: color-mix(in srgb, currentColor 75%, transparent);
    display: block;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  button,
  input,
  select,
  textarea {
    min-height: var(--pipit-field-height, 2.25em);
    padding: 0.3em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }
  button:enabled:hover {
    background-color: #8882;
    cursor: pointer;
  }
  :disabled,
  [aria-disabled='true'] {
    opacity: 0.6;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  a {
    color: var(--_accent);
  }
  .row,
  .error {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em 0.5em;
  }
  .error,
  .hint:not(:empty) {
    margin-top: 0.3em;
    overflow-wrap: anywhere;
  }
  .error,
  .danger {
    color: var(--_danger);
  }
  .hint {
    font-size: 0.9em;
  }
  .hint,
  .muted {
    color: var(--_muted);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .quiet {
    border-color: transparent;
  }
  /* For a finger. The id is on no element: it makes these outweigh each part's own size, but not a page's ::part(). */
  @media (pointer: coarse) {
    :host :is(#touch, button, summary, select, textarea, a, input:not([type='checkbox'], [type='radio'])) {
      min-width: 44px;
      min-height: max(44px, var(--pipit-field-height, var(--_field-height, 0px)));
    }
    /* Under 16 px, iOS zooms in on a field that takes the focus. */
    :host :is(#touch, input, select, textarea) {
      font-size: max(16px, 1em);
    }
  }
`;

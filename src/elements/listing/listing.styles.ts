import { css, type CSSResult } from 'lit';

export const listingStyles: CSSResult = css`
  .stack {
    display: flex;
    flex-direction: column;
    gap: 0.65em;
  }
  .scroller {
    max-height: var(--pipit-listing-height, 75vh);
  }
  .toolbar [part='search'] {
    max-width: 24em;
    margin-inline-end: auto;
  }
  .bar {
    position: sticky;
    bottom: 0.5em;
    z-index: 2;
    order: 1;
    padding: 0.5em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 0.2em 0.8em #0003;
    color: var(--pipit-text, CanvasText);
  }
  button.link {
    padding-inline: 0.3em;
    border-color: transparent;
    color: var(--_accent);
    text-decoration: underline;
  }
  .trail button {
    vertical-align: middle;
    min-height: 1.9em;
    padding: 0.1em 0.5em;
  }
  .trail button:not(.danger) {
    color: var(--_accent);
  }
  .branch {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.75em;
  }
  td a {
    text-underline-offset: 0.15em;
  }
  td:not([class]) {
    min-width: 8em;
  }
  /* Room for a button, so that nothing moves when it comes. */
  td[data-editable] {
    padding-inline-end: 2em;
  }
  td.number[data-editable] {
    padding-inline: 2em 0.75em;
  }
  .outcome:empty {
    position: absolute;
  }
  .outcome:not(:empty) {
    padding: 0.5em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .outcome ul {
    max-height: 12em;
    margin: 0.3em 0 0;
    overflow: auto;
  }
  progress {
    accent-color: var(--_accent);
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .end {
    justify-content: end;
  }
`;

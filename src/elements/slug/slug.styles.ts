import { css, type CSSResult } from 'lit';

export const slugStyles: CSSResult = css`
  /* A fieldset or a table cell grows to the least width of what it holds. The input asks for none, and this for a little. */
  .status:empty {
    width: 14em;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  /* A page's input may be as wide as its row, and must then make room for the button. */
  .field > .row {
    flex-wrap: var(--_field-wrap, wrap);
  }
  ::slotted(input) {
    min-width: 0;
  }
  [part='regenerate'] {
    flex: none;
    min-height: var(--pipit-field-height, var(--_field-height, 2.25em));
    padding-block: 0;
    border-radius: var(--_field-corner, var(--_radius));
  }
  input {
    flex: 1 1 12em;
    min-width: 0;
    border-color: var(--pipit-border, #888);
  }
  input[readonly] {
    border-color: #8884;
    background: #8881;
  }
  @media (pointer: coarse) {
    :host ::slotted(input) {
      min-height: max(44px, var(--pipit-field-height, var(--_field-height, 0px))) !important;
      font-size: max(16px, 1em) !important;
    }
  }
`;

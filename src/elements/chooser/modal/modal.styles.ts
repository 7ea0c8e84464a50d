import { css, type CSSResult } from 'lit';

export const modalStyles: CSSResult = css`
  #dialog {
    --_dialog-width: clamp(46em, 70vw, 72em);
    --_dialog-height: clamp(42em, 100dvh - 3em, 76em);
  }
  @media not (pointer: coarse) {
    td:has(.pick) {
      padding-block: 0.3em;
    }
  }
  [part='row']:has(.pick[aria-disabled='true']) {
    cursor: default;
  }
  .pick[aria-disabled='true'] {
    opacity: 0.65;
  }
  .footer {
    order: 1;
    min-height: var(--pipit-field-height, 2.25em);
  }
  .ticked {
    flex: none;
    gap: 0.25em;
    max-height: 4.4em;
    padding: 3px;
    overflow: auto;
  }
  .ticked > .chip {
    display: inline-flex;
    align-items: center;
    gap: 0.2em;
    min-height: 24px;
    padding-inline-end: 0.3em;
  }
`;

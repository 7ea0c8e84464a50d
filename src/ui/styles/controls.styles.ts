import { css, type CSSResult } from 'lit';

/** What lists, dialogs and forms draw beyond the base. */
export const controlStyles: CSSResult = css`
  button.primary,
  button.primary:enabled:hover {
    border-color: transparent;
    background: var(--_accent);
    color: var(--pipit-on-accent, var(--_surface));
    font-weight: 600;
  }
  button.primary.danger {
    --_accent: var(--_danger);
  }
  button.primary:enabled:hover {
    filter: brightness(1.12);
  }
  @media (forced-colors: active) {
    button.primary {
      --pipit-on-accent: ButtonText;
      border-width: 2px;
    }
  }
  ::placeholder {
    color: var(--_muted);
  }
  input,
  select,
  textarea {
    max-width: 100%;
    border-color: var(--pipit-border, #888);
  }
  option {
    background: var(--_surface);
  }
  [type='checkbox'],
  [type='radio'] {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    min-height: 0;
    margin: 0;
    accent-color: var(--_accent);
    vertical-align: middle;
  }
  .grow {
    flex: 1;
  }
  .chip {
    padding: 0.15em 0.7em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_accent) 14%, transparent);
    font-size: 0.9em;
  }
  .notice {
    padding: 0.5em 0.75em;
    border: 1px solid #c908;
    border-radius: var(--_radius);
    background: #fb02;
    overflow-wrap: anywhere;
  }
  [role='tablist'] {
    display: flex;
    flex: none;
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--_border);
  }
  [role='tab'] {
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    white-space: nowrap;
  }
  [role='tab'][aria-selected='false'] {
    margin-bottom: 2px;
  }
  [role='tab'][aria-selected='true'] {
    border-bottom: 2px solid var(--_accent);
    font-weight: 600;
  }
  @media (pointer: coarse) {
    [type='checkbox'],
    [type='radio'] {
      width: 24px;
      height: 24px;
    }
    :host label:has(> input) {
      min-width: 44px;
      min-height: 44px;
    }
  }
`;

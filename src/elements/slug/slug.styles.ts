import { css, type CSSResult } from 'lit';

export const slugStyles: CSSResult = css`
  input {
    flex: 1 1 12em;
    min-width: 0;
    border-color: var(--pipit-border, #888);
  }
  input[readonly] {
    border-color: #8884;
    background: #8881;
  }
`;

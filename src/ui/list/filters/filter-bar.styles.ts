import { css, type CSSResult } from 'lit';

export const filterStyles: CSSResult = css`
  .filters {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em 0.9em;
  }
  .filter {
    max-width: 100%;
  }
  .filter :is(input:not([type='checkbox']), select) {
    height: 2.25em;
  }
  .filter select {
    max-width: 14em;
  }
  .filter [type='number'] {
    width: 7em;
  }
  button.chip {
    min-height: 1.9em;
  }
  button.chip span {
    margin-inline-start: 0.6em;
  }
  .chip.plain {
    background: none;
    text-decoration: underline;
  }
  [part='filters-toggle'] {
    display: none;
  }
  [part='filters-toggle'] .chip {
    padding-block: 0;
  }
  @media (width < 36em) {
    [part='filters-toggle'] {
      display: block;
    }
    .filter [part='preset'] {
      flex-basis: 100%;
      max-width: none;
    }
    .filters[data-folded] {
      display: none;
    }
  }
  .filter summary {
    border-color: var(--pipit-border, #888);
  }
`;

import { css, type CSSResult } from 'lit';

export const phoneStyles: CSSResult = css`
  @media (width < 36em) {
    .toolbar [part='search'] {
      flex-basis: 100%;
      max-width: none;
    }
    .pager {
      justify-content: space-between;
      width: 100%;
    }
    .pages:has(*) {
      order: -1;
      justify-content: center;
      width: 100%;
    }
    .pages:has(*) {
      flex-wrap: wrap;
    }
    .pager [part='previous'] {
      order: -1;
    }
    .bar,
    .bar > .row {
      flex-wrap: nowrap;
      min-width: 0;
      white-space: nowrap;
    }
    .bar {
      bottom: 0.25em;
      padding-block: 0.15em;
      padding-inline-end: 0.15em;
      contain: inline-size;
    }
    .bar > .count {
      margin-inline-end: auto;
    }
    .bar > .count:has(~ [part='progress']) {
      display: none;
    }
    .bar > .count,
    .bar > button:not([part='clear']),
    .bar > .row > span {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    .bar > [part='progress'] {
      flex: 1;
    }
    .bar progress {
      flex: 1;
      width: 2em;
      min-width: 2em;
    }
  }
  select[part='sort'] {
    flex: 1 1 8em;
    width: 8em;
  }
  .scroller:has(> [data-stacked]) {
    --_flowing: 1;
    max-height: none;
  }
  [data-stacked],
  [data-stacked] :is(thead, tbody) {
    display: block;
  }
  [data-stacked] tr {
    position: relative;
    display: flex;
    flex-flow: row wrap;
    padding-inline: 0.75em;
  }
  [data-stacked] tbody tr {
    padding-block: 0.35em;
  }
  [data-stacked] tbody tr + tr {
    border-top: 1px solid var(--_border);
  }
  [data-stacked] tr:has(> td.lead) {
    padding-inline-start: 44px;
  }
  [data-stacked] tbody tr > td {
    display: block;
    width: 100%;
    min-width: 0;
    max-width: none;
    height: auto;
    padding: 0;
    border: 0;
    overflow-wrap: anywhere;
    text-align: start;
    white-space: normal;
  }
  [data-stacked] tbody td[data-main] {
    order: -1;
    align-content: center;
    min-height: 2em;
    font-weight: 600;
  }
  [data-stacked] td[data-main] :is(.hint, button) {
    flex: none;
    font-weight: normal;
  }
  [data-stacked] td[data-label]:not([data-main], :empty) {
    position: relative;
    display: flow-root;
    align-content: center;
    padding-block: 0.1em;
    padding-inline-start: 6.5em;
  }
  /* A screen reader has the column's heading already. */
  [data-stacked] td[data-label]:not([data-main], :empty)::before {
    content: attr(data-label) / '';
    float: inline-start;
    width: 6em;
    margin-inline-start: -6.5em;
    color: var(--_muted);
  }
  @media (pointer: coarse) {
    [data-stacked] tbody td[data-main] {
      min-height: 44px;
    }
    [data-stacked] td[data-label]:has(a, button)::before {
      align-content: center;
      min-height: 44px;
    }
  }
  /* The whole edge of a row ticks it. */
  [data-stacked] tbody tr > td.lead {
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    width: 44px;
  }
  [data-stacked] td .tick {
    place-items: start center;
    padding-top: 0.8em;
  }
  @media (pointer: coarse) {
    [data-stacked] td .tick {
      padding-top: calc(0.35em + 10px);
    }
  }
  [data-stacked] tbody tr > td.trail {
    text-align: end;
  }
  /* A menu's button is small enough to stand beside the title. */
  [data-stacked] tbody tr > td.trail:has([part='more']) {
    order: -1;
    width: 44px;
  }
  [data-stacked] tr:has([part='more']) > td[data-main] {
    width: calc(100% - 44px);
  }
  /* The headings stay for screen readers. Only the box that ticks the page is seen. */
  [data-stacked] th:not(.lead) {
    position: absolute;
    width: 1px;
    height: 1px;
    padding: 0;
    overflow: hidden;
    clip-path: inset(50%);
  }
  [data-stacked] thead tr {
    padding: 0;
  }
  [data-stacked] th.lead {
    position: static;
    width: 100%;
    height: auto;
    padding: 0;
  }
  [data-stacked] th .tick {
    position: static;
    display: grid;
    grid-template-columns: 44px 1fr;
    place-items: center;
    min-height: 44px;
    font-weight: normal;
    white-space: normal;
  }
  [data-stacked] th .tick::after {
    content: attr(data-label) / '';
    justify-self: start;
  }
`;

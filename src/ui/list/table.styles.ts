import { css, type CSSResult } from 'lit';

export const tableStyles: CSSResult = css`
  [part='search'] {
    flex: 1 1 12em;
    min-width: 0;
  }
  .scroller {
    position: relative;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    scroll-padding-top: 3em;
  }
  .scroller[aria-busy='true'] tbody {
    opacity: 0.5;
    transition: opacity 0.2s 0.15s;
  }
  table {
    width: 100%;
    border-spacing: 0;
    color: inherit;
    font: inherit;
  }
  th,
  td {
    height: 2.5em;
    padding: 0.25em 0.75em;
    text-align: start;
  }
  td {
    max-width: 32em;
    overflow-wrap: break-word;
  }
  tr + tr td {
    border-top: 1px solid #8883;
  }
  th {
    position: sticky;
    top: 0;
    z-index: 1;
    border-bottom: 1px solid var(--_border);
    background: color-mix(in srgb, var(--_surface) 94%, #888);
    font-weight: 600;
    white-space: nowrap;
  }
  th button,
  .pick {
    max-width: 100%;
    min-height: 1.75em;
    padding: 0;
    border: 0;
    background: none !important;
    text-align: inherit;
  }
  th button::after {
    content: '↕\\fe0e' / '';
    display: inline-block;
    width: 1.4em;
    opacity: 0.45;
    text-align: center;
  }
  [data-sort] button::after {
    content: '↓' attr(data-rank) / '';
    width: auto;
    min-width: 1.4em;
    padding-inline: 0.2em;
    box-sizing: border-box;
    opacity: 1;
  }
  [data-sort='ascending'] button::after {
    content: '↑' attr(data-rank) / '';
  }
  th:has(button) {
    user-select: none;
  }
  .number,
  .trail {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  th.number button {
    display: inline-flex;
    flex-direction: row-reverse;
    align-items: center;
  }
  .date,
  .datetime,
  .trail {
    white-space: nowrap;
  }
  .lead,
  td.image {
    width: 1px;
    padding-inline-end: 0;
  }
  .lead {
    padding-inline-start: 1.85em;
  }
  td.lead {
    position: relative;
  }
  .tick {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center end;
    cursor: pointer;
  }
  td.image img {
    display: block;
    width: 3em;
    height: 2.25em;
    border-radius: 3px;
    object-fit: cover;
  }
  .clickable tr:hover {
    background: #8881;
    cursor: pointer;
  }
  tbody tr[data-selected] {
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  span.badge {
    margin-inline-end: 0.25em;
    padding: 0.1em 0.6em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: #8883;
    font-size: 0.9em;
    white-space: nowrap;
  }
  span[data-tone='success'] {
    background: #2a54;
  }
  span[data-tone='warning'] {
    background: #ea05;
  }
  span[data-tone='danger'] {
    background: #e434;
  }
  span[data-tone='info'] {
    background: #38e4;
  }
  .state {
    padding: 3em 1em;
    text-align: center;
  }
  .state .error {
    flex-direction: column;
  }
  .pager {
    margin-inline-start: auto;
  }
  .pages {
    display: flex;
    align-items: center;
  }
  .pages:not(:has(*)) {
    display: none;
  }
  .pages > * {
    min-width: 2em;
    padding-inline: 0.3em;
    text-align: center;
  }
  .pages > [aria-current] {
    border-color: var(--_accent);
    font-weight: 600;
  }
  @media (pointer: coarse) {
    .scroller {
      scroll-padding-top: max(3em, 50px);
    }
    th,
    td {
      height: 45px;
      padding-block: 0;
    }
    .lead {
      padding-inline-start: 44px;
    }
    .tick {
      place-items: center;
    }
    td a {
      display: inline-flex;
      align-items: center;
    }
  }
  @media (forced-colors: active) {
    .pages > :not([aria-current]) {
      border-color: Canvas;
    }
    [data-selected] > td:first-child {
      border-inline-start: 3px solid Highlight;
    }
  }
`;

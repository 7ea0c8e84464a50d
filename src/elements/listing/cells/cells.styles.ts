import { css, type CSSResult } from 'lit';

export const cellStyles: CSSResult = css`
  td[data-editable]:focus-within:not(:has(.editor)) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  /* It floats into the cell's padding. Thousands of positioned boxes would make a long page slow to paint. */
  [part='edit-cell'] {
    --_side: 2em;
    float: inline-end;
    width: var(--_side);
    height: var(--_side);
    margin-block: calc((1lh - var(--_side)) / 2);
    margin-inline: 0 calc(-1 * var(--_side));
    min-height: 0;
    padding: 0;
    border: 0;
    outline: 0;
  }
  .number > [part='edit-cell'] {
    float: inline-start;
    margin-inline: calc(-1 * var(--_side)) 0;
  }
  /* A float would come below a block, not beside it. */
  :is(div, p, ul, ol, img) ~ [part='edit-cell'] {
    margin-block: calc(-1 * var(--_side)) 0;
  }
  [data-stacked] td > [part='edit-cell'] {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    margin: auto 0;
  }
  [data-stacked] td[data-editable] {
    position: relative;
  }
  /* A pencil. As a shape it needs no element of its own, and no picture that a page's policy could block. */
  [part='edit-cell']::before {
    display: block;
    width: 0.85em;
    height: 0.85em;
    margin: auto;
    background: currentColor;
    clip-path: polygon(0 100%, 6% 72%, 58% 20%, 80% 42%, 85% 37%, 63% 15%, 78% 0, 100% 22%, 28% 94%);
    opacity: 0.35;
    forced-color-adjust: preserve-parent-color;
  }
  /* Drawn in every row, it would slow a long page down, and crowd it. */
  tr:is(:hover, :focus-within) [part='edit-cell']::before {
    content: '';
  }
  tr td:is(:hover, :focus-within) > [part='edit-cell']::before {
    opacity: 1;
  }
  .editing {
    display: grid;
    grid-template-columns: 100%;
    align-items: center;
    margin-block: -0.25em;
  }
  .editing > * {
    grid-area: 1 / 1;
  }
  .editing > :first-child {
    visibility: hidden;
  }
  .editor {
    z-index: 1;
    width: calc(100% + 2.75em);
    contain: inline-size;
    margin-inline: -0.75em -2em;
    font-weight: normal;
    text-align: start;
    white-space: normal;
    cursor: auto;
  }
  .number .editor {
    margin-inline: -2em -0.75em;
  }
  .frame {
    position: relative;
    display: flex;
    align-items: start;
    gap: 0.15em;
    width: max(100%, min(var(--_width, 22em), 100vw - 3em));
    padding: 0.15em;
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow:
      0 0 0 1px var(--_border),
      0 0.15em 0.6em #0003;
    color: var(--pipit-text, CanvasText);
  }
  .frame:has(> .wide) {
    --_width: 30em;
  }
  .frame > .control {
    flex: 1;
    align-self: center;
    min-width: 0;
  }
  .control > :is(.muted, .error) {
    margin: 0 0.6em;
  }
  .frame > button {
    min-height: 2.1em;
    padding: 0 0.6em;
  }
  .bar.news {
    flex-wrap: nowrap;
    padding-block: 0.25em;
    white-space: normal;
  }
  .bar.news > span {
    overflow-wrap: anywhere;
  }
  .bar.news > button {
    flex: none;
  }
  /* The selection's bar has the foot of the window. */
  .bar ~ .bar.news {
    position: static;
    order: 0;
  }
  table[data-stacked] tbody tr > td[data-editable] {
    padding-inline-end: 2em;
  }
  /* In a stacked row the editor has a line of its own, under the column's name. */
  table[data-stacked] tbody tr > td[data-editable]:has(.editor) {
    width: 100%;
    padding-inline: 0;
  }
  table[data-stacked] tbody tr > td[data-editable]:has(.editor)::before {
    float: none;
    margin: 0;
  }
  [data-stacked] .editing {
    margin-block: 0.15em;
  }
  [data-stacked] td :is(.editor, .frame) {
    width: 100%;
    margin: 0;
  }
  @media (pointer: coarse) {
    [part='edit-cell'] {
      --_side: 44px;
    }
    td[data-editable],
    table[data-stacked] tbody tr > td[data-editable] {
      padding-inline-end: 44px;
    }
    table:not([data-stacked]) td.number[data-editable] {
      padding-inline: 44px 0.75em;
    }
    table[data-stacked] tbody tr > td[data-editable] {
      min-height: 44px;
    }
    table[data-stacked] tbody td[data-editable]:not(:has(a))::before {
      min-height: 0;
    }
    tr td > [part='edit-cell']::before {
      content: '';
      opacity: 0.6;
    }
  }
  @media (forced-colors: active) {
    .frame {
      outline: 1px solid;
    }
  }
`;

/** Puts a form's one field and its Save button on a line, with any messages below. */
export const formInCellStyles: CSSResult = css`
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 0 0.25em;
  }
  form > [data-generated] {
    grid-area: 1 / 1;
    align-self: center;
  }
  form > .row {
    grid-area: 1 / 2;
    gap: 0;
  }
  form > :is(.summary, .conflicts) {
    grid-column: 1 / -1;
    margin-block: 0.3em 0.15em;
    padding: 0.4em 0.6em;
    font-size: 0.9em;
  }
  /* The column's heading is the label. */
  form > [data-generated] > :is(label[for], legend),
  .status {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  form > [data-generated] > :is(.box, .row, .hint, .pipit-field-error),
  .loading {
    padding-inline-start: 0.5em;
  }
  form [part='input']:not([type='checkbox']),
  [part='save'] {
    min-height: 2.1em;
    padding-inline: 0.6em;
  }
  form :is(input:not([type='checkbox'], [type='radio'], [type='file']), select:not([multiple])) {
    height: 2.1em;
  }
  [part='input']:focus-visible {
    outline-offset: -1px;
  }
  /* The field's own message is right above. */
  .summary li:has(button) {
    display: none;
  }
  @media (width < 36em) {
    form:has(pipit-chooser, textarea, [type='datetime-local']) > [data-generated] {
      grid-column: 1 / -1;
    }
    form:has(pipit-chooser, textarea, [type='datetime-local']) > .row {
      grid-row: 2;
      margin-top: 0.25em;
    }
  }
`;

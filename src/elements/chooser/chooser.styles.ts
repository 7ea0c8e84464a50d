import { css, type CSSResult } from 'lit';

export const chooserStyles: CSSResult = css`
  .box {
    position: relative;
    border: 1px solid var(--pipit-border, #888);
    border-radius: var(--_radius);
  }
  .box[data-locked] {
    background: #8881;
  }
  .bar {
    display: flex;
    align-items: center;
    min-height: calc(var(--pipit-field-height, var(--_field-height, 2.25em)) - var(--_field-edges, 2px));
  }
  .lead-in {
    display: flex;
    flex: none;
    padding-inline: 0.45em;
    color: var(--_muted);
  }
  [data-typeahead] .lead-in {
    padding-inline: 0.3em;
  }
  .bar .lead-in:has(.picture) {
    padding-inline-start: 0.2em;
  }
  /* The field's width owes nothing to its title, so that the actions stay where they are. It asks for its first
     column, and can do without: a fieldset or a table cell grows to the least width of what it holds. */
  .pick-area {
    display: grid;
    grid-template-columns: minmax(0, 15em) minmax(0, 1fr);
    flex: auto;
    align-items: center;
    min-width: 0;
  }
  .pick-area > #value {
    grid-area: 1 / 1 / 2 / 3;
    min-width: 0;
    contain: inline-size;
  }
  .named {
    display: flex;
    flex: 1;
    align-items: baseline;
    gap: 0.6em;
    min-width: 0;
    overflow: hidden;
    white-space: nowrap;
  }
  .named > bdi {
    margin: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .named > .hint {
    flex: 1 1 0;
  }
  /* The button that opens comes first by keyboard, and holds the field's end whatever stands beside it. Spare room
     here is the first that a narrow field gives up. */
  .actions {
    display: flex;
    flex: 0 1000 auto;
    flex-direction: row-reverse;
    align-items: center;
    align-self: stretch;
    width: 9.4em;
    min-width: max-content;
  }
  [data-typeahead] .actions {
    width: 4.5em;
  }
  [part='open'] {
    display: flex;
    align-items: center;
    align-self: stretch;
    min-height: 0;
    margin-inline-start: 0.2em;
    padding-block: 0;
    border-width: 0;
    border-inline-start-width: 1px;
    border-radius: 0;
    border-start-end-radius: calc(var(--_field-corner, var(--_radius)) - 1px);
    border-end-end-radius: calc(var(--_field-corner, var(--_radius)) - 1px);
    white-space: nowrap;
  }
  .tool {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    min-width: max(24px, 1.8em);
    min-height: max(24px, 1.8em);
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    color: var(--_muted);
  }
  a.tool:hover {
    background: #8882;
  }
  .picture {
    position: relative;
    display: grid;
    flex: none;
    place-content: center;
    justify-items: center;
    height: 1.75em;
    aspect-ratio: 4 / 3;
    overflow: hidden;
    border-radius: 3px;
    background: #8882;
    color: var(--_muted);
  }
  .picture > img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  /* Records that are picked by their pictures are known by them too. */
  [data-pictures] .picture {
    height: auto;
    width: min(10.5em, 25vw);
    margin-block: 0.2em;
  }
  [data-pictures] li .picture {
    width: 5em;
  }
  [data-pictures] .picture > img {
    object-fit: contain;
  }
  .picture > img:not([hidden]) + .icon {
    display: none;
  }
  .record {
    display: flex;
    align-items: center;
    gap: 0.6em;
  }
  .record > .picture {
    height: 2.25em;
  }
  .lines {
    min-width: 0;
  }
  .lines > .hint:not(:empty) {
    display: block;
    margin: 0;
  }
  mark {
    border-radius: 2px;
    background: #fc05;
    color: inherit;
  }
  @media (forced-colors: active) {
    mark {
      background: Mark;
      color: MarkText;
      forced-color-adjust: none;
    }
  }
  /* Holds the place of a pick while the code that lists them loads. */
  .space {
    height: 2.25em;
  }
`;

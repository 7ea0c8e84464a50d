import { css, html, nothing, type TemplateResult } from 'lit';
import type { Row } from '../../../core/records.js';
import { renderResults } from '../../../ui/list/table.js';
import { renderPicture } from '../record-look.js';
import type { ResultRows } from './result-rows.js';

const styles = css`
  #dialog:has(.tiles) {
    --_dialog-width: clamp(60em, 80vw, 90em);
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(8.5em, 45%), 1fr));
    gap: 0.4em;
    padding: 0.5em;
  }
  [aria-busy='true'] .tiles {
    opacity: 0.5;
    transition: opacity 0.2s 0.15s;
  }
  .tile {
    position: relative;
    display: block;
    padding: 0.35em;
    border: 2px solid transparent;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .tile:hover {
    background: #8882;
  }
  .tile[data-selected] {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  .tile .pick {
    width: 100%;
    outline-offset: 0.35em;
  }
  .tile .record {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3em;
    overflow-wrap: anywhere;
  }
  .tile .picture {
    height: auto;
  }
  .tile .picture > img {
    object-fit: contain;
  }
  .tile .picture > .icon {
    width: 2.5em;
    height: 2.5em;
    stroke-width: 1;
  }
  .tile .picture::after {
    content: attr(data-kind);
    font-size: 0.8em;
    text-transform: uppercase;
  }
  .tile > input {
    position: absolute;
    z-index: 1;
    margin: 0.4em;
  }
  @media (forced-colors: active) {
    .tile {
      border-color: Canvas;
    }
    .tile[data-selected] {
      border-color: Highlight;
    }
  }
`;

/** The modal's rows as a grid of pictures. */
export class Tiles {
  readonly #rows: ResultRows;

  constructor(rows: ResultRows) {
    this.#rows = rows;
    rows.host.adopt(styles);
  }

  #renderTile(row: Row, index: number, imageField: string): TemplateResult {
    const rows = this.#rows;
    const record = rows.renderRecord(row, '', renderPicture(rows.host, row, imageField));
    return html`<div role="gridcell" part="row" class="tile" ?data-selected=${rows.isTicked(row)}
      @click=${(event: MouseEvent) => rows.onClick(row, index, event)}>
      ${rows.host.several ? rows.renderTickBox(row, index) : nothing}${rows.renderMain(record, row, index)}
      ${rows.branches?.renderDescend(row, rows.tabIndex(index))}
    </div>`;
  }

  #renderAll(): TemplateResult {
    const rows = this.#rows;
    const { imageField, upload } = rows.host;
    const column = rows.columns().find(({ type }) => type === 'image');
    const field = imageField || column?.field || upload || 'image';
    const tiles = rows.list.rows.map((row, index) => this.#renderTile(row, index, field));
    // In a grid, a screen reader passes the arrow keys on. Its one row wraps.
    return html`<div role="grid" aria-label=${rows.label} ?hidden=${!tiles.length}><div role="row" class="tiles">${tiles}</div></div>`;
  }

  render(message?: unknown): TemplateResult {
    return renderResults(this.#rows.list, () => this.#renderAll(), this.#rows.message ?? message);
  }
}

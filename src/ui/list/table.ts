import { html, nothing, type TemplateResult } from 'lit';
import { isDirectiveResult, isTemplateResult } from 'lit/directive-helpers.js';
import { isObject, type Row } from '../../core/records.js';
import { isComposing } from '../element/composition.js';
import { renderWarning } from '../element/warning.js';
import { COLUMN_TYPES } from './column-types.js';
import type { ShownColumn } from './column.js';
import { renderHeading } from './headings.js';
import type { ListController } from './list-controller.js';
import { plainText } from './value-text.js';

/** Gives a cell's content, and whatever follows it. Lit keeps each item's nodes, so a link keeps the focus as others come. */
export type CellWrapper = (content: unknown, row: Row) => unknown;

export interface TableOptions {
  label: string;
  /** The arrow keys move among the rows. A screen reader passes them on only in a grid. */
  grid?: boolean;
  /** Each row is drawn as a block, under no headings to sort by. */
  stacked?: boolean;
  /** May throw; the message then takes the table's place. */
  columns(): ShownColumn[];
  /** Wraps the cell that names the row, for instance in a link. */
  main?(content: unknown, row: Row, index: number): unknown;
  /** Gives what wraps a column's cells, if they can be edited. */
  editable?(column: ShownColumn): CellWrapper | undefined;
  /** Changes which of the list's rows are drawn, and where. */
  arrange?(rows: readonly Row[], columns: readonly ShownColumn[]): readonly Row[];
  /** Changes how a cell's text is drawn. */
  text?(text: string): unknown;
  /** A column before the others, and one after them. */
  lead?: { head: unknown; cell(row: Row, index: number): unknown };
  trail?: { head: unknown; cell(row: Row, index: number): unknown };
  selected?(row: Row): boolean;
  /** A click anywhere on a row. `index` is its place among the list's rows, or -1 for one that `arrange` added. */
  onRow?(row: Row, index: number, event: MouseEvent): void;
  /** Shown in place of the rows. */
  message?: unknown;
}

/** What Lit can draw. Any other object would show as `[object Object]`. */
export function drawable(drawn: unknown, language: string): unknown {
  if (Array.isArray(drawn)) return drawn.map((one) => drawable(one, language));
  const isLits = drawn instanceof Node || isTemplateResult(drawn) || isDirectiveResult(drawn);
  return isObject(drawn) && !isLits && !(Symbol.iterator in drawn) ? plainText(drawn, language) : drawn;
}

function cellRenderer(column: ShownColumn, list: ListController): (row: Row) => unknown {
  const format = COLUMN_TYPES[column.type ?? 'text'].cell(column, list);
  return (row) => {
    if (column.render) return drawable(column.render(row), list.host.language);
    const value = column.value(row);
    return value == null || value === '' ? '' : format(value, row);
  };
}

const markups = new Map<string, TemplateStringsArray>();

/**
 * One template for a whole row, which on a long page is much quicker than one for each cell. Its only variable parts
 * are the cells' attributes, which come from a fixed list.
 */
function rowMarkup(attributes: string[]): TemplateStringsArray {
  const cells = attributes.map((own, at) => `${at ? '</td>' : '">'}<td ${own}>`);
  const strings = ['<tr part="row" ?data-selected="', ...cells, cells.length ? '</td></tr>' : '"></tr>'];
  const key = strings.join();
  if (!markups.has(key)) markups.set(key, Object.assign(strings, { raw: strings }));
  return markups.get(key)!;
}

/** The column that names a row. */
export const mainColumnAt = (columns: readonly ShownColumn[]): number =>
  Math.max(
    0,
    columns.findIndex(({ type, href }) => type !== 'image' && !(type === 'relation' && href)),
  );

/** Makes a tick box's whole cell its target. Otherwise a phone gives a near miss to whichever box it finds closest. */
export const fillCell = (box: unknown): TemplateResult => html`<label class="tick">${box}</label>`;

function renderRows(list: ListController, options: TableOptions): TemplateResult {
  const { label, grid, stacked, main, editable, arrange, text, lead, trail, selected, onRow } = options;
  const { rows } = list;
  const columns = options.columns();
  const mainAt = mainColumnAt(columns);
  if (list.relations.value || columns.some(({ type }) => type === 'relation'))
    list.relations.get()?.prepare(columns, rows);
  const renderers = columns.map((column) => cellRenderer(column, list));
  const drawn = arrange?.(list.drawnRows, columns) ?? list.drawnRows;
  const wrappers = columns.map((column) => editable?.(column));
  const markup = rowMarkup([
    ...(lead ? ['class="lead"'] : []),
    ...columns.map(({ type }, at) => `${type ? `class="${type}"` : ''} ${wrappers[at] ? 'data-editable' : ''}`),
    ...(trail ? ['class="trail"'] : []),
  ]);
  const renderRow = (row: Row, index: number): TemplateResult => {
    const cells = renderers.map((render, at) => {
      const value = render(row);
      const content = text && value && typeof value === 'string' ? text(value) : value;
      const whole = main && at === mainAt ? main(content, row, index) : content;
      return wrappers[at] ? wrappers[at](whole, row) : whole;
    });
    if (lead) cells.unshift(lead.cell(row, index));
    if (trail) cells.push(trail.cell(row, index));
    return html(markup, selected?.(row), ...cells);
  };
  const click = (event: MouseEvent): void => {
    const target = event.target as Element;
    const row = drawn[target.closest('tr')?.sectionRowIndex ?? -1];
    if (target.matches('.tick')) {
      // The label would pass the click on to its box, and the row would hear of it twice.
      event.preventDefault();
      target.querySelector('input')!.focus({ preventScroll: true });
    }
    if (row && !target.closest('a')) onRow?.(row, rows.indexOf(row), event);
  };
  return html`<table part="table" role=${grid ? 'grid' : nothing} ?data-stacked=${stacked} aria-label=${label}>
    <thead>
      <tr>
        ${lead && html`<th scope="col" class="lead">${lead.head}</th>`}${columns.map((column) => renderHeading(stacked ? { ...column, sortBy: undefined } : column, list))}
        ${trail && html`<th scope="col" class="trail">${trail.head}</th>`}
      </tr>
    </thead>
    <tbody class=${onRow ? 'clickable' : ''} @click=${click}>
      ${drawn.map(renderRow)}
    </tbody>
  </table>`;
}

function renderState(list: ListController): unknown {
  const { host, error, loading, rows, state } = list;
  if (error) return host.renderError(list.setup?.explain?.(error) ?? error, () => list.reload());
  if (rows.length) return;
  if (loading) return host.text('loading');
  return host.text(state.search || Object.keys(state.filters).length ? 'noMatch' : 'empty');
}

const renderLeakWarning = ({ data, host }: ListController): unknown =>
  data.leaking ? renderWarning(host, host.text('notFiltering')) : nothing;

/** What `draw` makes of a list's rows, or its loading, empty or error state. Old rows stay, dimmed, until new ones arrive. */
export function renderResults(list: ListController, draw: () => unknown, instead?: unknown): TemplateResult {
  let message = instead ?? renderState(list);
  let rows;
  try {
    rows = draw();
  } catch (error) {
    message = list.host.renderError(error);
  }
  return html`
    ${renderLeakWarning(list)}${list.host.renderError(list.relations.error ?? list.relations.value?.error, () => list.reload())}
    <div class="scroller" aria-busy=${list.loading && !instead}>
      ${rows}${message && html`<div class="state">${message}</div>`}
    </div>
  `;
}

export const renderTable = (list: ListController, options: TableOptions): TemplateResult =>
  renderResults(list, () => renderRows(list, options), options.message);

/** The search box, if the source can search. Enter searches at once, and goes no further. */
export function renderSearch(list: ListController): unknown {
  if (!list.data.supports({ search: 'any' })) return nothing;
  const text = (event: Event): string => (event.target as HTMLInputElement).value;
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.stopPropagation();
    if (!isComposing(event)) list.change({ search: text(event) });
  };
  const label = list.host.text('search');
  return html`<input part="search" type="search" autocomplete="off" aria-label=${label} placeholder=${label} .value=${list.typed}
    @input=${(event: Event) => list.type(text(event))} @keydown=${onKey} />`;
}

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { listOf, type Row } from '../../../core/records.js';
import type { StringKey } from '../../../locales/strings.js';
import type { SourceSettings } from '../../../ui/element/source-settings.js';
import { columnsOf } from '../../../ui/list/columns.js';
import type { Columns, ShownColumn } from '../../../ui/list/column.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { markWords } from '../../../ui/list/marked-words.js';
import { fillCell, renderTable } from '../../../ui/list/table.js';
import { mayPick, pickTest } from '../offer.js';
import type { Picker } from '../picker.js';
import { descriptionOf, renderPicture, renderRecord } from '../record-look.js';
import type { RowTicks } from './ticks.js';

export interface RowsHost extends Picker, SourceSettings {
  readonly columns?: Columns;
  readonly upload?: string;
}

/** What a tree adds to the rows. */
export interface Branches {
  /** The name of the level on show. */
  readonly levelName?: string;
  renderPath(row: Row): unknown;
  renderDescend(row: Row, tabIndex: number): unknown;
}

/** The modal's rows: how each is drawn and picked, and the table of them. Tiles are drawn from the same pieces. */
export class ResultRows {
  /** The row that Tab stops at. */
  stop = 0;
  branches?: Branches;
  readonly host: RowsHost;
  readonly list: ListController;
  readonly ticks: RowTicks;
  readonly #choose: (id: string) => void;

  /** `choose` is for a chooser of one record. */
  constructor(host: RowsHost, list: ListController, ticks: RowTicks, choose: (id: string) => void) {
    this.host = host;
    this.list = list;
    this.ticks = ticks;
    this.#choose = choose;
  }

  get label(): string {
    const name = this.host.label || this.host.text('choose');
    return [name, this.branches?.levelName].filter(Boolean).join(', ');
  }

  /** Why there are no rows, if the list itself cannot know. */
  get message(): unknown {
    const { links, hierarchy } = this.host;
    return this.host.renderError(links.error ?? hierarchy.error) ?? links.hint;
  }

  /** It throws if they are not valid, or `pickable` is not. */
  columns(): ShownColumn[] {
    pickTest(this.host, this.list.rows);
    // Rules and hiding are a listing's. A column that has either is left out rather than shown to everyone.
    return columnsOf(this.host, this.host.columns, this.list).filter(({ rule, hidden }) => !rule && !hidden);
  }

  tabIndex(index: number): number {
    return index === (this.stop < this.list.rows.length ? this.stop : 0) ? 0 : -1;
  }

  isTicked(row: Row): boolean {
    return this.ticks.ids.includes(this.host.data.idOf(row));
  }

  /** Chooses a record, or ticks it. It gives whether it could. */
  pick(row: Row): boolean {
    const { host, ticks } = this;
    if (!mayPick(host, row) && !(host.several && this.isTicked(row))) return false;
    const id = host.records.remember(row);
    if (host.several) return ticks.toggle(id);
    this.#choose(id);
    return true;
  }

  readonly onClick = (row: Row, index: number, event: MouseEvent): void => {
    this.stop = index;
    // Someone who types and presses Enter without looking must not get a row that answers their older typing.
    const isBlind = event.detail === 0 && this.list.stale;
    if (isBlind || !this.pick(row)) event.preventDefault();
  };

  readonly marked = (text: string): unknown => text.trim() && markWords(text, this.list.state.search);

  renderRecord(row: Row, title: unknown, picture: unknown): TemplateResult {
    const description = this.marked(descriptionOf(this.host, row));
    return renderRecord(
      picture,
      title || this.marked(this.host.data.titleOf(row)),
      description,
      this.branches?.renderPath(row),
    );
  }

  renderTickBox(row: Row, index: number): TemplateResult {
    const { host, ticks } = this;
    const isClosed = !this.isTicked(row) && (ticks.full || !mayPick(host, row));
    return html`<input type="checkbox" data-pick tabindex=${this.tabIndex(index)} aria-label=${host.data.titleOf(row)}
      aria-disabled=${isClosed} .checked=${live(this.isTicked(row))} />`;
  }

  /** What stands for a row: the button that chooses it, or plain content where a tick box does that. */
  renderMain(content: unknown, row: Row, index: number): TemplateResult {
    const isClosed = !mayPick(this.host, row);
    if (this.host.several) return html`<span class=${isClosed ? 'muted' : ''}>${content}</span>`;
    return html`<button type="button" class="pick" data-pick tabindex=${this.tabIndex(index)} aria-disabled=${isClosed}
      aria-current=${this.isTicked(row)}>${content}</button>`;
  }

  renderTable(message?: unknown): TemplateResult {
    const { host, branches } = this;
    const heading = (key: StringKey): TemplateResult => html`<span class="unseen">${host.text(key)}</span>`;
    const hasImageColumn = listOf(host.columns).some((column) => Object(column).type === 'image');
    const pictureOf = (row: Row): unknown => (hasImageColumn ? nothing : renderPicture(host, row));
    return renderTable(this.list, {
      label: this.label,
      grid: true,
      columns: () => this.columns(),
      text: this.marked,
      main: (content, row, index) => this.renderMain(this.renderRecord(row, content, pictureOf(row)), row, index),
      lead: host.several
        ? { head: heading('choose'), cell: (row, index) => fillCell(this.renderTickBox(row, index)) }
        : undefined,
      trail: branches && {
        head: heading('path'),
        cell: (row, index) => branches.renderDescend(row, this.tabIndex(index)),
      },
      selected: (row) => this.isTicked(row),
      onRow: this.onClick,
      message: this.message ?? message,
    });
  }
}

import { html, nothing, type ReactiveController } from 'lit';
import { same, type Row } from '../../../core/records.js';
import '../../../locales/en/form.js';
import { about, alarm } from '../../../ui/element/announcement.js';
import { warnOnLeaving } from '../../../ui/element/leave-warning.js';
import type { ShownColumn } from '../../../ui/list/column.js';
import type { CellWrapper } from '../../../ui/list/table.js';
import { CellEditor, type EditorOwner, type SavedChange } from './cell-editor.js';
import { checkEditable, editableIn, whyLocked } from './cell-field.js';
import { CellGrid } from './cell-grid.js';
import { CellNews } from './cell-news.js';
import type { Cell, EditingHost } from './cell.js';
import { cellStyles } from './cells.styles.js';
import { EarlyKeys } from './early-keys.js';
import type { Step } from './editor-keys.js';
import { relist, showChange } from './row-updates.js';
import { listenToCells } from './table-keys.js';

export type { EditingHost };

/**
 * The editing of a listing's cells. An editor with typing in it is closed only by a save or by the user. Until then
 * its row keeps its place whatever the list does, and if its site or column goes, it is set aside until they return.
 */
export class CellEditing implements ReactiveController, EditorOwner {
  readonly #host: EditingHost;
  readonly #grid: CellGrid;
  readonly #news: CellNews;
  readonly #early = new EarlyKeys();
  #editors: CellEditor[] = [];
  /** Those that have a cell in the table. */
  #onShow: CellEditor[] = [];
  /** The one that had the focus before this update. */
  #focused?: CellEditor;
  /** One cell is being saved, and another is to open after it. */
  #moving = false;
  #scope: string;
  #request: unknown;

  constructor(host: EditingHost) {
    (this.#host = host).adopt(cellStyles);
    this.#scope = host.data.key;
    this.#grid = new CellGrid(host);
    this.#news = new CellNews(host, (cell) => this.#focusCell(cell));
    listenToCells(host.renderRoot, this.#grid, {
      open: (cell) => {
        // A double click leaves the focus on whatever around the listing can take it, such as the admin's `<main>`.
        this.#grid.buttonOf(cell)?.focus({ preventScroll: true });
        this.#goTo(cell);
      },
      focus: (cell) => this.#focusCell(cell),
      undo: () => this.#news.undo(),
      intercept: (event) => this.#holdEarlyKey(event),
    });
    warnOnLeaving(host, () => this.#editors.some((editor) => editor.dirty && !editor.isOnPage));
    host.addController(this);
  }

  get dirty(): boolean {
    return this.#editors.some((editor) => editor.dirty);
  }

  hostUpdate(): void {
    const { data, list } = this.#host;
    const [isOtherScope, isOtherView] = [data.key !== this.#scope, !same(list.request, this.#request)];
    [this.#scope, this.#request] = [data.key, list.request];
    const shown = this.#onShow;
    this.#focused = shown.find((editor) => this.#hasFocus(editor));
    // Should the table fail to be drawn, none is on show.
    this.#onShow = [];
    if (isOtherScope) this.#news.forget();
    if (!isOtherScope && !isOtherView) return;
    this.#early.clear();
    this.#editors = this.#editors.filter((editor) => editor.dirty || editor.saving);
    const staying = !isOtherScope && shown.find((editor) => editor.dirty && !editor.saving);
    if (staying) this.#news.tell(staying, this.#host.text('editStays'));
  }

  hostUpdated(): void {
    for (const editor of this.#onShow) this.#keepInside(editor);
    // In a page with fewer rows, an editor is drawn in another one, and drops the focus on the way.
    const focused = this.#focused;
    if (focused && this.#onShow.includes(focused) && document.activeElement === document.body) focused.focus();
  }

  #frameOf(editor: CellEditor): HTMLElement | null | undefined {
    return this.#grid.elementOf(editor)?.querySelector('.frame');
  }

  /** An editor is wider than a narrow cell. Near the table's edge it reaches back instead of over that. */
  #keepInside(editor: CellEditor): void {
    const box = this.#frameOf(editor);
    if (!box) return;
    box.style.translate = '';
    const [own, room] = [box, box.closest('table')!].map((element) => element.getBoundingClientRect());
    const shift = Math.min(0, room!.right - own!.right) || Math.max(0, room!.left - own!.left);
    if (shift) box.style.translate = `${shift}px`;
  }

  #editorOf({ row, column }: Cell): CellEditor | undefined {
    const { data } = this.#host;
    return this.#onShow.find((editor) => editor.column.key === column.key && editor.id === data.idOf(row));
  }

  #hasFocus(cell: Cell): boolean {
    return !!this.#grid.elementOf(cell)?.contains((this.#host.renderRoot as ShadowRoot).activeElement);
  }

  /** The user may have gone elsewhere while a request was on its way. */
  #mayTakeFocus(cell: Cell): boolean {
    return this.#hasFocus(cell) || document.activeElement === document.body;
  }

  #focusCell(cell: Cell, fallback = 0): void {
    if (this.#editorOf(cell)?.focus()) return;
    const element = this.#grid.elementOf(cell, fallback);
    const target = element?.querySelector<HTMLElement>('[part=cancel],[part=edit-cell]');
    if (target) target.focus();
    else this.#host.focusTable();
  }

  #holdEarlyKey(event: KeyboardEvent): void {
    const opening = this.#onShow.find((editor) => editor.opening);
    if (!opening && !this.#moving) return;
    if (event.key !== 'Escape') return this.#early.hold(event);
    event.preventDefault();
    event.stopPropagation();
    this.#early.clear();
    if (opening) this.cancel(opening);
  }

  /** Gives whether the editor may close. If not, the keys that were meant for the next cell go. */
  async #save(editor: CellEditor): Promise<boolean> {
    const isSaved = await editor.save();
    if (isSaved) return true;
    this.#early.clear();
    if (this.#onShow.includes(editor)) this.#news.makeWayFor(editor);
    this.#host.requestUpdate();
    return false;
  }

  /** Opens a cell, once any other that is open has been saved. */
  async #goTo(cell: Cell): Promise<void> {
    const host = this.#host;
    const { key } = host.data;
    if (this.#moving) return;
    if (this.#editorOf(cell)) return this.#focusCell(cell);
    if (!editableIn(host, cell.column)(cell.row)) return this.#news.tell(cell, whyLocked(host, cell));
    const others = this.#onShow;
    this.#moving = true;
    const saved = await Promise.all(others.map((editor) => this.#save(editor)));
    this.#moving = false;
    const unsaved = others.find((_, at) => !saved[at]);
    const [place, isWaitedFor] = [
      this.#grid.placeOf(cell.row),
      [cell, ...others].some((one) => this.#mayTakeFocus(one)),
    ];
    for (const editor of others.filter((_, at) => saved[at])) this.#close(editor);
    if (unsaved) return void (this.#hasFocus(cell) && unsaved.focus());
    if (place < 0 || key !== host.data.key || !isWaitedFor) return this.#early.clear();
    const editor = new CellEditor(host, this, { ...cell, row: this.#grid.rows[place]! }, place);
    this.#editors.push(editor);
    host.requestUpdate();
    await host.updateComplete;
    // Until the control is here, the cell's button has the focus, and hears the keys.
    if (editor.opening) this.#grid.buttonOf(editor)?.focus();
  }

  #close(editor: CellEditor): void {
    const host = this.#host;
    this.#editors = this.#editors.filter((one) => one !== editor);
    this.#news.withdraw(editor);
    host.requestUpdate();
    if (editor.scope === host.data.key && editor.isRowStale) relist(host, editor.row);
  }

  async #leave(editor: CellEditor): Promise<void> {
    const hadFocus = this.#mayTakeFocus(editor) && editor.scope === this.#host.data.key;
    this.#early.clear();
    this.#close(editor);
    await this.#host.updateComplete;
    if (hadFocus) this.#focusCell(editor, editor.place);
  }

  shown(editor: CellEditor): void {
    if (!this.#onShow.includes(editor) || !this.#mayTakeFocus(editor)) return this.#early.clear();
    this.#focusCell(editor);
    this.#frameOf(editor)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const ending = this.#early.typeInto(editor.control);
    if (ending) this.finish(editor, ending.step);
  }

  saved(editor: CellEditor, change: SavedChange): void {
    if (editor.scope !== this.#host.data.key) return;
    editor.row = showChange(this.#host, editor.row, change.before, change.after);
    this.#news.saved({ ...change, row: editor.row });
  }

  async finish(editor: CellEditor, step?: Step): Promise<void> {
    const next = step && this.#grid.next(editor, step, 'reading');
    if (next) await this.#goTo(next);
    else if (await this.#save(editor)) await this.#leave(editor);
  }

  /** A write that is on its way cannot be called back. */
  cancel(editor: CellEditor): void {
    if (!editor.saving) this.#leave(editor);
  }

  /** The rows to draw: the list's, with each one that is being edited held in its place. */
  arrange(rows: readonly Row[], columns: readonly ShownColumn[]): readonly Row[] {
    const { data, list } = this.#host;
    const editable = columns.filter((column) => column.editable && data.source?.update);
    for (const column of editable) checkEditable(this.#host, column);
    const columnOf = (editor: CellEditor): ShownColumn | undefined =>
      editable.find(({ key }) => key === editor.column.key);
    this.#onShow = this.#editors.filter((editor) => editor.scope === data.key && columnOf(editor));
    this.#editors = this.#editors.filter((editor) => this.#onShow.includes(editor) || editor.dirty || editor.saving);
    for (const editor of this.#onShow) {
      editor.column = columnOf(editor)!;
      editor.row = list.rows.find((row) => data.idOf(row) === editor.id) ?? editor.row;
      rows = rows.filter((row) => data.idOf(row) !== editor.id);
      rows = [...rows.slice(0, editor.place), editor.row, ...rows.slice(editor.place)];
    }
    Object.assign(this.#grid, { rows, columns: editable });
    return rows;
  }

  wrapperFor(column: ShownColumn): CellWrapper | undefined {
    const host = this.#host;
    if (host.list.starting && !this.#onShow.length) return;
    const isEditable = editableIn(host, column);
    return (content, row) => {
      const editor = this.#editorOf({ row, column });
      if (!editor && !isEditable(row)) return [content];
      const name = host.text('editCell', { column: column.label, title: host.data.titleOf(row) });
      // The value keeps its room under the editor, so that no column changes its width.
      const inside = editor ? html`<div class="editing"><div>${content}</div>${editor.render()}</div>` : content;
      const button = html`<button type="button" part="edit-cell" aria-label=${name} ?hidden=${editor && !editor.opening}></button>`;
      return [inside, button];
    };
  }

  /** The word on each edit that has no cell on show. It names neither the row nor the value, which may be another site's. */
  renderSetAside(): unknown {
    const host = this.#host;
    if (!host.data.key) return nothing;
    const render = (editor: CellEditor): unknown => {
      const text = about(editor.siteName, host.text('editSetAside', { column: editor.column.label }));
      const discard = (): void => {
        host.focusTable();
        this.#close(editor);
      };
      return html`<div part="warning" class="row notice">
        <span class="grow">${text}</span>${alarm(text)}
        <button type="button" part="discard" @click=${discard}>${host.text('discard')}</button>
      </div>`;
    };
    return this.#editors.filter((editor) => !this.#onShow.includes(editor) && !editor.saving).map(render);
  }

  renderNews(): unknown {
    return this.#news.render();
  }
}

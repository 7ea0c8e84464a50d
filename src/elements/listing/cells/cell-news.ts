import { html, nothing, type TemplateResult } from 'lit';
import { setAt, type Row } from '../../../core/records.js';
import { unreachable, type SourceError } from '../../../core/source/source-error.js';
import { about, announce } from '../../../ui/element/announcement.js';
import type { SavedChange } from './cell-editor.js';
import { editableIn, whyLocked } from './cell-field.js';
import { nameOf, type Cell, type EditingHost } from './cell.js';
import { showChange } from './row-updates.js';

/** The `action` of the events around an undo. */
const ACTION = 'undo-cell';

interface News {
  cell: Cell;
  text: string;
  failed?: boolean;
}

/** A file's address cannot be uploaded, and a password comes back masked, if at all. */
const canUndo = ({ spec, oldValue }: SavedChange): boolean =>
  oldValue !== undefined && spec.type !== 'file' && spec.type !== 'password';

/** What last happened to a cell, and the way to undo the last change. It floats at the foot, and so moves no row. */
export class CellNews {
  readonly #host: EditingHost;
  readonly #focus: (cell: Cell) => void;
  #news?: News;
  #last?: SavedChange;
  /** What was said of that change. It comes back, with its button, when other news has passed. */
  #lastNews?: News;
  #undoing = false;
  #scope = new AbortController();

  constructor(host: EditingHost, focus: (cell: Cell) => void) {
    this.#host = host;
    this.#focus = focus;
  }

  /** Another site's or user's change is neither shown nor undone. */
  forget(): void {
    this.#news = this.#last = this.#lastNews = undefined;
    this.#scope.abort();
    this.#scope = new AbortController();
  }

  /** `failed` draws it as an error. */
  tell(cell: Cell, text: string, failed?: boolean): void {
    this.#news = { cell, text: about(nameOf(this.#host, cell), text), failed };
    this.#host.requestUpdate();
  }

  /** Beside a cell that was not saved, the word that an earlier change was would mislead. It returns when that cell closes. */
  makeWayFor(cell: Cell): void {
    this.#news = { cell, text: '' };
  }

  /** Takes back what was said of a cell, which is no longer so. */
  withdraw(cell: Cell): void {
    if (this.#news?.cell === cell) this.#news = this.#last && cell !== this.#last ? this.#lastNews : undefined;
    this.#host.requestUpdate();
  }

  saved(change: SavedChange): void {
    this.#last = canUndo(change) ? change : undefined;
    this.tell(change, this.#host.text('saved'));
    this.#lastNews = this.#news;
  }

  /** Saves the old value as a bulk edit would, so that it never replaces what someone else has saved since. */
  async undo(): Promise<void> {
    const [host, change, { signal }] = [this.#host, this.#last, this.#scope];
    if (!change || this.#undoing) return;
    const { row, column, spec, after, oldValue } = change;
    if (!editableIn(host, column)({ ...row, ...after })) return this.tell(change, whyLocked(host, change), true);
    const changes: Row = {};
    setAt(changes, spec.name!, oldValue);
    if (!host.emit('pipit-before-action', { action: ACTION, items: [row], changes })) return;
    this.#undoing = true;
    host.requestUpdate();
    const outcome = await this.#restore(change, signal).then(
      (record) => ({ record, error: undefined }),
      (error: SourceError) => ({ record: undefined, error }),
    );
    this.#undoing = false;
    const { record, error } = outcome;
    const result = error ? { item: row, status: 'failed', error } : { item: row, status: 'done' };
    if (!signal.aborted) this.#showUndo(change, record, error);
    host.emit('pipit-after-action', { action: ACTION, results: [result] });
  }

  async #restore({ spec, chooser, after, oldValue }: SavedChange, signal: AbortSignal): Promise<Row> {
    const [host, path] = [this.#host, spec.name!];
    const source = host.data.lasting!;
    const { RowSaver } = await import('../actions/row-saver.js').catch((cause) => Promise.reject(unreachable(cause)));
    signal.throwIfAborted();
    const choosers = new Map(chooser && [[path, chooser]]);
    const answer = { changes: [{ path, spec, value: oldValue }], links: [], choosers };
    const action = { id: ACTION, label: host.text('undo') };
    return new RowSaver(host, { action, answer, source, signal, count: 1, stored: true }).save(after);
  }

  #showUndo(change: SavedChange, record?: Row, error?: SourceError): void {
    const host = this.#host;
    const latest = record ?? (error!.cause as { latest?: Row } | undefined)?.latest;
    if (latest) showChange(host, change.row, change.after, latest);
    if (error) {
      const reason =
        Object.values(error.fieldErrors ?? {})
          .flat()
          .join(' ') || host.explain(error);
      this.tell(change, about(host.text('undo'), reason), true);
    } else this.tell(change, host.text('undone'));
    // Any other failure can be tried again.
    if (!(record || error?.kind === 'conflict') || this.#last !== change) return;
    this.#last = undefined;
    if (host.renderRoot.querySelector('[part=undo]:focus')) this.#focus(change);
  }

  #renderBar({ cell, text, failed }: News): TemplateResult {
    const [host, last] = [this.#host, this.#last];
    const dismiss = (): void => {
      this.withdraw(cell);
      this.#focus(cell);
    };
    // Beside news of another cell, the button would seem to be about that one.
    const undo = html`<button type="button" part="undo" aria-label=${about(host.text('undo'), nameOf(host, cell))}
      aria-disabled=${this.#undoing} @click=${() => this.undo()}>${host.text('undo')}</button>`;
    return html`<div class="row bar news">
      <span class=${failed ? 'grow danger' : 'grow'}>${text}</span>${cell === last ? undo : nothing}
      <button type="button" part="close" class="quiet" aria-label=${host.text('close')} @click=${dismiss}>✕</button>
    </div>`;
  }

  render(): TemplateResult {
    const news = this.#news;
    return html`${news?.text ? this.#renderBar(news) : nothing}${announce(news?.text, news ?? '')}`;
  }
}

import { css, html, nothing, type ReactiveController } from 'lit';
import { same, type Row } from '../../../core/records.js';
import { readPages, retryIfChanged } from '../../../core/source/read-range.js';
import type { ListRequest, Source } from '../../../core/source/source.js';
import '../../../locales/en/tick-all.js';
import { about, announce } from '../../../ui/element/announcement.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { mayPick } from '../offer.js';
import type { Picker } from '../picker.js';
import type { RowTicks } from './ticks.js';

/** It brings the ticks to no more than this. A form posts a field for each, and Django and PHP take 1,000 in all. */
const MOST_TICKS = 500;
/** It gives up after this many rows, if few of them can be picked. */
const MOST_READ = 5000;

const styles = css`
  [part='select-all'] {
    padding-inline: 0.4em;
    color: var(--_accent);
  }
`;

interface Found {
  rows: Row[];
  /** Further rows match, for which there was no room. */
  isCut: boolean;
}

/** One press of the button. It lasts while the list shows the same matches. */
interface Run {
  matches: string;
  abort: AbortController;
  error?: unknown;
  /** What it ticked, and the ticks as it left them. */
  done?: { added: string[]; left: string[]; text: string; isCut: boolean };
}

/** Ticks the rows that match the modal's search and filters, on every page. In a tree they are those of its level. */
export class TickAll implements ReactiveController {
  readonly #host: Picker;
  readonly #list: ListController;
  readonly #ticks: RowTicks;
  #run?: Run;

  constructor(host: Picker, list: ListController, ticks: RowTicks) {
    this.#host = host;
    this.#list = list;
    this.#ticks = ticks;
    host.adopt(styles);
    host.addController(this);
  }

  /** Changes with the site, the level, the filters and the search, and when the list is no longer on show. */
  get #matches(): string {
    const { request, state } = this.#list;
    return JSON.stringify([this.#host.data.key, request?.filter, request?.search, state.parent]);
  }

  get #isBusy(): boolean {
    return !!this.#run && !this.#run.done && !this.#run.error;
  }

  get #room(): number {
    return Math.max(0, Math.min(this.#host.max ?? Infinity, MOST_TICKS) - this.#ticks.count);
  }

  hostUpdate(): void {
    const run = this.#run;
    if (run && (run.matches !== this.#matches || (run.done && !same(run.done.left, this.#ticks.ids)))) this.#stop();
  }

  hostDisconnected(): void {
    this.#stop();
  }

  #stop(): void {
    this.#run?.abort.abort();
    this.#run = undefined;
  }

  async #find(source: Source, request: ListRequest): Promise<Found> {
    const host = this.#host;
    const [ticked, room] = [new Set(this.#ticks.ids), this.#room];
    const rows: Row[] = [];
    let count = 0;
    for await (const { items, more } of readPages(source, request)) {
      rows.push(...items.filter((row) => !ticked.has(host.data.idOf(row)) && mayPick(host, row)));
      count += items.length;
      if (rows.length > room || (more && count >= MOST_READ)) return { rows, isCut: true };
    }
    return { rows, isCut: false };
  }

  #tick({ rows, isCut }: Found): Run['done'] {
    const [host, ticks] = [this.#host, this.#ticks];
    // Rows may have been ticked by hand in the meantime.
    const fresh = rows.filter((row) => !ticks.ids.includes(host.data.idOf(row)));
    const added = fresh.slice(0, this.#room).map((row) => host.records.remember(row));
    ticks.ids = [...ticks.ids, ...added];
    isCut ||= added.length < fresh.length;
    return {
      added,
      left: ticks.ids,
      isCut,
      text: host.text(isCut ? 'tickedSome' : 'selected', { count: ticks.count }),
    };
  }

  readonly #start = async (): Promise<void> => {
    const { data, request, setup } = this.#list;
    const run: Run = (this.#run = { matches: this.#matches, abort: new AbortController() });
    const { signal } = run.abort;
    const source = data.source!;
    const level: Source = { idField: source.idField, list: (one) => (setup?.read ?? source.list)(one) };
    this.#host.requestUpdate();
    try {
      const found = await retryIfChanged(source, () =>
        this.#find(level, { ...request!, offset: 0, limit: Infinity, signal }),
      );
      if (!signal.aborted) run.done = this.#tick(found);
    } catch (error) {
      run.error = error;
    }
    this.#host.requestUpdate();
  };

  #undo(added: readonly string[]): void {
    this.#ticks.ids = this.#ticks.ids.filter((id) => !added.includes(id));
    this.#stop();
    this.#host.requestUpdate();
  }

  renderButton(): unknown {
    const host = this.#host;
    const { rows, stale } = this.#list;
    const done = this.#run?.done;
    const canUndo = !!done?.added.length;
    const isClosed = !canUndo && (stale || !rows.length || this.#isBusy || this.#ticks.full);
    const click = (event: MouseEvent): void => {
      // The second half of a double click would undo the first.
      if (isClosed || event.detail > 1) return;
      if (canUndo) this.#undo(done.added);
      else this.#start();
    };
    const text = host.text(this.#isBusy ? 'loading' : canUndo ? 'undoTickAll' : 'tickAll');
    return html`<button type="button" part="select-all" class="quiet" aria-disabled=${isClosed} @click=${click}>${text}</button>
      ${announce(done && about(host.label, done.text), done ?? '')}`;
  }

  /** Why not every match was ticked. */
  renderOutcome(): unknown {
    const { error, done } = this.#run ?? {};
    if (error) return this.#host.renderError(error, this.#start);
    return done?.isCut ? html`<div part="warning" class="notice">${done.text}</div>` : nothing;
  }
}

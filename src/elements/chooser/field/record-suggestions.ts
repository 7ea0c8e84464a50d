import { html, nothing } from 'lit';
import type { Row } from '../../../core/records.js';
import type { Tree } from '../../../core/trees/tree.js';
import { ListController, type ListSetup } from '../../../ui/list/list-controller.js';
import { markWords } from '../../../ui/list/marked-words.js';
import { mayPick, renderFilterWarning } from '../offer.js';
import { listFilter, type Picker } from '../picker.js';
import { descriptionOf, renderPicture, renderRecord } from '../record-look.js';

export interface Suggestion {
  disabled?: boolean;
  render(): unknown;
  pick(): void;
}

/** What a typeahead offers for its text. */
export interface Suggestions {
  readonly typed: string;
  /** Whether the options are not yet the answer to what has been typed. */
  readonly stale: boolean;
  readonly options: Suggestion[];
  /** The count of results, in words. */
  readonly summary: string;
  /** Which linked field must be filled in first. */
  readonly hint?: string;
  /** Whether `renderNotes` has an error to show. */
  readonly failed: boolean;
  search(text: string): void;
  /** Searches once typing pauses. */
  type(text: string): void;
  checkLinks(): void;
  renderNotes(): unknown;
}

/** The first records of one source that match. */
export class RecordSuggestions implements Suggestions {
  readonly list: ListController;
  readonly #host: Picker;
  #tree?: Tree;

  constructor(host: Picker, isOpen: () => boolean, perPage = 8) {
    this.#host = host;
    this.list = new ListController(host, host.data, () => {
      const filter = listFilter(host);
      if (!isOpen() || !filter) return;
      const place = host.hierarchy.key;
      const read: ListSetup['read'] = async (request) => (this.#tree = await host.hierarchy.load()).read(request);
      return { filter, order: host.order, perPage, place, read: place ? read : undefined };
    });
  }

  get typed(): string {
    return this.list.typed;
  }

  get stale(): boolean {
    return this.list.stale;
  }

  get summary(): string {
    return this.list.summary;
  }

  get hint(): string | undefined {
    return this.#host.links.hint;
  }

  get #error(): unknown {
    return this.#host.links.error ?? this.#host.hierarchy.error ?? this.list.error;
  }

  get failed(): boolean {
    return !!this.#error;
  }

  get options(): Suggestion[] {
    const host = this.#host;
    const kept = host.several ? host.held : [];
    return this.list.rows
      .filter((row) => !kept.includes(host.data.idOf(row)))
      .map((row) => ({
        disabled: !mayPick(host, row),
        render: () => this.#renderRecord(row),
        pick: () => host.pick([...kept, host.records.remember(row)]),
      }));
  }

  search(search: string): void {
    this.list.change({ search });
  }

  type(text: string): void {
    this.list.type(text);
  }

  checkLinks(): void {
    this.#host.links.check();
  }

  renderNotes(): unknown {
    const host = this.#host;
    if (this.failed) return host.renderError(this.#error, () => this.list.reload());
    const leak = host.data.leaking ? html`<div class="muted">${host.text('notFiltering')}</div>` : nothing;
    return [leak, renderFilterWarning(host, this.list.rows)];
  }

  #renderRecord(row: Row): unknown {
    const host = this.#host;
    const marked = (text: string): unknown => text && markWords(text, this.list.state.search);
    const path = this.#tree?.knownPath(row);
    const above = Array.isArray(path) ? host.hierarchy.pathText(path) : '';
    return renderRecord(
      renderPicture(host, row),
      marked(host.data.titleOf(row)),
      marked(descriptionOf(host, row)),
      above,
    );
  }
}

import type { ReactiveController } from 'lit';
import type { Row } from '../../core/records.js';
import { lookUpWithin } from '../../core/source/look-up.js';
import { isUnavailable } from '../../core/source/source-error.js';
import type { DataHost } from '../../ui/element/source-controller.js';
import type { TreeRoot } from '../../ui/list/tree/tree-root.js';

/** What is known of a chosen id. With nothing set, it is being looked up. */
export interface Chosen {
  row?: Row;
  /** It no longer exists, this user may not read it, or it is outside the tree's root. */
  unavailable?: boolean;
  error?: unknown;
  /** Resolves when its look-up has ended, either way. */
  lookedUp?: Promise<void>;
  /** When that look-up began. */
  time?: number;
}

interface RecordsHost extends DataHost {
  readonly held: string[];
  readonly control: Element | null;
  readonly hierarchy: TreeRoot;
  /** With these, each kind finds its own records. */
  readonly kinds?: unknown;
  /** An id as the control holds it, if that differs. */
  valueFor?(id: string): string;
}

/** Finds the records behind a chooser's ids. Whatever happens here, the ids themselves are never touched. */
export class ChosenRecords implements ReactiveController {
  readonly #host: RecordsHost;
  #known = new Map<string, Chosen>();
  #key = '';
  #access = '';
  /** The text of a wrapped select's options was written for the first site and user, and is not shown to another, or under a root. */
  #firstKey = '';

  constructor(host: RecordsHost) {
    (this.#host = host).addController(this);
  }

  get error(): unknown {
    return this.#host.held.map((id) => this.get(id).error).find(Boolean);
  }

  /** The record of the last pick, if it has been found. */
  get last(): Row | undefined {
    return this.get(this.#host.held.at(-1) ?? '').row;
  }

  /** Whether nothing can be said of a pick but its id. */
  isUnknown(id: string): boolean {
    return !!this.get(id).unavailable && this.noteOn(id) === undefined;
  }

  get(id: string): Chosen {
    return this.#known.get(id) ?? {};
  }

  /** Nothing while the record is being looked up. */
  titleOf(id: string): string | undefined {
    const { row, unavailable, error } = this.get(id);
    const { data, kinds } = this.#host;
    if (row) return data.titleOf(row);
    if (unavailable) return this.#notedOption(id)?.text ?? id;
    return this.#optionText(id) ?? (error || (data.error && !kinds) ? id : undefined);
  }

  /** What the page says of a saved pick that the source does not offer, such as whose site it is on. */
  noteOn(id: string): string | undefined {
    return this.get(id).unavailable ? this.#notedOption(id)?.dataset.note : undefined;
  }

  remember(row: Row): string {
    const id = this.#host.data.idOf(row);
    this.#known.set(id, { row });
    return id;
  }

  retry(): void {
    for (const [id, { error }] of this.#known) if (error) this.#known.delete(id);
  }

  hostUpdate(): void {
    const host = this.#host;
    const { source } = host.data;
    const key = source ? host.data.key + (host.hierarchy.confined ? host.hierarchy.key : '') : '';
    if (key !== this.#key || host.data.access !== this.#access) this.#known = new Map();
    [this.#key, this.#access] = [key, host.data.access];
    // An unscoped source is there before the context has said who the user is.
    if (host.admin?.status !== 'loading') this.#firstKey ||= key;
    for (const id of source && !host.kinds ? host.held : []) {
      // With no detail endpoint a look-up means reading the list, which a label from the server makes needless.
      if (this.#known.has(id) || (!source!.get && this.#optionText(id))) continue;
      const chosen: Chosen = { time: Date.now() };
      this.#known.set(id, chosen);
      chosen.lookedUp = lookUpWithin(source!, id, host.hierarchy.siteFilter)
        .then((row) => host.hierarchy.admit(row))
        .then(
          (row) => (chosen.row = row),
          (error) => (isUnavailable(error) ? (chosen.unavailable = true) : (chosen.error = error)),
        )
        .then(() => host.requestUpdate());
    }
  }

  #option(id: string): HTMLOptionElement | null | undefined {
    const control = !this.#firstKey || this.#key === this.#firstKey ? this.#host.control : null;
    return control?.querySelector<HTMLOptionElement>(`[value="${CSS.escape(this.#host.valueFor?.(id) ?? id)}"]`);
  }

  #notedOption(id: string): HTMLOptionElement | undefined {
    const option = this.#option(id);
    return option?.hasAttribute('data-note') ? option : undefined;
  }

  #optionText(id: string): string | undefined {
    const { text, value } = (!this.#host.hierarchy.confined && this.#option(id)) || {};
    return text && text !== value ? text : undefined;
  }
}

import type { ReactiveController } from 'lit';
import type { Row } from '../../core/records.js';
import { findInList } from '../../core/source/find-in-list.js';
import { lookUp } from '../../core/source/look-up.js';
import { isKind } from '../../core/source/source-error.js';
import type { Criteria, Source } from '../../core/source/source.js';
import type { DataHost } from '../../ui/element/source-controller.js';

/** What is known of a chosen id. With nothing set, it is being looked up. */
export interface Chosen {
  row?: Row;
  /** It no longer exists, or this user may not read it. */
  unavailable?: boolean;
  error?: unknown;
}

interface RecordsHost extends DataHost {
  readonly held: string[];
  readonly control: Element | null;
  readonly filter?: Partial<Criteria>;
}

/** Finds the records behind a chooser's ids. Whatever happens here, the ids themselves are never touched. */
export class ChosenRecords implements ReactiveController {
  readonly #host: RecordsHost;
  #known = new Map<string, Chosen>();
  #key = '';
  /** The text of a wrapped select's options was written for the first site and user, and is not shown to another. */
  #firstKey = '';

  constructor(host: RecordsHost) {
    (this.#host = host).addController(this);
  }

  get error(): unknown {
    return this.#host.held.map((id) => this.get(id).error).find(Boolean);
  }

  get(id: string): Chosen {
    return this.#known.get(id) ?? {};
  }

  /** Nothing while the record is being looked up. */
  titleOf(id: string): string | undefined {
    const { row, unavailable, error } = this.get(id);
    const { data } = this.#host;
    if (row) return data.titleOf(row);
    if (unavailable) return id;
    return this.#optionText(id) ?? (error || data.error ? id : undefined);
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
    const { source, key } = host.data;
    if (key !== this.#key) this.#known = new Map();
    this.#key = key;
    this.#firstKey ||= key;
    for (const id of source ? host.held : []) {
      // With no detail endpoint a look-up means reading the list, which a label from the server makes needless.
      if (this.#known.has(id) || (!source!.get && this.#optionText(id))) continue;
      const chosen: Chosen = {};
      this.#known.set(id, chosen);
      this.#find(source!, id)
        .then(
          (row) => (chosen.row = row),
          (error) =>
            isKind(error, 'not-found', 'forbidden', 'scope') ? (chosen.unavailable = true) : (chosen.error = error),
        )
        .then(() => host.requestUpdate());
    }
  }

  /** Where the fixed filter picks the site, a record's own URL may know only the default site's. */
  async #find(source: Source, id: string): Promise<Row> {
    const { filter, data } = this.#host;
    const site = filter?.[data.siteField];
    try {
      return await lookUp(source, id);
    } catch (error) {
      if (site === undefined || !isKind(error, 'not-found')) throw error;
      return (await findInList(source, id, { filter: { [data.siteField]: site } })) ?? Promise.reject(error);
    }
  }

  #optionText(id: string): string | undefined {
    const control = this.#key === this.#firstKey ? this.#host.control : null;
    const text = control?.querySelector<HTMLOptionElement>(`[value="${CSS.escape(id)}"]`)?.text;
    return text && text !== id ? text : undefined;
  }
}

import { deepEqual } from '../../../core/deep-equal.js';
import type { FieldsView } from '../../../core/forms/fields-view.js';
import { idOf, valueAt, type Row } from '../../../core/records.js';
import { everything, readRange } from '../../../core/source/read-range.js';
import type { Source } from '../../../core/source/source.js';
import type { ListController } from '../../../ui/list/list-controller.js';

/**
 * What the editor saw of each row, to tell whether someone has changed it since. A list may write a field otherwise
 * than the record does, shortened or as a title. So at a field's first difference the list is read again.
 */
export class SeenValues {
  readonly #source: Source;
  readonly #view: FieldsView;
  readonly #onShow: Map<string, Row>;
  readonly #readList: () => Promise<readonly Row[]>;
  /** By path: the list as it was read again, if that showed it to write the field in its own way. */
  readonly #relisted = new Map<string, Promise<Map<string, Row> | undefined>>();

  constructor(list: ListController, source: Source, view: FieldsView, count: number, signal: AbortSignal) {
    this.#source = source;
    this.#view = view;
    this.#onShow = this.#byId(list.loading ? [] : list.rows);
    const [request, read] = [list.request ?? everything, list.setup?.read];
    // The page on show, or as many rows as are selected if that is more.
    const range = count > request.limit ? { offset: 0, limit: Math.max(count, request.offset + request.limit) } : {};
    const again = { ...request, ...range, signal };
    this.#readList = async () => (await (read ? read(again) : readRange(source, again))).items;
  }

  /** The values at these paths that the editor saw, where they differ from the record's and someone may have changed them. */
  async changedSince(ticked: Row, latest: Row, paths: readonly string[]): Promise<Map<string, unknown>> {
    const id = idOf(ticked, this.#source.idField);
    const row = this.#onShow.get(id) ?? ticked;
    const seen = new Map<string, unknown>();
    for (const path of paths) {
      const [was, is] = [valueAt(row, path), valueAt(latest, path)];
      if (was === undefined || is === undefined || this.#view.same(path, was, is)) continue;
      if (!this.#relisted.has(path)) this.#relisted.set(path, this.#relist(id, path, is));
      const listed = (await this.#relisted.get(path))?.get(id);
      if (!listed || !deepEqual(valueAt(listed, path), was)) seen.set(path, was);
    }
    return seen;
  }

  #byId(rows: readonly Row[]): Map<string, Row> {
    return new Map(rows.map((row) => [idOf(row, this.#source.idField), row]));
  }

  async #relist(id: string, path: string, stored: unknown): Promise<Map<string, Row> | undefined> {
    const rows = this.#byId(await this.#readList().catch(() => []));
    return this.#view.same(path, valueAt(rows.get(id), path), stored) ? undefined : rows;
  }
}

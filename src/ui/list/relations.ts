import type { ReactiveController } from 'lit';
import { belongsTo, siteIdIn, siteKeyOf } from '../../core/belongs-to.js';
import { RelatedRecords, type Related } from '../../core/lists/related-records.js';
import { idOf, isObject, valueAt, type Row } from '../../core/records.js';
import { titleFieldOf, titleOf, wordsAt } from '../../core/titles.js';
import type { ElementHost } from '../element/host.js';
import { linkFor } from '../element/links.js';
import { SourceController } from '../element/source-controller.js';
import { sourceSettingsOf, type SourceSettings } from '../element/source-settings.js';
import type { Reference, ShownColumn } from './column.js';

interface RelationsHost extends ElementHost {
  readonly unscoped?: boolean;
}

/** One value of a cell: an id to look up, or a nested record that needs no look-up. */
interface Pointer {
  id: string;
  nested?: Related;
}

/** A value may be the record's URL, which ends in its id. */
function idIn(value: unknown): string {
  const id = siteIdIn(value);
  return id === String(value) ? id : decodeURIComponent(id.replace(/%(?![\da-f]{2})/gi, '%25'));
}

/** A relation column, under the site and user of the moment. */
class Relation {
  readonly #host: RelationsHost;
  readonly #column: ShownColumn;
  readonly #data: SourceController;
  readonly #records?: RelatedRecords;

  constructor(host: RelationsHost, column: ShownColumn, data: SourceController, records?: RelatedRecords) {
    this.#host = host;
    this.#column = column;
    this.#data = data;
    this.#records = records;
  }

  get #hasSource(): boolean {
    const { src, source, sourceOptions } = this.#column;
    return !!(src || source || sourceOptions?.url);
  }

  get #idField(): string | undefined {
    return this.#data.source?.idField ?? this.#column.idField;
  }

  /** Nothing if only its source can tell its title, or its site. */
  #trust(record: Row): Related | undefined {
    const { admin, unscoped } = this.#host;
    const { titleField, unscoped: isLifted = unscoped } = this.#column;
    const site = admin?.sites && !isLifted ? (admin.site ?? '') : undefined;
    const { siteField } = this.#data;
    if (!belongsTo(record, site, siteField)) return { unavailable: true };
    const hasTitle = !!(titleField ? wordsAt(record, titleField) : titleFieldOf(record));
    const showsSite = site === undefined || !!siteKeyOf(record, siteField);
    const hasId = valueAt(record, this.#idField ?? 'id') != null;
    return (hasTitle && showsSite) || !this.#hasSource || !hasId ? { row: record } : undefined;
  }

  #pointersIn(value: unknown): Pointer[] {
    const values = [value].flat(Infinity).filter((one) => one != null && one !== '');
    return values.map((one) =>
      isObject(one) ? { id: idOf(one, this.#idField), nested: this.#trust(one) } : { id: idIn(one) },
    );
  }

  /** It rejects with the first failure. */
  async find(rows: readonly Row[]): Promise<void> {
    if (this.#hasSource && this.#data.error) throw this.#data.error;
    const pointers = rows.flatMap((row) => this.#pointersIn(this.#column.value(row)));
    const ids = pointers.filter(({ nested }) => !nested).map(({ id }) => id);
    await this.#records?.find(ids);
    const error = ids.map((id) => this.#records?.get(id).error).find(Boolean);
    if (error) throw error;
  }

  references(value: unknown): Reference[] {
    const { titleField, href } = this.#column;
    return this.#pointersIn(value).map(({ id, nested }) => {
      const { row, unavailable, error } = nested ?? this.#records?.get(id) ?? {};
      if (row)
        return {
          id,
          title: titleOf(row, titleField, this.#idField, this.#host.language),
          href: linkFor(href, id, row),
        };
      if (unavailable) return { id, unavailable };
      return error || this.#data.error ? { id, title: id, href: linkFor(href, id) } : { id };
    });
  }
}

/** Finds the records that a list's relation columns point to. Columns with one source share its requests. */
export class Relations implements ReactiveController {
  error?: unknown;
  readonly #host: RelationsHost;
  /** By column key. */
  readonly #sources = new Map<string, { settings: SourceSettings; data: SourceController }>();
  /** By source key, which has the site and the user in it. */
  readonly #records = new Map<string, RelatedRecords>();
  #prepared?: { rows: readonly Row[]; key: string };

  constructor(host: RelationsHost) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    for (const { data } of this.#sources.values()) data.hostDisconnected();
  }

  /** Titles are read afresh from here on. */
  forget(): void {
    for (const { data } of this.#sources.values()) data.source?.invalidate?.();
    this.#records.clear();
    this.#prepared = this.error = undefined;
  }

  #sourceOf(column: ShownColumn): SourceController {
    if (!this.#sources.has(column.key)) {
      const settings = {};
      const data = new SourceController(this.#host, settings);
      this.#host.removeController(data);
      this.#sources.set(column.key, { settings, data });
    }
    const { settings, data } = this.#sources.get(column.key)!;
    Object.assign(settings, sourceSettingsOf({ unscoped: this.#host.unscoped, ...column }));
    const before = data.access;
    data.hostUpdate();
    if (data.access !== before) this.#records.delete(before);
    return data;
  }

  of(column: ShownColumn): Relation {
    const data = this.#sourceOf(column);
    const { source, access: key } = data;
    if (source && !this.#records.has(key)) this.#records.set(key, new RelatedRecords(source, () => data.leaking));
    return new Relation(this.#host, column, data, this.#records.get(key));
  }

  /** Resolves when these rows' references have their titles. */
  async find(columns: readonly ShownColumn[], rows: readonly Row[]): Promise<void> {
    const outcomes = await Promise.allSettled(
      columns.filter(({ type }) => type === 'relation').map((column) => this.of(column).find(rows)),
    );
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  /** The same for the page on show. Call it while rendering; the host updates when they are here. */
  prepare(columns: readonly ShownColumn[], rows: readonly Row[]): void {
    const relations = columns.filter(({ type }) => type === 'relation');
    const key = relations.map((column) => column.key + this.#sourceOf(column).access).join();
    if (this.#prepared?.rows === rows && this.#prepared.key === key) return;
    const prepared = (this.#prepared = { rows, key });
    this.error = undefined;
    if (!rows.length) return;
    this.find(relations, rows)
      .catch((error) => {
        if (prepared !== this.#prepared) return;
        this.error = error;
        this.#host.emit('pipit-error', { error });
      })
      .finally(() => this.#host.requestUpdate());
  }
}

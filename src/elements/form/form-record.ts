import type { ReactiveController } from 'lit';
import { deepEqual } from '../../core/deep-equal.js';
import { Doubts } from '../../core/forms/doubts.js';
import { blankRecord } from '../../core/forms/field-specs.js';
import { changesBetween, pick, type Unsaved } from '../../core/forms/record-edits.js';
import { type Id, type Row } from '../../core/records.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import { fetchRecord } from '../../core/source/look-up.js';
import { isUnavailable } from '../../core/source/source-error.js';
import type { Source } from '../../core/source/source.js';
import type { DataHost } from '../../ui/element/source-controller.js';
import type { FormDraft } from './form-draft.js';

interface RecordHost extends DataHost {
  itemId?: Id;
  readonly fields?: readonly FieldSpec[];
  /** The fields to draw, whether given or described. */
  readonly specs: readonly FieldSpec[];
  readonly hasOwnFields: boolean;
  readonly defaults?: Row;
  readonly fixed?: Row;
  readonly dirty: boolean;
}

/** Loads the record and the fields that a form needs, again whenever its record, site or user changes. */
export class FormRecord implements ReactiveController {
  ready = false;
  error?: unknown;
  /** Names the record, its site and its user. */
  key = '';
  /** Aborts when the form turns to another record, site or user. */
  abort = new AbortController();
  described?: FieldSpec[];
  /** The fields are those of a new record. A schema may have others for a stored one. */
  describedNew = false;
  /** Unsaved edits to records that the form has left, kept in case it returns. */
  readonly unsaved = new Map<string, Unsaved>();
  /** The ids of records whose creation ended after the form had turned away. */
  readonly #created = new Map<string, string>();
  /** The headers with which the record was last read. */
  #access = '';
  readonly #host: RecordHost;
  readonly #draft: FormDraft;

  constructor(host: RecordHost, draft: FormDraft) {
    this.#draft = draft;
    (this.#host = host).addController(this);
  }

  get id(): Id | undefined {
    const { itemId } = this.#host;
    return itemId == null || itemId === '' ? undefined : itemId;
  }

  get #wanted(): string {
    const { key } = this.#host.data;
    return key && `${key}${this.id ?? ''}`;
  }

  retry(): void {
    this.#host.data.retry();
    this.key = '';
    this.#host.requestUpdate();
  }

  /** Shows a blank record, with the defaults and then `values`. */
  openNew(values?: Row, edits?: Row): void {
    const host = this.#host;
    host.itemId = undefined;
    this.key = this.#wanted;
    this.#draft.doubts.clear();
    this.#draft.open({ ...blankRecord(host.specs), ...host.defaults, ...values, ...host.fixed }, true, edits);
  }

  /**
   * Shows a stored record with earlier typing on top. Those fields count from what they held then, so that a save can
   * tell if someone else has changed them since.
   */
  openStored(item: Row, unsaved?: Unsaved): void {
    const { edits = {}, base = {} } = unsaved ?? {};
    // The typing may have been stored after all, by a save whose reply never came.
    const earlier = new Doubts();
    earlier.add(edits);
    const saved = earlier.settle({ ...item, ...base }, { ...item, ...edits }, this.#draft, item);
    this.#draft.open(saved, false, edits);
    this.#draft.doubts.add(pick(edits, Object.keys(changesBetween(item, saved))));
  }

  /** Brings back typing from before. Other fields keep what has been typed since. */
  restore({ edits, base }: Unsaved): void {
    const since = this.#draft.unsaved;
    const all = { edits: { ...since.edits, ...edits }, base: { ...since.base, ...base } };
    if (this.id === undefined) this.openNew(undefined, all.edits);
    else this.openStored(this.#draft.saved, all);
    this.#host.requestUpdate();
  }

  /** Shows a record that has just been saved, with what is still unsaved counted from `base`. */
  openSaved(item: Row, { edits, base }: Unsaved): void {
    this.#host.itemId = this.#host.data.idOf(item);
    this.key = this.#wanted;
    this.#draft.goOn({ ...item, ...base }, edits);
    this.#draft.doubts.add(pick(edits, Object.keys(changesBetween(item, base))));
    this.#host.requestUpdate();
    if (this.describedNew && this.#host.data.source?.learnt) this.#describeCreated();
  }

  /** Turns to the fields of a stored record. If they cannot be had, a save will say why. */
  async #describeCreated(): Promise<void> {
    const [host, draft, { key, abort }] = [this.#host, this.#draft, this];
    const described = await this.#describe(host.data.source!, this.id, abort.signal).catch(() => this.described);
    await host.updateComplete;
    if (key !== this.key || abort.signal.aborted) return;
    [this.described, this.describedNew] = [described, false];
    draft.goOn(draft.saved, draft.edits, draft.undecided);
    host.requestUpdate();
  }

  /** The author's own fields need no description, but with a schema they take from it what this user may write. */
  async #describe(source: Source, id: Id | undefined, signal: AbortSignal): Promise<FieldSpec[] | undefined> {
    const { fields, hasOwnFields } = this.#host;
    if (source.learn) await source.learn();
    if (id !== undefined && source.learnt && !source.supports!({ change: 'update' }))
      return hasOwnFields ? undefined : source.learnt.shownFields();
    if (fields || hasOwnFields)
      return fields && source.learn ? source.describe?.(id, { signal }).catch(() => undefined) : undefined;
    if (!source.describe) throw new Error('Set the fields attribute, or put fields inside the form.');
    return source.describe(id, { signal });
  }

  /** A save of `sent` has ended for a record that is no longer on show. `newId` is empty unless it created the record. */
  noteSaved(key: string, sent: Row, newId: string): void {
    const { edits = {}, base = {} } = this.unsaved.get(key) ?? {};
    const later = changesBetween(sent, edits);
    const unsent = Object.keys(later).filter((field) => !(field in sent));
    this.unsaved.delete(key);
    if (Object.keys(later).length) this.unsaved.set(key + newId, { edits: later, base: pick(base, unsent) });
    if (newId) this.#created.set(key, newId);
  }

  hostUpdate(): void {
    const host = this.#host;
    const left = this.#wanted;
    if (this.#created.has(left)) host.itemId = this.#created.get(left);
    this.#created.delete(left);
    const key = this.#wanted;
    if (!key) this.error = host.data.error;
    const hasNewHeaders = host.data.access !== this.#access;
    this.#access = host.data.access;
    if (key === this.key && (this.ready || !hasNewHeaders)) return void (hasNewHeaders && this.#refresh());
    if (this.ready && host.dirty) this.unsaved.set(this.key, this.#draft.unsaved);
    this.abort.abort();
    this.abort = new AbortController();
    this.key = key;
    this.ready = false;
    this.#draft.doubts.clear();
    this.#draft.open({}, false);
    if (key) this.#load(this.abort.signal);
  }

  /** Other headers may bring other values. They are shown only if nothing has been typed. */
  async #refresh(): Promise<void> {
    const [host, draft] = [this.#host, this.#draft];
    const { saved } = draft;
    const { access, source } = host.data;
    if (this.id === undefined || host.dirty) return;
    const item = await fetchRecord(source!, this.id, { signal: this.abort.signal, fresh: true }).catch((error) => {
      if (isUnavailable(error) && isUntouched()) this.retry();
    });
    if (!item || !isUntouched() || deepEqual(item, saved)) return;
    draft.goOn(item, {});
    host.requestUpdate();

    function isUntouched(): boolean {
      return draft.saved === saved && host.data.access === access && !host.dirty;
    }
  }

  async #load(signal: AbortSignal): Promise<void> {
    const host = this.#host;
    const source = host.data.source!;
    const { id, key } = this;
    this.error = this.described = undefined;
    try {
      // An edit starts from what is stored now, not from a reply cached a moment ago.
      if (id !== undefined) source.invalidate?.();
      const fields = this.#describe(source, id, signal);
      // Whether the record may be opened at all is the first thing to say.
      fields.catch(() => {});
      const item = id === undefined ? undefined : await fetchRecord(source, id, { signal, fresh: true });
      const described = await fields;
      if (signal.aborted) return;
      [this.described, this.describedNew] = [described, id === undefined];
      if (item) this.openStored(item, this.unsaved.get(key));
      else this.openNew(undefined, this.unsaved.get(key)?.edits);
      this.unsaved.delete(key);
      this.ready = true;
    } catch (error) {
      if (signal.aborted) return;
      this.error = error;
      host.emit('pipit-error', { error });
    }
    host.requestUpdate();
  }
}

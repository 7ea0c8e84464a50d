import { deepEqual } from '../../../core/deep-equal.js';
import { idOf, setAt, valueAt, type Row } from '../../../core/records.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import { asPipitField, PIPIT_FIELDS } from '../../../ui/field/pipit-field.js';
import { reveal } from '../../../ui/field/reveal.js';
import type { FormDraft } from '../form-draft.js';
import type { FormRecord } from '../form-record.js';
import { duplicateFaults, localFaults } from './form-checks.js';
import { faultsFrom, FormErrors } from './form-errors.js';

interface SaverHost extends DataHost {
  readonly fixed?: Row;
  /** Set within a site, where the source stamps that field. */
  readonly siteField?: string;
}

/** Checks and saves a form. It loads when the user first enters the form, so that a failure shows before any typing. */
export class FormSaver {
  readonly errors: FormErrors;
  /** Nothing has been typed since the last save. */
  justSaved = false;
  readonly #host: SaverHost;
  readonly #draft: FormDraft;
  readonly #record: FormRecord;
  #sent?: Row;

  constructor(host: SaverHost, draft: FormDraft, record: FormRecord) {
    this.#host = host;
    this.#draft = draft;
    this.#record = record;
    this.errors = new FormErrors(host);
    // What was said about one record does not stay on show for the next.
    host.addController({ hostUpdate: () => record.ready || this.#startAfresh() });
  }

  #startAfresh(): void {
    this.justSaved = false;
    this.errors.show([]);
  }

  /** Whether anything has been typed since the save under way read the form. */
  get behind(): boolean {
    return !!this.#sent && !deepEqual(this.#sent, this.#draft.read());
  }

  noteInput(event: Event): void {
    const target = event.target as Element;
    const control = (target.closest(PIPIT_FIELDS) ?? target) as HTMLInputElement;
    const field = this.errors.faults.length && this.#draft.fields.find(({ controls }) => controls.includes(control));
    if (field) this.errors.clear(field.control);
    if (this.justSaved) this.#host.requestUpdate();
    this.justSaved = false;
  }

  save(another: boolean): Promise<Row | undefined> {
    return this.#save(another).finally(() => (this.#sent = undefined));
  }

  async #save(another: boolean): Promise<Row | undefined> {
    const [host, draft, record] = [this.#host, this.#draft, this.#record];
    const { id, key } = record;
    const idField = host.data.source?.idField;
    const { signal } = record.abort;
    if (!record.ready) return;
    await Promise.all(draft.fields.map(({ control }) => asPipitField(control)?.settle?.()));
    const sent = (this.#sent = draft.read());
    const changes: Row = { ...draft.changes(), ...(id === undefined && host.fixed) };
    delete changes[host.siteField ?? ''];
    if (!(await this.#passesChecks(changes, signal)) || !host.emit('pipit-before-save', { changes })) return;

    let item;
    try {
      item = await this.#send(changes, signal);
    } catch (error) {
      if (!signal.aborted) await this.#showFailure(error);
      return;
    }
    const stillOpen = record.ready && record.key === key;
    // What was typed while the save was on its way belongs to this record, so the form stays on it.
    if (stillOpen) await this.#showSaved(item, sent, (another &&= !this.behind));
    else record.noteSaved(key, sent, id === undefined ? idOf(item, idField) : '');
    host.emit('pipit-after-save', { item, created: id === undefined, another });
    return item;
  }

  async #passesChecks(changes: Row, signal: AbortSignal): Promise<boolean> {
    const { fields } = this.#draft;
    let faults = localFaults(this.#host, fields);
    if (!faults.length && !signal.aborted) faults = await duplicateFaults(this.#host, fields, changes, this.#record.id);
    if (signal.aborted) return false;
    this.justSaved = false;
    this.errors.show(faults);
    if (faults.length) await this.errors.goTo(faults[0]!.control);
    return !faults.length;
  }

  async #send(changes: Row, signal: AbortSignal): Promise<Row> {
    const { id } = this.#record;
    const source = this.#host.data.source!;
    if (!source[id === undefined ? 'create' : 'update']) throw new Error(this.#host.text('cannotSave'));
    // Never aborted: the record may be made all the same, and without the reply it would be made again.
    if (id === undefined) return source.create!(changes);
    return Object.keys(changes).length ? source.update!(id, changes, { signal }) : this.#draft.saved;
  }

  async #showFailure(error: unknown): Promise<void> {
    this.errors.show(faultsFrom(error, this.#host, this.#draft.fields));
    this.#host.emit('pipit-error', { error });
    // Backwards, so that where tabs compete the first fault's is the one left open.
    for (const { control } of [...this.errors.faults].reverse()) if (control) reveal(control);
    await this.errors.goTo();
  }

  async #showSaved(item: Row, sent: Row, another: boolean): Promise<void> {
    const [host, draft] = [this.#host, this.#draft];
    const kept: Row = {};
    for (const { path, control } of draft.fields) if ('keep' in control.dataset) setAt(kept, path, valueAt(sent, path));
    if (another) this.#record.openNew(kept);
    else this.#record.openSaved(item, sent);
    host.requestUpdate();
    await host.updateComplete;
    this.justSaved = true;
    if (another) draft.fields.find(({ control }) => control.checkVisibility())?.control.focus();
  }
}

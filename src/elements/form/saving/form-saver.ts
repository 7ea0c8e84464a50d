import { html, type TemplateResult } from 'lit';
import { deepEqual } from '../../../core/deep-equal.js';
import { changesBetween, pick, topField, withoutFiles } from '../../../core/forms/record-edits.js';
import {
  ChangedByOther,
  createChecked,
  notTakenError,
  updateChecked,
  hasUnknownOutcome,
  type Saved,
} from '../../../core/forms/saving/checked-save.js';
import { stillUnsaved } from '../../../core/forms/saving/still-unsaved.js';
import { idOf, listOf, setAt, valueAt, type Id, type Row } from '../../../core/records.js';
import { findCreated } from '../../../core/source/find-created.js';
import type { PartlySaved, SourceError } from '../../../core/source/source-error.js';
import type { Source } from '../../../core/source/source.js';
import type { StringKey } from '../../../locales/strings.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import type { SourceSettings } from '../../../ui/element/source-settings.js';
import { asPipitField, PIPIT_FIELDS } from '../../../ui/field/pipit-field.js';
import { isConcealed } from '../../../ui/field/restriction.js';
import { reveal } from '../../../ui/field/reveal.js';
import type { FormDraft } from '../form-draft.js';
import type { FormRecord } from '../form-record.js';
import { ConflictChoices } from './conflict-choices.js';
import { duplicateFaults, localFaults, loopFaults } from './form-checks.js';
import { faultsFrom, FormErrors, type Fault } from './form-errors.js';
import { checkedIn, fallbacksFor } from './server-answer.js';
import { UploadProgress } from './upload-progress.js';

interface SaverHost extends DataHost, SourceSettings {
  readonly fixed?: Row;
  readonly conflicts?: string;
  /** Set within a site, where the source stamps that field. */
  readonly siteField?: string;
  /** Shows and hides conditional fields by the values as they are now. */
  checkConditions(): void;
}

/** One press of Save. */
interface Attempt {
  /** The record, as `FormRecord` names it, and its id unless it is new. */
  key: string;
  id?: Id;
  source: Source;
  /** The record that the form was filled from, and the whole of it as the form showed it. */
  base: Row;
  shown: Row;
  /** Hidden fields whose typing is not valid. It stays in them, unsent. */
  leftOut: string[];
  another: boolean;
}

/** Checks and saves a form. It loads when the user first enters the form, so that a failure shows before any typing. */
export class FormSaver {
  /** Nothing has been typed since the last save. */
  justSaved = false;
  upload?: UploadProgress;
  readonly #host: SaverHost;
  readonly #draft: FormDraft;
  readonly #record: FormRecord;
  readonly #errors: FormErrors;
  readonly #conflicts: ConflictChoices;
  #shown?: Row;
  /** The server may have the new record but has not said which it is, so saving again could make another. */
  #mayExist = false;
  /** The values of a create that failed, but might have been stored. The next save looks for it first. */
  #maybeCreated?: Row;

  constructor(host: SaverHost, draft: FormDraft, record: FormRecord) {
    this.#host = host;
    this.#draft = draft;
    this.#record = record;
    this.#errors = new FormErrors(host);
    this.#conflicts = new ConflictChoices(host, draft);
    // What was said about one record does not stay on show for the next.
    host.addController({ hostUpdate: () => record.ready || this.#startAfresh() });
  }

  #startAfresh(): void {
    this.justSaved = this.#mayExist = false;
    this.#maybeCreated = undefined;
    this.#conflicts.clear();
    this.#errors.show([]);
  }

  /** Whether anything has been typed since the save under way read the form. */
  get behind(): boolean {
    return !!this.#shown && !deepEqual(this.#shown, this.#draft.read());
  }

  noteInput(event: Event): void {
    const target = event.target as Element;
    const control = (target.closest(PIPIT_FIELDS) ?? target) as HTMLInputElement;
    const field = this.#errors.faults.length && this.#draft.fields.find(({ controls }) => controls.includes(control));
    if (field) this.#errors.clear(field.control);
    if (this.justSaved) this.#host.requestUpdate();
    this.justSaved = false;
  }

  async save(another: boolean): Promise<Row | undefined> {
    if (!this.#record.ready) return;
    if (this.#conflicts.pending) await this.#conflicts.focus();
    else if (this.#mayExist) await this.#errors.goTo();
    else return this.#save(another).finally(() => (this.#shown = this.upload = undefined));
  }

  async #save(another: boolean): Promise<Row | undefined> {
    const [host, draft, record] = [this.#host, this.#draft, this.#record];
    const { id, key } = record;
    const { signal } = record.abort;
    const source = host.data.lasting!;
    await Promise.all(draft.fields.map(({ control }) => asPipitField(control)?.settle?.()));
    host.checkConditions();
    this.#shown = draft.read();

    const faults = localFaults(host, draft);
    const hidden = faults.filter(({ control }) => isConcealed(control!));
    const attempt: Attempt = {
      key,
      id,
      source,
      another,
      base: draft.saved,
      shown: this.#shown,
      leftOut: hidden.map(({ path }) => path!),
    };
    const changes: Row = { ...draft.changes(attempt.leftOut), ...(id === undefined && host.fixed) };
    delete changes[host.siteField ?? ''];
    const visible = faults.filter((fault) => !hidden.includes(fault));
    if (this.#maybeCreated && (await this.#findsCreated(attempt))) return;
    if (!(await this.#passesChecks(visible, changes, signal)) || !host.emit('pipit-before-save', { changes })) return;

    let sent;
    try {
      sent = await this.#send(attempt, changes, signal);
    } catch (error) {
      if (id === undefined && hasUnknownOutcome(error) && this.#isOpen(attempt))
        this.#maybeCreated = withoutFiles(changes);
      await this.#fail(attempt, error);
      return;
    }
    return this.#conclude(attempt, sent);
  }

  /** Stops a second create if the first turns out to have been stored. */
  async #findsCreated(attempt: Attempt): Promise<boolean> {
    const found = attempt.id === undefined && (await findCreated(attempt.source, this.#maybeCreated!).catch(() => {}));
    if (!found || !this.#isOpen(attempt)) return false;
    this.#mayExist = true;
    await this.#showFailure(new Error(this.#host.text('foundCreated')), 'maybeSaved');
    return true;
  }

  async #passesChecks(local: Fault[], changes: Row, signal: AbortSignal): Promise<boolean> {
    const skip = local.length || signal.aborted;
    const ask = (check: typeof loopFaults): Promise<Fault[]> =>
      check(this.#host, this.#draft.fields, changes, this.#record.id);
    const faults = skip ? local : (await Promise.all([duplicateFaults, loopFaults].map(ask))).flat();
    if (signal.aborted) return false;
    this.justSaved = false;
    await this.#errors.showAndGoToFirst(faults);
    return !faults.length;
  }

  #send({ id, source, base }: Attempt, changes: Row, turnedAway: AbortSignal): Promise<Saved> {
    const [host, draft] = [this.#host, this.#draft];
    if (!source[id === undefined ? 'create' : 'update']) throw new Error(host.text('cannotSave'));
    const hasFiles = draft.fields.some(({ control, path }) => control.files?.length && valueAt(changes, path));
    this.upload = hasFiles ? new UploadProgress(host) : undefined;
    host.requestUpdate();
    // Only the user may stop a create: the record may be made all the same, and without the reply it would be made again.
    const signals = [...(id === undefined ? [] : [turnedAway]), ...listOf(this.upload?.signal)];
    const options = { signal: AbortSignal.any(signals), onProgress: this.upload?.report };
    const sending = {
      source,
      view: draft,
      checked: checkedIn(host, draft),
      options,
      fallbacks: fallbacksFor(draft, changes, !!this.#record.described),
    };
    if (id === undefined) return createChecked(sending, changes);
    const overrule = host.conflicts === 'ignore';
    return updateChecked({ ...sending, edit: () => ({ base, changes }), overrule, doubts: draft.doubts }, id);
  }

  #isOpen({ key }: Attempt): boolean {
    return this.#record.ready && this.#record.key === key;
  }

  /** The top-level fields that an attempt changed. */
  #changedBy({ shown }: Attempt): string[] {
    return Object.keys(changesBetween(this.#draft.saved, shown));
  }

  async #conclude(attempt: Attempt, saved: Saved): Promise<Row | undefined> {
    const { item, ignored } = saved;
    const created = attempt.id === undefined;
    // What was typed while the save was on its way belongs to this record, so the form stays on it.
    const another = attempt.another && !(this.#isOpen(attempt) && this.behind);
    if (this.#isOpen(attempt)) {
      this.#maybeCreated = undefined;
      this.#draft.doubts.clear();
      await (ignored.length ? this.#showIgnored(attempt, saved) : this.#showSaved(attempt, item, another));
    } else {
      const taken = Object.keys(attempt.shown).filter((field) => !ignored.map(topField).includes(field));
      this.#record.noteSaved(
        attempt.key,
        pick(attempt.shown, taken),
        created ? idOf(item, attempt.source.idField) : '',
      );
    }
    if (ignored.length) return;
    this.#host.emit('pipit-after-save', { item, created, another });
    return item;
  }

  /** Shows the stored record, under whatever typing it does not hold. */
  #openSaved({ base, shown: sent, leftOut }: Attempt, item: Row, unsent: string[] = [], ignored: string[] = []): void {
    const form = { base, sent, now: this.#draft.read(), item, unsent: [...leftOut, ...unsent], ignored };
    this.#record.openSaved(item, stillUnsaved(form, this.#draft));
  }

  async #showSaved(attempt: Attempt, item: Row, another: boolean): Promise<void> {
    const [host, draft] = [this.#host, this.#draft];
    const kept: Row = {};
    for (const { path, control } of draft.fields)
      if ('keep' in control.dataset) setAt(kept, path, valueAt(attempt.shown, path));
    if (another) this.#record.openNew(kept);
    else this.#openSaved(attempt, item);
    host.requestUpdate();
    await host.updateComplete;
    this.justSaved = true;
    if (another) draft.fields.find(({ control }) => control.checkVisibility())?.control.focus();
  }

  async #showIgnored(attempt: Attempt, { before, changes, item, ignored }: Saved): Promise<void> {
    const host = this.#host;
    const tookSome =
      attempt.id === undefined ||
      Object.keys(changes).some((field) => !(field in item) || !deepEqual(before[field], item[field]));
    this.#openSaved(attempt, item, [], ignored);
    await host.updateComplete;
    await this.#showFailure(notTakenError(ignored, host.text('notTaken')), tookSome ? 'partlySaved' : 'notSaved');
  }

  async #fail(attempt: Attempt, error: unknown): Promise<void> {
    const { saved, kind, status = 0 } = (error ?? {}) as SourceError;
    const isNew = attempt.id === undefined;
    if (saved?.id !== undefined && (saved.fields.length || isNew)) await this.#keepWhatWasSaved(attempt, saved);
    if (!this.#isOpen(attempt)) return;
    if (error instanceof ChangedByOther) {
      this.#conflicts.ask(error.latest);
      return this.#conflicts.focus();
    }
    // No connection, or a server that fails by itself, has usually stored nothing. The next save looks before it creates.
    const isUnlikely = kind === 'network' || (status >= 500 && status !== 502 && status !== 504);
    const wasReceived = (!!saved?.fields.length && status < 300) || (!!saved?.unconfirmed && !isUnlikely);
    this.#mayExist = isNew && wasReceived && saved!.id === undefined;
    const cancelled = this.upload?.signal.aborted;
    let heading: StringKey = 'notSaved';
    if (saved) heading = saved.unconfirmed ? 'maybeSaved' : 'partlySaved';
    else if (cancelled && !this.upload!.unfinished) heading = 'maybeSaved';
    await this.#showFailure(
      cancelled ? new Error(this.#host.text('uploadCancelled'), { cause: error }) : error,
      heading,
    );
  }

  /** From here on the form edits what was stored, and holds the rest as unsaved. */
  async #keepWhatWasSaved(attempt: Attempt, { id, fields, record }: PartlySaved): Promise<void> {
    const { key, shown, source } = attempt;
    const stored = pick(shown, fields);
    if (!this.#isOpen(attempt)) return this.#record.noteSaved(key, stored, attempt.id === undefined ? String(id) : '');
    const item = (record as Row) ?? { ...this.#draft.saved, ...stored, [source.idField ?? 'id']: id };
    this.#openSaved(
      attempt,
      item,
      this.#changedBy(attempt).filter((field) => !fields.includes(field)),
    );
    attempt.key = this.#record.key;
    await this.#host.updateComplete;
  }

  async #showFailure(error: unknown, heading: StringKey): Promise<void> {
    this.#errors.show(faultsFrom(error, this.#host, this.#draft.fields), heading);
    this.#host.emit('pipit-error', { error });
    // Backwards, so that where tabs compete the first fault's is the one left open.
    for (const { control } of [...this.#errors.faults].reverse()) if (control) reveal(control);
    await this.#errors.goTo();
  }

  /** What stands above the fields after a save that did not end well. `saveAgain` is for when the user insists. */
  renderOutcome(saveAgain: () => void): TemplateResult {
    const insist = (): void => {
      this.#mayExist = false;
      this.#maybeCreated = undefined;
      saveAgain();
    };
    const button = html`<button type="button" @click=${insist}>${this.#host.text('createAgain')}</button>`;
    return html`${this.#conflicts.render()}${this.#errors.renderSummary(this.#mayExist ? button : undefined)}`;
  }
}

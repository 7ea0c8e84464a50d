import { html, nothing, type ReactiveController } from 'lit';
import { changesBetween, pick } from '../../core/forms/record-edits.js';
import { draftKey, StoredDrafts, type StoredDraft } from '../../core/forms/stored-drafts.js';
import { copyOf, listOf, setAt, valueAt, type Row } from '../../core/records.js';
import type { DataHost } from '../../ui/element/source-controller.js';
import type { SourceSettings } from '../../ui/element/source-settings.js';
import type { FormDraft } from './form-draft.js';
import type { FormRecord } from './form-record.js';

interface KeeperHost extends DataHost, SourceSettings {
  readonly drafts: boolean | string;
  readonly id: string;
  readonly fixed?: Row;
}

/** The record on show, as `FormRecord` names it; where its draft is kept; and what was last put there. */
interface Place {
  record: string;
  key: string;
  written?: string;
}

const SECRETS = '[type=password],[autocomplete*=password],[autocomplete*=one-time-code],[autocomplete*=cc-]';

/** Keeps a form's unsaved typing in the browser, and offers it back. */
export class DraftKeeper implements ReactiveController {
  readonly #host: KeeperHost;
  readonly #draft: FormDraft;
  readonly #record: FormRecord;
  readonly #store = new StoredDrafts(() => localStorage);
  /** Remembered, since a "show password" button makes it a text input. */
  readonly #secrets = new WeakSet<Element>();
  #place?: Place;
  #offer?: StoredDraft;

  constructor(host: KeeperHost, draft: FormDraft, record: FormRecord) {
    this.#host = host;
    this.#draft = draft;
    this.#record = record;
    this.#store.sweep();
    host.addController(this);
  }

  hostUpdate(): void {
    const { ready, key: record } = this.#record;
    if (!ready || !this.#host.drafts) this.#place = this.#offer = undefined;
    else if (record !== this.#place?.record) {
      // With no loading in between, a save has made a new record a stored one, or started another.
      const afterSave = this.#place;
      if (afterSave) this.#store.remove(afterSave.key);
      this.#place = { record, key: this.#keyNow() };
      const found = afterSave ? undefined : this.#store.read(this.#place.key);
      this.#offer = found && Object.keys(changesBetween(this.#draft.start, found.edits)).length ? found : undefined;
    }
  }

  hostUpdated(): void {
    // After the form has filled its controls.
    queueMicrotask(() => this.keep());
  }

  /** Writes what is typed now. An offer that has not been answered stays in the draft, under the newer typing. */
  keep(): void {
    const place = this.#place;
    if (place?.record !== this.#record.key) return;
    const typed = this.#draft.unsaved;
    const before = this.#withoutSecrets(typed.base);
    const edits = changesBetween(before, this.#withoutSecrets(typed.edits));
    const base = pick(before, Object.keys(edits));
    const text = Object.keys(edits).length ? JSON.stringify([edits, base]) : undefined;
    // Merely opening a record leaves alone what another tab is keeping for it.
    if (text === place.written) return;
    place.written = text;
    const all = { edits: { ...this.#offer?.edits, ...edits }, base: { ...this.#offer?.base, ...base } };
    if (Object.keys(all.edits).length) this.#store.write(place.key, all);
    else this.#store.remove(place.key);
  }

  /** Call as a save starts. The function that it gives is for when that save has succeeded, whatever is then on show. */
  saving(): () => void {
    const place = this.#place;
    return () => place && this.#forget(place);
  }

  #forget(place: Place): void {
    this.#store.remove(place.key);
    place.written = undefined;
    if (place === this.#place) this.#offer = undefined;
    this.#host.requestUpdate();
  }

  #keyNow(): string {
    const { drafts, source: object, src, sourceOptions, unscoped, admin, fixed } = this.#host;
    const { id } = this.#record;
    const name = typeof drafts === 'string' && drafts !== 'true' ? drafts : '';
    const url = object ? undefined : (src ?? sourceOptions?.url);
    // A source object has no address, so the page and the form stand in for one.
    const address = url ? new URL(url, document.baseURI).href : !name && `${location.pathname}#${this.#host.id}`;
    const source = [address, name, id === undefined && fixed && JSON.stringify(fixed)].filter(Boolean).join(' ');
    return draftKey({ source, site: unscoped ? undefined : admin?.site, user: admin?.user?.id, id });
  }

  /** A file's place is taken by the one that is stored, so that a row which is restored does not lose it. */
  #withoutSecrets(values: Row): Row {
    const copy = copyOf(values);
    for (const { path, control } of this.#draft.fields) {
      if (control.matches(SECRETS)) this.#secrets.add(control);
      const value = valueAt(copy, path);
      if (value === undefined) continue;
      if (this.#secrets.has(control)) setAt(copy, path, undefined);
      else if (listOf(value).some((one) => one instanceof Blob)) setAt(copy, path, valueAt(this.#draft.saved, path));
    }
    return JSON.parse(JSON.stringify(copy));
  }

  #answer(restore: boolean): void {
    const offer = this.#offer!;
    this.#offer = undefined;
    if (restore) this.#record.restore(offer);
    else this.#forget(this.#place!);
    // The button is about to go, and the focus would go with it.
    this.#draft.fields.find(({ control }) => control.checkVisibility())?.control.focus();
  }

  renderOffer(): unknown {
    const host = this.#host;
    if (!this.#offer) return nothing;
    const time = new Date(this.#offer.time).toLocaleString(host.language, { dateStyle: 'medium', timeStyle: 'short' });
    return html`<div class="notice row" role="status">
      <span class="grow">${host.text('draftFound', { time })}</span>
      <button type="button" part="restore" @click=${() => this.#answer(true)}>${host.text('restore')}</button>
      <button type="button" part="discard" class="quiet" @click=${() => this.#answer(false)}>${host.text('discard')}</button>
    </div>`;
  }
}

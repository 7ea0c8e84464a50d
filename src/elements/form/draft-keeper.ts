import { html, nothing, type ReactiveController } from 'lit';
import { patternOf, withoutSecrets, withStoredSecrets } from '../../core/forms/draft-secrets.js';
import { changesBetween, pick, type Unsaved } from '../../core/forms/record-edits.js';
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
  /** The patterns of their paths. Remembered, since a row may go, and a "show password" button makes a text input. */
  readonly #secrets = new Set<string>();
  #connection?: AbortController;
  #place?: Place;
  #offer?: StoredDraft;

  constructor(host: KeeperHost, draft: FormDraft, record: FormRecord) {
    this.#host = host;
    this.#draft = draft;
    this.#record = record;
    this.#store.sweep();
    host.addController(this);
  }

  /** Tabs share a record's draft. This one writes its own again when another deletes that, and as it leaves. */
  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    const rewrite = (): void => {
      if (this.#place?.written) this.#place.written = '';
      this.keep();
    };
    addEventListener('pagehide', rewrite, { signal });
    addEventListener('storage', ({ key, newValue }) => key === this.#place?.key && !newValue && rewrite(), { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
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
      const edits = found ? withStoredSecrets(found, this.#draft.saved).edits : {};
      this.#offer = Object.keys(changesBetween(this.#draft.start, edits)).length ? found : undefined;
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
    const { edits, base } = this.#keepable();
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

  /** The typing, less what must not be kept. A chosen file gives way to the one that its field had. */
  #keepable(): Unsaved {
    const { unsaved, start, saved, fields } = this.#draft;
    const typed = copyOf(unsaved.edits);
    const hasFile = (value: unknown): boolean => listOf(value).some((one) => one instanceof Blob);
    for (const { path, control } of fields) {
      if (control.matches(SECRETS)) this.#secrets.add(patternOf(path));
      const first = valueAt(start, path);
      if (hasFile(valueAt(typed, path))) setAt(typed, path, hasFile(first) ? undefined : first);
    }
    const asJson = (values: Row): Row => JSON.parse(JSON.stringify(values));
    const before = asJson(withoutSecrets(unsaved.base, this.#secrets, saved, saved));
    const edits = changesBetween(before, asJson(withoutSecrets(typed, this.#secrets, start, saved)));
    return { edits, base: pick(before, Object.keys(edits)) };
  }

  #answer(restore: boolean): void {
    const offer = this.#offer!;
    this.#offer = undefined;
    if (restore) this.#record.restore(withStoredSecrets(offer, this.#draft.saved));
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

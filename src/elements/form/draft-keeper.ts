import { html, type ReactiveController, type TemplateResult } from 'lit';
import { deepEqual } from '../../core/deep-equal.js';
import { patternOf, withoutSecrets, withStoredSecrets } from '../../core/forms/draft-secrets.js';
import { changesBetween, pick, type Unsaved } from '../../core/forms/record-edits.js';
import { draftKey, joined, restorableSets, StoredDrafts, type DraftPart } from '../../core/forms/stored-drafts.js';
import { copyOf, listOf, setAt, valueAt, type Row } from '../../core/records.js';
import { alarm } from '../../ui/element/announcement.js';
import type { DataHost } from '../../ui/element/source-controller.js';
import type { SourceSettings } from '../../ui/element/source-settings.js';
import type { FormDraft } from './form-draft.js';
import type { FormRecord } from './form-record.js';

interface KeeperHost extends DataHost, SourceSettings {
  readonly drafts: boolean | string;
  readonly id: string;
  readonly fixed?: Row;
}

/** One visit to a record, as `FormRecord` names it; where its draft is kept; and what this visit last put there. */
interface Place {
  record: string;
  key: string;
  /** Of this visit's part of the draft. */
  id: string;
  written?: string;
}

/** Parts of a draft that one press restores. */
interface Offer {
  key: string;
  parts: DraftPart[];
  /** Typing that a restore has put aside, with the files and passwords that its part lacks. */
  whole?: Unsaved;
}

const newId = (): string => Math.random().toString(36).slice(2);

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
  #offers: Offer[] = [];

  constructor(host: KeeperHost, draft: FormDraft, record: FormRecord) {
    this.#host = host;
    this.#draft = draft;
    this.#record = record;
    this.#store.sweep();
    host.addController(this);
  }

  /** Tabs share a record's draft. This one writes its own part again when another takes that out, and as it leaves. */
  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    const rewrite = (): void => {
      const place = this.#place;
      if (place?.written && !this.#store.read(place.key)?.some(({ id }) => id === place.id)) place.written = '';
      this.keep();
    };
    addEventListener('pagehide', rewrite, { signal });
    addEventListener('storage', ({ key }) => key === this.#place?.key && rewrite(), { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  hostUpdate(): void {
    const { ready, key: record } = this.#record;
    if (!ready || !this.#host.drafts) [this.#place, this.#offers] = [undefined, []];
    else if (record !== this.#place?.record) {
      const afterSave = this.#place;
      this.#place = { record, key: this.#keyNow(), id: newId() };
      // With no loading in between, a save has made a new record a stored one, or started another. Offers stay.
      if (afterSave) this.#store.change(afterSave.key, [afterSave.id]);
      else this.#offers = this.#findOffers(this.#place.key);
    }
  }

  /** A part that the form already shows, as stored or as typed, has nothing to offer. */
  #findOffers(key: string): Offer[] {
    const { saved, start } = this.#draft;
    const parts = this.#store.read(key) ?? [];
    const spent = parts.filter(
      (part) => !Object.keys(changesBetween(start, withStoredSecrets(part, saved).edits)).length,
    );
    this.#store.change(
      key,
      spent.map(({ id }) => id),
    );
    return restorableSets(parts.filter((part) => !spent.includes(part))).map((set) => ({ key, parts: set }));
  }

  hostUpdated(): void {
    // After the form has filled its controls.
    queueMicrotask(() => this.keep());
  }

  /** Writes what is typed now, as this visit's part. What is on offer is in other parts, which it never touches. */
  keep(): void {
    const place = this.#place;
    if (place?.record !== this.#record.key) return;
    const { edits, base } = this.#keepable();
    const text = Object.keys(edits).length ? JSON.stringify([edits, base]) : undefined;
    if (text === place.written) return;
    place.written = text;
    this.#store.change(place.key, [place.id], text ? [{ id: place.id, time: Date.now(), edits, base }] : []);
  }

  /** Call as a save starts. The function that it gives is for when that save has succeeded, whatever is then on show. */
  saving(): () => void {
    this.keep();
    const place = this.#place;
    const sent = place?.written;
    return () => {
      if (place === this.#place) this.keep();
      else if (place && place.written === sent) this.#store.change(place.key, [place.id]);
    };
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

  /** Newer typing in a field that is about to be restored goes on offer in its turn. */
  #putAside(restored: Row): void {
    const { key } = this.#place!;
    const { unsaved } = this.#draft;
    const fields = Object.keys(unsaved.edits).filter(
      (field) => field in restored && !deepEqual(restored[field], unsaved.edits[field]),
    );
    if (!fields.length) return;
    const within = ({ edits, base }: Unsaved): Unsaved => ({ edits: pick(edits, fields), base: pick(base, fields) });
    const parts = [{ id: newId(), time: Date.now(), ...within(this.#keepable()) }];
    this.#store.change(key, [], parts);
    this.#offers.push({ key, parts, whole: within(unsaved) });
  }

  #answer(offer: Offer, restore: boolean): void {
    const { key, parts, whole } = offer;
    this.#offers = this.#offers.filter((one) => one !== offer);
    if (restore) {
      const typing = whole ?? withStoredSecrets(joined(parts), this.#draft.saved);
      this.#putAside(typing.edits);
      this.#record.restore(typing);
    }
    this.#store.change(
      key,
      parts.map(({ id }) => id),
    );
    this.#host.requestUpdate();
    // The button is about to go, and the focus would go with it.
    this.#draft.fields.find(({ control }) => control.checkVisibility())?.control.focus();
  }

  #renderOffer(offer: Offer): TemplateResult {
    const host = this.#host;
    // Offers that stand together may be seconds apart.
    const timeStyle = this.#offers.length > 1 ? 'medium' : 'short';
    const time = new Date(offer.parts.at(-1)!.time).toLocaleString(host.language, { dateStyle: 'medium', timeStyle });
    // The second half of a double click would answer the next offer.
    const answer = (restore: boolean) => (event: MouseEvent) => event.detail < 2 && this.#answer(offer, restore);
    const text = host.text('draftFound', { time });
    return html`<div class="notice row" role="group" aria-label=${text}>
      <span class="grow">${text}</span>
      <button type="button" part="restore" @click=${answer(true)}>${host.text('restore')}</button>
      <button type="button" part="discard" class="quiet" @click=${answer(false)}>${host.text('discard')}</button>
    </div>${alarm(text)}`;
  }

  renderOffers(): unknown {
    return this.#offers.map((offer) => this.#renderOffer(offer));
  }
}

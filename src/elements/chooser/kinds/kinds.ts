import { css, html, nothing, type ReactiveController } from 'lit';
import '../../../locales/en/kinds.js';
import { about } from '../../../ui/element/announcement.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import type { PickLook } from '../field/chosen-title.js';
import type { Typeahead, TypeaheadHost } from '../field/typeahead.js';
import type { LinkedFields } from '../linked-fields.js';
import { AddressKind } from './address-kind.js';
import { KindField } from './kind-field.js';
import { mistakeInKinds, type ChooserKind, type KindPick } from './kind-spec.js';
import { joinValue, splitValue } from './kind-values.js';
import type { KindsHost, KindsValue } from './kind.js';
import type { KindsModal } from './kinds-modal.js';
import type { AnyKind, KindsOnOffer } from './kinds-on-offer.js';
import { RecordKind } from './record-kind.js';

const styles = css`
  .kind {
    flex: none;
    padding: 0.05em 0.5em;
    border: 1px solid var(--_border);
    border-radius: 1em;
    color: var(--_muted);
    font-size: 0.8em;
    line-height: 1.4;
    white-space: nowrap;
  }
  .named > .kind {
    max-width: 45%;
  }
  /* A token is as wide as what it holds. */
  .tokens .named > .kind {
    max-width: none;
  }
  /* Beside a kind and buttons for a finger there is no room for a title, so the buttons take a line of their own. */
  @media (pointer: coarse) {
    :host .box > ol .named {
      min-width: min(16em, 100% - 44px);
    }
  }
`;

/** A chooser's `kinds`: it keeps one object for each, and hands every question about a value to that value's kind. */
export class Kinds implements ReactiveController, KindsOnOffer, KindsValue, PickLook {
  all: AnyKind[] = [];
  readonly modal: OnDemand<KindsModal>;
  readonly typeahead: OnDemand<Typeahead>;
  readonly #host: KindsHost;
  readonly #field: KindField;
  #specMistake?: string;

  constructor(host: KindsHost & TypeaheadHost) {
    this.#host = host;
    this.#field = new KindField(host);
    this.modal = new OnDemand(host, async () => new (await import('./kinds-modal.js')).KindsModal(host, this));
    this.typeahead = new OnDemand(host, async () => {
      const [{ Typeahead }, { KindSuggestions }] = await Promise.all([
        import('../field/typeahead.js'),
        import('./kind-suggestions.js'),
      ]);
      return new Typeahead(host, (isOpen) => new KindSuggestions(host, this, isOpen));
    });
    host.adopt(styles);
    host.addController(this);
  }

  get sourced(): RecordKind[] {
    return this.all.filter((kind) => kind instanceof RecordKind);
  }

  get offered(): AnyKind[] {
    if (this.fault) return [];
    const isFixed = this.#host.kindField && this.#field.isLocked;
    return this.all.filter(({ name }) => !isFixed || name === this.#field.kind);
  }

  get current(): string {
    return this.#host.kindField ? this.#field.kind : splitValue(this.picks.at(-1) ?? '')[0];
  }

  /** A field that takes files, if any kind has one. */
  get upload(): string | undefined {
    return this.sourced.find(({ upload }) => upload)?.upload;
  }

  hostUpdate(): void {
    const { kinds } = this.#host;
    this.#specMistake = kinds && mistakeInKinds(kinds);
    const before = this.sourced;
    this.all = kinds && !this.#specMistake ? kinds.map((spec) => this.#kindFor(spec)) : [];
    for (const kind of before) if (!this.all.includes(kind)) kind.relay('hostDisconnected');
    for (const kind of this.sourced) kind.relay('hostUpdate');
  }

  hostUpdated(): void {
    for (const kind of this.sourced) kind.relay('hostUpdated');
  }

  hostConnected(): void {
    for (const kind of this.sourced) kind.relay('hostConnected');
  }

  hostDisconnected(): void {
    for (const kind of this.sourced) kind.relay('hostDisconnected');
  }

  /** A kind outlives its description, which a framework may make anew at every render. */
  #kindFor(spec: ChooserKind): AnyKind {
    const name = String(spec.name);
    const known = this.all.find((kind) => kind.name === name && kind instanceof AddressKind === !!spec.type);
    const kind = known ?? (spec.type ? new AddressKind(spec, this.#host) : new RecordKind(name, this.#host, this));
    kind.configure(spec);
    return kind;
  }

  // The value.

  get picks(): string[] {
    return this.#host.kindField ? this.#field.picks : this.#host.held;
  }

  store(picks: readonly string[], events?: string[]): void {
    (this.#host.kindField ? this.#field : this.#host).store(picks, events);
  }

  /** Brings back the picks that the browser kept for Back. */
  async restore(state: unknown): Promise<void> {
    await this.#host.updateComplete;
    if (typeof state === 'string' && state.startsWith('[') && !this.fault) this.store(JSON.parse(state));
  }

  get #allLinks(): LinkedFields[] {
    return [this.#field.link, ...this.sourced.map(({ links }) => links)];
  }

  /** The links of all the kinds, as one. Each clears only its own kind's picks. */
  get links(): Pick<LinkedFields, 'controls' | 'check' | 'valueChanged'> {
    const all = this.#allLinks;
    const controls = all.map((links) => links.controls);
    return {
      controls: controls.includes(undefined) ? undefined : (controls.flat() as Element[]),
      check: (event) => all.forEach((links) => links.check(event)),
      valueChanged: (byUser, byReset) => {
        if (byReset) this.#field.reset();
        for (const links of all) links.valueChanged(byUser, byReset);
      },
    };
  }

  // What goes wrong.

  get fault(): string | undefined {
    const host = this.#host;
    if (this.#specMistake) return host.text('badAttribute', { attribute: 'kinds', cause: this.#specMistake });
    if (host.kindField && host.several)
      return host.text('badAttribute', { attribute: 'kind-field', cause: 'it holds the kind of a single pick.' });
    return this.#field.link.error;
  }

  /** A mistake in the settings, which trying again would not mend. */
  get mistake(): string | undefined {
    const ofKinds = this.sourced.map((kind) => about(kind.title, kind.links.error ?? kind.hierarchy.error ?? ''));
    return this.fault ?? ofKinds.find(Boolean);
  }

  get error(): string | undefined {
    for (const kind of this.sourced) {
      const error = kind.data.error ?? kind.records.error ?? kind.editor.error;
      if (error) return about(kind.title, this.#host.explain(error));
    }
  }

  retry(): void {
    for (const kind of this.sourced) {
      kind.data.retry();
      kind.records.retry();
      kind.editor.error = undefined;
    }
  }

  // The picks, each by the value that the chooser's own control holds for it.

  #read(value: string): { name: string; id: string; kind?: AnyKind } {
    const [name, id] = this.#host.kindField ? [this.#field.kind, value] : splitValue(value);
    return { name, id, kind: id ? this.all.find((kind) => kind.name === name) : undefined };
  }

  #describe(value: string): KindPick {
    const { name, id, kind } = this.#read(value);
    const whole = this.#host.kindField ? joinValue(name, id) : value;
    return { value: whole, kind: name, id, title: kind?.titleOf(id) ?? id, record: kind?.recordOf(id) };
  }

  /** The addresses, and the records that have been found. */
  get items(): KindPick[] {
    const isFound = (value: string): unknown => {
      const { kind, id } = this.#read(value);
      return kind instanceof AddressKind || kind?.recordOf(id);
    };
    return this.#host.held.filter(isFound).map((value) => this.#describe(value));
  }

  /** Every pick, once the look-ups have ended. */
  async finalItems(): Promise<KindPick[]> {
    await Promise.all(this.sourced.flatMap(({ held, records }) => held.map((id) => records.get(id).lookedUp)));
    return this.#host.held.map((value) => this.#describe(value));
  }

  /** With its kind, since records of two kinds may share a title. Nothing while it is being looked up. */
  titleOf(value: string): string | undefined {
    const { kind, id } = this.#read(value);
    const title = kind instanceof AddressKind ? kind.inSentence(id) : kind?.titleOf(id);
    return kind ? title && about(kind.title, title) : value;
  }

  async lookUpTitle(value: string): Promise<string> {
    const { kind, id } = this.#read(value);
    // A bare id other than the chooser's own may be of any kind.
    if (!kind || (this.#host.kindField && !this.#host.held.includes(value))) return value;
    return about(kind.title, kind instanceof RecordKind ? await kind.lookUpTitle(id) : id);
  }

  /** A value as it is to be saved. Only a bare id may be a number. */
  recordId(value: string): unknown {
    const { kind, id } = this.#read(value);
    return this.#host.kindField && !(kind instanceof AddressKind) ? kind?.recordId(id) : value;
  }

  renderTitle(value: string): unknown {
    const { kind, id } = this.#read(value);
    if (kind) return kind.renderTitle(id);
    const whole = this.#describe(value).value.replace(/^:/, '');
    return html`<span class="named" title=${whole}><bdi part="title" class="title">${whole}</bdi>
      <span class="danger">${this.#host.text('unknownKind')}</span></span>`;
  }

  renderPicture(value: string): unknown {
    const { kind, id } = this.#read(value);
    return kind?.renderPicture(id) ?? nothing;
  }

  renderEdit(value: string): unknown {
    const { kind, id } = this.#read(value);
    return kind?.renderTool(id);
  }

  renderEditors(): unknown {
    return this.sourced.map(({ editor }) => editor.value?.render());
  }
}

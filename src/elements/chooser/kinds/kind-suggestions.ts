import { css, html, type ReactiveController, type TemplateResult } from 'lit';
import { RecordSuggestions, type Suggestion, type Suggestions } from '../field/record-suggestions.js';
import { AddressKind } from './address-kind.js';
import { joinValue } from './kind-values.js';
import { renderKind, type Kind, type KindsHost } from './kind.js';
import type { KindsOnOffer } from './kinds-on-offer.js';
import { RecordKind } from './record-kind.js';

const PER_KIND = 4;

const styles = css`
  .of-kind {
    display: flex;
    align-items: center;
    justify-content: space-between;
    flex-direction: row-reverse;
    gap: 0.6em;
  }
  .of-kind > :last-child {
    min-width: 0;
    overflow-wrap: anywhere;
  }
`;

const renderOfKind = (kind: Kind, content: unknown): TemplateResult =>
  html`<span class="of-kind">${renderKind(kind)}${content}</span>`;

/** A few records of each kind, and then the text itself if it is an address. */
export class KindSuggestions implements Suggestions, ReactiveController {
  typed = '';
  readonly #host: KindsHost;
  readonly #kinds: KindsOnOffer;
  readonly #isOpen: () => boolean;
  readonly #known = new WeakMap<RecordKind, RecordSuggestions>();

  constructor(host: KindsHost, kinds: KindsOnOffer, isOpen: () => boolean) {
    this.#host = host;
    this.#kinds = kinds;
    this.#isOpen = isOpen;
    host.adopt(styles);
    host.addController(this);
  }

  /** A kind that cannot be searched, or that waits for a linked field, is left to the modal. */
  #suggests(kind: Kind): kind is RecordKind {
    return kind instanceof RecordKind && kind.data.supports({ search: 'any' }) && !kind.links.hint;
  }

  hostUpdated(): void {
    for (const kind of this.#kinds.offered) {
      if (!(kind instanceof RecordKind) || this.#known.has(kind)) continue;
      const isAsked = (): boolean => this.#isOpen() && this.#kinds.offered.includes(kind) && this.#suggests(kind);
      this.#known.set(kind, new RecordSuggestions(kind, isAsked, PER_KIND));
      this.#known.get(kind)!.search(this.typed);
    }
  }

  get #all(): RecordSuggestions[] {
    return this.#kinds.offered.flatMap((kind) => (kind instanceof RecordKind && this.#known.get(kind)) || []);
  }

  get #asked(): RecordSuggestions[] {
    return this.#kinds.offered.flatMap((kind) => (this.#suggests(kind) && this.#known.get(kind)) || []);
  }

  get stale(): boolean {
    return this.#asked.some(({ stale, failed }) => stale && !failed);
  }

  get failed(): boolean {
    return this.#asked.some(({ failed }) => failed);
  }

  get summary(): string {
    if (this.stale) return '';
    const more = this.#asked.some(({ list }) => list.more);
    return this.#host.text(more ? 'resultsOrMore' : 'results', { count: this.options.length });
  }

  get options(): Suggestion[] {
    const { offered } = this.#kinds;
    const records = offered.flatMap((kind) => {
      const options = (this.#suggests(kind) && this.#known.get(kind)?.options) || [];
      return options.map((option) => ({ ...option, render: () => renderOfKind(kind, option.render()) }));
    });
    return [...records, ...offered.flatMap((kind) => (kind instanceof AddressKind ? this.#addressOption(kind) : []))];
  }

  #addressOption(kind: AddressKind): Suggestion[] {
    const address = kind.read(this.typed);
    const kept = this.#host.several ? this.#kinds.picks : [];
    const value = address && joinValue(kind.name, address);
    if (!value || kept.includes(value)) return [];
    const render = (): unknown => renderOfKind(kind, html`<bdi dir="ltr">${address}</bdi>`);
    return [{ render, pick: () => this.#host.pick([...kept, value]) }];
  }

  search(text: string): void {
    this.typed = text;
    for (const one of this.#all) one.search(text);
    this.#host.requestUpdate();
  }

  type(text: string): void {
    this.typed = text;
    for (const one of this.#all) one.type(text);
    this.#host.requestUpdate();
  }

  checkLinks(): void {
    this.#kinds.links.check();
  }

  renderNotes(): unknown {
    return this.#asked.map((one) => one.renderNotes());
  }
}

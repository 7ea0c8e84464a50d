import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { about, announce } from '../../../ui/element/announcement.js';
import { isComposing } from '../../../ui/element/composition.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import type { FieldState } from '../../../ui/field/field-state.js';
import { RecordSuggestions, type Suggestion, type Suggestions } from './record-suggestions.js';
import type { Picker } from '../picker.js';

const styles = css`
  /* The text box lies over the pick, which shows through until something is typed. */
  [part='input'] {
    position: relative;
    grid-area: 1 / 1 / 2 / 3;
    width: 100%;
    min-width: 0;
    min-height: 1.8em;
    padding: 0;
    border: 0;
    outline: 0;
    contain: inline-size;
  }
  .box:has([part='input']:focus) {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  #value:has(~ [part='input']:not(.beside-pick)) {
    opacity: 0;
    pointer-events: none;
  }
  .tokens {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15em;
    padding-block: 0.15em;
    contain: inline-size;
    contain-intrinsic-inline-size: 15em;
  }
  .tokens > #value {
    position: absolute;
  }
  .tokens > [part='input'] {
    flex: 1 1 3em;
    padding-inline-start: 0.2em;
  }
  ::placeholder {
    color: var(--_muted);
  }
  [popover] {
    inset: auto;
    max-width: calc(100vw - 1em);
    width: min-content;
    margin: 0;
    padding: 0.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 0.4em 1.2em #0003;
    color: var(--pipit-text, CanvasText);
  }
  [role='option'],
  [popover] > :is(.muted, .error, .notice) {
    padding: 0.4em 0.6em;
    border-radius: var(--_radius);
  }
  [role='option'] > * {
    pointer-events: none;
  }
  [role='option']:hover {
    background: #8882;
    cursor: pointer;
  }
  [role='option'][aria-selected='true'] {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    background: #8882;
  }
  [role='option']:last-child {
    color: var(--_accent);
  }
  @media (pointer: coarse) {
    [role='option'] {
      align-content: center;
      min-height: 44px;
    }
  }
`;

export interface TypeaheadHost extends Picker {
  /** Opens the modal with this search. */
  openWith(search: string): unknown;
}

/** An ARIA combobox that suggests records. Its last option leads into the full modal. */
export class Typeahead implements ReactiveController {
  readonly #host: TypeaheadHost;
  readonly #suggestions: Suggestions;
  readonly #placer;
  #open = false;
  #active = -1;
  #stopPlacing?: () => void;

  /** `suggest` is given a way to tell whether the list is open. */
  constructor(
    host: TypeaheadHost,
    suggest = (isOpen: () => boolean): Suggestions => new RecordSuggestions(host, isOpen),
  ) {
    this.#host = host;
    this.#placer = new OnDemand(host, () => import('../../../ui/overlay/popover.js'));
    this.#suggestions = suggest(() => this.#open);
    host.adopt(styles);
    host.addController(this);
  }

  hostUpdated(): void {
    const root = this.#host.renderRoot;
    const popup = root.querySelector<HTMLElement>('[popover]');
    if (!this.#open || !popup?.isConnected) return this.#hide(popup);
    const placer = this.#placer.get();
    // Should the placing code fail to load, the list still shows, where the browser puts it.
    if (placer || this.#placer.error) popup.togglePopover(true);
    this.#stopPlacing ??= placer?.placePopover(root.querySelector('.box')!, popup);
    popup.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  hostDisconnected(): void {
    this.#hide();
  }

  #hide(popup?: HTMLElement | null): void {
    this.#open = false;
    this.#stopPlacing?.();
    this.#stopPlacing = undefined;
    if (popup?.matches(':popover-open')) popup.hidePopover();
  }

  #show(open: boolean): void {
    if (open) this.#suggestions.checkLinks();
    this.#open = open;
    this.#active = -1;
    this.#host.requestUpdate();
  }

  get #full(): boolean {
    const { several, held, max } = this.#host;
    return several && held.length >= (max ?? Infinity);
  }

  get #options(): Suggestion[] {
    return this.#full ? [] : this.#suggestions.options;
  }

  /** With no suggestion, the choice is to go on in the modal. */
  #choose(option?: Suggestion): void {
    const { typed } = this.#suggestions;
    if (option?.disabled) return;
    this.#suggestions.search('');
    this.#show(false);
    if (option) option.pick();
    else this.#host.openWith(typed);
  }

  readonly #onInput = (event: Event): void => {
    const { value } = event.target as HTMLInputElement;
    if (this.#open) this.#suggestions.type(value);
    else this.#suggestions.search(value);
    this.#show(true);
  };

  /** Typing that came to nothing would go on hiding the pick. */
  readonly #onBlur = (): void => {
    if (document.hasFocus()) this.#suggestions.search('');
    this.#show(false);
  };

  /** Moves to the next or the previous of `count` options, round the ends. */
  #step(forward: boolean, count: number): void {
    this.#active = (forward ? this.#active + 1 : Math.max(this.#active, 0) + count - 1) % count;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const options = this.#options;
    if (key === 'Enter') event.stopPropagation();
    if (isComposing(event)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!this.#open) this.#show(true);
      // The suggestions on show may answer older typing. The first of the new ones is then the one to be on.
      else if (this.#suggestions.stale) this.#active = 0;
      else this.#step(key === 'ArrowDown', options.length + 1);
    } else if (key === 'Enter' && this.#open && this.#active >= 0) {
      if (!this.#suggestions.stale) this.#choose(options[this.#active]);
    } else if (key === 'Escape' && this.#open) {
      event.stopPropagation();
      this.#show(false);
    } else return;
    event.preventDefault();
    this.#host.requestUpdate();
  };

  /** Why nothing can be suggested. */
  get #obstacle(): string | undefined {
    const host = this.#host;
    return this.#suggestions.hint ?? (this.#full ? host.text('tooMany', { count: Number(host.max) }) : undefined);
  }

  #renderNotes(): unknown {
    const { stale, failed } = this.#suggestions;
    const none = !this.#options.length && this.#host.text(stale ? 'loading' : 'noMatch');
    const note = !failed && (this.#obstacle ?? none);
    return [note ? html`<div class="muted">${note}</div>` : nothing, this.#suggestions.renderNotes()];
  }

  #renderOption(option: Suggestion | undefined, index: number): TemplateResult {
    return html`<div role="option" part="option" id="option-${index}" aria-selected=${index === this.#active}
      aria-disabled=${!!option?.disabled}
      @click=${() => this.#choose(option)}>${option ? option.render() : this.#host.text('showAll')}</div>`;
  }

  #renderInput(label: string, { required, invalid }: FieldState): TemplateResult {
    const active = this.#open && this.#active >= 0 ? `option-${this.#active}` : nothing;
    const { held, several } = this.#host;
    const showsPick = held.length > 0 && !several && !this.#suggestions.typed;
    return html`<input part="input" class=${showsPick ? 'beside-pick' : ''} role="combobox" autocomplete="off" aria-autocomplete="list" aria-controls="options"
      aria-expanded=${this.#open} aria-label=${label} aria-describedby="value help" aria-required=${required} aria-invalid=${invalid}
      aria-activedescendant=${active}
      placeholder=${held.length ? nothing : this.#host.text('search')} .value=${this.#suggestions.typed} @input=${this.#onInput} @keydown=${this.#onKey}
      @focus=${() => this.#placer.load()} @click=${() => this.#show(true)} @blur=${this.#onBlur} />`;
  }

  render(state: FieldState): TemplateResult {
    const open = this.#open;
    const label = this.#host.label || this.#host.text('search');
    const options = open ? [...this.#options, undefined].map((one, index) => this.#renderOption(one, index)) : nothing;
    return html`
      ${this.#renderInput(label, state)}
      <div popover="manual" tabindex="-1" @mousedown=${(event: Event) => event.preventDefault()}>
        ${open ? this.#renderNotes() : nothing}
        <div id="options" role="listbox" aria-label=${label}>${options}</div>
      </div>
      ${announce(open ? about(this.#host.label, this.#obstacle ?? this.#suggestions.summary) : '')}
    `;
  }
}

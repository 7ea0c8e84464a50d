import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Row } from '../../../core/records.js';
import { isComposing } from '../../../ui/element/composition.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { ListController } from '../../../ui/list/list-controller.js';
import { listFilter, type Picker } from '../picker.js';

const SUGGESTIONS = 8;

const styles = css`
  [part='input'] {
    flex: 0 1 14em;
    min-width: 0;
    border-color: var(--pipit-border, #888);
  }
  [popover] {
    inset: auto;
    max-width: min(28em, 100vw - 1em);
    margin: 0;
    padding: 0.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 0.4em 1.2em #0003;
    color: var(--pipit-text, CanvasText);
  }
  [role='option'],
  [popover] > :is(.muted, .error) {
    padding: 0.4em 0.6em;
    border-radius: var(--_radius);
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
  .count {
    position: absolute;
    clip-path: inset(50%);
  }
`;

interface TypeaheadHost extends Picker {
  /** Opens the modal with this search. */
  openWith(search: string): unknown;
}

/** An ARIA combobox that suggests records. Its last option leads into the full modal. */
export class Typeahead implements ReactiveController {
  readonly #host: TypeaheadHost;
  readonly #list: ListController;
  readonly #placer;
  #open = false;
  #active = -1;
  #stopPlacing?: () => void;

  constructor(host: TypeaheadHost) {
    this.#host = host;
    this.#placer = new OnDemand(host, () => import('../../../ui/overlay/popover.js'));
    this.#list = new ListController(host, host.data, () => {
      const filter = listFilter(host);
      return this.#open && filter ? { filter, order: host.order, perPage: SUGGESTIONS } : undefined;
    });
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
    this.#stopPlacing ??= placer?.placePopover(root.querySelector('[part=input]')!, popup);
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
    if (open) this.#host.links.check();
    this.#open = open;
    this.#active = -1;
    this.#host.requestUpdate();
  }

  get #full(): boolean {
    const { several, held, max } = this.#host;
    return several && held.length >= (max ?? Infinity);
  }

  get #rows(): Row[] {
    const { several, held, data } = this.#host;
    return this.#full ? [] : this.#list.rows.filter((row) => !several || !held.includes(data.idOf(row)));
  }

  /** With no row, the choice is to go on in the modal. */
  #choose(row?: Row): void {
    const host = this.#host;
    const { typed } = this.#list;
    this.#list.change({ search: '' });
    this.#show(false);
    if (row) host.pick([...(host.several ? host.held : []), host.records.remember(row)]);
    else host.openWith(typed);
  }

  readonly #onInput = (event: Event): void => {
    const { value } = event.target as HTMLInputElement;
    if (this.#open) this.#list.type(value);
    else this.#list.change({ search: value });
    this.#show(true);
  };

  /** Moves to the next or the previous of `count` options, round the ends. */
  #step(forward: boolean, count: number): void {
    this.#active = (forward ? this.#active + 1 : Math.max(this.#active, 0) + count - 1) % count;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const rows = this.#rows;
    if (key === 'Enter') event.stopPropagation();
    if (isComposing(event)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!this.#open) this.#show(true);
      else if (!this.#list.stale || rows.length) this.#step(key === 'ArrowDown', rows.length + 1);
    } else if (key === 'Enter' && this.#open && this.#active >= 0) this.#choose(rows[this.#active]);
    else if (key === 'Escape' && this.#open) {
      event.stopPropagation();
      this.#show(false);
    } else return;
    event.preventDefault();
    this.#host.requestUpdate();
  };

  /** Why there are no suggestions. */
  get #note(): string | undefined {
    const host = this.#host;
    if (host.links.hint) return host.links.hint;
    if (this.#full) return host.text('tooMany', { count: Number(host.max) });
    if (!this.#rows.length) return host.text(this.#list.stale ? 'loading' : 'noMatch');
  }

  #renderNotes(): unknown {
    const host = this.#host;
    const error = host.links.error ?? this.#list.error;
    if (error) return host.renderError(error, () => this.#list.reload());
    const notes = [this.#note, host.data.leaking && host.text('notFiltering')];
    return notes.filter(Boolean).map((text) => html`<div class="muted">${text}</div>`);
  }

  #renderOption(row: Row | undefined, index: number): TemplateResult {
    const host = this.#host;
    return html`<div role="option" part="option" id="option-${index}" aria-selected=${index === this.#active}
      @click=${() => this.#choose(row)}>${row ? host.data.titleOf(row) : host.text('showAll')}</div>`;
  }

  #renderInput(label: string): TemplateResult {
    const active = this.#open && this.#active >= 0 ? `option-${this.#active}` : nothing;
    return html`<input part="input" role="combobox" autocomplete="off" aria-autocomplete="list" aria-controls="options"
      aria-expanded=${this.#open} aria-label=${label} aria-describedby="value" aria-activedescendant=${active}
      placeholder=${this.#host.text('search')} .value=${this.#list.typed} @input=${this.#onInput} @keydown=${this.#onKey}
      @focus=${() => this.#placer.load()} @click=${() => this.#show(true)} @blur=${() => this.#show(false)} />`;
  }

  render(): TemplateResult {
    const open = this.#open;
    const label = this.#host.label || this.#host.text('search');
    const options = open ? [...this.#rows, undefined].map((row, index) => this.#renderOption(row, index)) : nothing;
    return html`
      ${this.#renderInput(label)}
      <div popover="manual" tabindex="-1" @mousedown=${(event: Event) => event.preventDefault()}>
        ${open ? this.#renderNotes() : nothing}
        <div id="options" role="listbox" aria-label=${label}>${options}</div>
      </div>
      <span class="count" role="status">${open ? this.#list.summary : ''}</span>
    `;
  }
}

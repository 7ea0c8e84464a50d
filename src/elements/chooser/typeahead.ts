import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Row } from '../../core/records.js';
import { isComposing } from '../../ui/element/composition.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import { ListController } from '../../ui/list/list-controller.js';
import type { PipitChooser } from './chooser.js';
import { listFilter } from './list-filter.js';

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

/** An ARIA combobox that suggests records. Its last option leads into the full modal. */
export class Typeahead implements ReactiveController {
  readonly #host: PipitChooser;
  readonly #list: ListController;
  readonly #placer;
  #open = false;
  #active = -1;
  #stopPlacing?: () => void;

  constructor(host: PipitChooser) {
    this.#host = host;
    this.#placer = new OnDemand(host, () => import('../../ui/overlay/popover.js'));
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

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const rows = this.#rows;
    if (key === 'Enter') event.stopPropagation();
    if (isComposing(event)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      const count = rows.length + 1;
      if (!this.#open) this.#show(true);
      else if (!this.#list.stale || rows.length)
        this.#active =
          (Math.max(this.#active, key === 'ArrowUp' ? 0 : -1) + (key === 'ArrowUp' ? count - 1 : 1)) % count;
    } else if (key === 'Enter' && this.#open && this.#active >= 0) this.#choose(rows[this.#active]);
    else if (key === 'Escape' && this.#open) {
      event.stopPropagation();
      this.#show(false);
    } else return;
    event.preventDefault();
    this.#host.requestUpdate();
  };

  #renderNote(): unknown {
    const host = this.#host;
    const list = this.#list;
    const error = host.links.error ?? list.error;
    if (error) return host.renderError(error, () => list.reload());
    const note =
      host.links.hint ??
      (this.#full
        ? host.text('tooMany', { count: +host.max! })
        : this.#rows.length
          ? ''
          : host.text(list.stale ? 'loading' : 'noMatch'));
    return [note, host.data.leaking && host.text('notFiltering')]
      .filter(Boolean)
      .map((text) => html`<div class="muted">${text}</div>`);
  }

  render(): TemplateResult {
    const host = this.#host;
    const open = this.#open;
    const label = host.label || host.text('search');
    const option = (row: Row | undefined, index: number): TemplateResult =>
      html`<div role="option" part="option" id="option-${index}" aria-selected=${index === this.#active} @click=${() => this.#choose(row)}>
        ${row ? host.data.titleOf(row) : host.text('showAll')}
      </div>`;
    return html`
      <input part="input" role="combobox" autocomplete="off" aria-autocomplete="list" aria-controls="options" aria-expanded=${open}
        aria-label=${label} aria-describedby="value" aria-activedescendant=${open && this.#active >= 0 ? `option-${this.#active}` : nothing}
        placeholder=${host.text('search')} .value=${this.#list.typed} @input=${this.#onInput} @keydown=${this.#onKey}
        @focus=${() => this.#placer.load()} @click=${() => this.#show(true)} @blur=${() => this.#show(false)} />
      <div popover="manual" tabindex="-1" @mousedown=${(event: Event) => event.preventDefault()}>
        ${open ? this.#renderNote() : nothing}
        <div id="options" role="listbox" aria-label=${label}>${open ? [...this.#rows, undefined].map(option) : nothing}</div>
      </div>
      <span class="count" role="status">${open ? this.#list.summary : ''}</span>
    `;
  }
}

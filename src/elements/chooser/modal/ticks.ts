import { html, nothing, type TemplateResult } from 'lit';
import '../../../locales/en/chosen-list.js';
import { about, announce } from '../../../ui/element/announcement.js';
import { renderIcon } from '../../../ui/element/icons.js';
import type { ElementHost } from '../../../ui/element/host.js';

export interface TicksHost extends ElementHost {
  readonly label: string;
  readonly several: boolean;
  readonly max?: number;
  optionTitle(value: string): string | undefined;
}

/** The ticks on one source's records. */
export interface RowTicks {
  ids: string[];
  /** How many there are, with those of other kinds. */
  readonly count: number;
  readonly full: boolean;
  /** Gives whether anything changed. */
  toggle(id: string): boolean;
}

/** The records ticked in a modal, in order. They become the value on Confirm. */
export class Ticks implements RowTicks {
  ids: string[] = [];
  readonly #host: TicksHost;
  /** The ids as the user last left them. */
  #toggled?: string[];

  constructor(host: TicksHost) {
    this.#host = host;
  }

  get full(): boolean {
    return this.ids.length >= (this.#host.max ?? Infinity);
  }

  get count(): number {
    return this.ids.length;
  }

  toggle(id: string): boolean {
    const wasTicked = this.ids.includes(id);
    if (!wasTicked && this.full) return false;
    this.ids = this.#toggled = wasTicked ? this.ids.filter((one) => one !== id) : [...this.ids, id];
    this.#host.requestUpdate();
    return true;
  }

  /** The modal's last lines. A chooser of one has only the pager there. */
  renderFooter(onConfirm: () => void, tickAll?: unknown, pager?: unknown): TemplateResult {
    const host = this.#host;
    if (!host.several) return html`<div class="footer row">${pager}</div>`;
    return html`<div class="footer row">${this.#renderCount()}${tickAll}${pager}
      <button type="button" part="confirm" class="primary" @click=${onConfirm}>${host.text('confirm')}</button></div>
      ${this.#renderList()}`;
  }

  #renderCount(): TemplateResult {
    const host = this.#host;
    const limit = this.full ? ` · ${host.text('tooMany', { count: Number(host.max) })}` : '';
    const text = host.text('selected', { count: this.ids.length }) + limit;
    // What was ticked before the modal opened is no news.
    return html`<span class="count">${text}</span>${announce(this.ids === this.#toggled ? about(host.label, text) : '')}`;
  }

  /** What is ticked, on whichever page or level, each with a way to untick it. */
  #renderList(): unknown {
    const host = this.#host;
    const untick = (id: string, event: MouseEvent): void => {
      // The second half of a double click would untick the one that has moved up.
      if (event.detail > 1) return;
      if (id === this.ids.at(-1)) host.renderRoot.querySelector<HTMLElement>('[part=confirm]')?.focus();
      this.toggle(id);
    };
    const chip = (id: string): TemplateResult => {
      const title = host.optionTitle(id) ?? id;
      return html`<button type="button" class="chip" aria-label=${host.text('remove', { title })}
        @click=${(event: MouseEvent) => untick(id, event)}><bdi>${title}</bdi>${renderIcon('clear')}</button>`;
    };
    const label = host.text('selected', { count: this.ids.length });
    return this.ids.length
      ? html`<div class="ticked row" role="group" aria-label=${label}>${this.ids.map(chip)}</div>`
      : nothing;
  }
}

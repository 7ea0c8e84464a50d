import { html, nothing, type TemplateResult } from 'lit';
import type { Row } from '../../../core/records.js';
import '../../../locales/en/chosen-list.js';
import { about, announce } from '../../../ui/element/announcement.js';
import { renderIcon } from '../../../ui/element/icons.js';
import type { Picker } from '../picker.js';

/** The records ticked in a modal, in order. They become the value on Confirm. */
export class Ticks {
  ids: string[] = [];
  readonly #host: Picker;
  /** The ids as the user last left them. */
  #toggled?: string[];

  constructor(host: Picker) {
    this.#host = host;
  }

  get full(): boolean {
    return this.ids.length >= (this.#host.max ?? Infinity);
  }

  has(row: Row): boolean {
    return this.ids.includes(this.#host.data.idOf(row));
  }

  /** Gives whether anything changed. */
  toggle(id: string): boolean {
    const wasTicked = this.ids.includes(id);
    if (!wasTicked && this.full) return false;
    this.ids = this.#toggled = wasTicked ? this.ids.filter((one) => one !== id) : [...this.ids, id];
    this.#host.requestUpdate();
    return true;
  }

  renderCount(): TemplateResult {
    const host = this.#host;
    const limit = this.full ? ` · ${host.text('tooMany', { count: Number(host.max) })}` : '';
    const text = host.text('selected', { count: this.ids.length }) + limit;
    // What was ticked before the modal opened is no news.
    return html`<span class="count">${text}</span>${announce(this.ids === this.#toggled ? about(host.label, text) : '')}`;
  }

  /** What is ticked, on whichever page or level, each with a way to untick it. */
  renderList(): unknown {
    const host = this.#host;
    const untick = (id: string, event: MouseEvent): void => {
      // The second half of a double click would untick the one that has moved up.
      if (event.detail > 1) return;
      if (id === this.ids.at(-1)) host.renderRoot.querySelector<HTMLElement>('[part=confirm]')?.focus();
      this.toggle(id);
    };
    const chip = (id: string): TemplateResult => {
      const title = host.records.titleOf(id) ?? id;
      return html`<button type="button" class="chip" aria-label=${host.text('remove', { title })}
        @click=${(event: MouseEvent) => untick(id, event)}><bdi>${title}</bdi>${renderIcon('clear')}</button>`;
    };
    const label = host.text('selected', { count: this.ids.length });
    return this.ids.length
      ? html`<div class="ticked row" role="group" aria-label=${label}>${this.ids.map(chip)}</div>`
      : nothing;
  }
}

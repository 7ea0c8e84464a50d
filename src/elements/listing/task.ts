import { html, type TemplateResult } from 'lit';
import type { ElementHost } from '../../ui/element/host.js';

/** How long work may hold the main thread before the page gets to draw and to take a click on Cancel. */
const SLICE = 16;

/** What came of a job, on the page and to screen readers. */
export interface Outcome {
  shown: unknown;
  said: string;
}

/** A long job of a listing, with its progress and its Cancel button. */
export class Task {
  readonly #host: ElementHost;
  readonly #label: string;
  readonly #abort = new AbortController();
  #done = 0;
  #total?: number;
  #rested = performance.now();

  constructor(host: ElementHost, label: string) {
    this.#host = host;
    this.#label = label;
  }

  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  readonly cancel = (): void => this.#abort.abort();

  async report(done: number, total?: number): Promise<void> {
    [this.#done, this.#total] = [done, total];
    if (performance.now() - this.#rested < SLICE) return;
    this.#host.requestUpdate();
    await new Promise((resume) => setTimeout(resume));
    this.#rested = performance.now();
  }

  render(): TemplateResult {
    const host = this.#host;
    const [done, count] = [this.#done, this.#total];
    const bar = count
      ? html`<progress aria-label=${this.#label} max=${count} value=${done}></progress>`
      : html`<progress aria-label=${this.#label}></progress>`;
    return html`<span part="progress" class="row">
      <span>${this.#label}</span> ${bar}<bdi class="muted">${count ? host.text('progress', { done, count }) : done || ''}</bdi>
      <button type="button" part="cancel" @click=${this.cancel}>${host.text('cancel')}</button>
    </span>`;
  }
}

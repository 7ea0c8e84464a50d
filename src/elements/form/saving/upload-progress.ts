import { html, nothing, type TemplateResult } from 'lit';
import type { ElementHost } from '../../../ui/element/host.js';

/** The progress of a save that has files, and its Cancel button. */
export class UploadProgress {
  readonly #host: ElementHost;
  readonly #cancel = new AbortController();
  /** From 0 to 1. Unset where the browser cannot tell. */
  #share?: number;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  get signal(): AbortSignal {
    return this.#cancel.signal;
  }

  /** Whether the server cannot yet have had the whole request. */
  get unfinished(): boolean {
    return this.#share !== undefined && this.#share < 1;
  }

  readonly report = (sent: number, total: number): void => {
    this.#share = sent / total;
    this.#host.requestUpdate();
  };

  render(): TemplateResult {
    const host = this.#host;
    return html`<span part="progress" class="row">
      <progress aria-label=${host.text('uploading')} value=${this.#share ?? nothing}></progress>
      <button type="button" part="cancel" @click=${() => this.#cancel.abort()}>${host.text('cancel')}</button>
    </span>`;
  }
}

import { html, nothing, type TemplateResult } from 'lit';
import type { UploadQueue } from '../writing/upload-queue.js';
import { ModalDialog, type DialogHost } from './modal-dialog.js';
import { RecordBrowser, type BrowserHost } from './record-browser.js';
import { Ticks, type TicksHost } from './ticks.js';

/** The modal of a chooser that has one source. */
export class ChooserModal {
  readonly #dialog: ModalDialog;
  readonly #browser: RecordBrowser;

  constructor(host: BrowserHost & DialogHost & TicksHost) {
    const dialog = (this.#dialog = new ModalDialog(host));
    const ticks = new Ticks(host);
    const confirm = (): void => {
      host.pick(ticks.ids);
      dialog.close();
    };
    this.#browser = new RecordBrowser(host, {
      ticks,
      confirm,
      close: dialog.close,
      isShowing: () => dialog.isOpen,
      renderFooter: (tickAll, pager) => ticks.renderFooter(confirm, tickAll, pager),
    });
  }

  /** Unset until the first opening with `upload`. */
  get uploads(): UploadQueue | undefined {
    return this.#browser.uploads;
  }

  open(search: string): void {
    if (this.#dialog.isOpen) return;
    this.#dialog.isOpen = true;
    this.#browser.reset(search);
  }

  upload(files: readonly File[]): Promise<void> {
    return this.#browser.upload(files);
  }

  /** Uploads go on when the modal is closed, and are then shown under the field. */
  render(): TemplateResult {
    return html`${this.#dialog.isOpen ? nothing : this.uploads?.renderQueue()}
      ${this.#dialog.render(this.#browser.render(), this.#browser.onKey)}`;
  }
}

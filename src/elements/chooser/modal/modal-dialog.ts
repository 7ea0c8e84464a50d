import type { ReactiveController, TemplateResult } from 'lit';
import type { Strings } from '../../../locales/strings.js';
import type { ElementHost } from '../../../ui/element/host.js';
import { tableStyles } from '../../../ui/list/table.styles.js';
import { dialogStyles, renderDialog, showDialog } from '../../../ui/overlay/dialog.js';
import { controlStyles } from '../../../ui/styles/controls.styles.js';
import { modalStyles } from './modal.styles.js';

export interface DialogHost extends ElementHost {
  readonly label: string;
  readonly locked: boolean;
  readonly strings?: Partial<Strings>;
  onClosed?(): void;
}

/** The dialog of a chooser's modal: whether it is open, and where the focus goes. */
export class ModalDialog implements ReactiveController {
  isOpen = false;
  readonly #host: DialogHost;

  constructor(host: DialogHost) {
    this.#host = host;
    host.adopt(controlStyles, tableStyles, dialogStyles, modalStyles);
    host.addController(this);
  }

  readonly close = (): void => {
    if (!this.isOpen) return;
    const host = this.#host;
    this.isOpen = false;
    showDialog(host, false);
    host.renderRoot.querySelector<HTMLElement>('[part=open]')?.focus();
    host.requestUpdate();
    host.onClosed?.();
  };

  hostUpdate(): void {
    if (this.#host.locked) this.close();
  }

  hostUpdated(): void {
    if (!this.isOpen) return;
    const dialog = showDialog(this.#host, true);
    (dialog?.querySelector<HTMLElement>('[part=search],[part=address]') ?? dialog)?.focus();
    // The focus goes with a row or a button that is taken away.
    if (document.activeElement === document.body) this.#host.renderRoot.querySelector<HTMLElement>('#dialog')?.focus();
  }

  hostDisconnected(): void {
    this.close();
  }

  render(content: unknown, onKey?: (event: KeyboardEvent) => void): TemplateResult {
    const host = this.#host;
    const { label } = host;
    const heading = host.strings?.choose || !label ? host.text('choose') : `${host.text('choose')}: ${label}`;
    return renderDialog(host, { heading, onClose: this.close, onKey }, content);
  }
}

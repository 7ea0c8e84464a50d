import { css, html, nothing, type ReactiveController } from 'lit';
import type { Rule } from '../../../core/access/types.js';
import type { Row } from '../../../core/records.js';
import { limiter } from '../../../core/source/limiter.js';
import { unreachable } from '../../../core/source/source-error.js';
import { allows } from '../../../ui/element/access.js';
import { renderNamedIcon } from '../../../ui/element/icons.js';
import { loadElement } from '../../../ui/element/other-elements.js';
import { sourceSettingsOf } from '../../../ui/element/source-settings.js';
import { dialogStyles, renderDialog, showDialog } from '../../../ui/overlay/dialog.js';
import { controlStyles } from '../../../ui/styles/controls.styles.js';
import {
  describesNothing,
  fixedValues,
  forbidsWriting,
  makeForm,
  passHeadersOn,
  recordFormStyles,
  templateOf,
  titleFieldFor,
  type FormHost,
  type RecordForm,
} from './record-form.js';

export interface EditorHost extends FormHost {
  readonly editRule?: Rule;
  readonly tree?: string;
  focus(): void;
}

const DIALOG = 'editor';

const styles = css`
  @media (width >= 36em) and (height >= 30em) {
    #editor {
      --_dialog-width: 36em;
      height: fit-content;
    }
  }
`;

/** Edits a pick in a dialog. A form with unsaved typing outlives the dialog, so that closing by mistake loses nothing. */
export class PickEditor implements ReactiveController {
  readonly #host: EditorHost;
  /** These three are for one site and user. */
  #key = '';
  #forms = new Map<string, RecordForm>();
  /** Whether the source lets each record be changed. It is `false` until the source has answered. */
  #writable = new Map<string, boolean>();
  readonly #limited = limiter();
  /** The source was asked for its fields, and has none to give. */
  #undescribed = false;
  #editing?: string;
  #opener?: HTMLElement;
  #error?: unknown;

  constructor(host: EditorHost) {
    this.#host = host;
    host.adopt(controlStyles, dialogStyles, recordFormStyles, styles);
    host.addController(this);
  }

  hostUpdate(): void {
    const { data, held, locked } = this.#host;
    if (data.key !== this.#key) [this.#key, this.#forms, this.#writable] = [data.key, new Map(), new Map()];
    for (const form of this.#forms.values()) passHeadersOn(this.#host, form);
    const id = this.#editing;
    if (id !== undefined && (locked || !held.includes(id) || !this.#writable.get(id))) this.#close();
  }

  hostUpdated(): void {
    if (this.#editing !== undefined) showDialog(this.#host, true, DIALOG)?.focus();
  }

  hostDisconnected(): void {
    this.#close();
  }

  #mayEdit(id: string): boolean {
    const host = this.#host;
    const { source } = host.data;
    const { row } = host.records.get(id);
    const writable = this.#writable;
    if (!row || !source?.update || host.locked || !allows(host, { rule: host.editRule }, { ...row, id })) return false;
    if (!writable.has(id)) {
      writable.set(id, !source.describe);
      if (source.describe) {
        this.#limited(() => source.describe!(id))
          // After any other failure it is offered, and its form says what is wrong.
          .then(
            () => true,
            (error) => {
              this.#undescribed = describesNothing(error);
              return !forbidsWriting(error);
            },
          )
          .then((allowed) => writable.set(id, allowed) && host.requestUpdate());
      }
    }
    return writable.get(id)!;
  }

  #makeForm(id: string): RecordForm {
    const host = this.#host;
    const template = templateOf(host);
    const form = makeForm((row) => this.#saved(id, row), template);
    const title = titleFieldFor(host, [], host.records.get(id).row) ?? 'name';
    const bare =
      template || (host.data.source!.describe && !this.#undescribed) ? undefined : [{ name: title, required: true }];
    // A record that moved might leave the root.
    const fixed = { ...fixedValues(host), ...(host.hierarchy.confined && { [host.tree!]: undefined }) };
    return Object.assign(form, sourceSettingsOf(host), {
      itemId: id,
      fields: host.createFields ?? bare,
      fixed,
      strings: host.strings,
    });
  }

  async #open(id: string, opener: HTMLElement): Promise<void> {
    this.#editing = id;
    this.#opener = opener;
    this.#error = undefined;
    if (!this.#forms.get(id)?.dirty) this.#forms.delete(id);
    this.#host.requestUpdate();
    try {
      await loadElement('pipit-form');
      if (this.#editing === id && !this.#forms.has(id)) this.#forms.set(id, this.#makeForm(id));
    } catch (cause) {
      this.#error = unreachable(cause);
    }
    this.#host.requestUpdate();
  }

  #saved(id: string, row: Row): void {
    // A save may end after the site has changed.
    if (this.#forms.has(id)) this.#host.records.remember(row);
    if (this.#editing === id) this.#close();
    this.#host.requestUpdate();
  }

  readonly #close = (): void => {
    if (this.#editing === undefined) return;
    this.#editing = undefined;
    showDialog(this.#host, false, DIALOG);
    (this.#opener?.isConnected ? this.#opener : this.#host).focus();
    this.#host.requestUpdate();
  };

  renderButton(id: string): unknown {
    if (!this.#mayEdit(id)) return;
    const edit = this.#host.text('edit');
    return html`<button type="button" part="edit" class="tool" aria-haspopup="dialog" title=${edit}
      aria-label="${edit}: ${this.#host.records.titleOf(id)}"
      @click=${(event: Event) => this.#open(id, event.currentTarget as HTMLElement)}>${renderNamedIcon('edit', edit)}</button>`;
  }

  render(): unknown {
    const host = this.#host;
    const id = this.#editing;
    if (id === undefined) return nothing;
    const content =
      this.#forms.get(id) ?? host.renderError(this.#error, () => this.#open(id, this.#opener!)) ?? host.text('loading');
    const heading = `${host.text('edit')}: ${host.records.titleOf(id)}`;
    return renderDialog(
      host,
      { id: DIALOG, heading, onClose: this.#close },
      html`<div class="record-form">${content}</div>`,
    );
  }
}

import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { pick } from '../../../core/forms/record-edits.js';
import { labelledErrors } from '../../../core/labels.js';
import type { Row } from '../../../core/records.js';
import { UnreadableFile } from '../../../core/source/readable-files.js';
import { amend, type SourceError } from '../../../core/source/source-error.js';
import '../../../locales/en/chosen-list.js';
import '../../../locales/en/form.js';
import '../../../locales/en/uploads.js';
import type { StringKey } from '../../../locales/strings.js';
import { about, alarm } from '../../../ui/element/announcement.js';
import { renderIcon } from '../../../ui/element/icons.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { loadElement } from '../../../ui/element/other-elements.js';
import { renderPicture, renderRecord } from '../record-look.js';
import type { FileUpload } from './file-upload.js';
import { makeForm, type FormHost, type RecordForm } from './record-form.js';

const styles = css`
  ul.uploads {
    flex: 0 1 auto;
    max-height: min(34em, 55dvh);
    margin: 0;
    padding: 0;
    overflow: auto;
  }
  .uploads > li {
    display: block;
    padding: 0.25em;
  }
  .uploads > li + li {
    border-top: 1px solid #8883;
  }
  .uploads .grow {
    min-width: 6em;
    overflow-wrap: anywhere;
  }
  .uploads .notice {
    margin-top: 0.3em;
  }
  .uploads progress {
    accent-color: var(--_accent);
  }
  .uploads pipit-form {
    margin-top: 0.4em;
  }
`;

/** What the buttons beside an upload do. */
export interface UploadActions {
  send(upload: FileUpload, values?: Row): Promise<Row>;
  takeTwin(upload: FileUpload): void;
  remove(upload: FileUpload): void;
}

/** Draws the uploads that have not finished: each with its progress, its error, or a form for what it still needs. */
export class UploadList {
  readonly #host: FormHost;
  readonly #actions: UploadActions;
  readonly #forms = new WeakMap<FileUpload, RecordForm>();
  readonly #formCode: OnDemand<boolean>;

  constructor(host: FormHost, actions: UploadActions) {
    this.#host = host;
    this.#actions = actions;
    this.#formCode = new OnDemand(host, () => loadElement('pipit-form').then(() => true));
    host.adopt(styles);
  }

  /** The form saves by sending the upload, so that the server's messages land on its fields. */
  #formOf(upload: FileUpload): RecordForm {
    const host = this.#host;
    if (!this.#forms.has(upload)) {
      const { list, idField, siteField } = host.data.source!;
      // The upload keeps track of a record that it has half made, so to the form every attempt is the first.
      const create = (values: Row): Promise<Row> =>
        this.#actions.send(upload, values).catch((error: SourceError) => {
          throw error?.saved?.id === undefined ? error : amend(error, error.message, { saved: { fields: [] } });
        });
      const source = { list, idField, siteField, create, get: async () => upload.row };
      const strings = { ...host.strings, save: host.text('upload') };
      this.#forms.set(
        upload,
        Object.assign(
          makeForm(() => {}),
          { source, unscoped: host.unscoped, strings },
        ),
      );
    }
    const form = this.#forms.get(upload)!;
    if (form.fields !== upload.needs) {
      form.fields = upload.needs;
      form.defaults = pick(
        upload.values,
        upload.needs.map(({ name }) => name!),
      );
    }
    return form;
  }

  #renderTwin(upload: FileUpload): TemplateResult {
    const host = this.#host;
    const notice = host.text('duplicateFile', { title: host.data.titleOf(upload.twin!) });
    const sendAnyway = (): unknown => this.#actions.send(upload).catch(() => {});
    return html`<div part="warning" class="notice row">
      <span class="grow">${renderRecord(renderPicture(host, upload.twin), notice)}</span>${alarm(about(upload.file.name, notice), upload.attempt)}
      ${this.#renderButton(upload, 'use-stored', 'useStored', () => this.#actions.takeTwin(upload))}
      ${this.#renderButton(upload, 'retry', 'uploadAnyway', sendAnyway)}
    </div>`;
  }

  #renderProblem(upload: FileUpload): unknown {
    const host = this.#host;
    const { error, cancelled, mayExist, state, needs } = upload;
    if (state === 'duplicate') return this.#renderTwin(upload);
    const { name } = upload.file;
    const say = (text: string, occasion: object): unknown =>
      alarm(text.includes(name) ? text : about(name, text), occasion);
    if (state === 'waiting' && needs.length)
      return html`<div class="hint">${host.text('uploadNeeds')}</div>${say(host.text('uploadNeeds'), upload)}`;
    if (!error) return nothing;
    const said =
      error instanceof UnreadableFile
        ? [host.text('unreadableFile', { name: error.fileName })]
        : labelledErrors((error as SourceError).fieldErrors);
    const why = cancelled ? host.text('uploadCancelled') : said.join(' ') || host.explain(error);
    // A failed save's own message, which is shown in English, already says what may have been stored.
    const saysSo = !!(error as SourceError).saved && why === (error as Error).message;
    const text = mayExist && !saysSo ? `${why} ${host.text('maybeSaved')}` : why;
    return html`<div part="error" class="error">${text}</div>${say(text, upload.attempt)}`;
  }

  #renderButton(upload: FileUpload, part: string, key: StringKey, act: () => unknown): TemplateResult {
    const text = this.#host.text(key);
    // The second half of a double click would land on the button that takes this one's place.
    const click = (event: MouseEvent): unknown => event.detail < 2 && act();
    return html`<button type="button" part=${part} aria-label="${text}: ${upload.file.name}" @click=${click}>${text}</button>`;
  }

  /** One button cancels and then retries, so that it keeps the focus. */
  #renderActions(upload: FileUpload): TemplateResult {
    const { file, state, share, needs, mayExist } = upload;
    const isSending = state === 'sending';
    const retry = (): unknown => this.#actions.send(upload).catch(() => {});
    let button;
    if (isSending) button = this.#renderButton(upload, 'cancel', 'cancel', () => upload.cancel());
    else if (state === 'failed' && !needs.length)
      button = this.#renderButton(upload, 'retry', mayExist ? 'createAgain' : 'retry', retry);
    const progress = html`<progress part="progress" aria-label=${file.name} value=${share ?? nothing}></progress>`;
    const remove = html`<button type="button" class="tool" aria-label=${this.#host.text('remove', { title: file.name })}
      @click=${() => this.#actions.remove(upload)}>${renderIcon('clear')}</button>`;
    return html`${isSending ? progress : nothing}${button}${isSending ? nothing : remove}`;
  }

  #renderForm(upload: FileUpload): unknown {
    const code = this.#formCode;
    if (!upload.needs.length || upload.state === 'refused' || upload.state === 'duplicate') return nothing;
    return code.get() ? this.#formOf(upload) : this.#host.renderError(code.error, () => code.load());
  }

  render(uploads: readonly FileUpload[]): unknown {
    const item = (upload: FileUpload): TemplateResult =>
      html`<li>
        <div class="row"><span class="grow"><bdi>${upload.file.name}</bdi></span>${this.#renderActions(upload)}</div>
        ${this.#renderProblem(upload)}${this.#renderForm(upload)}
      </li>`;
    return uploads.length ? html`<ul class="uploads">${repeat(uploads, (upload) => upload, item)}</ul>` : nothing;
  }
}

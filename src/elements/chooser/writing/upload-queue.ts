import { css, html, nothing, type ReactiveController } from 'lit';
import { typeRefusal } from '../../../core/forms/file-limits.js';
import type { Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { limiter } from '../../../core/source/limiter.js';
import type { StringKey } from '../../../locales/strings.js';
import { announce } from '../../../ui/element/announcement.js';
import { droppedFiles } from '../../../ui/element/dropped-files.js';
import type { RowTicks } from '../modal/ticks.js';
import { mayPick } from '../offer.js';
import { allPicksOf, scopeOf } from '../picker.js';
import { CreateRights, type CreateHost, type Shown } from './create-rights.js';
import { FileUpload, openFields, type UploadSetup } from './file-upload.js';
import { fixedValues, titleFieldFor } from './record-form.js';
import { UploadList } from './upload-list.js';

/** More at once would leave the browser no connection for the list and its pictures. */
const AT_ONCE = 3;

const styles = css`
  .details {
    display: inline-flex;
    align-items: center;
    gap: 0.3em;
  }
  dialog.dropping::after {
    content: attr(data-drop);
    position: absolute;
    inset: 0.5em;
    z-index: 2;
    display: grid;
    place-content: center;
    border: 2px dashed var(--_accent);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_surface) 88%, transparent);
    font-weight: 600;
    pointer-events: none;
  }
`;

export interface UploadHost extends CreateHost {
  readonly upload?: string;
  readonly accept?: string;
  tell(key: StringKey, values: Record<string, unknown>): void;
}

/** Takes files by button, drop or paste, makes a record of each, and picks those. */
export class UploadQueue implements ReactiveController {
  readonly #host: UploadHost;
  readonly #shown: Shown;
  readonly #ticks: RowTicks;
  readonly #closeModal: () => void;
  readonly #rights: CreateRights;
  readonly #list: UploadList;
  readonly #limited = limiter(AT_ONCE);
  /** In the order given. Finished ones stay until all have finished, so that the picks keep that order. */
  #uploads: FileUpload[] = [];
  #scope = '';
  /** The last upload to arrive in the open modal. */
  #news?: { text: string };
  #asksDetails = false;
  readonly #sending = new Set<Promise<Row>>();

  constructor(host: UploadHost, shown: Shown, ticks: RowTicks, closeModal: () => void) {
    this.#host = host;
    this.#shown = shown;
    this.#ticks = ticks;
    this.#closeModal = closeModal;
    this.#rights = new CreateRights(host);
    this.#list = new UploadList(host, {
      send: (upload, values) => this.#send(upload, values),
      takeTwin: (upload) => this.#finish(upload, upload.takeTwin(), false),
      remove: (upload) => this.#remove(upload),
    });
    host.adopt(styles);
    host.addController(this);
    for (const type of ['dragover', 'dragleave', 'drop']) host.renderRoot.addEventListener(type, this.#onDrag);
    host.renderRoot.addEventListener('paste', this.#onPaste);
  }

  get #busy(): boolean {
    return this.#uploads.some(({ state }) => state === 'sending');
  }

  /** Why the field's value is not final: a file is on its way, or waits for the editor. */
  get unfinished(): string | undefined {
    if (this.#busy) return this.#host.text('uploading');
    const waits = ({ state, needs }: FileUpload): boolean =>
      needs.length > 0 && (state === 'waiting' || state === 'failed');
    const twin = this.#uploads.find(({ state }) => state === 'duplicate')?.twin;
    if (twin && this.#offered) return this.#host.text('duplicateFile', { title: this.#host.data.titleOf(twin) });
    return this.#offered && this.#uploads.some(waits) ? this.#host.text('uploadNeeds') : undefined;
  }

  /** Resolves when those on their way have arrived or failed. */
  async settled(): Promise<void> {
    await Promise.allSettled(this.#sending);
  }

  /** Stops every upload, since the field now stands for something else. */
  abandon(): void {
    if (this.unfinished) this.#host.tell('uploadCancelled', {});
    for (const upload of this.#uploads) upload.cancel();
    this.#uploads = [];
    this.#news = undefined;
  }

  get #offered(): boolean {
    const { upload, locked, data } = this.#host;
    return !!upload && !locked && data.supports({ upload: true }) && this.#rights.allowed;
  }

  get #hasDetails(): boolean {
    const host = this.#host;
    const specs = this.#rights.fields ?? [];
    return openFields({ specs, field: host.upload!, fixed: fixedValues(host), source: host.data.source! }).length > 0;
  }

  /** Uploads for one site or link are not shown or picked under another. */
  hostUpdate(): void {
    const scope = scopeOf(this.#host);
    if (scope !== this.#scope) this.abandon();
    this.#scope = scope;
  }

  async add(files: readonly File[]): Promise<void> {
    const host = this.#host;
    await Promise.all([this.#rights.settled(), this.#shown.ready()]);
    const placement = this.#shown.placement();
    if (!this.#offered || !placement) return;
    const specs = this.#rights.fields ?? [];
    const names = specs.map(({ name }) => name);
    const titleField = titleFieldFor(host, names, this.#shown.list.rows[0]) ?? 'title';
    const setup: UploadSetup = {
      source: host.data.lasting!,
      field: host.upload!,
      specs,
      // A source that has described its fields has said whether there is a title among them.
      titleField: specs.length && !host.createFields && !names.includes(titleField) ? undefined : titleField,
      fixed: { ...fixedValues(host), ...placement },
      suggested: this.#filteredChoices(specs),
      asksDetails: this.#asksDetails && this.#hasDetails,
      notTaken: host.text('notTaken'),
      limited: this.#limited,
      onChange: () => host.requestUpdate(),
    };
    if (!this.#busy) this.#uploads = this.#uploads.filter(({ state }) => state !== 'done');
    for (const file of files) this.#start(new FileUpload(file, setup));
    host.requestUpdate();
  }

  /** A file that is uploaded into a filtered list should be one of its rows. */
  #filteredChoices(specs: readonly FieldSpec[]): Row {
    const { filters } = this.#shown.list.state;
    const choices = specs.filter(({ name, type }) => type === 'choice' && filters[name!]?.length === 1);
    return Object.fromEntries(choices.map(({ name }) => [name, filters[name!]![0]]));
  }

  #start(upload: FileUpload): void {
    const { accept = '' } = this.#host;
    this.#uploads.push(upload);
    const refusal = typeRefusal(upload.file, accept);
    if (refusal) {
      upload.state = 'refused';
      upload.error = this.#host.text(refusal, { name: upload.file.name, accept });
    }
    // A failure shows beside its file.
    else if (!upload.needs.length) this.#send(upload).catch(() => {});
  }

  #send(upload: FileUpload, values?: Row): Promise<Row> {
    const sent = this.#sendAndPick(upload, values).finally(() => this.#sending.delete(sent));
    this.#sending.add(sent);
    return sent;
  }

  async #sendAndPick(upload: FileUpload, values?: Row): Promise<Row> {
    const host = this.#host;
    const [before] = allPicksOf(host);
    const row = await upload.send(values);
    if (!this.#uploads.includes(upload)) return row;
    // What the editor has picked in the meantime stands.
    const isOutdone =
      !host.several && allPicksOf(host)[0] !== before && !this.#idsOf(this.#uploads).includes(host.held[0]!);
    this.#finish(upload, row, isOutdone);
    this.#sayUploaded(upload.file.name);
    return row;
  }

  /** Only what is in a modal is heard while it is open. Once it has closed, the field says it. */
  async #sayUploaded(title: string): Promise<void> {
    const host = this.#host;
    await host.updateComplete;
    if (this.#shown.isShowing()) this.#news = { text: host.text('uploaded', { title }) };
    else host.tell('uploaded', { title });
    host.requestUpdate();
  }

  #finish(upload: FileUpload, row: Row, isOutdone: boolean): void {
    const host = this.#host;
    if (!isOutdone && mayPick(host, row)) this.#pick(upload, host.records.remember(row));
    this.#keepFocus();
    this.#shown.list.reload();
    const isOver = this.#uploads.every(({ state }) => state === 'done');
    if (isOver && !host.several && this.#idsOf(this.#uploads).includes(host.held[0]!)) this.#closeModal();
  }

  #idsOf(uploads: FileUpload[]): string[] {
    return uploads.flatMap(({ row }) => (row ? this.#host.data.idOf(row) : []));
  }

  /** A new record is picked at once, so that closing the modal cannot lose it. A chooser of one takes the first file's. */
  #pick(upload: FileUpload, id: string): void {
    const host = this.#host;
    const at = this.#uploads.indexOf(upload);
    const [earlier, later] = [this.#idsOf(this.#uploads.slice(0, at)), this.#idsOf(this.#uploads.slice(at + 1))];
    if (!host.several) return void (earlier.includes(host.held[0]!) || host.pick([id]));
    const withNew = (ids: string[], count: number): string[] => {
      if (ids.includes(id) || count >= (host.max ?? Infinity)) return ids;
      const before = ids.findIndex((one) => later.includes(one));
      return before < 0 ? [...ids, id] : [...ids.slice(0, before), id, ...ids.slice(before)];
    };
    this.#ticks.ids = withNew(this.#ticks.ids, this.#ticks.count);
    host.pick(withNew(host.held, allPicksOf(host).length));
  }

  #remove(upload: FileUpload): void {
    this.#uploads = this.#uploads.filter((one) => one !== upload);
    this.#keepFocus();
  }

  /** The focus would go with an upload that leaves the list. */
  async #keepFocus(): Promise<void> {
    const { renderRoot } = this.#host;
    const hadFocus = renderRoot.querySelector('.uploads:focus-within');
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    if (!hadFocus || renderRoot.querySelector(':focus-within')) return;
    (
      renderRoot.querySelector<HTMLElement>('[part=upload]') ?? renderRoot.querySelector<HTMLElement>('[part=open]')
    )?.focus();
  }

  /** The modal's dialog, if an event is for it and not for a form inside it. */
  #dialogOf({ target, defaultPrevented }: Event): HTMLElement | null {
    const isOurs = !defaultPrevented && !(target as Element).closest('pipit-form') && this.#offered;
    return isOurs && this.#shown.isShowing() ? (target as Element).closest('#dialog') : null;
  }

  readonly #onDrag = (event: Event): void => {
    const { type, dataTransfer } = event as DragEvent;
    const dialog = this.#dialogOf(event);
    if (!dialog || !dataTransfer?.types.includes('Files')) return;
    // Left to itself, the browser would open the file in the page's place.
    event.preventDefault();
    dialog.dataset.drop = this.#host.text('dropFiles');
    dialog.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') droppedFiles(dataTransfer).then((files) => this.add(files));
  };

  readonly #onPaste = (event: Event): void => {
    const { clipboardData } = event as ClipboardEvent;
    if (!clipboardData?.files.length || !this.#dialogOf(event)) return;
    event.preventDefault();
    droppedFiles(clipboardData).then((files) => this.add(files));
  };

  #renderDetailsBox(): unknown {
    if (!this.#hasDetails) return nothing;
    const toggle = (event: Event): unknown => (this.#asksDetails = (event.target as HTMLInputElement).checked);
    return html`<label class="details"><input type="checkbox" part="details" .checked=${this.#asksDetails}
      @change=${toggle} />${this.#host.text('uploadDetails')}</label>`;
  }

  renderButton(): unknown {
    const host = this.#host;
    if (!this.#offered) return nothing;
    const chosen = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      this.add([...input.files!]);
      input.value = '';
    };
    const browse = (event: Event): void => ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
    return html`<button type="button" part="upload" title=${host.text('dropFiles')} @click=${browse}>${host.text('upload')}</button>
      <input type="file" multiple hidden accept=${host.accept ?? nothing} @change=${chosen} />${this.#renderDetailsBox()}
      ${announce(this.#news?.text, this.#news ?? '')}`;
  }

  renderQueue(): unknown {
    if (!this.#uploads.length || !this.#offered) return nothing;
    return this.#list.render(this.#uploads.filter(({ state }) => state !== 'done'));
  }
}

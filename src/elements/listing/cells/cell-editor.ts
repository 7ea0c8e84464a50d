import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { typeOfField } from '../../../core/forms/field-specs.js';
import type { FieldsView } from '../../../core/forms/fields-view.js';
import { valueAt, type Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { SourceError, unreachable } from '../../../core/source/source-error.js';
import { alarm } from '../../../ui/element/announcement.js';
import type { ElementHost } from '../../../ui/element/host.js';
import { loadElement } from '../../../ui/element/other-elements.js';
import { sourceSettingsOf } from '../../../ui/element/source-settings.js';
import type { ShownColumn } from '../../../ui/list/column.js';
import type { AskingChooser } from '../actions/bulk-edit.js';
import { editableIn, fieldFor, fieldsReadBy, pathOf, whyLocked } from './cell-field.js';
import type { Cell, EditingHost } from './cell.js';
import { formInCellStyles } from './cells.styles.js';
import { EditorKeys, type Step } from './editor-keys.js';

/** The `action` of the events around the save of a cell. */
const ACTION = 'edit-cell';

const WIDE_TYPES: FieldSpec['type'][] = ['chooser', 'textarea', 'json', 'datetime', 'file'];

/** `<pipit-form>`, which reads the record afresh, checks the value, saves it, and shows what went wrong. */
interface CellForm extends HTMLElement, ReactiveControllerHost, Pick<ElementHost, 'adopt'> {
  fields?: readonly FieldSpec[];
  readonly view: FieldsView;
  /** The record as it was last read. */
  readonly target: Row;
  readonly dirty: boolean;
  save(): Promise<Row | undefined>;
}

/** What it takes to undo a save. */
export interface SavedChange extends Cell {
  spec: FieldSpec;
  chooser?: AskingChooser;
  /** The record before the save, and after it. */
  before: Row;
  after: Row;
  /** The earlier value, as it would be sent. */
  oldValue: unknown;
}

export interface EditorOwner {
  /** There is something in the editor to take the focus. */
  shown(editor: CellEditor): void;
  saved(editor: CellEditor, change: SavedChange): void;
  /** The user asks to save, and with a step to go on to another cell. */
  finish(editor: CellEditor, step?: Step): void;
  cancel(editor: CellEditor): void;
}

/** One open cell. It holds its typing for as long as it exists, on the page or off it. */
export class CellEditor implements Cell {
  row: Row;
  column: ShownColumn;
  /** Where its row stays in the table. */
  readonly place: number;
  readonly id: string;
  /** The records, site and user that it belongs to, and the name of that site. */
  readonly scope: string;
  readonly siteName?: string;
  /** It has neither its control yet, nor a reason why not. */
  opening = true;
  readonly #host: EditingHost;
  readonly #owner: EditorOwner;
  readonly #keys: EditorKeys;
  #form?: CellForm;
  #error?: unknown;
  #saving?: Promise<boolean>;
  /** The record as the save under way found it. Unset until that has passed its checks. */
  #before?: Row;
  #failure?: unknown;
  /** How the last save ended. */
  #outcome?: 'saved' | 'failed';
  /** The field's message after a save that failed. With the focus still in the field, nothing else would say it. */
  #fault?: { text: string };
  #lastShown?: Element;

  constructor(host: EditingHost, owner: EditorOwner, { row, column }: Cell, place: number) {
    this.#host = host;
    this.#owner = owner;
    this.row = row;
    this.column = column;
    this.place = place;
    this.id = host.data.idOf(row);
    this.scope = host.data.key;
    this.siteName = host.admin?.sites?.find(({ id }) => String(id) === String(host.admin!.site))?.name;
    this.#keys = new EditorKeys({ finish: (step) => owner.finish(this, step), cancel: () => owner.cancel(this) });
    this.#open();
  }

  get saving(): boolean {
    return !!this.#saving;
  }

  /** Half a date and an upload under way are no value yet, but are the user's work. */
  get dirty(): boolean {
    const { badInput, customError } = this.control?.validity ?? {};
    return !!(this.#form?.dirty || badInput || customError);
  }

  /** While its form is on the page, that warns before the page is left. */
  get isOnPage(): boolean {
    return !!this.#form?.isConnected;
  }

  /** The record as it was last read, if it has been. */
  get record(): Row | undefined {
    // The form has the id as text, and under `id` whatever the source calls it.
    return this.control && { ...this.#form!.target, id: this.row.id };
  }

  /** Whether the record has another value than the row shows, or may have after a save that failed. */
  get isRowStale(): boolean {
    const [{ record, row }, path] = [this, pathOf(this.column)];
    if (this.#outcome) return this.#outcome === 'failed';
    return !!record && !this.#form!.view.same(path, valueAt(row, path), valueAt(record, path));
  }

  get control(): HTMLInputElement | undefined {
    const controls = 'form:not([hidden]) [data-generated] [name]:not([type=hidden])';
    return this.#find<HTMLInputElement>(`${controls}[type=radio]:checked`) ?? this.#find(controls);
  }

  #find<Found extends HTMLElement>(selector: string): Found | undefined {
    return this.#form?.shadowRoot?.querySelector<Found>(selector) ?? undefined;
  }

  /** Gives whether there was anything to take the focus. */
  focus(): boolean {
    const target = this.#find('.conflicts') ?? this.control ?? this.#find('[part=retry]');
    target?.focus();
    return !!target;
  }

  /** The record and its field are fetched side by side. */
  async #open(): Promise<void> {
    const host = this.#host;
    const load = (tag: Parameters<typeof loadElement>[0]): Promise<void> =>
      loadElement(tag).catch((cause) => Promise.reject(unreachable(cause)));
    try {
      const [spec, form] = await Promise.all([fieldFor(host, this), load('pipit-form').then(() => this.#makeForm())]);
      const type = typeOfField(spec);
      if (type === 'chooser' || type === 'slug') await load(`pipit-${type}`);
      form.fields = [spec, ...fieldsReadBy(spec)];
      host.requestUpdate();
    } catch (error) {
      this.#refuse(error);
    }
  }

  async #refuse(error: unknown): Promise<void> {
    this.#error = error;
    this.opening = false;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    this.#owner.shown(this);
  }

  #makeForm(): CellForm {
    const form = (this.#form = document.createElement('pipit-form') as unknown as CellForm);
    Object.assign(form, { itemId: this.id, fields: [] });
    form.setAttribute('exportparts', 'input,save');
    form.addController({
      hostConnected: () => form.adopt(formInCellStyles),
      hostUpdated: () => queueMicrotask(() => this.#noticeControl()),
    });
    form.addEventListener('pipit-before-save', (event) => {
      event.stopPropagation();
      // A chooser inside the form may be saving a record of its own.
      if (event.composedPath()[0] === form && !this.#mayWrite(event.detail.changes)) event.preventDefault();
    });
    form.addEventListener('pipit-after-save', (event) => event.stopPropagation());
    form.addEventListener('pipit-error', (event) => (this.#failure = event.detail.error));
    this.#host.requestUpdate();
    return form;
  }

  async #noticeControl(): Promise<void> {
    const shown = this.control ?? this.#find('[part=error]');
    if (!shown || this.#lastShown?.isConnected || this.#saving || this.#outcome) return;
    this.#lastShown = shown;
    this.#keys.watch(shown);
    await (shown as Partial<ReactiveControllerHost>).updateComplete;
    if (this.#isLocked) return this.#refuse(whyLocked(this.#host, this.#latest));
    this.opening = false;
    this.#host.requestUpdate();
    this.#owner.shown(this);
  }

  /** The record may have keys for a rule that its row lacks, or newer ones. */
  get #latest(): Cell {
    return { row: { ...this.row, ...this.record }, column: this.column };
  }

  get #isLocked(): boolean {
    return !editableIn(this.#host, this.column)(this.#latest.row);
  }

  #mayWrite(changes: Row): boolean {
    const isAllowed = this.#host.emit('pipit-before-action', { action: ACTION, items: [this.row], changes });
    this.#before = isAllowed ? this.record : undefined;
    return isAllowed;
  }

  /** Resolves to whether nothing is left unsaved. Otherwise the editor has said why. */
  save(): Promise<boolean> {
    if (!this.#saving && !this.dirty) return Promise.resolve(true);
    this.#host.requestUpdate();
    return (this.#saving ??= this.#save().finally(() => {
      this.#saving = undefined;
      this.#host.requestUpdate();
    }));
  }

  async #save(): Promise<boolean> {
    const [host, form] = [this.#host, this.#form!];
    this.#error = this.#isLocked ? whyLocked(host, this.#latest) : undefined;
    if (this.#error) return false;
    this.#before = this.#failure = undefined;
    const after = await form.save();
    if (this.#before) this.#outcome = after ? 'saved' : 'failed';
    if (after) this.#owner.saved(this, this.#changeTo(after));
    // The form leaves the focus on its summary, but in a cell there is only one field to go to.
    else if (this.control?.matches('[aria-invalid]') && this.#find('.summary:focus')) this.control.focus();
    this.#fault = { text: this.#find('[part=field-error]')?.textContent ?? '' };
    if (this.#before) {
      // The form reports every failure but the one that it asks the user about.
      const error = this.#failure ?? new SourceError('conflict', host.text('changedByOther'));
      const result = after ? { item: this.row, status: 'done' } : { item: this.row, status: 'failed', error };
      host.emit('pipit-after-action', { action: ACTION, results: [result] });
    }
    return !!after && !this.dirty;
  }

  #changeTo(after: Row): SavedChange {
    const { row, column } = this;
    const [before, path] = [this.#before!, pathOf(column)];
    const chooser = this.#find('pipit-chooser') as AskingChooser | undefined;
    const oldValue = this.#form!.view.asSent(path, valueAt(before, path));
    return { row, column, before, after, oldValue, chooser, spec: this.#form!.fields![0]! };
  }

  /** Only for the site and user that it belongs to. */
  render(): TemplateResult {
    const host = this.#host;
    // New headers reach a form that is open already.
    if (this.#form) Object.assign(this.#form, sourceSettingsOf(host), { strings: host.strings });
    const name = host.text('editCell', { column: this.column.label, title: host.data.titleOf(this.row) });
    const isRefused = !!this.#error && !this.dirty;
    const form = this.#form ?? html`<span class="muted">${host.text('loading')}</span>`;
    const isWide = WIDE_TYPES.includes(this.#form?.fields?.[0]?.type);
    const cancel = host.text('cancel');
    const content = html`
      <div class=${isWide ? 'control wide' : 'control'}>${isRefused ? nothing : form}${host.renderError(this.#error)}</div>
      <button type="button" part="cancel" class="quiet" tabindex="-1" title=${cancel} aria-label=${cancel}
        aria-disabled=${this.saving} @click=${() => this.#owner.cancel(this)}>✕</button>${alarm(this.#fault?.text ?? '', this.#fault ?? '')}`;
    return this.#keys.render(name, content);
  }
}

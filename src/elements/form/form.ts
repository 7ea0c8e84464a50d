import {
  html,
  nothing,
  type CSSResult,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import type { Target } from '../../core/access/types.js';
import type { FieldsView } from '../../core/forms/fields-view.js';
import type { Id, Row } from '../../core/records.js';
import { loadWrites } from '../../core/rest/rest-source.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import '../../locales/en/form.js';
import { allows } from '../../ui/element/access.js';
import { announce } from '../../ui/element/announcement.js';
import { isComposing } from '../../ui/element/composition.js';
import { DataElement } from '../../ui/element/data-element.js';
import { warnOnLeaving } from '../../ui/element/leave-warning.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import { loadElement } from '../../ui/element/other-elements.js';
import { json } from '../../ui/element/pipit-element.js';
import { SourceController } from '../../ui/element/source-controller.js';
import { elementsIn } from '../../ui/field/restriction.js';
import { baseStyles } from '../../ui/styles/base.styles.js';
import { controlStyles } from '../../ui/styles/controls.styles.js';
import { ConditionalFields } from './controls/conditional-fields.js';
import { FieldNotes } from './controls/field-notes.js';
import { takeDrop } from './controls/file-inputs.js';
import { letOverrun } from './controls/long-text.js';
import { ignoreWheel, takeForeignMarks } from './controls/number-inputs.js';
import { barOwnBranch } from './controls/parent-choosers.js';
import { FieldDescription, type Description } from './field-description.js';
import { FormDraft } from './form-draft.js';
import { FormRecord } from './form-record.js';
import { formStyles } from './form.styles.js';
import { FormLayout } from './layout/form-layout.js';

const SUBMIT_BUTTONS = 'button:not([type=button],[type=reset]),input[type=submit]';

/**
 * Creates or edits one record through a source.
 *
 * @tag pipit-form
 * @slot - Your own fields, with or without a `<form>` around them.
 * @slot actions - Links or buttons to stand beside Save.
 * @fires {CustomEvent<{ changes: Row }>} pipit-before-save - About to save. Cancel it to stop, or alter `changes`.
 * @fires {CustomEvent<{ item: Row, created: boolean, another: boolean }>} pipit-after-save - The record was saved.
 * @fires {CustomEvent<{ error: Error }>} pipit-error - Loading or saving failed.
 * @csspart field - A generated field, with its label.
 * @csspart input - A generated native control.
 * @csspart field-error - The message under a generated field.
 * @csspart warning - A field's warning.
 * @csspart file - The stored file of a file field, or one that is chosen.
 * @csspart remove-file - The button that removes it.
 * @csspart keep-file - The button that undoes the removal of a stored file.
 * @csspart progress - The progress of an upload.
 * @csspart cancel - The button that cancels it.
 * @csspart conflict - A field that two editors have changed, with both values.
 * @csspart restore - The button that restores a draft.
 * @csspart discard - The button that discards one.
 * @csspart tab - A tab.
 * @csspart add-row - The button that adds a repeatable row.
 * @csspart duplicate-row - The button that adds a copy of one.
 * @csspart remove-row - The button that removes one.
 * @csspart move-up - The button that moves one up.
 * @csspart move-down - The button that moves one down.
 * @csspart save - The Save button.
 * @csspart add-another - The "Save and add another" button.
 * @csspart error - The summary of errors, or the reason why the record cannot be opened.
 * @csspart retry - The button that tries again.
 */
export class PipitForm<T = Row> extends DataElement<T> {
  static override properties: PropertyDeclarations = {
    itemId: { attribute: 'item-id' },
    fields: json('array'),
    defaults: json('object'),
    fixed: json('object'),
    addAnother: { type: Boolean, attribute: 'add-another' },
    conflicts: {},
    drafts: { converter: (value) => (value === null ? false : value || true) },
  };

  static override styles: CSSResult[] = [baseStyles, controlStyles, formStyles];

  /** The record to edit. Without it the form creates one, and then takes that record's id. */
  itemId?: Id;
  /** The fields and their layout. By default your own markup, or else what the source describes. An entry takes what it leaves out from the schema. */
  fields?: readonly FieldSpec[];
  /** The first values of a new record. */
  defaults?: Partial<T>;
  /** Values of a new record that the user cannot change. */
  fixed?: Partial<T>;
  /** Offers "Save and add another". */
  addAnother = false;
  /** `check` merges with what others have saved, and asks where both changed a field. With `ignore` the later save wins. */
  conflicts: 'check' | 'ignore' = 'check';
  /** Keeps unsaved typing in the browser, and offers it back. A string keeps it apart from other forms' of the same source. */
  drafts: boolean | string = false;

  /** @internal */
  readonly data = new SourceController(this);

  readonly #self = this as PipitForm<unknown> as PipitForm;
  readonly #draft = new FormDraft(this);
  readonly #record = new FormRecord(this.#self, this.#draft);
  readonly #fields = new FieldDescription();
  readonly #layout = new FormLayout(this.#self, this.#draft);
  readonly #saver = new OnDemand(this, async () => {
    const [{ FormSaver }] = await Promise.all([import('./saving/form-saver.js'), loadWrites()]);
    return new FormSaver(this.#self, this.#draft, this.#record);
  });
  readonly #keeper = new OnDemand(this, async () => {
    const { DraftKeeper } = await import('./draft-keeper.js');
    return new DraftKeeper(this.#self, this.#draft, this.#record);
  });
  readonly #notes = new FieldNotes(this, this.#draft);
  readonly #conditions = new ConditionalFields(this, () => this.#layout.checkTabs());
  readonly #elements = {
    'pipit-chooser': new OnDemand(this, () => loadElement('pipit-chooser')),
    'pipit-slug': new OnDemand(this, () => loadElement('pipit-slug')),
  };
  readonly #observer = new MutationObserver(() => this.requestUpdate());
  #saving?: Promise<T | undefined>;
  #wasShown = false;
  /** The record that the panels last decided on. */
  #decidedOn?: Row;

  constructor() {
    super();
    // Browsers do not let one form's submit event pass through another, so the author's is caught on its way down.
    this.addEventListener(
      'submit',
      (event) => (event.target as Element).closest('[slot=actions]') || this.#onSubmit(event),
      true,
    );
    warnOnLeaving(this, () => this.dirty || !!this.#record.unsaved.size);
  }

  /** Whether there are changes that have not been saved. */
  get dirty(): boolean {
    return this.#record.ready && !!Object.keys(this.#draft.edits).length;
  }

  /** Saves, and resolves to the record. If it cannot, the form says why and this resolves to `undefined`. */
  save(): Promise<T | undefined> {
    return this.#saveOnce(false);
  }

  /** @internal The record as access rules see it. */
  get target(): Target {
    return { ...this.#draft.saved, id: this.#record.id };
  }

  /** @internal */
  get hasOwnFields(): boolean {
    return !!this.querySelector('[name],template');
  }

  /** @internal The fields to draw. Within a site, the site is not one of them. */
  get specs(): readonly FieldSpec[] {
    return this.#description.specs.filter(({ name }) => !name || name !== this.siteField);
  }

  get #description(): Description {
    const { described, describedNew } = this.#record;
    return this.#fields.of(this.fields, described, this.data.source?.learnt, describedNew);
  }

  /** @internal */
  get siteField(): string | undefined {
    return this.admin?.sites && !this.unscoped ? this.data.siteField : undefined;
  }

  /** @internal How its fields hold their values. */
  get view(): FieldsView {
    return this.#draft;
  }

  /** @internal */
  checkConditions(): void {
    this.#conditions.check();
  }

  #saveOnce(another: boolean): Promise<T | undefined> {
    // A double click saves once, but a save asked for after more typing follows the one on its way.
    if (this.#saving && this.#saver.value?.behind) {
      return this.#saving.then((item) => item && this.#saveOnce(another));
    }
    this.requestUpdate();
    return (this.#saving ??= this.#save(another).finally(() => {
      this.#saving = undefined;
      this.requestUpdate();
    }));
  }

  async #save(another: boolean): Promise<T | undefined> {
    const [saver] = await Promise.all([this.#saver.load(), this.updateComplete]);
    const forgetDraft = this.#keeper.value?.saving();
    const item = await saver?.save(another);
    if (item) forgetDraft?.();
    return item as T | undefined;
  }

  /** Whether a control of the author's has no `<form>` of its own inside this element to submit it. */
  #isLoose(control: Element): boolean {
    return this.contains(control) && !this.contains((control as HTMLInputElement).form);
  }

  #onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    this.#saveOnce(!!event.submitter?.matches('[data-add-another]'));
  }

  #onClick(event: MouseEvent): void {
    const button = (event.target as Element).closest(SUBMIT_BUTTONS);
    if (!button || button.closest('[slot=actions]')) return;
    // The first click of a double click may have finished saving already.
    if (event.detail > 1) event.preventDefault();
    else if (this.#isLoose(button)) {
      event.preventDefault();
      this.#saveOnce(button.matches('[data-add-another]'));
    }
  }

  #onBeforeInput(event: InputEvent): void {
    letOverrun(event);
    takeForeignMarks(event, this.language);
  }

  #onInput(event: Event): void {
    this.#saver.value?.noteInput(event);
    if ((event.target as Element).matches('[type=file],[maxlength]')) this.#notes.update();
    this.#keepDraft();
  }

  /** It waits for whatever else follows from a change, such as a slug. */
  #keepDraft(): void {
    if (this.drafts) setTimeout(() => this.#keeper.value?.keep());
  }

  #onKey(event: KeyboardEvent): void {
    const typing = (event.composedPath()[0] as Element).matches('input:not([type=button],[type=file],[type=color])');
    if (event.key !== 'Enter' || isComposing(event) || !typing || !this.#isLoose(event.target as Element)) return;
    event.preventDefault();
    this.save();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { childList: true, subtree: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const record = this.#record;
    if (!record.ready) {
      // Fields that arrive late make it needless that the source could not describe any.
      if (record.error && changed.has('fields')) record.retry();
    } else if (changed.has('fields') || changed.has('defaults') || changed.has('fixed')) {
      const { edits, saved } = this.#draft;
      if (record.id === undefined) record.openNew(undefined, edits);
      else this.#draft.open(saved, false, edits, this.#draft.undecided);
    }
  }

  protected override updated(): void {
    const elements = elementsIn(this.renderRoot.querySelector('form')!);
    for (const [tag, code] of Object.entries(this.#elements)) {
      if (elements.some(({ localName }) => localName === tag) && !customElements.get(tag)) code.get();
    }
    const filledSome = this.#draft.fill();
    for (const { path, controls } of this.fixed ? this.#draft.fields : []) {
      if (Object.hasOwn(this.fixed!, path)) for (const control of controls) control.disabled ||= this.contains(control);
    }
    barOwnBranch(this.#self, this.#draft.fields, this.#record.id);
    // Rules may name the record, and conditions name its fields.
    if (filledSome || this.#decidedOn !== this.#draft.saved) this.checkConditions();
    this.#decidedOn = this.#draft.saved;
    this.#notes.update();
  }

  /** The API has no such write, or every field is under a rule that this user fails, so there is nothing to save. */
  get #viewOnly(): boolean {
    if (this.#record.id !== undefined && !this.data.supports({ change: 'update' })) return true;
    const denied = (specs: readonly FieldSpec[]): boolean =>
      specs.every(
        (spec) =>
          spec.type === 'help' ||
          !allows(this, spec, this.target) ||
          (!!spec.fields && spec.type !== 'repeat' && denied(spec.fields)),
      );
    return !this.hasOwnFields && !!this.specs.length && denied(this.specs);
  }

  #renderSaveButtons(): unknown {
    const hasOwn = [...this.querySelectorAll(SUBMIT_BUTTONS)].some((button) => !button.closest('[slot]'));
    if (hasOwn || this.#viewOnly) return nothing;
    const busy = !!this.#saving;
    const another = html`<button type="submit" part="add-another" data-add-another
      aria-disabled=${busy}>${this.text('saveAndAdd')}</button>`;
    return html`<button type="submit" part="save" class="primary" aria-disabled=${busy}>${this.text('save')}</button>
      ${this.addAnother ? another : nothing}`;
  }

  get #status(): string {
    if (this.#saving) return this.text(this.#saver.value?.upload ? 'uploading' : 'saving');
    return this.#saver.value?.justSaved && !this.dirty ? this.text('saved') : '';
  }

  /** A form with a file field is first shown with the code that draws its file, so that nothing moves afterwards. */
  get #isReady(): boolean {
    const hasFile = (specs?: readonly FieldSpec[]): boolean =>
      !!specs?.some(({ type, fields }) => type === 'file' || hasFile(fields));
    const { files } = this.#notes;
    const mayWait = !this.#wasShown && (hasFile(this.specs) || !!this.querySelector('[type=file]'));
    const isWaiting = mayWait && !files.get() && !files.error;
    this.#wasShown ||= this.#record.ready && !isWaiting;
    return this.#record.ready && !isWaiting;
  }

  #renderMessages(ready: boolean, mistake?: string): TemplateResult {
    const { error } = this.#record;
    const unloaded = [
      this.#saver,
      this.#keeper,
      this.#layout.rows,
      this.#notes.files,
      ...Object.values(this.#elements),
    ].find((code) => code.error);
    return html`
      ${mistake && this.renderError(this.text('badAttribute', { attribute: 'fields', cause: mistake }))}
      ${this.renderError(this.#conditions.error)}
      ${this.renderError(error, () => this.#record.retry())}${this.renderError(unloaded?.error, () => unloaded!.load())}
      ${ready || error ? nothing : html`<p class="muted loading">${this.text('loading')}</p>`}
    `;
  }

  protected override render(): TemplateResult {
    const ready = this.#isReady;
    const { mistake } = this.#description;
    const saver = this.#saver.value;
    return html`
      ${this.#renderMessages(ready, mistake)}
      <form novalidate ?hidden=${!ready || !!mistake} @submit=${this.#onSubmit} @click=${this.#onClick}
        @keydown=${this.#onKey} @input=${this.#onInput} @change=${this.#keepDraft} @focusin=${() => this.#saver.get()}
        @beforeinput=${this.#onBeforeInput} @keypress=${letOverrun} @paste=${letOverrun} @wheel=${ignoreWheel}
        @dragover=${takeDrop} @drop=${takeDrop}>
        ${this.drafts ? this.#keeper.get()?.renderOffers() : nothing}${saver?.renderOutcome(() => this.save())}
        ${this.#record.ready ? this.#layout.render(this.specs) : nothing}
        <div ?hidden=${!this.hasOwnFields}><slot></slot></div>
        <div class="row">
          ${this.#renderSaveButtons()}<slot name="actions"></slot><span class="muted status">${this.#status}</span>${announce(this.#status)}
          ${saver?.upload?.render()}
        </div>
      </form>
    `;
  }
}

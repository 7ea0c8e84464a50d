import {
  html,
  nothing,
  type CSSResult,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import type { Rule } from '../../core/access/types.js';
import { findDialect } from '../../core/dialects/registry.js';
import { pageRequest } from '../../core/lists/page-request.js';
import { listOf, valueAt, type Id, type Row } from '../../core/records.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import { lookUp } from '../../core/source/look-up.js';
import type { Filter } from '../../core/source/query.js';
import '../../locales/en/chooser.js';
import type { StringKey } from '../../locales/strings.js';
import { about, announce } from '../../ui/element/announcement.js';
import { droppedFiles } from '../../ui/element/dropped-files.js';
import { iconStyles } from '../../ui/element/icons.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import { json } from '../../ui/element/pipit-element.js';
import { SourceController } from '../../ui/element/source-controller.js';
import { restOptionsOf } from '../../ui/element/source-settings.js';
import { FieldElement, type Invalidity } from '../../ui/field/field-element.js';
import type { Lookup } from '../../ui/field/field-lookup.js';
import type { Columns } from '../../ui/list/column.js';
import type { FilterSpec } from '../../ui/list/filters/filter-spec.js';
import { TreeRoot } from '../../ui/list/tree/tree-root.js';
import { baseStyles } from '../../ui/styles/base.styles.js';
import { chooserStyles } from './chooser.styles.js';
import { ChosenRecords } from './chosen-records.js';
import { renderClosedField } from './field/closed-field.js';
import type { ChooserKind } from './kinds/kind-spec.js';
import type { Kinds } from './kinds/kinds.js';
import { LinkedFields, type LinkedField } from './linked-fields.js';
import { withDefaults } from './modal/default-filters.js';
import { preloadModal } from './modal-preload.js';
import { listFilter } from './picker.js';

/**
 * A form field that picks one record, or several, from a modal list.
 *
 * @tag pipit-chooser
 * @attr {string} values - The default values of a `multiple` chooser, as a JSON array.
 * @slot - A native `<input>` or `<select>` to wrap, and a `<template>` with the fields of the Create tab.
 * @slot icon - The icon at the start of the field.
 * @fires {CustomEvent<{ error: Error }>} pipit-error - A request failed, or the backend sent rows of another site.
 * @csspart field - The bordered field.
 * @csspart image - A record's picture.
 * @csspart kind - The kind of a pick or of a suggestion.
 * @csspart link - The link that opens a typed address.
 * @csspart address - The text box of a typed kind.
 * @csspart use-address - The button that accepts what was typed there.
 * @csspart title - The title of a chosen record.
 * @csspart open - The button that opens the modal.
 * @csspart clear - The button that clears the value.
 * @csspart edit - The link or button that edits a chosen record.
 * @csspart item - One of several chosen records.
 * @csspart handle - The handle that moves one of several chosen records, by dragging or with the arrow keys.
 * @csspart move-up - The button that moves one to the place before.
 * @csspart move-down - The button that moves one to the place after.
 * @csspart remove - The button that removes one of several chosen records.
 * @csspart input - The typeahead's text box.
 * @csspart option - A suggestion of the typeahead.
 * @csspart dialog - The modal.
 * @csspart close - The button that closes the modal.
 * @csspart tab - The tab of a kind, and the Browse and Create tabs.
 * @csspart search - The search box.
 * @csspart filters - The filter controls.
 * @csspart filters-toggle - The button that unfolds them on a narrow screen.
 * @csspart preset - The list of usual date ranges.
 * @csspart chip - A filter in force.
 * @csspart table - The table of results.
 * @csspart sort - A column heading that sorts.
 * @csspart row - A result, in the table or as a tile. A click chooses or ticks it.
 * @csspart crumb - A step of the path in a tree.
 * @csspart descend - The button that shows a row's children.
 * @csspart upload - The button that uploads files.
 * @csspart details - The tick box that makes each upload wait for its title and other fields.
 * @csspart use-stored - The button that picks the stored record in place of uploading its file again.
 * @csspart progress - The progress of an upload.
 * @csspart cancel - The button that cancels it.
 * @csspart page - The button for a numbered page.
 * @csspart previous - The button for the previous page.
 * @csspart next - The button for the next page.
 * @csspart select-all - The button that ticks all the rows that match.
 * @csspart confirm - The button that accepts the ticked rows.
 * @csspart warning - The notice that the backend is not filtering, or that a path is broken.
 * @csspart error - An error message.
 * @csspart retry - The button that tries again.
 */
export class PipitChooser<T = Row> extends FieldElement<T> {
  static override properties: PropertyDeclarations = {
    multiple: { type: Boolean, reflect: true },
    unordered: { type: Boolean },
    min: { type: Number },
    max: { type: Number },
    columns: json('text'),
    order: {},
    perPage: { type: Number, attribute: 'per-page' },
    filter: json('object'),
    filters: json('array'),
    linkedFields: json('object', 'linked-fields'),
    editUrl: { attribute: 'edit-url' },
    creatable: { type: Boolean },
    createFields: json('array', 'create-fields'),
    createRule: json('object', 'create-rule'),
    typeahead: { type: Boolean },
    descriptionField: { attribute: 'description-field' },
    imageField: { attribute: 'image-field' },
    pickable: json('text'),
    editable: { type: Boolean },
    editRule: json('object', 'edit-rule'),
    tree: {},
    root: {},
    notUnder: { attribute: 'not-under' },
    layout: {},
    upload: {},
    accept: {},
    kinds: json('array'),
    kindField: json('text', 'kind-field'),
  };

  static override styles: CSSResult[] = [baseStyles, iconStyles, chooserStyles];

  /** Picks several records, in an order that the user sets. A wrapped `<select multiple>` implies it. */
  multiple = false;
  /** Several picks cannot be reordered, as suits a backend that does not store their order. */
  unordered = false;
  /** The fewest picks that the form accepts. */
  min?: number;
  /** The most picks. */
  max?: number;
  /** The columns of the modal: comma-separated fields, or a list with labels, types and options. */
  columns?: Columns<T>;
  /** The order that the modal opens in, such as `-population,name`. */
  order?: string;
  /** Rows on a page. 20 by default. */
  perPage?: number;
  /** A fixed filter that the user cannot lift. */
  filter?: Filter<T>;
  /** The filter controls of the modal. */
  filters?: readonly FilterSpec[];
  /** Query parameters, each with the lookup of the field whose value it takes. */
  linkedFields?: Readonly<Record<string, LinkedField>>;
  /** A link to a chosen record, such as `/people/{id}/edit/`. */
  editUrl?: string;
  /** Offers a Create tab, if the source can create and the user may. */
  creatable = false;
  /** The fields of the Create tab. By default a child `<template>`, or what the source describes. */
  createFields?: readonly FieldSpec[];
  /** Shows the Create tab only to users who pass this rule. */
  createRule?: Rule;
  /** Makes the field a combobox that suggests records as the user types. */
  typeahead = false;
  /** A quieter line that goes with the title: a path, or a template of paths. */
  descriptionField?: string;
  /** Where a record has the URL of its picture, or a template such as `/thumbnails/{id}`. */
  imageField?: string;
  /** A filter that a row must match to be picked, or by property a function. Other rows are still shown. */
  pickable?: Filter<T> | ((row: T) => boolean);
  /** Lets a pick be edited in a dialog, if the source can update and the user may. */
  editable = false;
  /** Lets only users who pass this rule edit a pick, which is its target. */
  editRule?: Rule;
  /** The field that names a row's parent. The modal then browses a level at a time. */
  tree?: string;
  /** Nothing outside this record of the tree is shown: an id, or `site.<key>` for a key of the current site. */
  root?: Id;
  /** In a tree, a record that cannot be picked, nor anything below it. */
  notUnder?: Id;
  /** `grid` shows the rows as tiles. */
  layout?: 'table' | 'grid';
  /** The field that takes an uploaded file. Each file becomes a record. */
  upload?: string;
  /** The types of file to upload, as in HTML. */
  accept?: string;
  /** Several kinds of record or of typed address, each on a tab. A value is then `<name>:<id or text>`. */
  kinds?: readonly ChooserKind[];
  /** The lookup of a control that holds the kind. The chooser's own value is then the bare id. */
  kindField?: Lookup;

  /** The element as its parts see it, with rows of any shape. */
  readonly #self = this as PipitChooser<unknown> as PipitChooser;
  /** @internal */
  readonly data = new SourceController(this);
  /** @internal */
  readonly hierarchy = new TreeRoot(this.#self);
  /** @internal */
  readonly records = new ChosenRecords(this.#self);
  /** @internal */
  readonly links = new LinkedFields(this.#self, this);
  /** @internal Called when the modal closes. */
  onClosed?: () => void;

  readonly #kinds = new OnDemand<Kinds>(this, async () => new (await import('./kinds/kinds.js')).Kinds(this.#self));
  readonly #ownModal = new OnDemand(this, async () => new (await import('./modal/modal.js')).ChooserModal(this.#self));
  readonly #chosenList = new OnDemand(
    this,
    async () => new (await import('./field/chosen-list.js')).ChosenList(this.#self),
  );
  readonly #ownTypeahead = new OnDemand(
    this,
    async () => new (await import('./field/typeahead.js')).Typeahead(this.#self),
  );
  readonly #editor = new OnDemand(
    this,
    async () => new (await import('./writing/pick-editor.js')).PickEditor(this.#self),
  );
  #news?: [StringKey, Record<string, unknown>];
  /** An id that was refused, since a wrapped input would split it in two. */
  #unfitId?: string;
  #preloadedFor?: string;

  constructor() {
    super();
    // WebKit lets a label give the focus to a control that is not rendered.
    this.addEventListener('focusin', (event) => event.target === this.control && this.focus());
    // A wrapped control is not rendered, so it cannot show its own message. The element shows it instead.
    this.addEventListener(
      'invalid',
      (event) => {
        if (event.target === this) return;
        event.preventDefault();
        if (this.hasAttribute('form') || this.control!.hasAttribute('form')) this.reportValidity();
      },
      true,
    );
  }

  /** The current ids, in order. Setting them fires no event. */
  get values(): string[] {
    return this.held;
  }
  set values(values: readonly Id[] | string | null | undefined) {
    // A framework hands a static attribute to the property of the same name.
    if (typeof values === 'string') this.setAttribute('values', values);
    else this.assign(this.#fitting(listOf(values).map(String)));
  }

  /** The chosen records that have been found, in order. With `kinds`, each is a `KindPick`. */
  get items(): T[] {
    if (this.byKind) return this.byKind.items as T[];
    return this.held.flatMap((id) => (this.records.get(id).row as T) ?? []);
  }

  /** Opens the modal. */
  async open(): Promise<void> {
    await this.openWith('');
  }

  /** Empties the value. Like setting it, this fires no event. */
  clear(): void {
    this.store([]);
  }

  /** @internal With `kinds`, what stands in for the chooser's own source, links and modal, once its code is here. */
  get byKind(): Kinds | undefined {
    return this.kinds && this.#kinds.get();
  }

  get #modal() {
    return this.byKind?.modal ?? this.#ownModal;
  }

  get #typeahead() {
    return this.byKind?.typeahead ?? this.#ownTypeahead;
  }

  get #links() {
    return this.byKind?.links ?? this.links;
  }

  /** @internal */
  override get several(): boolean {
    return this.multiple || !!(this.control as HTMLSelectElement | null)?.multiple;
  }

  /** @internal */
  override get problem(): string | undefined {
    const broken = this.getAttribute('values') && !this.listIn('values');
    return broken ? this.text('badAttribute', { attribute: 'values', cause: 'expected a JSON array.' }) : super.problem;
  }

  /** @internal */
  get focusTarget(): HTMLElement | null {
    return this.renderRoot?.querySelector('[part=input],[part=open]');
  }

  /** @internal Gives whether the modal opened. */
  async openWith(search: string): Promise<boolean> {
    if (this.kinds && !(await this.#kinds.load())) return false;
    await this.updateComplete;
    if (this.locked) return false;
    this.#links.check();
    if (!search) this.#warm();
    const modal = await this.#modal.load();
    modal?.open(search);
    await this.updateComplete;
    return !!modal;
  }

  /** @internal Sets the values as the user's choice. */
  pick(ids: readonly string[]): void {
    if (this.locked) return;
    this.#news = undefined;
    this.#links.valueChanged(true);
    (this.byKind ?? this).store(this.#fitting(ids), ['input', 'change']);
  }

  /** A wrapped `<input>` holds several ids with commas between them. */
  #fitting(ids: readonly string[]): string[] {
    const splits = (id: string): boolean => this.several && this.control?.localName === 'input' && id.includes(',');
    this.#unfitId = ids.find(splits);
    this.requestUpdate();
    return ids.filter((id) => !splits(id));
  }

  /** @internal Says what happened, on the page and to screen readers. */
  tell(key: StringKey, values: Record<string, unknown>): void {
    this.#news = [key, values];
  }

  /** @internal */
  valueWasSet(byReset?: boolean): void {
    this.#news = undefined;
    this.#links.valueChanged(false, byReset);
    this.#modal.value?.uploads?.abandon();
  }

  /** @internal The picks, once uploads and look-ups have ended. One that cannot be read is given by its id alone. */
  async finalItems(): Promise<T[]> {
    await this.#modal.value?.uploads?.settled();
    await this.updateComplete;
    if (this.byKind) return this.byKind.finalItems() as Promise<T[]>;
    await Promise.all(this.held.map((id) => this.records.get(id).lookedUp));
    return this.held.map((id) => (this.records.get(id).row ?? { [this.recordIdField]: id }) as T);
  }

  /** @internal */
  override optionTitle(id: string): string | undefined {
    return (this.byKind ?? this.records).titleOf(id);
  }

  /** @internal */
  recordId(id: string): unknown {
    return this.byKind?.recordId(id) ?? valueAt(this.records.get(id).row, this.recordIdField);
  }

  /** @internal It is known before the source is. */
  get recordIdField(): string {
    if (this.source) return this.idField || this.source.idField || 'id';
    const { idField, dialect } = restOptionsOf(this, this.admin);
    return idField || this.data.source?.idField || findDialect(dialect ?? undefined).outline.idField || 'id';
  }

  /** @internal */
  async lookUpTitle(id: string): Promise<string> {
    if (this.byKind) return this.byKind.lookUpTitle(id);
    const found = this.data.source && lookUp(this.data.source, id).then((one) => this.hierarchy.admit(one));
    const row = await found?.catch(() => undefined);
    return row ? this.data.titleOf(row) : id;
  }

  /** @internal */
  override pageChanged(event?: Event): void {
    super.pageChanged(event);
    this.#links.check(event);
  }

  /** @internal */
  override watchedControls(): Element[] | undefined {
    const linked = this.#links.controls;
    return linked && [...listOf(this.control), ...linked];
  }

  /** @internal A browser does not bring back a hidden input, so the kind is kept with the id. */
  override get stateToKeep(): string[] {
    return this.byKind?.picks ?? this.held;
  }

  /** @internal */
  override formStateRestoreCallback(state: unknown): void {
    if (this.kindField) this.#kinds.load().then((kinds) => kinds?.restore(state));
    else super.formStateRestoreCallback(state);
  }

  /** @internal */
  validate({ length }: string[]): Invalidity | undefined {
    const { control, min, max } = this;
    if (control?.matches(':disabled,[readonly]')) return;
    const unfinished = this.#modal.value?.uploads?.unfinished;
    if (unfinished) return [{ customError: true }, unfinished];
    if (!length && (this.required || control?.required)) return [{ valueMissing: true }, this.text('chooseRequired')];
    if (min != null && length < min) return [{ rangeUnderflow: true }, this.text('tooFew', { count: +min })];
    if (max != null && length > max) return [{ rangeOverflow: true }, this.text('tooMany', { count: +max })];
    if (control?.validationMessage) return [{ customError: true }, control.validationMessage];
  }

  /** Fetches the modal's code and its first page side by side, so that neither waits for the other. */
  readonly #warm = (): void => {
    const { source } = this.data;
    const filter = listFilter(this.#self);
    if (this.locked) return;
    if (this.kinds) return void this.byKind?.modal.get();
    // A failure shows when the modal asks for itself.
    if (this.tree || withDefaults(this.filters).length) {
      import('./modal/first-rows.js').then((code) => code.askForFirstRows(this.#self)).catch(() => {});
    } else if (filter && !this.source) {
      // Only a source over HTTP has a cache that passes the page on to the modal.
      source?.list(pageRequest(filter, this.order, this.perPage)).catch(() => {});
    }
    this.#modal.get();
  };

  readonly #retry = (): void => {
    this.data.retry();
    (this.byKind ?? this.records).retry();
    this.focus();
    if (this.#modal.error) this.open();
    this.#kinds.error = this.#chosenList.error = this.#typeahead.error = this.#editor.error = undefined;
    this.requestUpdate();
  };

  protected override willUpdate(changed: PropertyValues): void {
    if (this.data.key !== this.#preloadedFor) preloadModal(this);
    this.#preloadedFor = this.data.key;
    if (!changed.has('linkedFields')) return;
    this.#news = undefined;
    this.#links.valueChanged(false);
  }

  /** Files that are dropped on the closed field are uploaded as if the modal had been open. */
  async #onDrag(event: DragEvent): Promise<void> {
    if (!(this.byKind ?? this).upload || this.locked || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type !== 'drop' || !event.dataTransfer.files.length) return;
    const files = droppedFiles(event.dataTransfer);
    if (await this.openWith('')) await this.#modal.value!.upload(await files);
  }

  /** @internal */
  renderEditButton(id: string): unknown {
    return this.editable ? this.#editor.get()?.renderButton(id) : undefined;
  }

  /** The picks of a `multiple` chooser. Until their code is here, their room is kept. */
  #renderList(): unknown {
    return this.#chosenList.get()?.render() ?? this.held.map(() => html`<div class="space"></div>`);
  }

  #renderMessages(label: string, hint?: string): TemplateResult {
    const news = this.#news ? this.text(...this.#news) : '';
    // A page may have hundreds of plain choosers, which need no live region.
    const mayHaveNews = this.several || this.linkedFields || this.upload || this.kinds;
    const notes = [news, hint];
    const unfit = this.#unfitId && this.text('commaInId', { title: this.optionTitle(this.#unfitId) ?? this.#unfitId });
    const mistake =
      this.problem ?? (this.kinds ? this.byKind?.mistake : (this.links.error ?? this.hierarchy.error)) ?? unfit;
    const sources = this.kinds ? [this.byKind ?? this.#kinds] : [this.data, this.records];
    const parts = [...sources, this.#modal, this.#chosenList, this.#typeahead, this.#editor];
    return html`<div class="hint" id="notes">${notes.filter(Boolean).join(' ')}</div>${mayHaveNews ? announce(about(label, news), this.#news ?? '') : nothing}
      ${mistake ? this.renderError(mistake) : this.renderError(parts.find(({ error }) => error)?.error, this.#retry)}`;
  }

  protected override render(): TemplateResult {
    const suggests =
      this.typeahead && !this.locked && (this.kinds ? this.byKind : this.data.supports({ search: 'any' }));
    const hint = this.locked || this.kinds ? undefined : this.links.hint;
    const { label, spokenState: state } = this;
    const parts = {
      label,
      state,
      hint,
      list: this.several && this.held.length ? this.#renderList() : undefined,
      input: suggests ? this.#typeahead.get()?.render(state) : undefined,
      warm: this.#warm,
    };
    return html`
      <div class="field" role="group" aria-label=${label || nothing} @dragover=${this.#onDrag} @drop=${this.#onDrag}>
        ${renderClosedField(this.#self, parts)}${this.#renderMessages(label, hint)}
      </div>
      ${this.#modal.value?.render()}${this.#editor.value?.render()}${this.byKind?.renderEditors()}
    `;
  }
}

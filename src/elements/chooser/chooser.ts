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
import { valueAt, type Id, type Row } from '../../core/records.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import { lookUp } from '../../core/source/look-up.js';
import type { Filter } from '../../core/source/query.js';
import '../../locales/en/chooser.js';
import type { StringKey } from '../../locales/strings.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import { json } from '../../ui/element/pipit-element.js';
import { SourceController } from '../../ui/element/source-controller.js';
import { FieldElement, type Invalidity } from '../../ui/field/field-element.js';
import type { Columns } from '../../ui/list/column.js';
import type { FilterSpec } from '../../ui/list/filter-spec.js';
import { baseStyles } from '../../ui/styles/base.styles.js';
import { chooserStyles } from './chooser.styles.js';
import { ChosenRecords } from './chosen-records.js';
import { renderEditLink, renderTitle } from './field/chosen-title.js';
import { LinkedFields, type LinkedField } from './linked-fields.js';
import { listFilter } from './picker.js';

/**
 * A form field that picks one record, or several, from a modal list.
 *
 * @tag pipit-chooser
 * @attr {string} values - The default values of a `multiple` chooser, as a JSON array.
 * @slot - A native `<input>` or `<select>` to wrap, and a `<template>` with the fields of the Create tab.
 * @fires {CustomEvent<{ error: Error }>} pipit-error - A request failed, or the backend sent rows of another site.
 * @csspart title - The title of a chosen record.
 * @csspart open - The button that opens the modal.
 * @csspart clear - The button that clears the value.
 * @csspart edit - The link to a chosen record.
 * @csspart item - One of several chosen records.
 * @csspart handle - The button that moves one of several chosen records.
 * @csspart remove - The button that removes one of several chosen records.
 * @csspart input - The typeahead's text box.
 * @csspart option - A suggestion of the typeahead.
 * @csspart dialog - The modal.
 * @csspart close - The button that closes the modal.
 * @csspart tab - The Browse and Create tabs.
 * @csspart search - The search box.
 * @csspart filters - The filter controls.
 * @csspart chip - A filter in force.
 * @csspart table - The table of results.
 * @csspart sort - A column heading that sorts.
 * @csspart row - A result. A click chooses or ticks it.
 * @csspart previous - The button for the previous page.
 * @csspart next - The button for the next page.
 * @csspart confirm - The button that accepts the ticked rows.
 * @csspart warning - The notice that the backend is not filtering by site.
 * @csspart error - An error message.
 * @csspart retry - The button that tries again.
 */
export class PipitChooser<T = Row> extends FieldElement<T> {
  static override properties: PropertyDeclarations = {
    multiple: { type: Boolean, reflect: true },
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
  };

  static override styles: CSSResult[] = [baseStyles, chooserStyles];

  /** Picks several records, in an order that the user sets. A wrapped `<select multiple>` implies it. */
  multiple = false;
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
  /** Adds a text box that suggests records as the user types. */
  typeahead = false;

  /** The element as its parts see it, with rows of any shape. */
  readonly #self = this as PipitChooser<unknown> as PipitChooser;
  /** @internal */
  readonly data = new SourceController(this);
  /** @internal */
  readonly records = new ChosenRecords(this.#self);
  /** @internal */
  readonly links = new LinkedFields(this.#self);
  /** @internal Called when the modal closes. */
  onClosed?: () => void;

  readonly #modal = new OnDemand(this, async () => new (await import('./modal/modal.js')).ChooserModal(this.#self));
  readonly #chosenList = new OnDemand(this, async () => new (await import('./field/chosen-list.js')).ChosenList(this.#self));
  readonly #typeahead = new OnDemand(this, async () => new (await import('./field/typeahead.js')).Typeahead(this.#self));
  #news?: [StringKey, Record<string, unknown>];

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
    else this.assign(values);
  }

  /** The chosen records that have been found, in order. */
  get items(): T[] {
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
    await this.updateComplete;
    if (this.locked) return false;
    this.links.check();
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
    this.links.valueChanged(true);
    this.store(ids, ['input', 'change']);
  }

  /** @internal Says what happened, on the page and to screen readers. */
  tell(key: StringKey, values: Record<string, unknown>): void {
    this.#news = [key, values];
  }

  /** @internal */
  valueWasSet(byReset?: boolean): void {
    this.#news = undefined;
    this.links.valueChanged(false, byReset);
  }

  /** @internal */
  override optionTitle(id: string): string | undefined {
    return this.records.titleOf(id);
  }

  /** @internal */
  recordId(id: string): unknown {
    return valueAt(this.records.get(id).row, this.recordIdField);
  }

  /** @internal It is known before the source is. */
  get recordIdField(): string {
    const { idField, source, dialect, sourceOptions = {} } = this;
    const ofApi = (): string | undefined =>
      sourceOptions.idField ?? findDialect(dialect || sourceOptions.dialect).outline.idField;
    return idField || (source ? source.idField : ofApi()) || 'id';
  }

  /** @internal */
  async lookUpTitle(id: string): Promise<string> {
    const row = this.data.source && (await lookUp(this.data.source, id).catch(() => undefined));
    return row ? this.data.titleOf(row) : id;
  }

  /** @internal */
  override pageChanged(event?: Event): void {
    super.pageChanged(event);
    this.links.check(event);
  }

  /** @internal */
  validate({ length }: string[]): Invalidity | undefined {
    const { control, min, max } = this;
    if (control?.matches(':disabled,[readonly]')) return;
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
    this.#modal.get();
    // Only a source over HTTP has a cache that passes the page on to the modal.
    if (!source || !filter || this.source) return;
    // A failure shows when the modal asks for itself.
    source.list(pageRequest(filter, this.order, this.perPage)).catch(() => {});
  };

  readonly #retry = (): void => {
    this.data.retry();
    this.records.retry();
    this.focus();
    if (this.#modal.error) this.open();
    this.#chosenList.error = this.#typeahead.error = undefined;
    this.requestUpdate();
  };

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('linkedFields')) this.valueWasSet();
  }

  readonly #clearByUser = (): void => {
    this.focus();
    this.pick([]);
  };

  /** The picks of a `multiple` chooser. Until their code is here, their room is kept. */
  #renderList(): unknown {
    return this.#chosenList.get()?.render() ?? this.held.map(() => html`<div class="space"></div>`);
  }

  #renderButtons(listed: boolean): TemplateResult {
    const { held, label, locked } = this;
    const named = (text: string): string => (label ? `${text}: ${label}` : text);
    const [open, clear] = [this.text(held.length ? 'change' : 'choose'), this.text('clear')];
    const clearButton = html`<button type="button" part="clear" class="quiet" aria-label=${named(clear)}
      @click=${this.#clearByUser}>${clear}</button>`;
    return html`<span><button type="button" part="open" aria-haspopup="dialog" aria-label=${named(open)}
        aria-describedby=${listed ? nothing : 'value'} ?disabled=${locked}
        @click=${this.open} @pointerenter=${this.#warm} @focus=${this.#warm}>${open}</button>
      ${held.length && !locked ? clearButton : nothing}
      ${held.length && !listed ? renderEditLink(this, held[0]!) : nothing}</span>`;
  }

  #renderValue(listed: boolean): TemplateResult {
    const [id] = this.held;
    const title =
      id === undefined || listed
        ? html`<span class="title muted">${this.text('nothingChosen')}</span>`
        : renderTitle(this, id);
    return html`<span id="value" ?hidden=${listed}>${title}</span>`;
  }

  #renderMessages(): TemplateResult {
    const notes = [this.#news && this.text(...this.#news), !this.locked && this.links.hint];
    const mistake = this.problem ?? this.links.error;
    const failure = [this.data, this.records, this.#modal, this.#chosenList, this.#typeahead].find(
      ({ error }) => error,
    );
    return html`<div class="hint" role="status">${notes.filter(Boolean).join(' ')}</div>
      ${mistake ? this.renderError(mistake) : this.renderError(failure?.error, this.#retry)}`;
  }

  protected override render(): TemplateResult {
    const listed = this.several && this.held.length > 0;
    return html`
      <div class="field" role="group" aria-label=${this.label || nothing}>
        ${listed ? this.#renderList() : nothing}
        <div class="row">
          ${this.#renderValue(listed)}
          ${this.typeahead && !this.locked && this.data.supports({ search: 'any' }) ? this.#typeahead.get()?.render() : nothing}
          ${this.#renderButtons(listed)}
        </div>
        ${this.#renderMessages()}
      </div>
      ${this.#modal.value?.render()}
    `;
  }
}

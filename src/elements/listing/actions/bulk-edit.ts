import { css, html, type TemplateResult } from 'lit';
import { mistakeIn, typeOfField } from '../../../core/forms/field-specs.js';
import type { FieldsView, Link } from '../../../core/forms/fields-view.js';
import { asSpecs } from '../../../core/forms/named-fields.js';
import type { FieldChange, ListMode } from '../../../core/forms/saving/row-edits.js';
import { labelFor } from '../../../core/labels.js';
import { listOf, valueAt, type Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import type { Source } from '../../../core/source/source.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import type { SourceSettings } from '../../../ui/element/source-settings.js';
import type { ReadyAction } from './actions.js';
import {
  decided,
  emptyValue,
  fieldsIn,
  listModesOf,
  mayChange,
  modeField,
  withBlankBooleans,
  withListModes,
  type EditField,
} from './edit-fields.js';

/** The name of the form's own field, which lists those to empty. */
const TO_EMPTY = 'pipit-empty';

const styles = css`
  dialog:has(pipit-form) {
    width: min(34em, 100vw - 1em);
  }
  pipit-form {
    margin-inline: -4px;
    padding: 4px;
    overflow: auto;
  }
  pipit-form::part(save) {
    display: none;
  }
`;

interface EditHost extends DataHost {
  readonly unscoped?: boolean;
  readonly strings?: object;
}

/** `<pipit-form>`, which here only asks and checks. */
interface AskingForm extends HTMLElement {
  readonly view: FieldsView;
  save(): unknown;
}

/** `<pipit-chooser>`, as far as it bears on a save. */
export interface AskingChooser extends SourceSettings {
  readonly recordIdField?: string;
  readonly tree?: string;
}

/** What the editor asked for. */
export interface Answer {
  changes: (FieldChange & { spec: FieldSpec })[];
  links: readonly Link[];
  /** By path. */
  choosers: Map<string, AskingChooser>;
}

/** The form of an action with `fields`. It outlives its dialog, so that closing it or a failed run loses no typing. */
export class BulkEdit {
  readonly #host: EditHost;
  readonly #form = document.createElement('pipit-form') as AskingForm;
  #fields: EditField[] = [];
  /** Those that the user can fill in. */
  #open: EditField[] = [];
  #mistake?: string;
  #rowIds = new Set<string>();

  /** `onDone` gets what was filled in, once that has passed the form's checks. */
  constructor(host: EditHost, onDone: (answer: Answer) => void) {
    this.#host = host;
    host.adopt(styles);
    const nowhere: Source = { list: async () => ({ items: [] }), siteField: host.data.siteField };
    Object.assign(this.#form, { source: nowhere, unscoped: !!host.unscoped, strings: host.strings });
    this.#form.addEventListener('pipit-before-save', (event) => {
      event.stopPropagation();
      // A chooser inside the form may be saving a record of its own.
      if (event.composedPath()[0] !== this.#form) return;
      event.preventDefault();
      const changes = this.#read(event.detail.changes);
      if (changes) onDone({ changes, links: this.#form.view.links, choosers: this.#choosers });
      host.requestUpdate();
    });
  }

  get #choosers(): Answer['choosers'] {
    const found = [...this.#form.shadowRoot!.querySelectorAll('pipit-chooser')];
    return new Map(found.map((chooser) => [chooser.getAttribute('name')!, chooser]));
  }

  /** Whether its typing was meant for any of these rows. */
  isAbout(rows: readonly Row[]): boolean {
    return rows.some((row) => this.#rowIds.has(this.#host.data.idOf(row)));
  }

  open(action: ReadyAction, rows: readonly Row[]): void {
    const host = this.#host;
    this.#rowIds = new Set(rows.map((row) => host.data.idOf(row)));
    const given = this.#completed(asSpecs(listOf(action.fields)));
    this.#mistake = undefined;
    // The form names a mistake in its fields.
    if (mistakeIn(given)) return void Object.assign(this.#form, { fields: given });
    const isScoped = !!host.admin?.sites && !host.unscoped;
    const specs = given.filter(({ name }) => !isScoped || name !== host.data.siteField);
    const shown = decided(host, specs, rows);
    this.#fields = fieldsIn(specs);
    this.#open = fieldsIn(shown).filter(({ spec }) => !spec.readonly);
    const options = this.#open
      .filter(({ spec }) => emptyValue(spec) !== undefined)
      .map(({ path, label }) => ({ value: path, label }));
    const toEmpty: FieldSpec = { name: TO_EMPTY, type: 'multi-choice', label: host.text('emptyFields'), options };
    // A list that an action's own `run` asks for need not be one of the record's.
    const isStored = (path: string): boolean => !action.run || rows.some((row) => valueAt(row, path) !== undefined);
    const lists = this.#open.filter(({ spec, path }) => listModesOf(spec).length && isStored(path));
    const asked = withListModes(
      host,
      shown,
      lists.map(({ spec }) => spec),
    );
    Object.assign(this.#form, { fields: [...withBlankBooleans(asked), ...(options.length ? [toEmpty] : [])] });
  }

  /** A blank field stays as it is here, so the schema cannot demand one. A field that it lacks may be for the action's `run`. */
  #completed(specs: FieldSpec[]): FieldSpec[] {
    const learnt = this.#host.data.source?.learnt;
    const optional = (spec: FieldSpec): FieldSpec =>
      typeOfField(spec) === 'repeat' ? spec : { ...spec, required: undefined, fields: spec.fields?.map(optional) };
    return specs.map((spec) => {
      try {
        const [complete] = learnt?.completeFields([spec], false) ?? [];
        return complete && !spec.fields ? { ...optional(complete), required: spec.required } : spec;
      } catch {
        return spec;
      }
    });
  }

  /** Nothing, and a message, if there is no change or one field has two. */
  #read({ [TO_EMPTY]: emptied, ...filled }: Row): Answer['changes'] | undefined {
    const changes: Answer['changes'] = [];
    this.#mistake = undefined;
    for (const { path, label, spec } of this.#open) {
      const value = valueAt(filled, path);
      const isFilled = listOf(value).some((one) => one !== '');
      const isEmptied = listOf(emptied).includes(path);
      if (isFilled && isEmptied) this.#mistake = this.#host.text('filledAndEmptied', { field: label });
      const mode = valueAt(filled, modeField(path)) as ListMode | undefined;
      if (isFilled) changes.push({ path, spec, value, mode });
      else if (isEmptied) changes.push({ path, spec, value: emptyValue(spec) });
    }
    if (!changes.length) this.#mistake = this.#host.text('nothingToChange');
    return this.#mistake ? undefined : changes;
  }

  /** It throws if the user may not change one of those fields on this row. */
  checkRights(row: Row, { changes }: Answer): void {
    const host = this.#host;
    const denied = this.#fields.find(
      (field) => changes.some(({ path }) => path === field.path) && !mayChange(host, field, row),
    );
    if (denied) throw new Error(`${denied.label}: ${host.text('notPermitted')}`);
  }

  /** A field's label as the form shows it. */
  readonly labelOf = (path: string): string =>
    this.#fields.find((field) => field.path === path)?.label ?? labelFor(path);

  submit(): void {
    this.#form.save();
  }

  render(): TemplateResult {
    const host = this.#host;
    return html`<p class="hint">${host.text('blankStays')}</p>${this.#form}${host.renderError(this.#mistake)}`;
  }
}

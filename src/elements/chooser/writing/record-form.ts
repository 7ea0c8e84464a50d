import { css, type CSSResult } from 'lit';
import type { Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { isKind, type SourceError } from '../../../core/source/source-error.js';
import { isTemplate, TITLE_FIELDS, titleFieldOf } from '../../../core/titles.js';
import type { Strings } from '../../../locales/strings.js';
import type { SourceSettings } from '../../../ui/element/source-settings.js';
import { listFilter, type Picker } from '../picker.js';

/** `<pipit-form>`, as the chooser uses it to create and edit records. */

export interface RecordForm extends HTMLElement {
  fields?: readonly FieldSpec[];
  defaults?: Row;
  readonly dirty: boolean;
}

export interface FormHost extends Picker, SourceSettings {
  querySelector(selector: string): Element | null;
  readonly createFields?: readonly FieldSpec[];
  readonly strings?: Partial<Strings>;
}

export const recordFormStyles: CSSResult = css`
  .record-form,
  #modal-panel-1 {
    margin-inline: -4px;
    padding: 4px;
    overflow: auto;
  }
  pipit-form > :is(label, p, div) {
    display: grid;
    gap: 0.25em;
    margin: 0 0 0.9em;
  }
`;

/** Whether a source's failure to describe its fields says only that it does not. A 405 is about OPTIONS alone. */
export const describesNothing = (error: unknown): boolean =>
  isKind(error, 'format') || [405, 501].includes((error as SourceError | undefined)?.status ?? 0);

/** Whether that failure means that the user may not write. */
export const forbidsWriting = (error: unknown): boolean => isKind(error, 'forbidden') && !describesNothing(error);

/** Passes new headers on to a form that is open already. */
export function passHeadersOn(host: FormHost, form?: RecordForm): void {
  if (form) Object.assign(form, { source: host.source, sourceOptions: host.sourceOptions });
}

/** The author's own markup for a record's fields. */
export const templateOf = (host: FormHost): HTMLTemplateElement | null =>
  host.querySelector(':scope>template') as HTMLTemplateElement | null;

export function makeForm(onSaved: (row: Row) => void, template?: HTMLTemplateElement | null): RecordForm {
  const form: RecordForm = document.createElement('pipit-form');
  if (template) form.append(document.importNode(template.content, true));
  form.addEventListener('pipit-after-save', (event) => {
    // A chooser inside this form can save records too.
    if (event.composedPath()[0] === form) onSaved(event.detail.item);
  });
  // What happens in this form is not the business of a form around the chooser.
  for (const type of ['pipit-before-save', 'pipit-after-save'])
    form.addEventListener(type, (event) => event.stopPropagation());
  return form;
}

/** A record must stay one that the list would show, so the linked and fixed values cannot be changed. */
export function fixedValues(host: Picker): Row {
  const entries = Object.entries(listFilter(host) ?? {});
  return Object.fromEntries(entries.filter(([name, value]) => !name.includes('__') && !Array.isArray(value)));
}

/** The field that takes a record's title: the one that is set, else a usual one among `names`, else in a row. */
export function titleFieldFor(
  { titleField }: FormHost,
  names: readonly (string | null | undefined)[],
  row?: Row,
): string | undefined {
  if (titleField && !isTemplate(titleField)) return titleField;
  return TITLE_FIELDS.find((field) => names.includes(field)) ?? titleFieldOf(row);
}

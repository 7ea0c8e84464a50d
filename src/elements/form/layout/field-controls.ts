import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { FIELD_TYPES, typeOfField } from '../../../core/forms/field-specs.js';
import { labelFor, labelledChoices } from '../../../core/labels.js';
import { isObject, listOf, type Id, type Row } from '../../../core/records.js';
import type { FieldSpec, FieldType } from '../../../core/source/field-spec.js';
import type { Wording } from '../../../ui/element/host.js';

export interface ControlsHost extends Wording {
  readonly fixed?: Row;
  readonly itemId?: Id;
  readonly unscoped: boolean;
}

/** A field as it is to be drawn. */
interface Field {
  spec: FieldSpec;
  type: FieldType;
  /** Its path in the record. */
  name: string;
  stored: unknown;
  locked: boolean;
  required: boolean;
}

/** Sets a spec's `attributes`. What JSON cannot hold, such as a source or a function, goes to the property. */
function setAttributes(element: Element | undefined, attributes: Record<string, unknown>): void {
  for (const [name, value] of element ? Object.entries(attributes) : []) {
    if (typeof value === 'object' && value) {
      const property = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      if (Reflect.get(element!, property) !== value) Reflect.set(element!, property, value);
    } else if (value == null || typeof value === 'boolean') element!.toggleAttribute(name, !!value);
    // Messages and notes add themselves to this one.
    else if (name === 'aria-describedby' && element!.hasAttribute(name)) continue;
    else if (element!.getAttribute(name) !== String(value)) element!.setAttribute(name, String(value));
  }
}

const choicesOf = (spec: FieldSpec): { value: string; label: string; type: string }[] =>
  labelledChoices(spec.options).map(({ value, label }) => ({
    value: String(value ?? ''),
    label: label ?? String(value ?? ''),
    type: typeof value,
  }));

/** Gives a control the attributes that every control of a field has, and then these. */
function attributesOf({ spec, type, name, locked, required }: Field, more: Record<string, unknown>): unknown {
  const lock = FIELD_TYPES[type].typeable ? 'readonly' : 'disabled';
  const marks = {
    'data-required': type === 'file' && !!spec.required,
    'data-unique': spec.unique,
    'data-keep': spec.keep,
    'data-nullable': spec.nullable,
    'data-warning': spec.warning,
  };
  const common = { name, required, [lock]: locked, ...marks };
  return ref((element) => setAttributes(element, { ...common, ...more }));
}

/** The same for a field with a single control. */
function soleAttributesOf(field: Field, more?: Record<string, unknown>): unknown {
  const { spec, type, name } = field;
  const { min, max, multiple, placeholder, pattern, maxLength: maxlength, help, accept, autocomplete } = spec;
  const limits = { min, max, multiple, placeholder, pattern, maxlength, accept, 'data-max-bytes': spec.maxBytes };
  const hints = {
    autocomplete: autocomplete ?? (type === 'password' ? 'new-password' : undefined),
    'data-time-zone': spec.timeZone,
  };
  const described = help && { 'aria-describedby': `help-${name}` };
  return attributesOf(field, {
    id: `field-${name}`,
    'data-type': FIELD_TYPES[type].value,
    ...limits,
    ...hints,
    ...described,
    ...more,
  });
}

function renderSelect(field: Field): TemplateResult {
  const choices = choicesOf(field.spec);
  const blank = choices.find(({ value }) => !value);
  return html`<select part="input" ${soleAttributesOf(field, { 'data-type': blank?.type === 'string' ? 'string' : 'choice' })}>
    ${blank || field.spec.multiple ? nothing : html`<option value=""></option>`}
    ${choices.map(({ value, type, label }) => html`<option value=${value} data-type=${type}>${label}</option>`)}
  </select>`;
}

const renderFileInput = (attributes: unknown, host: Wording): TemplateResult =>
  html`<div class="drop row">
    <input part="input" type="file" ${attributes} />
    <span class="button" aria-hidden="true">${host.text('choose')}</span>
    <span class="muted" aria-hidden="true">${host.text('dropFile')}</span>
  </div>`;

function renderControl(field: Field, host: ControlsHost): TemplateResult {
  const { unscoped, itemId } = host;
  const attributes = (more?: object): unknown => soleAttributesOf(field, { ...more, ...field.spec.attributes });
  const { input, inputMode, stepless } = FIELD_TYPES[field.type];
  // The keypads for numbers have no minus sign on some phones.
  const inputmode = Number(field.spec.min ?? -1) >= 0 ? inputMode : undefined;
  if (input === 'file') return renderFileInput(attributes(), host);
  if (input) return html`<input part="input" type=${input} ${attributes({ inputmode, step: stepless && 'any' })} />`;
  switch (field.type) {
    case 'chooser':
      return html`<pipit-chooser ${attributes({ unscoped })}></pipit-chooser>`;
    case 'slug':
      return html`<pipit-slug ${attributes({ unscoped, 'item-id': itemId })}></pipit-slug>`;
    case 'choice':
      return renderSelect(field);
    default:
      return html`<textarea part="input" rows="4" dir="auto" ${attributes()}></textarea>`;
  }
}

const renderLabel = ({ spec, required }: Field): TemplateResult =>
  html`${spec.label ?? labelFor(spec.name!)}${required ? html`<span class="danger" aria-hidden="true"> *</span>` : nothing}`;

const renderHelp = ({ spec, name }: Field): unknown =>
  spec.help ? html`<div class="hint" id="help-${name}">${spec.help}</div>` : nothing;

/** Radio buttons or checkboxes. */
function renderBoxes(field: Field, host: Wording): TemplateResult {
  const choices = choicesOf(field.spec);
  const isRadio = field.type === 'radio';
  // `required` on a checkbox would demand that very box.
  const more = isRadio ? {} : { required: false, 'data-required': field.required };
  const box = ({ value, type, label }: (typeof choices)[number]): TemplateResult =>
    html`<label class="box">
      <input type=${isRadio ? 'radio' : 'checkbox'} value=${value} data-type=${type} ${attributesOf(field, more)} />${label}
    </label>`;
  // A stored value that is no longer on offer gets a box too, or ticking another would drop it.
  const others = listOf(field.stored)
    .map((value) => (isObject(value) ? value.id : value))
    .filter((value) => !choices.some((choice) => choice.value === String(value)));
  const description = [!isRadio && field.required && host.text('isRequired'), field.spec.help]
    .filter(Boolean)
    .join(' ');
  return html`<fieldset part="field" class="choices" data-generated aria-description=${description || nothing}>
    <legend>${renderLabel(field)}</legend>
    <div class="row">${[...choices, ...choicesOf({ options: others as string[] })].map(box)}</div>
    ${renderHelp(field)}
  </fieldset>`;
}

/** One field with its label and help. Its value is not bound here: the draft fills it, and reads it back. */
export function renderField(host: ControlsHost, given: FieldSpec, name: string, stored: unknown): unknown {
  const yesOrNo = [true, false].map((value) => ({ value, label: host.text(value ? 'yes' : 'no') }));
  const spec: FieldSpec =
    given.type === 'boolean' && given.nullable ? { ...given, type: 'choice', options: yesOrNo } : given;
  const type = typeOfField(spec);
  const locked = !!spec.readonly || Object.hasOwn(host.fixed ?? {}, name);
  // A file that is already stored need not be chosen again.
  const required = !!spec.required && !locked && !(type === 'file' && listOf(stored || null).length);
  const field: Field = { spec, type, name, stored, locked, required };
  if (type === 'radio' || type === 'multi-choice') return renderBoxes(field, host);
  const [label, control] = [renderLabel(field), renderControl(field, host)];
  const labelled =
    type === 'boolean'
      ? html`<label class="box">${control}<span>${label}</span></label>`
      : html`<label for="field-${name}">${label}</label>${control}`;
  const whole = html`<div part="field" data-generated ?hidden=${type === 'hidden'}>${labelled}${renderHelp(field)}</div>`;
  // Another type of field gets a control of its own, with none of this one's attributes or notes.
  return keyed(type, whole);
}

import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { typeOfField } from '../../core/forms/record-edits.js';
import { labelFor, labelledChoices } from '../../core/labels.js';
import { listOf } from '../../core/records.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import type { PipitForm } from './form.js';

/** The `type` of the input for each field type that is one. */
export const INPUT_TYPES: Record<string, string> = {
  text: 'text',
  email: 'email',
  url: 'url',
  tel: 'tel',
  password: 'password',
  color: 'color',
  number: 'number',
  integer: 'number',
  decimal: 'number',
  date: 'date',
  time: 'time',
  datetime: 'datetime-local',
  file: 'file',
  hidden: 'hidden',
  boolean: 'checkbox',
};

/** The JSON type of a value, where the control does not tell. A decimal is sent as text, to keep its digits. */
const DATA_TYPES: Record<string, string> = { number: 'number', integer: 'integer', decimal: 'decimal', json: 'json' };

/** Sets a spec's `attributes`. What JSON cannot hold, such as a source or a function, goes to the property. */
function setAttributes(element: Element | undefined, attributes: Record<string, unknown>): void {
  for (const [name, value] of element ? Object.entries(attributes) : []) {
    if (typeof value === 'object' && value) {
      const property = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      if (Reflect.get(element!, property) !== value) Reflect.set(element!, property, value);
    } else if (value == null || typeof value === 'boolean') element!.toggleAttribute(name, !!value);
    else if (element!.getAttribute(name) !== String(value)) element!.setAttribute(name, String(value));
  }
}

const choicesOf = (spec: FieldSpec): { value: string; label: string; type: string }[] =>
  labelledChoices(spec.options).map(({ value, label }) => ({
    value: String(value ?? ''),
    label: label ?? String(value ?? ''),
    type: typeof value,
  }));

/** One field with its label and help. Its value is not bound here: the draft fills it, and reads it back. */
export function renderField(host: PipitForm, spec: FieldSpec, name: string, stored: unknown): TemplateResult {
  const type = typeOfField(spec);
  const choices = choicesOf(spec);
  const id = `field-${name}`;
  const locked = spec.readonly || Object.hasOwn(host.fixed ?? {}, name);
  // A file that is already stored need not be chosen again.
  const required = spec.required && !locked && !(type === 'file' && stored);
  const label = html`${spec.label ?? labelFor(spec.name!)}${required ? html`<span class="danger" aria-hidden="true"> *</span>` : nothing}`;
  const help = spec.help ? html`<div class="hint" id="help-${name}">${spec.help}</div>` : nothing;
  const typeable = /^(text|textarea|json|email|url|tel|number|integer|decimal|slug|chooser)$/.test(type);
  const common = {
    name,
    required,
    'data-unique': spec.unique,
    'data-keep': spec.keep,
    [typeable ? 'readonly' : 'disabled']: locked,
  };
  const withAttributes = (attributes: Record<string, unknown>): unknown =>
    ref((element) => setAttributes(element, { ...common, ...attributes }));

  if (type === 'radio' || type === 'multi-choice') {
    const box = (choice: (typeof choices)[number]): TemplateResult => {
      const attributes = type === 'radio' ? {} : { required: false, 'data-required': required };
      return html`<label class="box"><input type=${type === 'radio' ? type : 'checkbox'} value=${choice.value} data-type=${choice.type} ${withAttributes(attributes)} />${choice.label}</label>`;
    };
    // A stored value that is no longer on offer gets a box too, or ticking another would drop it.
    const others = listOf(stored).filter((value) => !choices.some((choice) => choice.value === String(value)));
    return html`<fieldset part="field" class="choices" data-generated>
      <legend>${label}</legend>
      <div class="row">${[...choices, ...choicesOf({ options: others as string[] })].map(box)}</div>
      ${help}
    </fieldset>`;
  }

  const { min, max, multiple, placeholder, pattern, maxLength: maxlength } = spec;
  const limits = {
    id,
    min,
    max,
    multiple,
    placeholder,
    pattern,
    maxlength,
    'data-type': DATA_TYPES[type],
    ...(spec.help && { 'aria-describedby': `help-${name}` }),
  };
  const own = withAttributes({
    ...limits,
    unscoped: /chooser|slug/.test(type) && host.unscoped,
    ...(type === 'slug' && { 'item-id': host.itemId }),
    ...spec.attributes,
  });
  let control;
  if (type === 'chooser') control = html`<pipit-chooser ${own}></pipit-chooser>`;
  else if (type === 'slug') control = html`<pipit-slug ${own}></pipit-slug>`;
  else if (type === 'textarea' || type === 'json')
    control = html`<textarea part="input" rows="4" dir="auto" ${own}></textarea>`;
  else if (type === 'choice') {
    const blank = choices.find(({ value }) => !value);
    control = html`<select part="input" ${withAttributes({ ...limits, 'data-type': blank?.type === 'string' ? 'string' : 'choice' })}>
      ${blank || multiple ? nothing : html`<option value=""></option>`}
      ${choices.map((choice) => html`<option value=${choice.value} data-type=${choice.type}>${choice.label}</option>`)}
    </select>`;
  } else
    control = html`<input part="input" type=${INPUT_TYPES[type]!} step=${/^(number|decimal|time|datetime)$/.test(type) ? 'any' : nothing} ${own} />`;

  return html`<div part="field" data-generated ?hidden=${type === 'hidden'}>
    ${type === 'boolean' ? html`<label class="box">${control}<span>${label}</span></label>` : html`<label for=${id}>${label}</label>${control}`}${help}
  </div>`;
}

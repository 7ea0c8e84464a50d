import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Wording } from '../../element/host.js';
import type { SourceSettings } from '../../element/source-settings.js';
import { renderMenu } from '../../overlay/menu.js';

/** The control for each type of filter. */

export interface FilterControl {
  label: string;
  /** As they are now, also when read after a pause. */
  readonly values: readonly string[];
  set(values: readonly string[]): void;
}

/** Labels by value. */
type Choices = Map<string, string>;

const valueIn = (event: Event): string => (event.target as HTMLInputElement).value.trim();

export function renderNumberRange(host: Wording, { label, values, set }: FilterControl): TemplateResult[] {
  return (['from', 'to'] as const).map((end, at) => {
    const change = (event: Event): void =>
      set([0, 1].map((one) => (one === at ? valueIn(event) : (values[one] ?? ''))));
    return html`<input type="number" step="any" aria-label="${label}: ${host.text(end)}" placeholder=${host.text(end)}
      .value=${values[at] ?? ''} @change=${change} />`;
  });
}

export const renderText = ({ label, values, set }: FilterControl): TemplateResult =>
  html`<input aria-label=${label} .value=${values[0] ?? ''} @change=${(event: Event) => set([valueIn(event)])} />`;

export function renderChooser(
  host: Wording,
  { label, values, set }: FilterControl,
  settings: SourceSettings,
): TemplateResult {
  const { src, dialect, idField, titleField, sourceOptions, source, unscoped } = settings;
  return html`<pipit-chooser aria-label=${label} .src=${src} .dialect=${dialect} .idField=${idField}
    .titleField=${titleField} .sourceOptions=${sourceOptions} .source=${source} .unscoped=${!!unscoped}
    .strings=${{ nothingChosen: host.text('any') }} .value=${live(values[0] ?? '')}
    @change=${(event: Event) => set([valueIn(event)])}></pipit-chooser>`;
}

export function renderTicks(host: Wording, { label, values, set }: FilterControl, choices: Choices): TemplateResult {
  const items = [...choices].map(([value, text]) => {
    const checked = values.includes(value);
    const toggle = (): void => set(checked ? values.filter((one) => one !== value) : [...values, value]);
    return { label: text, checked, toggle };
  });
  return renderMenu(values.length ? host.text('selected', { count: values.length }) : host.text('any'), items, label);
}

export function renderSelect(host: Wording, { label, values, set }: FilterControl, choices: Choices): TemplateResult {
  const option = ([value, text]: [string, string]): TemplateResult =>
    html`<option value=${value} .selected=${live(value === (values[0] ?? ''))}>${text}</option>`;
  return html`<select aria-label=${label} @change=${(event: Event) => set([valueIn(event)])}>
    ${option(['', host.text('any')])}${[...choices].map(option)}
  </select>`;
}

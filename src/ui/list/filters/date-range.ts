import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { daysOf, PRESETS, type Preset } from '../../../core/lists/days.js';
import { same } from '../../../core/records.js';
import type { Wording } from '../../element/host.js';
import type { FilterControl } from './filter-controls.js';

/** A date input reports each key: the year 2026 passes through 0002, 0020 and 0202. */
const TYPING_PAUSE = 400;
const [FIRST_DAY, LAST_DAY] = ['1000-01-01', '9999-12-31'];

const timers = new WeakMap<HTMLInputElement, ReturnType<typeof setTimeout>>();

function presetName(preset: Preset, host: Wording): string {
  if ('days' in preset) return host.text(preset.days < 0 ? 'lastDays' : 'nextDays', { count: Math.abs(preset.days) });
  const name = new Intl.RelativeTimeFormat(host.language, { numeric: 'auto' }).format(preset.offset, preset.unit);
  return name.replace(/./, (first) => first.toLocaleUpperCase(host.language));
}

function renderPresets(host: Wording, { label, values, set }: FilterControl): TemplateResult {
  const ranges = PRESETS.map((preset) => daysOf(preset));
  const current = ranges.findIndex((days) => same(days, values));
  const isCustom = values.length > 0 && current < 0;
  const choose = (event: Event): void => set(ranges[(event.target as HTMLSelectElement).selectedIndex - 1] ?? []);
  return html`<select part="preset" aria-label=${label} @change=${choose}>
    <option value="" .selected=${live(!values.length)}>${host.text('any')}</option>
    ${PRESETS.map((preset, at) => html`<option value=${at} .selected=${live(at === current)}>${presetName(preset, host)}</option>`)}
    ${isCustom ? html`<option disabled .selected=${live(true)}>${host.text('customRange')}</option>` : nothing}
  </select>`;
}

function renderEnd(host: Wording, control: FilterControl, end: 0 | 1): TemplateResult {
  const commit = (input: HTMLInputElement): void => {
    clearTimeout(timers.get(input));
    const days = [control.values[0] ?? '', control.values[1] ?? ''];
    if (input.validity.valid && input.value !== days[end]) control.set(days.with(end, input.value));
  };
  const change = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    clearTimeout(timers.get(input));
    timers.set(input, setTimeout(commit, TYPING_PAUSE, input));
  };
  const leave = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    // Half a date does not filter, so it must not stay on show as if it did.
    if (!input.validity.valid) input.value = control.values[end] ?? '';
    commit(input);
  };
  return html`<input type="date" min=${FIRST_DAY} max=${LAST_DAY} aria-label="${control.label}: ${host.text(end ? 'to' : 'from')}"
    .value=${control.values[end] ?? ''} @change=${change} @blur=${leave}
    @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && commit(event.target as HTMLInputElement)} />`;
}

/** A preset only fills in the two days, so a link to "today" keeps its date. */
export const renderDateRange = (host: Wording, control: FilterControl): TemplateResult =>
  html`${renderPresets(host, control)}${renderEnd(host, control, 0)}${renderEnd(host, control, 1)}`;

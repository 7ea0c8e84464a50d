import { html, nothing, type TemplateResult } from 'lit';
import { labelledChoices } from '../../../core/labels.js';
import type { ListState } from '../../../core/lists/list-state.js';
import '../../../locales/en/filters.js';
import { sourceSettingsOf } from '../../element/source-settings.js';
import { menuStyles } from '../../overlay/menu.js';
import type { ListController } from '../list-controller.js';
import { dateFormatter, numberFormatter } from '../value-text.js';
import { renderDateRange } from './date-range.js';
import { filterStyles } from './filter-bar.styles.js';
import {
  renderChooser,
  renderNumberRange,
  renderSelect,
  renderText,
  renderTicks,
  type FilterControl,
} from './filter-controls.js';
import { FilterCriteria } from './filter-criteria.js';
import { FilterOptions } from './filter-options.js';
import {
  FILTER_TYPES,
  isRange,
  filtersOf,
  isSupported,
  isValidFilter,
  labelOfFilter,
  offeredFilters,
  typeOfFilter,
  type FilterHost,
  type FilterSpec,
} from './filter-spec.js';

/** The filter controls of a list and their chips, for the chooser's modal and the listing alike. */
export class FilterBar {
  readonly criteria: FilterCriteria;
  readonly #host: FilterHost;
  readonly #list: ListController;
  readonly #options = new Map<string, FilterOptions>();
  #unfolded = false;

  constructor(host: FilterHost, list: ListController) {
    this.criteria = new FilterCriteria(host, list);
    this.#host = host;
    this.#list = list;
    host.adopt(menuStyles, filterStyles);
  }

  get #specs(): FilterSpec[] {
    return offeredFilters(this.#host, this.#list);
  }

  /** On a narrow screen the controls are folded behind this. It counts those in force. */
  renderToggle(): unknown {
    const host = this.#host;
    const specs = this.#specs;
    const count = specs.filter((spec) => this.#valuesOf(spec).length).length;
    const toggle = (): void => {
      this.#unfolded = !this.#unfolded;
      host.requestUpdate();
    };
    if (!specs.length) return nothing;
    return html`<button type="button" part="filters-toggle" aria-expanded=${this.#unfolded} aria-controls="filters"
      @click=${toggle}>${host.text('filters')}${count ? html` <span class="chip">${count.toLocaleString(host.language)}</span>` : nothing}</button>`;
  }

  /** A dialect's limits only leave a control out. Where a schema lacks the filter, its name is likely to be wrong. */
  get #mistake(): string | undefined {
    const list = this.#list;
    const all = filtersOf(this.#host, list);
    const broken = all.findIndex((spec) => !isValidFilter(spec));
    if (broken >= 0)
      return `filter ${broken + 1} needs a field, and its type must be one of: ${FILTER_TYPES.join(', ')}.`;
    const lacking = list.data.source?.learnt && all.find((spec) => !isSupported(spec, list));
    const advice = 'If it has one under another name, give its type and param.';
    if (lacking) return `the API’s schema has no such filter for "${lacking.field}". ${advice}`;
  }

  renderControls(): unknown {
    const host = this.#host;
    const cause = this.#mistake;
    const specs = this.#specs;
    return html`
      ${cause ? host.renderError(host.text('badAttribute', { attribute: 'filters', cause })) : nothing}
      <div part="filters" id="filters" class="filters" ?data-folded=${!this.#unfolded} role="group" aria-label=${host.text('filters')} ?hidden=${!specs.length}>
        ${specs.map((spec) => this.#renderFilter(spec))}
      </div>
    `;
  }

  renderChips(): unknown {
    const host = this.#host;
    const active = this.#specs.filter((spec) => this.#valuesOf(spec).length);
    if (!active.length) return nothing;
    const remove = (filters: ListState['filters']): void => {
      // The button is about to go, and the focus would go with it.
      host.renderRoot.querySelector<HTMLElement>('[part=search]')?.focus();
      this.#list.change({ filters });
    };
    const chip = (spec: FilterSpec): TemplateResult => {
      const filter = `${labelOfFilter(this.#host, spec)}: ${this.#describe(spec)}`;
      return html`<button type="button" part="chip" class="chip" aria-label=${host.text('removeFilter', { filter })}
        @click=${() => remove({ ...this.#list.state.filters, [spec.field]: [] })}>${filter}<span aria-hidden="true">✕</span></button>`;
    };
    return html`<div class="row">
      ${active.map(chip)}<button type="button" class="chip plain" @click=${() => remove({})}>${host.text('clearFilters')}</button>
    </div>`;
  }

  #valuesOf({ field }: FilterSpec): readonly string[] {
    const { filters } = this.#list.state;
    return Object.hasOwn(filters, field) ? filters[field]! : [];
  }

  #set(spec: FilterSpec, values: readonly string[]): void {
    this.#list.change({ filters: { ...this.#list.state.filters, [spec.field]: values } });
  }

  #sourced(spec: FilterSpec): FilterOptions {
    if (!this.#options.has(spec.field)) this.#options.set(spec.field, new FilterOptions(this.#host));
    const options = this.#options.get(spec.field)!;
    Object.assign(options.settings, sourceSettingsOf({ unscoped: this.#host.unscoped, ...spec }));
    return options;
  }

  /** Labels by value. A value in force that is not among the options still shows, so that the control tells the truth. */
  #choicesOf(spec: FilterSpec): Map<string, string> {
    const host = this.#host;
    const type = typeOfFilter(spec);
    const values = this.#valuesOf(spec);
    const choices = new Map<string, string>();
    if (type === 'boolean') choices.set('true', host.text('yes')).set('false', host.text('no'));
    for (const { value, label } of labelledChoices(spec.options, host.language)) {
      choices.set(
        String(value),
        label ?? (type === 'locale' ? languageName(String(value), host.language) : String(value)),
      );
    }
    const options =
      (spec.src || spec.source) && (type !== 'chooser' || values.length) ? this.#sourced(spec) : undefined;
    options?.load(type === 'chooser' ? values[0] : undefined);
    options?.titles.forEach((title, id) => choices.set(id, title));
    const unknown = options && (options.loading ? '…' : host.text('unavailable'));
    for (const value of values) if (!choices.has(value)) choices.set(value, unknown ?? value);
    return choices;
  }

  #describe(spec: FilterSpec): string {
    const { language } = this.#host;
    const values = this.#valuesOf(spec);
    if (!isRange(spec)) {
      const choices = this.#choicesOf(spec);
      return values.map((value) => choices.get(value)).join(', ');
    }
    const format =
      spec.type === 'date-range'
        ? dateFormatter(language, { dateStyle: 'medium' })
        : numberFormatter(language, { useGrouping: false });
    const [from, to] = values.map((end) => end && format(end));
    return from && to ? `${from} – ${to}` : from ? `≥ ${from}` : `≤ ${to}`;
  }

  #renderFilter(spec: FilterSpec): TemplateResult {
    const label = labelOfFilter(this.#host, spec);
    const control = this.#renderControl(spec, label);
    const options = this.#options.get(spec.field);
    return html`<div class="filter">
      <span class="hint" aria-hidden="true">${label}</span>
      <div class="row">${control}</div>
      ${this.#host.renderError(options?.error, () => options!.retry())}
    </div>`;
  }

  #renderControl(spec: FilterSpec, label: string): unknown {
    const type = typeOfFilter(spec);
    const valuesNow = (): readonly string[] => this.#valuesOf(spec);
    const control: FilterControl = {
      label,
      get values() {
        return valuesNow();
      },
      set: (values) => this.#set(spec, values),
    };
    if (isRange(spec)) return (type === 'date-range' ? renderDateRange : renderNumberRange)(this.#host, control);
    if (type === 'text') return renderText(control);
    if (type === 'chooser') return renderChooser(this.#host, control, this.#sourced(spec).settings);
    return (type === 'multi-choice' ? renderTicks : renderSelect)(this.#host, control, this.#choicesOf(spec));
  }
}

function languageName(tag: string, language: string): string {
  try {
    return new Intl.DisplayNames(language, { type: 'language' }).of(tag.replaceAll('_', '-')) ?? tag;
  } catch {
    return tag;
  }
}

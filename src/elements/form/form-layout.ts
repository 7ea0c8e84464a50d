import { html, type TemplateResult } from 'lit';
import { typeOfField } from '../../core/forms/record-edits.js';
import { labelFor } from '../../core/labels.js';
import { isObject, listOf, valueAt } from '../../core/records.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import { allows, ruleOf } from '../../ui/element/access.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import { renderTabPanel, renderTabs } from '../../ui/overlay/tabs.js';
import { INPUT_TYPES, renderField } from './field-controls.js';
import type { FormDraft } from './form-draft.js';
import type { PipitForm } from './form.js';
import type { RepeatableRows } from './repeatable-rows.js';

const LAYOUT_TYPES = ['group', 'row', 'tabs', 'help'];
const TYPES = [
  ...Object.keys(INPUT_TYPES),
  'textarea',
  'json',
  'choice',
  'radio',
  'multi-choice',
  'chooser',
  'slug',
  'repeat',
  ...LAYOUT_TYPES,
];

/** What is wrong with a `fields` description, if anything. */
export function mistakeIn(specs: readonly FieldSpec[]): string | undefined {
  for (const spec of specs) {
    if (!isObject(spec as unknown)) return `${JSON.stringify(spec)} is not a field. Write {"name": …}.`;
    const type = typeOfField(spec);
    if (!TYPES.includes(type)) return `"${type}" is not a type. Use one of: ${TYPES.join(', ')}.`;
    if (!spec.name && !LAYOUT_TYPES.includes(type)) return `a ${type} field needs a name.`;
    const inner = mistakeIn(listOf(spec.fields));
    if (inner) return inner;
  }
}

/** Draws a `fields` description: its groups, rows, tabs and repeatable rows, and the panels that restrict them. */
export class FormLayout {
  readonly rows: OnDemand<RepeatableRows>;
  readonly #host: PipitForm;
  readonly #draft: FormDraft;
  readonly #currentTabs = new Map<string, number>();

  constructor(host: PipitForm, draft: FormDraft) {
    this.#host = host;
    this.#draft = draft;
    this.rows = new OnDemand(host, async () => new (await import('./repeatable-rows.js')).RepeatableRows(host, draft));
  }

  /** `prefix` is the path of the record that the fields belong to, and `place` where they stand in the description. */
  render(specs: readonly FieldSpec[] = [], prefix = '', place = 'form'): unknown[] {
    return specs.map((spec, index) => this.#restrict(spec, this.#renderPart(spec, prefix, `${place}-${index}`)));
  }

  #restrict(spec: FieldSpec, content: unknown): unknown {
    const [rule, denied] = [ruleOf(spec), spec.denied ?? 'readonly'];
    return rule === undefined
      ? content
      : html`<pipit-panel class="restricted" .rule=${rule ?? { not: {} }} .denied=${denied}>${content}</pipit-panel>`;
  }

  #renderPart(spec: FieldSpec, prefix: string, place: string): unknown {
    const path = prefix + spec.name;
    const inner = (): unknown => this.render(spec.fields, spec.name ? `${path}.` : prefix, place);
    switch (typeOfField(spec)) {
      case 'help':
        return html`<p class="muted">${spec.help ?? spec.label}</p>`;
      case 'row':
        return html`<div class="columns">${inner()}</div>`;
      case 'group':
        return html`<pipit-panel .heading=${spec.label ?? (spec.name && labelFor(spec.name))} .help=${spec.help} .collapsible=${!!spec.collapsible}>
          <div class="stack">${inner()}</div>
        </pipit-panel>`;
      case 'tabs':
        return this.#renderTabs(listOf(spec.fields), prefix, place);
      case 'repeat':
        return this.rows
          .get()
          ?.render(spec, path, (at) => this.render(spec.fields, `${path}.${at}.`, `${place}-${at}`));
      default:
        return renderField(this.#host, spec, path, valueAt(this.#draft.start, path));
    }
  }

  #renderTabs(tabs: FieldSpec[], prefix: string, place: string): TemplateResult {
    const host = this.#host;
    const labels = tabs.map((tab) =>
      tab.denied !== 'hide' || allows(host, tab, host.target) ? (tab.label ?? labelFor(tab.name ?? '')) : undefined,
    );
    const chosen = this.#currentTabs.get(place) ?? 0;
    const current = labels[chosen] === undefined ? labels.findIndex((label) => label !== undefined) : chosen;
    const select = (index: number): void => {
      this.#currentTabs.set(place, index);
      host.requestUpdate();
    };
    const content = (tab: FieldSpec, index: number): unknown =>
      this.#restrict(
        tab,
        html`<div class="stack">${this.render(tab.fields, tab.name ? `${prefix}${tab.name}.` : prefix, `${place}-${index}`)}</div>`,
      );
    return html`${renderTabs(place, labels, current, select)}${tabs.map((tab, index) => renderTabPanel(place, index, current, content(tab, index)))}`;
  }
}

import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { typeOfField } from '../../../core/forms/field-specs.js';
import { fittingSpec } from '../../../core/forms/fitting-spec.js';
import { labelFor } from '../../../core/labels.js';
import { listOf, same, valueAt } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { allows, ruleOf } from '../../../ui/element/access.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { CONCEALED } from '../../../ui/field/restriction.js';
import { renderTabPanel, renderTabs } from '../../../ui/overlay/tabs.js';
import type { FormDraft } from '../form-draft.js';
import { renderField, type ControlsHost } from './field-controls.js';
import type { RepeatableRows, RowsHost } from './repeatable-rows.js';

type LayoutHost = RowsHost & ControlsHost;

/** Draws a `fields` description: its groups, rows, tabs and repeatable rows, and the panels that restrict them. */
export class FormLayout {
  readonly rows: OnDemand<RepeatableRows>;
  readonly #host: LayoutHost;
  readonly #draft: FormDraft;
  readonly #currentTabs = new Map<string, number>();
  #concealedTabs = new Set<string>();

  constructor(host: LayoutHost, draft: FormDraft) {
    this.#host = host;
    this.#draft = draft;
    this.rows = new OnDemand(host, async () => new (await import('./repeatable-rows.js')).RepeatableRows(host, draft));
  }

  /** A tab goes when its condition hides its content. Call when that may have happened. */
  checkTabs(): void {
    const panels = this.#host.renderRoot.querySelectorAll<HTMLElement>(`[data-tab][${CONCEALED}]`);
    const concealed = [...panels].map(({ dataset }) => dataset.tab!);
    if (same(concealed, [...this.#concealedTabs])) return;
    this.#concealedTabs = new Set(concealed);
    this.#host.requestUpdate();
  }

  /** `prefix` is the path of the record that the fields belong to, and `place` where they stand in the description. */
  render(specs: readonly FieldSpec[] = [], prefix = '', place = 'form'): unknown[] {
    return specs.map((given, index) => {
      const spec = fittingSpec(given, valueAt(this.#draft.start, prefix + given.name));
      const content = this.#restrict(spec, this.#renderPart(spec, prefix, `${place}-${index}`));
      // A field that takes another's place, as when a new record has been saved, does not take over its control.
      return keyed(spec.name, spec.when ? html`<pipit-panel .when=${spec.when}>${content}</pipit-panel>` : content);
    });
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
        return html`<pipit-panel .heading=${spec.label ?? (spec.name && labelFor(spec.name))} .help=${spec.help}
          .warning=${spec.warning} .collapsible=${!!spec.collapsible}>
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
    const isShown = (tab: FieldSpec, index: number): boolean =>
      (tab.denied !== 'hide' || allows(host, tab, host.target)) && !this.#concealedTabs.has(`${place}-${index}`);
    const labels = tabs.map((tab, index) =>
      isShown(tab, index) ? (tab.label ?? labelFor(tab.name ?? '')) : undefined,
    );
    const chosen = this.#currentTabs.get(place) ?? 0;
    const current = labels[chosen] === undefined ? labels.findIndex((label) => label !== undefined) : chosen;
    const select = (index: number): void => {
      this.#currentTabs.set(place, index);
      host.requestUpdate();
    };
    const panel = (tab: FieldSpec, index: number): TemplateResult => {
      const fields = this.render(tab.fields, tab.name ? `${prefix}${tab.name}.` : prefix, `${place}-${index}`);
      const content = this.#restrict(tab, html`<div class="stack">${fields}</div>`);
      const conditional = html`<pipit-panel .when=${tab.when} data-tab="${place}-${index}">${content}</pipit-panel>`;
      return renderTabPanel(place, index, current, tab.when ? conditional : content);
    };
    return html`${renderTabs(place, labels, current, select)}${tabs.map(panel)}`;
  }
}

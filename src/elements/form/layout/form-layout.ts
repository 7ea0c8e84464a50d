import { html, type TemplateResult } from 'lit';
import type { Target } from '../../../core/access/types.js';
import { typeOfField } from '../../../core/forms/field-specs.js';
import { labelFor } from '../../../core/labels.js';
import { listOf, valueAt } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { allows, ruleOf } from '../../../ui/element/access.js';
import type { ElementHost } from '../../../ui/element/host.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { renderTabPanel, renderTabs } from '../../../ui/overlay/tabs.js';
import type { FormDraft } from '../form-draft.js';
import { renderField, type ControlsHost } from './field-controls.js';
import type { RepeatableRows } from './repeatable-rows.js';

interface LayoutHost extends ElementHost, ControlsHost {
  /** The record as access rules see it. */
  readonly target: Target;
}

/** Draws a `fields` description: its groups, rows, tabs and repeatable rows, and the panels that restrict them. */
export class FormLayout {
  readonly rows: OnDemand<RepeatableRows>;
  readonly #host: LayoutHost;
  readonly #draft: FormDraft;
  readonly #currentTabs = new Map<string, number>();

  constructor(host: LayoutHost, draft: FormDraft) {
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
        return html`<pipit-panel .heading=${spec.label ?? (spec.name && labelFor(spec.name))} .help=${spec.help}
          .collapsible=${!!spec.collapsible}>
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
    const panel = (tab: FieldSpec, index: number): TemplateResult => {
      const fields = this.render(tab.fields, tab.name ? `${prefix}${tab.name}.` : prefix, `${place}-${index}`);
      return renderTabPanel(place, index, current, this.#restrict(tab, html`<div class="stack">${fields}</div>`));
    };
    return html`${renderTabs(place, labels, current, select)}${tabs.map(panel)}`;
  }
}

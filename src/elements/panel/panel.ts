import { html, nothing, type CSSResult, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Decision, Rule, Target } from '../../core/access/types.js';
import type { When } from '../../core/source/field-spec.js';
import { decideFor } from '../../ui/element/access.js';
import { closestAcross, parentOf } from '../../ui/element/ancestors.js';
import { explainDenial } from '../../ui/element/denial.js';
import { json, PipitElement } from '../../ui/element/pipit-element.js';
import { CONCEALED, elementsIn, panelAround, restrictionFrom } from '../../ui/field/restriction.js';
import { reveal } from '../../ui/field/reveal.js';
import { baseStyles } from '../../ui/styles/base.styles.js';
import { controlStyles } from '../../ui/styles/controls.styles.js';
import { lockControls } from './control-locks.js';
import { guard, GUARDED_EVENTS } from './event-guard.js';
import { putBackAll } from './held-values.js';
import { renderLockNotice } from './lock-notice.js';
import { PanelWatch } from './panel-watch.js';
import { panelStyles } from './panel.styles.js';
import { showTemplates } from './template-content.js';
import { UnsavedEdits } from './unsaved-edits.js';

/** Near misses of the attributes that restrict. Ignored, they would leave a panel open to everyone. */
const MISSPELT = /^(permissions|perms?|permision|group|features|actions|rules|super-?admin|super-user)$/;

const targetOf = (holder?: Element & { target?: Target }): Target | undefined =>
  holder && (holder.target ?? targetOf(closestAcross<Element>(parentOf(holder), 'pipit-panel,pipit-form')));

/**
 * Shows what it wraps only to users who pass its rule, or shows it read-only; or only while a condition holds.
 *
 * @tag pipit-panel
 * @slot - The fields or other content. The content of a child `<template>` enters the page only when allowed.
 * @csspart heading - The heading.
 * @csspart toggle - The button that collapses and expands the panel.
 * @csspart body - Everything under the heading.
 * @csspart help - The help text.
 * @csspart warning - The warning.
 * @csspart lock - The notice that says why the panel is read-only.
 * @csspart error - An error message.
 */
export class PipitPanel extends PipitElement {
  static override properties: PropertyDeclarations = {
    heading: {},
    help: {},
    warning: {},
    collapsible: { type: Boolean },
    collapsed: { type: Boolean, reflect: true },
    permission: {},
    groups: {},
    superuser: { type: Boolean },
    feature: {},
    action: {},
    target: json('object'),
    stage: {},
    rule: json('object'),
    when: json('text'),
    denied: {},
    submit: {},
  };

  static override styles: CSSResult[] = [baseStyles, controlStyles, panelStyles];

  /** With a heading the panel is drawn as a box. Without one it adds nothing to the layout. */
  heading?: string;
  /** Text under the heading. */
  help?: string;
  /** A warning that does not block saving. */
  warning?: string;
  /** Lets the user fold the panel away under its heading. */
  collapsible = false;
  /** Whether it is folded away. */
  collapsed = false;
  /** Permissions that are all needed, separated by spaces. */
  permission?: Rule['permission'];
  /** Groups of which any one will do, separated by commas. */
  groups?: Rule['groups'];
  /** Only for superusers. */
  superuser = false;
  /** A feature that must be on for the site. */
  feature?: string;
  /** An action that must be granted on the target. */
  action?: string;
  /** The record being edited. By default that of the panel or form around this one. */
  target?: Target;
  /** Only for a new record (`create`), or only for a saved one (`edit`). */
  stage?: Rule['stage'];
  /** A rule that must hold as well as the attributes above. */
  rule?: Rule;
  /** Shows the panel only while another field has certain values, such as `{"name": "kind", "is": ["online"]}`. */
  when?: When;
  /** What a denied user gets: `hide` or `readonly`. */
  denied: 'hide' | 'readonly' = 'hide';
  /** What a denied panel submits: `keep` its original values, `omit` them, or the `current` ones that the page's code has set. */
  submit: 'keep' | 'omit' | 'current' = 'keep';

  #decision?: Decision;
  #connection?: AbortController;
  readonly #states = this.attachInternals().states;
  readonly #guard = (event: Event): void => guard(event, this);
  readonly #edits = new UnsavedEdits(this);
  readonly #watch = new PanelWatch(this);

  constructor() {
    super();
    this.addEventListener('invalid', (event) => reveal(event.target as Element), true);
  }

  /** The outcome of this panel's own rule, with its reason. Panels around it may still deny. */
  get decision(): Decision | undefined {
    return this.#decision;
  }

  /** @internal Unfolds at once, in time for the browser to focus an invalid field. */
  expand(): void {
    this.collapsed = false;
    this.updateNow();
  }

  /** @internal */
  updateNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** @internal The first field inside, whose name says which row the panel is in. */
  get control(): Element | null {
    return this.querySelector('[name]');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    for (const type of ['submit', 'reset', 'pipit-after-save']) {
      const forget = (event: Event): unknown => this.#isUnder(event.target) && this.#edits.forget();
      for (const root of [this.getRootNode(), document]) root.addEventListener(type, forget, { capture: true, signal });
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection!.abort();
  }

  #isUnder(ancestor: EventTarget | null): boolean {
    let node = parentOf(this);
    while (node && node !== ancestor) node = parentOf(node);
    return !!node;
  }

  #decide(): Decision {
    const misspelt = this.getAttributeNames().find((name) => MISSPELT.test(name));
    const reason = this.problem ?? (misspelt && `"${misspelt}" is not an attribute of pipit-panel.`);
    if (reason) {
      if (reason !== this.#decision?.reason) console.warn(`Pipit denied access: ${reason}`);
      return { allowed: false, cause: 'invalid', reason };
    }
    const { permission, groups, feature, action, stage, rule } = this;
    const parts = {
      permission,
      groups,
      feature,
      action,
      stage,
      superuser: this.superuser || undefined,
      all: rule && [rule],
    };
    const given = Object.entries(parts).filter(([, value]) => value != null);
    if (!given.length) return { allowed: true, reason: 'There is no rule.' };
    return decideFor(this, Object.fromEntries(given), targetOf(this));
  }

  protected override willUpdate(): void {
    this.#decision = this.#decide();
    for (const type of GUARDED_EVENTS) {
      if (this.#decision.allowed) this.removeEventListener(type, this.#guard, true);
      else this.addEventListener(type, this.#guard, { capture: true, passive: false });
    }
    const restriction = restrictionFrom(this);
    this.#watch.update(!this.#decision.allowed);
    this.#states[restriction?.hidden || this.hasAttribute(CONCEALED) ? 'delete' : 'add']('shown');
    // What a script did under the lock is undone before typing that was set aside can return.
    putBackAll(this);
    // Before the templates, since taking a focused control off the page makes it report its edit once more.
    this.#edits.update();
    showTemplates(this, !restriction);
    lockControls(this);
    for (const inner of elementsIn(this))
      if (inner.localName === 'pipit-panel') (inner as PipitPanel).requestUpdate?.();
  }

  get #folded(): boolean {
    return this.collapsible && this.collapsed && !!this.heading;
  }

  #renderHeading(): TemplateResult {
    const folded = this.#folded;
    let level = 2;
    for (let outer = panelAround(this); outer; outer = panelAround(outer)) if (outer.heading) level++;
    const title = this.collapsible
      ? html`<button type="button" part="toggle" aria-expanded=${!folded} aria-controls="body"
          @click=${() => (this.collapsed = !folded)}>${this.heading}</button>`
      : html`<span>${this.heading}</span>`;
    return html`<div part="heading" role="heading" aria-level=${level}>${title}</div>`;
  }

  #renderBody(reason: string): TemplateResult {
    const { help, warning } = this;
    const isStop = this.submit === 'omit';
    // A group's name is what a screen reader says on the way in.
    const name = isStop ? '' : reason;
    return html`<div part="body" id="body" class="body" ?hidden=${this.#folded} role=${name ? 'group' : nothing} aria-label=${name || nothing}>
      ${help ? html`<p part="help" id="help" class="hint">${help}</p>` : nothing}
      ${warning ? html`<p part="warning" id="warning" class="notice" role="note">${warning}</p>` : nothing}
      ${reason ? renderLockNotice(reason, isStop) : nothing}${this.renderError(this.problem ?? this.#watch.error)}
      <slot @slotchange=${() => this.requestUpdate()}></slot>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { heading } = this;
    // The outermost panel that denies gives the reason.
    const givesReason = !this.#decision!.allowed && !restrictionFrom(panelAround(this));
    const reason = givesReason ? explainDenial(this, this.#decision!) : '';
    return html`<div class=${heading ? 'frame boxed' : 'frame'} role=${heading ? 'group' : nothing}
      aria-label=${heading || nothing} aria-describedby=${heading ? 'help warning' : nothing}>
      ${heading ? this.#renderHeading() : nothing}${this.#renderBody(reason)}
    </div>`;
  }
}

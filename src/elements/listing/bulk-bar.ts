import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Row } from '../../core/records.js';
import { about, announce } from '../../ui/element/announcement.js';
import {
  actionsOf,
  mayRun,
  renderAction,
  type ActionsHost,
  type ActionStarter,
  type ReadyAction,
} from './actions/actions.js';
import type { Selection } from './selection.js';
import type { Task } from './task.js';

export type FoldedActions = (actions: ReadyAction[], rows: Row[], clear: () => void) => unknown;

export interface BarHost extends ActionsHost, ActionStarter {
  readonly label?: string;
  readonly selection: Selection;
  selectMatching(): void;
  focusTable(): void;
}

/** The selection and its actions, or the job under way. It floats at the foot, so that ticking does not move the rows. */
export class BulkBar implements ReactiveController {
  readonly #host: BarHost;
  #wasShown = false;

  constructor(host: BarHost) {
    (this.#host = host).addController(this);
  }

  get #bar(): Element | null {
    return this.#host.renderRoot.querySelector('.bar');
  }

  /** The bar may have come up over the very box that was ticked. */
  hostUpdated(): void {
    const isShown = !!this.#bar;
    if (isShown && !this.#wasShown) this.#uncover(this.#host.renderRoot.querySelector(':focus'));
    this.#wasShown = isShown;
  }

  /** A browser scrolls the focus into the window, but not out from under the bar. */
  readonly onFocus = ({ target }: FocusEvent): void =>
    void (this.#bar && requestAnimationFrame(() => this.#uncover(target as Element)));

  #uncover(control: Element | null): void {
    const bar = this.#bar;
    if (!bar || !control?.matches(':focus-visible') || control.closest('.bar,[popover],dialog')) return;
    const [own, covered] = [control.getBoundingClientRect(), bar.getBoundingClientRect()];
    if (own.bottom > covered.top && own.top < covered.bottom)
      control.scrollIntoView({ block: 'center', behavior: 'instant' });
  }

  #renderActions(rows: Row[], folded?: FoldedActions): unknown {
    const host = this.#host;
    const { widening } = host.selection;
    const actions = actionsOf(host).filter((one) => one.only !== 'row' && rows.some((row) => mayRun(host, one, row)));
    const clear = (): void => {
      host.focusTable();
      host.selection.clear();
    };
    if (folded) return folded(actions, rows, clear);
    const widen = html`<button type="button" part="select-matching" class="link" @click=${() => host.selectMatching()}>${widening}</button>`;
    return html`${actions.map((action) => renderAction(host, action, rows))}${widening ? widen : nothing}
      <button type="button" part="clear" class="link" @click=${clear}>${host.text('clearSelection')}</button>`;
  }

  /** `folded` draws the actions in its own way. */
  render(task?: Task, folded?: FoldedActions): TemplateResult {
    const host = this.#host;
    const rows = [...host.selection.rows.values()];
    const count = rows.length ? host.text('selected', { count: rows.length }) : '';
    return html`<div part="bar" class=${count || task ? 'row bar' : 'unseen'}>
      <span class="count">${count}</span>${announce(about(host.label, count))}
      ${task?.render() ?? (count ? this.#renderActions(rows, folded) : nothing)}
    </div>`;
  }
}

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { When } from '../../core/source/field-spec.js';
import { FieldConditions } from '../../ui/field/field-conditions.js';
import type { LookupHost } from '../../ui/field/field-lookup.js';
import { watchFields } from '../../ui/field/page-watch.js';
import { CONCEALED, elementsIn, restrictionOn } from '../../ui/field/restriction.js';
import { acceptMarkup, acceptValue, correctEntries, putBackAll, settleEmpty } from './held-values.js';
import { aroundUserActions } from './user-action.js';

interface WatchedPanel extends LookupHost, ReactiveControllerHost {
  readonly when?: When;
  /** Updates at once, in time for a form that is about to be validated. */
  updateNow(): void;
}

/** Follows the page for a panel: the fields that its `when` names, and scripts that change what it denies. */
export class PanelWatch implements ReactiveController {
  readonly #panel: WatchedPanel;
  readonly #conditions: FieldConditions;
  #watching?: AbortController;

  constructor(panel: WatchedPanel) {
    this.#panel = panel;
    this.#conditions = new FieldConditions(panel);
    panel.addController(this);
  }

  get error(): string | undefined {
    return this.#conditions.error;
  }

  /** Call while the panel updates. It watches only while there is something to watch for. */
  update(denies: boolean): void {
    const panel = this.#panel;
    this.#conditions.forget();
    panel.toggleAttribute(CONCEALED, !this.#conditions.holds(panel.when));
    if (!(denies || panel.when) || !panel.isConnected) this.hostDisconnected();
    else if (!this.#watching) this.#watch();
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }

  #watch(): void {
    const panel = this.#panel;
    const { signal } = (this.#watching = new AbortController());
    // `form.submit()` and `new FormData(form)` send no other event.
    const correct = (event: Event): void => correctEntries(event as FormDataEvent, putBackAll(panel));
    for (const root of new Set([panel.getRootNode(), document]))
      root.addEventListener('formdata', correct, { capture: true, signal });
    panel.addEventListener('input', (event) => this.#noteLoading(event), { capture: true, signal });
    aroundUserActions((edited) => settleEmpty(panel, edited), signal);
    watchFields(panel, (event) => this.#look(event), signal);
  }

  #look(event?: Event): void {
    const panel = this.#panel;
    if (event?.type === 'reset') {
      for (const control of elementsIn(panel))
        if ((control as HTMLInputElement).form === event.target) acceptMarkup(control);
      setTimeout(() => this.#look());
    } else putBackAll(panel);
    const { error } = this;
    if (this.#conditions.holds(panel.when) === panel.hasAttribute(CONCEALED) || this.error !== error) panel.updateNow();
  }

  /** Nobody can have worked a picker that is hidden, so a value announced there is the page's own. */
  #noteLoading({ target, isTrusted }: Event): void {
    if (!isTrusted && restrictionOn(target as Element)?.hidden) acceptValue(target as Element);
  }
}

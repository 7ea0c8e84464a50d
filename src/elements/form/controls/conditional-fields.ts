import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../../ui/element/host.js';
import type { LookupHost } from '../../../ui/field/field-lookup.js';
import { watchFields } from '../../../ui/field/page-watch.js';
import { elementsIn } from '../../../ui/field/restriction.js';
import { OwnConditions } from './own-conditions.js';

/** Keeps a form's conditional fields in step. Panels watch their own conditions; tabs and `data-when` are followed from here. */
export class ConditionalFields implements ReactiveController {
  readonly #host: ElementHost & LookupHost;
  readonly #own: OwnConditions;
  readonly #checkTabs: () => void;
  #watching?: AbortController;

  constructor(host: ElementHost & LookupHost, checkTabs: () => void) {
    this.#host = host;
    this.#own = new OwnConditions(host);
    this.#checkTabs = checkTabs;
    host.addController(this);
  }

  get error(): string | undefined {
    return this.#own.error;
  }

  /** Has every panel decide again, at once. */
  check(): void {
    for (const element of elementsIn(this.#form)) {
      if (element.localName === 'pipit-panel') (element as { updateNow?(): void }).updateNow?.();
    }
    this.#follow();
  }

  hostUpdated(): void {
    const host = this.#host;
    const isNeeded = host.renderRoot.querySelector('[data-tab]') ?? host.querySelector('[data-when]');
    if (!isNeeded || this.#watching || !host.isConnected) return;
    this.#watching = new AbortController();
    // After the panels have had their turn.
    watchFields(this.#form, () => queueMicrotask(() => this.#follow()), this.#watching.signal);
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }

  get #form(): HTMLFormElement {
    return this.#host.renderRoot.querySelector('form')!;
  }

  #follow(): void {
    if (this.#own.update()) this.#host.requestUpdate();
    this.#checkTabs();
  }
}

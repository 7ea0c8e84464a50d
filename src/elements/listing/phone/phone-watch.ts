import type { ReactiveController } from 'lit';
import { OnDemand } from '../../../ui/element/on-demand.js';
import type { PhoneHost, PhoneLayout } from './phone-layout.js';

/** Loads a listing's layout for a phone once the window is that narrow, as it also is when zoomed to 400%. */
export class PhoneWatch implements ReactiveController {
  readonly #host: PhoneHost;
  readonly #layout: OnDemand<PhoneLayout>;
  #narrow?: MediaQueryList;

  constructor(host: PhoneHost) {
    this.#layout = new OnDemand(host, async () => new (await import('./phone-layout.js')).PhoneLayout(host, this));
    (this.#host = host).addController(this);
  }

  /** Nothing in a wide window. Should its code fail to load, the table stays, and scrolls. */
  get layout(): PhoneLayout | undefined {
    return this.#narrow?.matches ? this.#layout.get() : undefined;
  }

  hostConnected(): void {
    this.#narrow = matchMedia('(width < 36em)');
    this.#narrow.onchange = () => this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#narrow!.onchange = null;
  }
}

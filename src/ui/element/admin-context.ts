import { ContextEvent, createContext } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import type { AdminContext } from '../../core/access/types.js';
import { closestAcross } from './ancestors.js';

/** An `AdminContext` as `<pipit-context>` provides it: with `site` worked out, and empty unless it is ready. */
export interface ProvidedContext extends AdminContext {
  status?: 'loading' | 'ready' | 'failed';
  error?: Error;
  /** Fetches the context again. */
  refresh?: () => void;
}

/** The `@lit/context` key. It is a string, so that two copies of Pipit on one page agree on it. */
export const adminContext = createContext<ProvidedContext>('pipit-admin');

/** Sent to the document when a provider comes or goes, so that consumers look again. */
export const PROVIDERS_CHANGED = 'pipit-providers-changed';

export const LOADING: ProvidedContext = { status: 'loading' };

/** Follows the nearest context. One that is on the page but not yet running counts as loading, never as absent. */
export class ContextLink implements ReactiveController {
  value?: ProvidedContext;
  readonly #host: ReactiveElement;
  #unsubscribe?: () => void;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    document.addEventListener(PROVIDERS_CHANGED, this);
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', this);
    this.handleEvent();
  }

  hostDisconnected(): void {
    document.removeEventListener(PROVIDERS_CHANGED, this);
    document.removeEventListener('DOMContentLoaded', this);
    this.#unsubscribe?.();
  }

  handleEvent(event?: Event): void {
    const host = this.#host;
    const provider = closestAcross(host, 'pipit-context') ?? document.querySelector('pipit-context[global]');
    // A context that is taken away does not lift the scope: another is awaited.
    const awaited = provider || document.readyState === 'loading' || (event?.type === PROVIDERS_CHANGED && this.value);
    this.#unsubscribe?.();
    this.#receive(awaited ? LOADING : undefined);
    if (provider?.matches(':defined') !== false)
      host.dispatchEvent(new ContextEvent(adminContext, host, this.#receive, true));
  }

  readonly #receive = (value?: ProvidedContext, unsubscribe?: () => void): void => {
    if (unsubscribe !== this.#unsubscribe) this.#unsubscribe?.();
    this.#unsubscribe = unsubscribe;
    this.value = value;
    this.#host.requestUpdate();
  };
}

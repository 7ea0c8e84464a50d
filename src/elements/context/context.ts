import { ContextProvider } from '@lit/context';
import {
  css,
  html,
  LitElement,
  type CSSResult,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { currentSite } from '../../core/access/sites.js';
import type { AdminContext } from '../../core/access/types.js';
import { isObject } from '../../core/records.js';
import { apiAt, checkApi, onApiDefined } from '../../core/rest/apis.js';
import { adminContext, LOADING, PROVIDERS_CHANGED } from '../../ui/element/admin-context.js';

const TIMEOUT = 30_000;

async function readContext(src: string, signal: AbortSignal): Promise<unknown> {
  if (apiAt(src)) return (await import('../../core/rest/read-from-api.js')).readFromApi(src, signal);
  const response = await fetch(src, {
    headers: { accept: 'application/json' },
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT)]),
  });
  const text = await response.text();
  if (response.status === 401 || (response.redirected && /^\s*</.test(text)))
    throw new Error('your sign-in has expired.');
  if (!response.ok) throw new Error(`${src} answered ${response.status}.`);
  return JSON.parse(text);
}

/**
 * Tells the elements inside it who is signed in and on which site.
 *
 * @tag pipit-context
 * @slot - The page, and optionally a `<script type="application/json">` that holds the context.
 * @fires {CustomEvent<{ error: Error }>} pipit-error - The context could not be read.
 */
export class PipitContext extends LitElement {
  static override properties: PropertyDeclarations = { src: {}, global: { type: Boolean, reflect: true }, context: {} };

  static override styles: CSSResult = css`
    :host {
      display: contents;
    }
  `;

  /** A URL that replies with the context. */
  src?: string;
  /** Serves the whole document, without wrapping it. */
  global = false;
  /** The context itself. It takes precedence over `src` and a script. Assign a new object to change it. */
  context?: AdminContext | string;

  readonly #provider = new ContextProvider(this, { context: adminContext, initialValue: LOADING });
  readonly #observer = new MutationObserver(() => this.#readScript());
  #fetching?: AbortController;
  #scriptText?: string;
  #stopFollowingApis?: () => void;

  /** Reads the context again, for instance after the user's rights have changed. The old one holds until then. */
  refresh(): void {
    this.#fetching?.abort();
    this.#scriptText = undefined;
    if (this.context != null)
      this.#provide(() => (typeof this.context === 'string' ? JSON.parse(this.context) : this.context));
    else {
      if (this.#provider.value.status === 'failed') this.#provider.setValue(LOADING);
      if (this.src) this.#fetch(this.src);
      else this.#readScript();
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { childList: true });
    document.addEventListener('context-request', this.#serveDocument);
    document.dispatchEvent(new Event(PROVIDERS_CHANGED));
    if (this.hasUpdated) this.#readScript();
    // A page's script may give the sign-in only after this has asked without it.
    this.#stopFollowingApis = onApiDefined(() => {
      if (this.hasUpdated && this.#provider.value.status !== 'ready' && apiAt(this.src)) this.refresh();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.#stopFollowingApis?.();
    document.removeEventListener('context-request', this.#serveDocument);
    if (this.global) document.dispatchEvent(new Event(PROVIDERS_CHANGED));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated || changed.has('src') || changed.has('context')) {
      // Another source may mean another site or user, so the old context does not stand in for it.
      if (this.context == null) this.#provider.setValue(LOADING);
      this.refresh();
    }
    if (changed.has('global') && (this.global || this.hasUpdated)) document.dispatchEvent(new Event(PROVIDERS_CHANGED));
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  readonly #serveDocument = (event: Event): void => {
    if (!this.global) return;
    this.#provider.onContextRequest(event as Parameters<ContextProvider<typeof adminContext>['onContextRequest']>[0]);
    if (event.cancelBubble) event.stopImmediatePropagation();
  };

  #readScript(): void {
    const script = this.querySelector(':scope>script[type="application/json"]');
    if (!script || this.src || this.context != null) return;
    // The parser may not have reached its end yet, and a morph changes it in place.
    this.#observer.observe(script, { childList: true, characterData: true, subtree: true });
    const text = script.textContent!;
    if (text !== this.#scriptText) this.#provide(() => JSON.parse(text));
    this.#scriptText = text;
  }

  async #fetch(src: string): Promise<void> {
    const { signal } = (this.#fetching = new AbortController());
    try {
      const context = await readContext(src, signal);
      if (!signal.aborted) this.#provide(() => context);
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
  }

  #provide(read: () => unknown): void {
    try {
      const context = read() as AdminContext;
      if (!isObject(context as unknown)) throw new Error('it must be a JSON object.');
      const { sites, apis } = context;
      for (const [prefix, options] of Object.entries(apis ?? {})) checkApi(prefix, options);
      if (sites != null && !(Array.isArray(sites) && sites.every((site) => site?.id != null))) {
        throw new Error('"sites" must be a list of sites with ids.');
      }
      // A misspelt "sites" would otherwise lift the scope without a word.
      const typo =
        !sites &&
        Object.keys(context).find((key) => Array.isArray(context[key as 'sites']) && /^s[ite]{2,4}s?$/i.test(key));
      if (typo) throw new Error(`it has the key "${typo}". Is "sites" meant?`);
      const site = sites ? currentSite(context, location.hostname)?.id : context.site;
      if (!sites && site != null) console.warn('Pipit: the context has a "site" but no "sites", so nothing is scoped.');
      if (!this.global && !this.querySelector(':not(script)'))
        console.warn('Pipit: a pipit-context wraps nothing. Is "global" meant?');
      this.#provider.setValue({ ...context, site, status: 'ready', error: undefined });
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(cause: unknown): void {
    const error = new Error(`The context could not be read: ${(cause as Error).message}`, { cause });
    this.#provider.setValue({ status: 'failed', error, refresh: () => this.refresh() });
    console.warn(`Pipit: ${error.message}`);
    this.dispatchEvent(new CustomEvent('pipit-error', { detail: { error }, bubbles: true, composed: true }));
  }
}

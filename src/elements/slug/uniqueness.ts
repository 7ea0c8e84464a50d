import { html, nothing, type ReactiveController } from 'lit';
import type { Id } from '../../core/records.js';
import { narrow } from '../../core/source/criteria.js';
import { isTaken } from '../../core/source/duplicates.js';
import type { Criteria } from '../../core/source/source.js';
import type { ElementHost } from '../../ui/element/host.js';
import { SourceController } from '../../ui/element/source-controller.js';
import type { SourceSettings } from '../../ui/element/source-settings.js';
import { FieldFinder, valuesOf, type Lookup, type LookupHost } from '../../ui/field/field-lookup.js';

const TYPING_PAUSE = 300;
/** The highest number tried as a suffix. */
const LAST_SUFFIX = 25;

interface UniquenessHost extends ElementHost, LookupHost, SourceSettings {
  readonly isConnected: boolean;
  readonly value: string;
  readonly locked: boolean;
  readonly lengthLimit: number;
  readonly itemId?: Id;
  readonly slugField?: string;
  readonly filter?: Criteria;
  readonly linkedFields?: Readonly<Record<string, Lookup>>;
  adoptSlug(slug: string): void;
}

/** Checks a slug against the site's other records. It advises, and never blocks saving: the server has the last word. */
export class Uniqueness implements ReactiveController {
  readonly #host: UniquenessHost;
  readonly #data: SourceController;
  readonly #finder: FieldFinder;
  #asked = '';
  #abort?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  #result: { taken?: boolean; free?: string; error?: unknown } = {};

  constructor(host: UniquenessHost) {
    this.#host = host;
    this.#data = new SourceController(host);
    this.#finder = new FieldFinder(host, 'linked-fields');
    host.addController(this);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#abort?.abort();
    this.#asked = '';
  }

  hostUpdate(): void {
    this.check();
  }

  /** Starts again if the slug, its parent or the site has changed. */
  check(): void {
    const host = this.#host;
    let error = host.src || host.source ? this.#data.error : undefined;
    let among: Criteria = {};
    try {
      // An empty parent means the top level, not any parent.
      const links = Object.entries(host.linkedFields ?? {}).map(([field, lookup]) => [
        field,
        valuesOf(this.#finder.find(lookup), undefined, lookup)[0] ?? null,
      ]);
      among = narrow(host.filter, Object.fromEntries(links));
    } catch (cause) {
      error = cause;
    }
    const slug = host.locked ? '' : host.value;
    const asked = JSON.stringify([slug, among, this.#data.key, host.itemId, `${error}`]);
    if (asked === this.#asked || !host.isConnected) return;
    this.hostDisconnected();
    this.#asked = asked;
    this.#result = { error };
    host.requestUpdate();
    if (slug && this.#data.source && !error) this.#timer = setTimeout(() => this.#ask(slug, among), TYPING_PAUSE);
  }

  async #ask(slug: string, among: Criteria): Promise<void> {
    const host = this.#host;
    const source = this.#data.source!;
    const { signal } = (this.#abort = new AbortController());
    const taken = (value: string): Promise<boolean> =>
      isTaken(source, host.slugField || 'slug', value, { among, except: host.itemId, signal });
    const result = this.#result;
    try {
      result.taken = await taken(slug);
      for (let number = 2; result.taken && !result.free && number <= LAST_SUFFIX; number++) {
        const suffix = `-${number}`;
        const candidate =
          [...slug]
            .slice(0, host.lengthLimit - suffix.length)
            .join('')
            .replace(/-+$/, '') + suffix;
        if (!(await taken(candidate))) result.free = candidate;
      }
    } catch (error) {
      result.error = error;
    }
    host.requestUpdate();
  }

  /** What the check has found, if it is worth saying. */
  get verdict(): string {
    const host = this.#host;
    const { taken, error } = this.#result;
    if (taken) return host.text('slugTaken');
    return error ? `${host.text('slugUnchecked')} ${host.explain(error)}` : '';
  }

  render(): unknown {
    const host = this.#host;
    const { taken, free } = this.#result;
    if (!taken) return this.verdict || nothing;
    const button =
      free &&
      html`<button type="button" part="suggestion"
        @click=${() => host.adoptSlug(free)}>${host.text('slugUse', { slug: free })}</button>`;
    return html`<span class="row"><span part="error" class="danger">${host.text('slugTaken')}</span>${button}</span>`;
  }
}

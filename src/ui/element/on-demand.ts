import type { ReactiveControllerHost } from 'lit';

/** A part of an element whose code loads when it is first needed. A failed load shows, and can be tried again. */
export class OnDemand<Part> {
  value?: Part;
  error?: unknown;
  readonly #host: ReactiveControllerHost;
  readonly #make: () => Promise<Part>;
  #loading?: Promise<Part | undefined>;

  constructor(host: ReactiveControllerHost, make: () => Promise<Part>) {
    this.#host = host;
    this.#make = make;
  }

  /** For `render()`: the part if it is here. Otherwise loading starts, and the host updates when it ends. */
  get(): Part | undefined {
    if (!this.error) this.load();
    return this.value;
  }

  load(): Promise<Part | undefined> {
    this.error = undefined;
    return (this.#loading ??= this.#make()
      .then(
        (part) => (this.value = part),
        (cause) => {
          // Some browsers remember a failed import for as long as the page is open.
          this.error = { kind: 'network', message: 'Could not load. Retry, or reload the page.', cause };
          return (this.#loading = undefined);
        },
      )
      .finally(() => this.#host.requestUpdate()));
  }
}

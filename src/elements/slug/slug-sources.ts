import type { ReactiveControllerHost } from 'lit';
import { listOf } from '../../core/records.js';
import { controlIn, FieldFinder, valuesOf, type Lookup, type LookupHost } from '../../ui/field/field-lookup.js';

/** The commas between selectors, as opposed to those inside brackets. */
const SELECTOR_LIST = /,(?![^([]*[)\]])/;

interface SourcesHost extends LookupHost, ReactiveControllerHost {
  readonly from?: Lookup | readonly Lookup[];
}

/** Reads the fields that a slug is made from. */
export class SlugSources {
  error?: string;
  /** An input method is part-way through a word. */
  composing = false;
  readonly #host: SourcesHost;
  readonly #finder: FieldFinder;
  #seen?: string;

  constructor(host: SourcesHost) {
    this.#host = host;
    this.#finder = new FieldFinder(host, 'from');
  }

  get #lookups(): Lookup[] {
    return listOf<Lookup>(this.#host.from || undefined).flatMap<Lookup>((one) =>
      typeof one === 'string' ? one.split(SELECTOR_LIST) : one,
    );
  }

  /** Whether a source has been typed in, as it may be before the slug's code has loaded. */
  get edited(): boolean {
    const isTyped = (field: HTMLInputElement): boolean => field.value !== (field.defaultValue ?? field.value);
    return this.read() !== undefined && this.#lookups.some((lookup) => isTyped(controlIn(this.#finder.find(lookup))));
  }

  /** The sources' text, joined. Unset if there are none, or one cannot be found. */
  read(): string | undefined {
    const lookups = this.#lookups;
    const before = this.error;
    this.error = undefined;
    try {
      if (lookups.length)
        return lookups.flatMap((lookup) => valuesOf(this.#finder.find(lookup), undefined, lookup)).join(' ');
    } catch (error) {
      this.error = (error as Error).message;
    } finally {
      if (before !== this.error) this.#host.requestUpdate();
    }
  }

  /** Takes the text as it will next be found for a starting point rather than for a change. */
  forget(): void {
    this.#seen = undefined;
    this.#finder.forget();
  }

  /** The text, if it has changed since the last look. */
  changed(): string | undefined {
    if (this.composing) return;
    const before = this.#seen;
    const text = (this.#seen = this.read());
    return before === undefined || text === before ? undefined : text;
  }
}

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { same } from '../../core/records.js';
import type { Criteria } from '../../core/source/source.js';
import type { StringKey } from '../../locales/strings.js';
import type { Wording } from '../../ui/element/host.js';
import {
  controlIn,
  controlsOf,
  FieldFinder,
  groupOf,
  valuesOf,
  type Lookup,
  type LookupHost,
} from '../../ui/field/field-lookup.js';
import { labelOf } from '../../ui/field/native-values.js';

interface LinkTerms {
  /** The chooser lists nothing until that field has a value. */
  required?: boolean;
  /** Where the page has no such field, there is no link and no error. */
  optional?: boolean;
}

export type LinkedField = Lookup | (Exclude<Lookup, string> & LinkTerms);

export interface Link {
  param: string;
  field: Element;
  values: string[];
}

export interface LinkHost
  extends Pick<Wording, 'text'>, Pick<ReactiveControllerHost, 'addController' | 'requestUpdate'> {
  readonly linkedFields?: Readonly<Record<string, LinkedField>>;
  readonly held: string[];
  readonly locked: boolean;
  store(ids: readonly string[], events: string[]): void;
  /** Says what happened, on the page and to screen readers. */
  tell(key: StringKey, values: Record<string, unknown>): void;
}

/** The name by which an editor knows a linked field. */
export function linkName({ field, param }: Link): string {
  const control = controlIn(field);
  // In a group, each box's own label names an option, and the legend names the field.
  const grouped = control.type === 'radio' || groupOf(control).filter(({ type }) => type !== 'hidden').length > 1;
  const name = grouped
    ? control.closest('fieldset')?.querySelector('legend')?.textContent
    : (control as { label?: string }).label || labelOf(control);
  return name?.trim() || param;
}

/** Follows the fields that filter a chooser, and clears a pick that their new values no longer vouch for. */
export class LinkedFields implements ReactiveController {
  links: Link[] = [];
  /** A lookup is not valid, or finds no field. */
  error?: string;
  /** A required link is empty. */
  hint?: string;
  readonly #host: LinkHost;
  readonly #from: LookupHost;
  readonly #finder: FieldFinder;
  /** The values under which the pick was made. Unset until the next look, which takes them as they are. */
  #basis?: string[][];
  #cleared?: { basis: string[][]; picks: string[] };
  #picked = false;
  #resetting = false;

  /** The fields are looked for `from` the chooser's element. */
  constructor(host: LinkHost, from: LookupHost, attribute = 'linked-fields') {
    this.#from = from;
    this.#finder = new FieldFinder(from, attribute);
    (this.#host = host).addController(this);
  }

  /** The linked values by parameter. Unset when the list must not be shown. */
  get criteria(): Criteria | undefined {
    if (this.error || this.hint) return;
    const filled = this.links.filter(({ values }) => values.length);
    return Object.fromEntries(filled.map(({ param, values }) => [param, values.length > 1 ? values : values[0]!]));
  }

  /** Every element that the links are read from. Nothing while one of them has yet to be found. */
  get controls(): Element[] | undefined {
    return this.error ? undefined : this.links.flatMap(({ field }) => controlsOf(field, this.#from));
  }

  /** The chooser has a new value, which goes with the links as they will stand once this task is done. */
  valueChanged(byUser: boolean, byReset?: boolean): void {
    this.#cleared = undefined;
    this.#picked = byUser;
    if (!byUser) this.#basis = undefined;
    if (byReset) {
      // A form resets and restores its fields one by one.
      this.#resetting = true;
      setTimeout(() => {
        this.check();
        this.#resetting = false;
      });
    }
  }

  hostUpdate(): void {
    this.#finder.forget();
    this.#read();
    if (!this.error) this.#basis ??= this.links.map(({ values }) => values);
  }

  /** Looks at the links again. `event` is set when the page reported a change, rather than made one silently. */
  check(event?: Event): void {
    const host = this.#host;
    if (!host.linkedFields) return;
    const seen = (): unknown => [this.error, this.links.map(({ values }) => values)];
    const before = seen();
    this.#read();
    if (!same(before, seen())) host.requestUpdate();
    const basis = this.#basis;
    const now = this.links.map(({ values }) => values);
    if (!basis || this.error || same(basis, now)) return;
    this.#basis = now;

    const reported = event?.type === 'input' || event?.type === 'change';
    const changed = this.links.find(({ values }, at) => {
      const old = basis[at] ?? values;
      // More values of "any of" keep a pick valid. A link that fills up silently under a saved pick is still loading.
      return old.length ? !old.every((value) => values.includes(value)) : values.length && (reported || this.#picked);
    });
    if (host.locked || (this.#resetting && !reported)) return;
    const picks = host.held;
    const cleared = this.#cleared;
    if (picks.length && changed) {
      this.#cleared = { basis, picks };
      host.tell('linkCleared', { field: linkName(changed) });
      host.store([], ['input', 'change']);
    } else if (!picks.length && cleared && same(cleared.basis, now)) {
      this.#cleared = undefined;
      host.tell('linkRestored', {
        field: linkName(this.links.find((_, at) => !same(basis[at], now[at])) ?? this.links[0]!),
      });
      host.store(cleared.picks, ['input', 'change']);
    }
  }

  #read(): void {
    this.links = [];
    this.error = this.hint = undefined;
    try {
      for (const [param, lookup] of Object.entries(this.#host.linkedFields ?? {})) {
        const { required, optional } = lookup as LinkTerms;
        const field = optional ? this.#finder.search(lookup) : this.#finder.find(lookup);
        if (!field) continue;
        const link = { param, field, values: valuesOf(field, this.#from, lookup) };
        this.links.push(link);
        if (required && !link.values.length) {
          this.hint ??= this.#host.text('fillFirst', { field: linkName(link) });
        }
      }
    } catch (error) {
      this.error = (error as Error).message;
    }
  }
}

import { meets, mistakeInWhen } from '../../core/forms/conditions.js';
import { listOf } from '../../core/records.js';
import type { FieldCondition, When } from '../../core/source/field-spec.js';
import { controlIn, FieldFinder, groupOf, valuesOf, type LookupHost } from './field-lookup.js';
import { isConcealed } from './restriction.js';

/** Whether a `when` setting holds, by the fields around a host or around a control that it looks after. */
export class FieldConditions {
  /** The setting is not valid, or names a field that is not on the page. */
  error?: string;
  readonly #host: LookupHost;
  readonly #finder: FieldFinder;

  constructor(host: LookupHost, from?: Element) {
    this.#host = host;
    this.#finder = new FieldFinder(host, 'when', from);
  }

  /** Rows may have moved, so that another field is now the nearest. */
  forget(): void {
    this.#finder.forget();
  }

  /** A mistake hides nothing: it holds, and `error` says what is wrong. */
  holds(when: When | undefined): boolean {
    const cause = mistakeInWhen(when);
    this.error = cause && this.#host.text('badAttribute', { attribute: 'when', cause });
    if (cause) return true;
    try {
      const outcomes = listOf(when).map((condition) => this.#meets(condition));
      return outcomes.every(Boolean);
    } catch (error) {
      this.error = (error as Error).message;
      return true;
    }
  }

  #meets(condition: FieldCondition): boolean {
    const field = this.#finder.find(condition);
    const control = controlIn(field);
    const boxes = groupOf(control).filter(({ type }) => type !== 'hidden');
    const box = boxes.length === 1 && boxes[0]!.type === 'checkbox' ? boxes[0] : undefined;
    // What is itself hidden counts as empty, so that fields which hang on it go with it.
    if (isConcealed(control)) return meets(condition, [], box && false);
    return meets(condition, valuesOf(field, undefined, condition), box?.checked);
  }
}

import type { When } from '../../../core/source/field-spec.js';
import { FieldConditions } from '../../../ui/field/field-conditions.js';
import type { LookupHost } from '../../../ui/field/field-lookup.js';
import { CONCEALED } from '../../../ui/field/restriction.js';

/** Text that is not JSON is passed on, to be reported as a mistake. */
function parsed(text: string): When {
  try {
    return JSON.parse(text);
  } catch {
    return text as unknown as When;
  }
}

/** `data-when` on an author's control: it hides the control and its labels, as a panel with `when` would. */
export class OwnConditions {
  /** A condition is not valid, or names a field that is not there. */
  error?: string;
  readonly #host: LookupHost;

  constructor(host: LookupHost) {
    this.#host = host;
  }

  /** Gives whether anything was shown or hidden, or the error changed. */
  update(): boolean {
    const host = this.#host;
    const before = this.error;
    let changed = false;
    this.error = undefined;
    for (const control of host.querySelectorAll<HTMLElement>('[data-when]')) {
      const conditions = new FieldConditions(host, control);
      const concealed = !conditions.holds(parsed(control.dataset.when!));
      this.error ??= conditions.error;
      if (concealed === control.hasAttribute(CONCEALED)) continue;
      changed = true;
      control.toggleAttribute(CONCEALED, concealed);
      for (const element of [control, ...((control as HTMLInputElement).labels ?? [])]) {
        // A page's own `display` would outweigh the `hidden` attribute.
        element.style.setProperty('display', concealed ? 'none' : '', 'important');
      }
    }
    return changed || before !== this.error;
  }
}

import { mistakeIn } from '../../core/forms/field-specs.js';
import { asSpecs } from '../../core/forms/named-fields.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import type { Learnt } from '../../core/source/learnt.js';

export interface Description {
  specs: readonly FieldSpec[];
  /** What is wrong with the author's `fields`. There are no `specs` then. */
  mistake?: string;
}

type Inputs = [given?: readonly FieldSpec[], described?: readonly FieldSpec[], learnt?: Learnt, creating?: boolean];

function describeFields(...[given, described, learnt, creating = false]: Inputs): Description {
  if (!given) return { specs: mistakeIn(described ?? []) ? [] : (described ?? []) };
  try {
    const specs = learnt?.completeFields(asSpecs(given), creating, described) ?? asSpecs(given);
    const mistake = mistakeIn(specs);
    return { specs: mistake ? [] : specs, mistake };
  } catch (error) {
    return { specs: [], mistake: (error as Error).message };
  }
}

/** A form's fields: the author's, filled in from the source's schema, or else those that the source describes. */
export class FieldDescription {
  #last?: { inputs: Inputs; description: Description };

  /** With a schema it gives the same objects for the same inputs, since a control is told of every new one. */
  of(...inputs: Inputs): Description {
    const [, , learnt] = inputs;
    if (!learnt || !this.#last?.inputs.every((one, at) => one === inputs[at]))
      this.#last = { inputs, description: describeFields(...inputs) };
    return this.#last.description;
  }
}

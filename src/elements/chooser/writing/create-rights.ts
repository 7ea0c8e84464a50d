import type { Rule } from '../../../core/access/types.js';
import type { Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { allows } from '../../../ui/element/access.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { listFilter } from '../picker.js';
import { describesNothing, forbidsWriting, templateOf, type FormHost } from './record-form.js';

export interface CreateHost extends FormHost {
  readonly createRule?: Rule;
}

/** What the modal has on show, as it bears on a new record. */
export interface Shown {
  list: ListController;
  /** Whether the modal is open, and on this list. */
  isShowing(): boolean;
  /** The values that put a new record in the level of a tree. Nothing while that is not known. */
  placement(): Row | undefined;
  /** Resolves when that is known, or has failed. */
  ready(): Promise<unknown>;
}

/** What the source said of its fields, for one site and user. `allowed` is unset until it has answered. */
interface Described {
  key: string;
  access: string;
  answered: Promise<unknown>;
  allowed?: boolean;
  /** It does not describe its fields. */
  silent?: boolean;
  fields?: FieldSpec[];
}

/** Whether the user may add a record, and with which fields. */
export class CreateRights {
  readonly #host: CreateHost;
  #described?: Described;

  constructor(host: CreateHost) {
    this.#host = host;
  }

  get fields(): readonly FieldSpec[] | undefined {
    const host = this.#host;
    return host.createFields ?? (this.#described?.key === host.data.key ? this.#described.fields : undefined);
  }

  /** Whether the source can be counted on for the fields of a form. */
  get describes(): boolean {
    return !!this.#host.data.source?.describe && !this.#described?.silent;
  }

  /** No until the source has answered, if it has to be asked. The host updates when it has. */
  get allowed(): boolean {
    const host = this.#host;
    const { source, key, access } = host.data;
    if (!source?.create || !listFilter(host) || !allows(host, { rule: host.createRule })) return false;
    if (host.createFields || templateOf(host) || !source.describe) return true;
    if (this.#described?.access !== access) {
      // Under new headers the last answer stands until the next, so that an open form stays.
      const last = this.#described?.key === key ? this.#described : undefined;
      const answered = source
        .describe()
        // After any other failure it is offered, and its form or its request says what is wrong.
        .then(
          (fields) => ({ fields, allowed: true }),
          (error) => ({ allowed: !forbidsWriting(error), silent: describesNothing(error) }),
        )
        .then((answer) => Object.assign(described, answer) && host.requestUpdate());
      const described: Described = (this.#described = { ...last, key, access, answered });
    }
    return !!this.#described!.allowed;
  }

  /** Resolves once `allowed` no longer waits for the source. */
  async settled(): Promise<void> {
    if (!this.allowed) await this.#described?.answered;
  }
}

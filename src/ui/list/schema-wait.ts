import type { ReactiveControllerHost } from 'lit';
import type { Source } from '../../core/source/source.js';

/** Updates a list's element when its source has read its schema, from which it may take its columns and filters. */
export class SchemaWait {
  readonly #host: ReactiveControllerHost;
  readonly #states = new WeakMap<Source, 'waiting' | 'over'>();

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** A failure ends the wait too. The list's own request then says why. */
  isWaiting(source?: Source): boolean {
    if (!source?.learn || source.learnt) return false;
    if (!this.#states.has(source)) {
      this.#states.set(source, 'waiting');
      source
        .learn()
        .catch(() => {})
        .then(() => this.#states.set(source, 'over') && this.#host.requestUpdate());
    }
    return this.#states.get(source) === 'waiting';
  }
}

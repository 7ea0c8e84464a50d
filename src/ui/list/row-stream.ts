import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Row } from '../../core/records.js';

/** A page up to this long is drawn at once. A longer one starts with a screenful, and then grows by a step each frame. */
const AT_ONCE = 100;
const FIRST_STEP = 40;
const STEP = 80;
/** A tab in the background has no frames. */
const LONGEST_WAIT = 100;

/** Draws a long page in steps, so that its first rows show at once and no step holds up the page. All end up in it. */
export class RowStream implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  #rows: readonly Row[] = [];
  #page?: string;
  #count = 0;
  #waiting = false;

  constructor(host: ReactiveControllerHost) {
    (this.#host = host).addController(this);
  }

  /** Whether only the first screenful of a long page is drawn so far. */
  get starting(): boolean {
    return this.#count === FIRST_STEP && this.#rows.length > AT_ONCE;
  }

  /** The rows to draw now. When the same `page` is read again it keeps its length, and so its place on the screen. */
  take(rows: readonly Row[], page: string): readonly Row[] {
    if (rows !== this.#rows && (page !== this.#page || !this.#rows.length)) this.#count = FIRST_STEP;
    if (rows !== this.#rows) this.#page = page;
    this.#rows = rows;
    if (rows.length <= AT_ONCE) this.#count = Math.max(this.#count, rows.length);
    return rows.slice(0, this.#count);
  }

  async hostUpdated(): Promise<void> {
    if (this.#waiting || this.#count >= this.#rows.length) return;
    this.#waiting = true;
    await new Promise((drawn) => {
      requestAnimationFrame(() => setTimeout(drawn));
      setTimeout(drawn, LONGEST_WAIT);
    });
    this.#waiting = false;
    this.#count += STEP;
    this.#host.requestUpdate();
  }
}

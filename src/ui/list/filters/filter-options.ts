import type { ReactiveController } from 'lit';
import { lookUp } from '../../../core/source/look-up.js';
import { everything, readRange } from '../../../core/source/read-range.js';
import type { ElementHost } from '../../element/host.js';
import { SourceController } from '../../element/source-controller.js';
import type { SourceSettings } from '../../element/source-settings.js';

const MAX_OPTIONS = 500;

/** The options of one filter, read from a source. They are dropped the moment that the site or the user changes. */
export class FilterOptions implements ReactiveController {
  /** Titles by id. */
  titles = new Map<string, string>();
  error?: unknown;
  readonly settings: SourceSettings = {};
  readonly #host: ElementHost;
  readonly #data: SourceController;
  #key = '';
  #asked = new Set<string | undefined>();
  #pending = 0;

  constructor(host: ElementHost) {
    this.#host = host;
    this.#data = new SourceController(host, this.settings);
    host.removeController(this.#data);
    host.addController(this);
  }

  get loading(): boolean {
    return this.#pending > 0 || !this.#data.source;
  }

  hostDisconnected(): void {
    this.#data.hostDisconnected();
  }

  retry(): void {
    this.#key = '';
    this.#host.requestUpdate();
  }

  /** Loads every option, or with an `id` only that one's title. Call it while rendering; it asks only once. */
  load(id?: string): void {
    const data = this.#data;
    data.hostUpdate();
    if (data.access !== this.#key || !data.access) {
      this.#key = data.access;
      this.titles = new Map();
      this.#asked = new Set();
      this.error = undefined;
    }
    const { source } = data;
    const { titles } = this;
    if (!source || this.#asked.has(id)) return;
    this.#asked.add(id);
    this.#pending++;
    const readAll = async () => {
      const { items, more } = await readRange(source, { ...everything, limit: MAX_OPTIONS });
      if (more) throw new Error(this.#host.text('tooManyOptions', { count: MAX_OPTIONS }));
      return items;
    };
    (id === undefined ? readAll() : Promise.all([lookUp(source, id)]))
      .then((rows) => rows.forEach((row) => titles.set(data.idOf(row), data.titleOf(row))))
      // The chooser reports its own record's failure.
      .catch((error) => id === undefined && titles === this.titles && (this.error = error))
      .finally(() => {
        this.#pending--;
        this.#host.requestUpdate();
      });
  }
}

import type { Dialect } from '../dialects/dialect.js';
import type { Reply } from '../http/read-reply.js';
import type { ReplyCache } from '../http/reply-cache.js';
import type { RequestOptions } from '../source/source.js';
import { Endpoint } from './endpoint.js';
import type { RestOptions } from './rest-options.js';
import { settingsFor } from './settings.js';

/** Sent back up from a first reply that showed the server to be a variant of its dialect. */
export class Recognised extends Error {}

/** What a source has once its dialect is here. The dialect may still be refined by what the server says. */
export class Connection {
  endpoint: Endpoint;
  readonly #options: RestOptions<unknown>;
  #prepared = false;
  #recognised = false;

  constructor(options: RestOptions<unknown>, dialect: Dialect, cache: ReplyCache) {
    this.#options = options;
    this.endpoint = new Endpoint(settingsFor(options, dialect), cache);
  }

  /** The endpoint, once the dialect has asked the server what it needs to. */
  async ready(options: RequestOptions): Promise<Endpoint> {
    const { endpoint } = this;
    if (!this.#prepared) {
      const variant = await endpoint.settings.dialect.prepare?.(endpoint.api(options));
      if (!this.#prepared) this.#refine(variant);
      this.#prepared = true;
    }
    return this.endpoint;
  }

  /** Shows the dialect a list reply. It throws `Recognised` if the request should have been made otherwise. */
  async inspect(reply: Reply, endpoint: Endpoint, options: RequestOptions): Promise<void> {
    if (!this.#recognised) {
      const variant = await endpoint.settings.dialect.recognise?.(reply, endpoint.api(options));
      if (!this.#recognised) this.#refine(variant);
      // An expired sign-in, say, tells nothing about the server.
      this.#recognised ||= reply.ok || !!variant;
    }
    if (endpoint !== this.endpoint) throw new Recognised();
  }

  #refine(variant: Dialect | undefined): void {
    if (!variant) return;
    const { settings, cache } = this.endpoint;
    this.endpoint = new Endpoint(settingsFor(this.#options, { ...settings.dialect, ...variant }), cache);
  }
}

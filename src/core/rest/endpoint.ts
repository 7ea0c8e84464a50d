import type { Api, ApiRequest } from '../dialects/dialect.js';
import { csrfHeaders } from '../http/csrf.js';
import { messagesIn } from '../http/error-messages.js';
import type { Reply } from '../http/read-reply.js';
import { refusal } from '../http/refusal.js';
import { noteWrite, type ReplyCache } from '../http/reply-cache.js';
import { send } from '../http/transport.js';
import { refuse } from '../source/source-error.js';
import type { RequestOptions } from '../source/source.js';
import type { Settings } from './settings.js';
import { urlFor } from './urls.js';

const JSON_TYPE = 'application/json';

/** Sends one source's requests, with its headers and through its cache. A refusal becomes an error. */
export class Endpoint {
  readonly settings: Settings;
  readonly cache: ReplyCache;

  constructor(settings: Settings, cache: ReplyCache) {
    this.settings = settings;
    this.cache = cache;
  }

  async get(url: string, { site, user, signal }: RequestOptions): Promise<Reply> {
    const headers = await this.#headers({ site });
    const load = (shared: AbortSignal): Promise<Reply> => this.#send(url, { method: 'GET', headers, signal: shared });
    return this.cache.read(JSON.stringify([url, headers, site, user]), load, signal);
  }

  async send({ method, url, json, form }: ApiRequest, options: RequestOptions): Promise<Reply> {
    if (method === 'GET') return this.get(url, options);
    const { signal } = options;
    const own = await this.#headers(options);
    if (method === 'OPTIONS') return this.#send(url, { method, headers: own, signal });
    const headers = { ...csrfHeaders(url, this.settings.csrf), ...own };
    if (json !== undefined) headers['content-type'] ??= this.settings.dialect.mediaType ?? JSON_TYPE;
    const body = form ?? JSON.stringify(json);
    // Even a write that failed may have reached the database.
    return this.#send(url, { method, headers, body, signal }).finally(noteWrite);
  }

  /** What the dialect may use while it serves one call. */
  api(options: RequestOptions): Api {
    return {
      options: this.settings,
      url: (id) => urlFor(this.settings, options.site, id),
      send: <Body>(request: ApiRequest) => this.send(request, options) as Promise<Reply<Body>>,
      refuse,
    };
  }

  async #headers({ site }: RequestOptions): Promise<Record<string, string>> {
    const { headers: given, siteHeader, dialect } = this.settings;
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    if (siteHeader && site !== undefined) headers.set(siteHeader, encodeURIComponent(site));
    return { accept: dialect.mediaType ?? JSON_TYPE, ...Object.fromEntries(headers) };
  }

  async #send(url: string, init: RequestInit): Promise<Reply> {
    const reply = await send(url, init, this.settings);
    if (!reply.ok) throw refusal(reply.status, messagesIn(reply.body));
    return reply;
  }
}

import type { Api, ApiRequest, Refused } from '../dialects/dialect.js';
import { csrfHeaders, isOtherOrigin } from '../http/csrf.js';
import { messagesIn } from '../http/error-messages.js';
import type { Reply } from '../http/read-reply.js';
import { refusal } from '../http/refusal.js';
import { noteWrite, type ReplyCache } from '../http/reply-cache.js';
import { send } from '../http/transport.js';
import type { Id } from '../records.js';
import { isKind, refuse, type SourceError } from '../source/source-error.js';
import type { RequestOptions } from '../source/source.js';
import { pairsIn } from './list-query.js';
import type { Settings } from './settings.js';
import { urlFor } from './urls.js';

const JSON_TYPE = 'application/json';

/** What a write carries, which helps to read its refusal. */
type Carried = Pick<Refused, 'sent' | 'creating'>;

const NOTHING: Carried = { sent: {}, creating: false };

/** Sends one source's requests, with its headers and through its cache. A refusal becomes an error. */
export class Endpoint {
  readonly settings: Settings;
  readonly cache: ReplyCache;
  #refusesIfMatch = false;

  constructor(settings: Settings, cache: ReplyCache) {
    this.settings = settings;
    this.cache = cache;
  }

  /** Gives the reply whatever its status. */
  async read(url: string, { site, user, signal, fresh }: RequestOptions): Promise<Reply> {
    const headers = await this.#headers(site);
    if (fresh) return send(url, { method: 'GET', headers, signal, cache: 'no-cache' }, this.settings);
    const load = (shared: AbortSignal): Promise<Reply> =>
      send(url, { method: 'GET', headers, signal: shared }, this.settings);
    return this.cache.read(JSON.stringify([url, headers, site, user]), load, signal);
  }

  async send(request: ApiRequest, options: RequestOptions, carried = NOTHING): Promise<Reply> {
    const reply = await (request.method === 'GET' ? this.read(request.url, options) : this.#transmit(request, options));
    return this.accepted(reply, carried, request.rereadErrors);
  }

  /** Gives a reply back, or throws what its refusal says. */
  accepted(reply: Reply, carried = NOTHING, reread?: ApiRequest['rereadErrors']): Reply {
    if (reply.ok) return reply;
    const { status, body } = reply;
    let messages = messagesIn(reply, carried.sent);
    try {
      messages = this.settings.dialect.readErrors?.({ status, body, messages, ...carried }) ?? messages;
    } catch {
      // A proxy's page, say, is not in the dialect's shape. The usual reading stands.
    }
    throw refusal(status, reread?.(messages) ?? messages);
  }

  /** What the dialect may use while it serves one call. */
  api(options: RequestOptions): Api {
    const send = <Body>(request: ApiRequest): Promise<Reply<Body>> =>
      this.send(request, options) as Promise<Reply<Body>>;
    return {
      options: this.settings,
      site: options.site,
      url: (id, params = {}) => urlFor(this.settings, options.site, id, new URLSearchParams(pairsIn(params))),
      get: (url) => send({ method: 'GET', url }),
      send,
      refuse,
    };
  }

  async #transmit(
    { method, url, json, form }: ApiRequest,
    { site, signal, onProgress, version }: RequestOptions,
  ): Promise<Reply> {
    const { settings } = this;
    const own = await this.#headers(site);
    if (method === 'OPTIONS') return send(url, { method, headers: own, signal }, settings);
    const headers = { ...csrfHeaders(url, settings.csrf), ...own };
    // A multipart body names its own boundary.
    if (form) delete headers['content-type'];
    else if (json !== undefined) headers['content-type'] ??= settings.dialect.mediaType ?? JSON_TYPE;
    const body = form ?? JSON.stringify(json);
    const transmit = (more?: HeadersInit): Promise<Reply> =>
      // Even a write that failed may have reached the database.
      send(url, { method, headers: { ...headers, ...more }, body, signal, onProgress }, settings).finally(noteWrite);
    if (!version || this.#refusesIfMatch) return transmit();
    try {
      return await transmit({ 'if-match': version });
    } catch (error) {
      // Another origin that does not allow the header fails the preflight, which looks like a dropped connection.
      if (!isKind(error, 'network') || (error as SourceError).status || !isOtherOrigin(url)) throw error;
      const reply = await transmit();
      this.#refusesIfMatch = true;
      return reply;
    }
  }

  async #headers(site?: Id): Promise<Record<string, string>> {
    const { headers: given, siteHeader, dialect } = this.settings;
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    if (siteHeader && site !== undefined) headers.set(siteHeader, encodeURIComponent(site));
    return { accept: dialect.mediaType ?? JSON_TYPE, ...Object.fromEntries(headers) };
  }
}

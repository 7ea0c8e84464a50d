import type { Api, ApiRequest, Refused } from '../dialects/dialect.js';
import { csrfHeaders, isOtherOrigin } from '../http/csrf.js';
import { messagesIn } from '../http/error-messages.js';
import type { Reply } from '../http/read-reply.js';
import { redirectMode } from '../http/redirects.js';
import { refusal } from '../http/refusal.js';
import { noteWrite, type ReplyCache } from '../http/reply-cache.js';
import { TrailingSlashes } from '../http/trailing-slashes.js';
import { send, type Outgoing } from '../http/transport.js';
import { deepEqual } from '../deep-equal.js';
import type { Id } from '../records.js';
import { isKind, refuse, type SourceError } from '../source/source-error.js';
import type { RequestOptions } from '../source/source.js';
import { pairsIn } from './list-query.js';
import type { Settings } from './settings.js';
import { urlFor } from './urls.js';

const JSON_TYPE = 'application/json';

/** What a write carries, which helps to read its refusal. */
type Carried = Pick<Refused, 'sent' | 'creating'>;

/** The statuses with which servers refuse a CSRF token. */
const TOKEN_REFUSALS = [403, 419, 422];

const NOTHING: Carried = { sent: {}, creating: false };

/** Sends one source's requests, with its headers and through its cache. A refusal becomes an error. */
export class Endpoint {
  readonly settings: Settings;
  readonly cache: ReplyCache;
  readonly #slashes = new TrailingSlashes();
  #refusesIfMatch = false;
  /** The method of the last write, if that was accepted with no redirect. */
  #direct?: string;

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
    const { method, url, rereadErrors } = request;
    // A POST may be for the list or an action, of whose URLs a record's says nothing.
    const spelt = method === 'POST' ? request : { ...request, url: this.#slashes.spell(url) };
    const reply = await (method === 'GET' ? this.read(url, options) : this.#write(spelt, options, carried));
    if (method === 'GET') this.#slashes.learn(url, reply.redirectedTo);
    return this.accepted(reply, carried, rereadErrors);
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

  /** A write that was refused for an outdated CSRF token has not been carried out, and goes once more with a new one. */
  async #write(request: ApiRequest, options: RequestOptions, { creating }: Carried): Promise<Reply> {
    const { settings } = this;
    const { method, url } = request;
    if (method === 'OPTIONS')
      return send(url, { method, headers: await this.#headers(options.site), signal: options.signal }, settings);
    const direct = this.#direct === method;
    const sendWith = async (tokens: Record<string, string>): Promise<Reply> => {
      const how = { redirect: redirectMode(method, creating), direct };
      const reply = await this.#transmit(request, options, tokens, how).catch((error) => {
        this.#direct = undefined;
        throw error;
      });
      if (reply.ok) this.#direct = method;
      return reply;
    };
    const tokens = csrfHeaders(url, settings.csrf);
    const reply = await sendWith(tokens);
    if (!TOKEN_REFUSALS.includes(reply.status) || settings.csrf || !Object.keys(tokens).length) return reply;
    const renewal = await import('../http/csrf-renewal.js').catch(() => undefined);
    if (!(await renewal?.renewTokens(reply, tokens, settings))) return reply;
    const renewed = csrfHeaders(url, settings.csrf);
    return deepEqual(tokens, renewed) ? reply : sendWith(renewed);
  }

  async #transmit(
    { method, url, json, form }: ApiRequest,
    { site, signal, onProgress, version }: RequestOptions,
    tokens: Record<string, string>,
    how: Pick<Outgoing, 'redirect' | 'direct'>,
  ): Promise<Reply> {
    const { settings } = this;
    const headers = { ...tokens, ...(await this.#headers(site)) };
    // A multipart body names its own boundary.
    if (form) delete headers['content-type'];
    else if (json !== undefined) headers['content-type'] ??= settings.dialect.mediaType ?? JSON_TYPE;
    const body = form ?? JSON.stringify(json);
    const transmit = (more?: HeadersInit): Promise<Reply> =>
      // Even a write that failed may have reached the database.
      send(url, { method, headers: { ...headers, ...more }, body, signal, onProgress, ...how }, settings).finally(
        noteWrite,
      );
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

import type { Api, ApiRequest, Refused } from '../dialects/dialect.js';
import { withRenewal } from '../http/auth-renewal.js';
import { messagesIn } from '../http/error-messages.js';
import type { Reply } from '../http/read-reply.js';
import { refusal } from '../http/refusal.js';
import type { ReplyCache } from '../http/reply-cache.js';
import { TrailingSlashes } from '../http/trailing-slashes.js';
import { send } from '../http/transport.js';
import { limiter } from '../source/limiter.js';
import { loadOnce } from '../source/load-code.js';
import { SourceError } from '../source/source-error.js';
import type { RequestOptions } from '../source/source.js';
import { pairsIn } from './list-query.js';
import { headersFor } from './request-headers.js';
import type { Settings } from './settings.js';
import { onOwnOrigin, urlFor } from './urls.js';
import type { WriteSender } from './write-sender.js';

/** What a write carries, which helps to read its refusal. */
type Carried = Pick<Refused, 'sent' | 'creating'>;

const NOTHING: Carried = { sent: {}, creating: false };

const VERSION_REQUIRED = 428;

/** Most pages only read. */
const loadWriteSender = loadOnce(() => import('./write-sender.js'));

/** Sends one source's requests, with its headers and through its cache. A refusal becomes an error. */
export class Endpoint {
  readonly settings: Settings;
  readonly cache: ReplyCache;
  /** Gives the reply to a read that was made before this endpoint was known, if it is the same read. */
  earlyReply?: (url: string, options: RequestOptions) => Promise<Reply | undefined>;
  readonly #slashes = new TrailingSlashes();
  readonly #links = limiter();
  #writes?: WriteSender;

  constructor(settings: Settings, cache: ReplyCache) {
    this.settings = settings;
    this.cache = cache;
  }

  /** Gives the reply whatever its status. */
  read(request: Pick<ApiRequest, 'url' | 'headers'>, options: RequestOptions, method = 'GET'): Promise<Reply> {
    const { settings } = this;
    const { url } = request;
    const { site, user, signal, fresh } = options;
    return withRenewal(settings.renewAuth, signal, async () => {
      const early = method === 'GET' && this.earlyReply && (await this.earlyReply(url, options));
      if (early) return early;
      const outgoing = { method, ...(await headersFor(url, settings, site, request.headers)) };
      if (method !== 'GET') return send(url, { ...outgoing, signal }, settings);
      if (fresh) return send(url, { ...outgoing, signal, cache: 'no-cache' }, settings);
      const load = (shared: AbortSignal): Promise<Reply> => send(url, { ...outgoing, signal: shared }, settings);
      return this.cache.read(JSON.stringify([url, outgoing.headers, site, user]), load, signal);
    });
  }

  async send(request: ApiRequest, options: RequestOptions, carried = NOTHING): Promise<Reply> {
    const { method, url, rereadErrors } = request;
    // A POST may be for the list or an action, of whose URLs a record's says nothing.
    const spelt = method === 'POST' || method === 'GET' ? request : { ...request, url: this.#slashes.spell(url) };
    const onlyReads = method === 'GET' || method === 'OPTIONS';
    const reply = await (onlyReads ? this.read(spelt, options, method) : this.#write(spelt, options, carried));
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
    const { settings } = this;
    const send = <Body>(request: ApiRequest): Promise<Reply<Body>> =>
      this.send(request, options) as Promise<Reply<Body>>;
    return {
      options: settings,
      site: options.site,
      url: (id, params = {}) => urlFor(settings, options.site, id, new URLSearchParams(pairsIn(params))),
      get: (url) => send({ method: 'GET', url }),
      follow: (link) => this.#links(() => send({ method: 'GET', url: onOwnOrigin(link, settings, options.site) })),
      send,
      refuse(kind, message) {
        // An element shows the detail, beside its own words for the kind.
        throw new SourceError(kind, message, { detail: message });
      },
    };
  }

  /** A server that takes no write without a version is given the one that it has now, if the caller named none. */
  async #write(request: ApiRequest, options: RequestOptions, { creating }: Carried): Promise<Reply> {
    const { WriteSender } = await loadWriteSender();
    const writes = (this.#writes ??= new WriteSender(this.settings));
    const attempt = (version?: string): Promise<Reply> =>
      withRenewal(this.settings.renewAuth, options.signal, () =>
        writes.send(request, { ...options, version, creating }),
      );
    const reply = await attempt(options.version);
    if (reply.status !== VERSION_REQUIRED || options.version) return reply;
    const version = (await this.read({ url: request.url }, { ...options, fresh: true })).headers.get('etag');
    return version ? attempt(version) : reply;
  }
}

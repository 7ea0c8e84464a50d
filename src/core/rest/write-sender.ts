import { deepEqual } from '../deep-equal.js';
import type { ApiRequest } from '../dialects/dialect.js';
import { csrfHeaders, isOtherOrigin } from '../http/csrf.js';
import type { Reply } from '../http/read-reply.js';
import { redirectMode } from '../http/redirects.js';
import { noteWrite } from '../http/reply-cache.js';
import { send } from '../http/transport.js';
import { watchedFetch } from '../http/upload.js';
import { isKind, type SourceError } from '../source/source-error.js';
import type { RequestOptions } from '../source/source.js';
import { headersFor, JSON_TYPE } from './request-headers.js';
import type { Settings } from './settings.js';

/** The statuses with which servers refuse a CSRF token. */
const TOKEN_REFUSALS = [403, 419, 422];

interface Sending extends RequestOptions {
  /** The write is to make a new record. */
  creating: boolean;
}

/** Puts one source's writes on the wire, with their CSRF token and version. It gives the reply whatever its status. */
export class WriteSender {
  readonly #settings: Settings;
  #refusesIfMatch = false;
  /** The method of the last write, if that was accepted with no redirect. */
  #direct?: string;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** A write that was refused for an outdated CSRF token has not been carried out, and goes once more with a new one. */
  async send(request: ApiRequest, sending: Sending): Promise<Reply> {
    const settings = this.#settings;
    const tokens = csrfHeaders(request.url, settings);
    const reply = await this.#sendWith(tokens, request, sending);
    if (!TOKEN_REFUSALS.includes(reply.status) || settings.csrf || !Object.keys(tokens).length) return reply;
    const renewal = await import('../http/csrf-renewal.js').catch(() => undefined);
    if (!(await renewal?.renewTokens(reply, tokens, settings))) return reply;
    const renewed = csrfHeaders(request.url, settings);
    return deepEqual(tokens, renewed) ? reply : this.#sendWith(renewed, request, sending);
  }

  async #sendWith(tokens: Record<string, string>, request: ApiRequest, sending: Sending): Promise<Reply> {
    const { version } = sending;
    if (!version || this.#refusesIfMatch) return this.#transmit(tokens, request, sending);
    try {
      return await this.#transmit({ ...tokens, 'if-match': version }, request, sending);
    } catch (error) {
      // Another origin that does not allow the header fails the preflight, which looks like a dropped connection.
      if (!isKind(error, 'network') || (error as SourceError).status || !isOtherOrigin(request.url)) throw error;
      const reply = await this.#transmit(tokens, request, sending);
      this.#refusesIfMatch = true;
      return reply;
    }
  }

  async #transmit(more: Record<string, string>, request: ApiRequest, sending: Sending): Promise<Reply> {
    const settings = this.#settings;
    const { method, url, json, form } = request;
    const { site, signal, onProgress, creating } = sending;
    const { headers: given, privateHeaders } = await headersFor(url, settings, site, request.headers);
    const headers = { ...more, ...given };
    // A multipart body names its own boundary.
    if (form) delete headers['content-type'];
    else if (json !== undefined) headers['content-type'] ??= settings.dialect.mediaType ?? JSON_TYPE;
    const body = form ?? request.body ?? JSON.stringify(json);
    const redirect = privateHeaders ? 'manual' : redirectMode(method, creating);
    const direct = this.#direct === method;
    try {
      const outgoing = {
        method,
        headers,
        body,
        signal,
        onProgress,
        watch: watchedFetch,
        redirect,
        direct,
        privateHeaders,
      };
      const reply = await send(url, outgoing, settings);
      if (reply.ok) this.#direct = method;
      return reply;
    } catch (error) {
      this.#direct = undefined;
      throw error;
    } finally {
      // Even a write that failed may have reached the database.
      noteWrite();
    }
  }
}

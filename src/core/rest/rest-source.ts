import { headersFor, rowFrom, urlFor } from './endpoint.js';
import { limiter } from '../source/limiter.js';
import { dialectCode, listCode, writeCode } from '../data/on-demand.js';
import type { Reply } from '../http/reply-body.js';
import { ReplyCache } from '../http/reply-cache.js';
import type { restLists } from './rest-lists.js';
import type { RestOptions } from './rest-options.js';
import { settingsFor, type Settings } from './rest-settings.js';
import { refuse } from '../source/source-error.js';
import type { Id, ListRequest, RequestOptions, Row, Source, WritableSource } from '../source/source.js';
import { send } from '../http/transport.js';

type ReadOnlyOptions = { dialect: 'wagtail' | 'select2' } | { readOnly: true };

/** A source over an HTTP API. See `RestOptions` for what can be set. */
export function restSource<T = Row>(options: RestOptions<T> & ReadOnlyOptions): Source<NoInfer<T>>;
export function restSource<T = Row>(options: RestOptions<T>): WritableSource<NoInfer<T>>;
export function restSource<T>(given: RestOptions<T>): Source<T> {
  if (!given.url) refuse('format', 'A source needs a url.');
  const { idField, siteField, dialect = 'drf', readOnly = /wagtail|select2/.test(dialect) } = given;
  const [isDrf, listOnly] = [dialect === 'drf', dialect === 'select2'];
  const cache = new ReplyCache(given.cacheTime);
  const lookups = limiter();
  const settle = async (): Promise<Settings> =>
    settingsFor(given, isDrf ? { lenient: true } : (await dialectCode()).dialectNamed(dialect));
  let lists: ReturnType<typeof restLists<T>> | undefined;

  const read = async (options: RequestOptions, query?: URLSearchParams, id?: Id): Promise<Reply> => {
    const settings = await settle();
    const url = urlFor(settings, options, id, query);
    const headers = await headersFor(settings, options);
    const key = JSON.stringify([url, headers, options.site, options.user]);
    return cache.read(key, (signal) => send(url, { method: 'GET', headers, signal }, settings), options.signal);
  };

  const get = async (id: Id, options: RequestOptions = {}): Promise<T> =>
    rowFrom((await lookups(() => read(options, undefined, id))).body, await settle(), options, given.mapDetail) as T;

  const loadLists = async () => {
    const [code, settings] = await Promise.all([listCode(), settle()]);
    return (lists ??= code.restLists<T>(settings, read, cache));
  };

  /** Starts on a plain first page while the list code is still loading. That code then finds the reply in the cache. */
  const headStart = (request: ListRequest): unknown => {
    const { filter, order, limit, search, offset } = request;
    const plain = Object.values(filter).every((value) => value && typeof value !== 'object');
    const tuned = Object.keys(given).some((option) => /^(pa|filter|order|cache|headers)/.test(option));
    const query = { ...filter, ...(order.length && { ordering: order }), page_size: limit, limit };
    return isDrf && plain && !tuned && !search && !offset && read(request, new URLSearchParams(query as never));
  };

  const source: Source<T> = {
    idField,
    siteField,
    orderFields: (given.params?.order ?? !listOnly) ? given.orderFields : [],
    invalidate: () => cache.clear(),
    async list(request) {
      const [{ list }] = await Promise.all([loadLists(), lists || headStart(request)]);
      return list(request);
    },
  };
  if (!listOnly || given.detailUrl) source.get = get;
  if (given.bulkParam || dialect === 'json-server')
    source.getMany = async (ids, options) => (await loadLists()).getMany(ids, options);
  if (!readOnly) {
    const write = async (method: string, options?: RequestOptions, id?: Id, data?: object): Promise<T> =>
      (await writeCode()).write(await settle(), method, options, id, data as Row) as T;
    source.create = (data, options) => write('POST', options, undefined, data);
    source.update = async (id, changes, options) => (await write('PATCH', options, id, changes)) ?? get(id, options);
    source.remove = async (id, options) => void (await write('DELETE', options, id));
    if (isDrf) source.describe = async (id, options) => (await writeCode()).describe(await settle(), options, id);
  }
  return source;
}

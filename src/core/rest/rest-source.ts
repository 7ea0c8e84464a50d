import { findDialect, type ReadOnlyDialectName } from '../dialects/registry.js';
import { ReplyCache } from '../http/reply-cache.js';
import type { Id, Row } from '../records.js';
import { limiter } from '../source/limiter.js';
import { loadOnce } from '../source/load-code.js';
import { refuse } from '../source/source-error.js';
import type { RequestOptions, Source, WritableSource } from '../source/source.js';
import { Endpoint } from './endpoint.js';
import { RestLists } from './rest-lists.js';
import type { RestOptions } from './rest-options.js';
import { recordFrom } from './rows.js';
import { settingsFor } from './settings.js';

/** Most pages only read. A form calls this early, so that a failure shows before any typing. */
export const loadWrites = loadOnce(() => import('./rest-writes.js'));

type ReadOnlyOptions = { dialect: ReadOnlyDialectName | { readOnly: true } } | { readOnly: true };

/** A source over an HTTP API. See `RestOptions` for what can be set. */
export function restSource<T = Row>(options: RestOptions<T> & ReadOnlyOptions): Source<NoInfer<T>>;
export function restSource<T = Row>(options: RestOptions<T>): WritableSource<NoInfer<T>>;
export function restSource<T>(given: RestOptions<T>): Source<T> {
  if (!given.url) refuse('format', 'A source needs a url.');
  const { outline, load } = findDialect(given.dialect ?? undefined);
  const cache = new ReplyCache(given.cacheTime);
  const lookups = limiter();
  let endpoint: Endpoint | undefined;
  let lists: RestLists<T> | undefined;

  async function connect(): Promise<Endpoint> {
    const dialect = await load();
    return (endpoint ??= new Endpoint(settingsFor(given, dialect), cache));
  }

  async function connectLists(): Promise<RestLists<T>> {
    const connected = await connect();
    return (lists ??= new RestLists<T>(connected));
  }

  async function get(id: Id, options: RequestOptions = {}): Promise<T> {
    const connected = await connect();
    const api = connected.api(options);
    const { body } = await lookups(() => api.send({ method: 'GET', url: api.url(id) }));
    return recordFrom(body, connected.settings, options) as T;
  }

  async function save(id: Id | undefined, data: Partial<T>, options: RequestOptions = {}): Promise<T> {
    const [writes, connected] = await Promise.all([loadWrites(), connect()]);
    return (await writes.save(connected, id, data as Row, options)) as T;
  }

  // The dialect's code sets off now, so that the first request need not wait for it. That request reports a failure.
  load().catch(() => {});

  const source: Source<T> = {
    idField: given.idField,
    siteField: given.siteField,
    orderFields: (given.params?.order ?? !outline.unordered) ? given.orderFields : [],
    invalidate: () => cache.clear(),
    list: async (request) => (await connectLists()).list(request),
  };
  if (!outline.listOnly || given.detailUrl) source.get = get;
  if (outline.batches || given.bulkParam) {
    source.getMany = async (ids, options) => (await connectLists()).getMany(ids, options);
  }
  if (given.readOnly ?? outline.readOnly) return source;

  source.create = (data, options) => save(undefined, data, options);
  source.update = async (id, changes, options) => (await save(id, changes, options)) ?? get(id, options);
  source.remove = async (id, options = {}) => {
    const api = (await connect()).api(options);
    await api.send({ method: 'DELETE', url: api.url(id) });
  };
  if (outline.describes) {
    source.describe = async (id, options = {}) => {
      const connected = await connect();
      return connected.settings.dialect.describe!(id, connected.api(options));
    };
  }
  return source;
}

import { findDialect, type ReadOnlyDialectName } from '../dialects/registry.js';
import { ReplyCache } from '../http/reply-cache.js';
import type { Id, Row } from '../records.js';
import { limiter } from '../source/limiter.js';
import { loadOnce } from '../source/load-code.js';
import { refuse } from '../source/source-error.js';
import type { RequestOptions, Source, WritableSource } from '../source/source.js';
import { Connection } from './connection.js';
import { Endpoint } from './endpoint.js';
import { RestLists } from './rest-lists.js';
import type { RestOptions } from './rest-options.js';
import { readRecord, removeRecord } from './rest-records.js';
import { ownRow } from './rows.js';
import { supports } from './supports.js';

/** Most pages only read. A form calls this early, so that a failure shows before any typing. */
export const loadWrites = loadOnce(() => import('./writes/save.js'));

/** Without an id a write would go to the list's URL, where some APIs change every row. */
const required = (id: Id): Id => id ?? refuse('format', 'A record’s id is needed.');

type ReadOnlyOptions = { dialect: ReadOnlyDialectName | { readOnly: true } } | { readOnly: true };

/** A source over an HTTP API. See `RestOptions` for what can be set. */
export function restSource<T = Row>(options: RestOptions<T> & ReadOnlyOptions): Source<NoInfer<T>>;
export function restSource<T = Row>(options: RestOptions<T>): WritableSource<NoInfer<T>>;
export function restSource<T>(given: RestOptions<T>): Source<T> {
  if (!given.url) refuse('format', 'A source needs a url.');
  const { outline, load } = findDialect(given.dialect ?? undefined);
  const cache = new ReplyCache(given.cacheTime);
  const lookups = limiter();
  let connection: Connection | undefined;
  let lists: RestLists<T> | undefined;

  async function connect(): Promise<Connection> {
    const dialect = await load();
    return (connection ??= new Connection(given, dialect, cache));
  }

  const endpointFor = async (options: RequestOptions): Promise<Endpoint> => (await connect()).ready(options);

  async function connectLists(): Promise<RestLists<T>> {
    const connected = await connect();
    return (lists ??= new RestLists<T>(connected));
  }

  async function get(id: Id, options: RequestOptions = {}): Promise<T> {
    const endpoint = await endpointFor(options);
    const record = await lookups(() => readRecord(endpoint, id, options));
    return ownRow(record, endpoint.settings, options, given.mapDetail) as T;
  }

  async function save(id: Id | undefined, data: Partial<T>, options: RequestOptions = {}): Promise<T> {
    const [writes, connected] = await Promise.all([loadWrites(), connect()]);
    return (await writes.save(connected, id, data as Row, options)) as T;
  }

  // The dialect's code sets off now, so that the first request need not wait for it. That request reports a failure.
  connect().catch(() => {});

  const source: Source<T> = {
    idField: given.idField ?? outline.idField,
    siteField: given.siteField,
    orderFields: (given.params?.order ?? !outline.unordered) ? given.orderFields : [],
    supports: (need) => !connection || supports(need, connection.endpoint.settings),
    describeTree: async () => ({ ...(await load()).tree, ...given.tree }),
    invalidate: () => cache.clear(),
    list: async (request) => (await connectLists()).list(request),
  };
  if (!outline.listOnly || given.detailUrl) source.get = get;
  if (outline.batches || given.bulkParam) {
    source.getMany = async (ids, options) => (await connectLists()).getMany(ids, options);
  }
  if (given.readOnly ?? outline.readOnly) return source;

  source.create = (data, options) => save(undefined, data, options);
  source.update = async (id, changes, options) => save(required(id), changes, options);
  source.remove = async (id, options = {}) => removeRecord(await endpointFor(options), required(id), options);
  if (outline.describes) {
    source.describe = async (id, options = {}) => {
      const endpoint = await endpointFor(options);
      return endpoint.settings.dialect.describe!(id, endpoint.api(options));
    };
  }
  return source;
}

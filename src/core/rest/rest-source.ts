import { findDialect, type ReadOnlyDialectName } from '../dialects/registry.js';
import type { Id, Row } from '../records.js';
import { loadOnce } from '../source/load-code.js';
import { loadSiteWrites } from '../source/sites/site-scope.js';
import { refuse } from '../source/source-error.js';
import type { RequestOptions, Source, WritableSource } from '../source/source.js';
import { withApiOptions } from './apis.js';
import type { RestOptions } from './rest-options.js';
import type { RestReader } from './rest-reader.js';
import type { FirstRead } from './schema/head-start.js';

const loadReader = loadOnce(() => import('./rest-reader.js'));

/** Fetches the code that a source of this dialect will need. A failure is left for that source to report. */
export function preloadReading(dialect?: string): void {
  Promise.all([findDialect(dialect).load(), loadReader()]).catch(() => {});
}

/** Most pages only read. A form calls this early, so that a failure shows before any typing. */
export const loadWrites = loadOnce(async () => {
  const [writes] = await Promise.all([import('./writes/save.js'), import('./write-sender.js'), loadSiteWrites()]);
  return writes;
});

/** Without an id a write would go to the list's URL, where some APIs change every row. */
const required = (id: Id): Id => id ?? refuse('format', 'A record’s id is needed.');

type ReadOnlyOptions = { dialect: ReadOnlyDialectName | { readOnly: true } } | { readOnly: true };

/** A source over an HTTP API. See `RestOptions` for what can be set. */
export function restSource<T = Row>(options: RestOptions<T> & ReadOnlyOptions): Source<NoInfer<T>>;
export function restSource<T = Row>(options: RestOptions<T>): WritableSource<NoInfer<T>>;
export function restSource<T>(own: RestOptions<T>): Source<T> {
  if (!own.url) refuse('format', 'A source needs a url.');
  const given = withApiOptions(own);
  const { outline, load } = findDialect(given.dialect ?? undefined);
  let reader: RestReader<T> | undefined;
  let warmed: Promise<void> | undefined;

  const loadLearner = given.schema && loadOnce(async () => new (await import('./schema/learner.js')).Learner(given));

  async function connect(first?: FirstRead): Promise<RestReader<T>> {
    const [dialect, code, learner] = await Promise.all([load(), loadReader(), loadLearner ? loadLearner() : undefined]);
    if (learner) {
      const schemaReader = (reader = await learner.reader(dialect, first));
      Object.assign(source, schemaReader.facts);
    }
    return (reader ??= new code.RestReader(given, dialect));
  }

  async function save(id: Id | undefined, data: Partial<T>, options: RequestOptions = {}): Promise<T> {
    const [writes, connected] = await Promise.all([loadWrites(), connect()]);
    const send = (values: Row): Promise<unknown> =>
      writes.save(source as Source, connected.connection, id, values, options);
    return (await connected.write(id === undefined ? 'create' : 'update', data as Row, send)) as T;
  }

  async function remove(id: Id, options: RequestOptions = {}): Promise<void> {
    const [writes, connected] = await Promise.all([loadWrites(), connect()]);
    return connected.write('remove', {}, () =>
      writes.remove(source as Source, connected.connection, required(id), options),
    );
  }

  // The code sets off now, so that the first request need not wait for it. That request reports a failure.
  connect().catch(() => {});

  const source: Source<T> = {
    idField: given.idField ?? outline.idField,
    orderFields: (given.params?.order ?? !outline.unordered) ? given.orderFields : [],
    learn: loadLearner ? () => connect() : undefined,
    siteField: given.siteField,
    supports: (need) => reader?.supports(need) ?? true,
    describeTree: async () => ({ ...(await load()).tree, ...given.tree }),
    invalidate: () => reader?.cache.clear(),
    warm: (options = {}) =>
      (warmed ??= connect()
        .then((connected) => connected.warm(options))
        .catch(() => {})),
    list: async (request) => (await connect(request)).lists.list(request),
  };
  // Not enumerable, since a source that spreads this one may well give other records.
  Object.defineProperty(source, 'madeFrom', { value: given });
  if (!outline.listOnly || given.detailUrl)
    source.get = async (id, options = {}) => (await connect({ ...options, id })).get(id, options);
  if (outline.batches || given.bulkParam)
    source.getMany = async (ids, options) => (await connect()).lists.getMany(ids, options);
  if (given.readOnly ?? outline.readOnly) return source;

  source.create = (data, options) => save(undefined, data, options);
  source.update = async (id, changes, options) => save(required(id), changes, options);
  source.remove = remove;
  if (outline.describes || given.schema)
    source.describe = async (id, options = {}) => (await connect()).describe(id, options);
  return source;
}

import type { Dialect } from '../dialects/dialect.js';
import { ReplyCache } from '../http/reply-cache.js';
import type { Id, Row } from '../records.js';
import type { FieldSpec } from '../source/field-spec.js';
import { limiter } from '../source/limiter.js';
import { everything } from '../source/read-range.js';
import type { Need, RequestOptions } from '../source/source.js';
import { Connection } from './connection.js';
import { RestLists } from './rest-lists.js';
import type { RestOptions } from './rest-options.js';
import { readRecord } from './rest-records.js';
import { ownRow } from './rows.js';
import { supports } from './supports.js';

/** What stands behind a `restSource` once its dialect is here. A page can show its fields before this has loaded. */
export class RestReader<T> {
  readonly cache: ReplyCache;
  readonly connection: Connection;
  readonly lists: RestLists<T>;
  readonly #given: RestOptions<T>;
  readonly #lookups = limiter();

  constructor(given: RestOptions<T>, dialect: Dialect) {
    this.#given = given;
    this.cache = new ReplyCache(given.cacheTime);
    this.connection = new Connection(given, dialect, this.cache);
    this.lists = new RestLists<T>(this.connection);
  }

  /** Every write passes through here on its way to `send`. */
  write<Result>(
    _change: NonNullable<Need['change']>,
    values: Row,
    send: (values: Row) => Promise<Result>,
  ): Promise<Result> {
    return send(values);
  }

  supports(need: Need): boolean {
    return supports(need, this.connection.endpoint.settings);
  }

  /** Some dialects must ask the server about itself, or see a list from it, before they can ask for a page properly. */
  async warm(options: RequestOptions): Promise<void> {
    const { settings } = await this.connection.ready(options);
    if (settings.dialect.recognise) await this.lists.list({ ...everything, ...options, limit: 1 });
  }

  async get(id: Id, options: RequestOptions): Promise<T> {
    const endpoint = await this.connection.ready(options);
    const record = await this.#lookups(() => readRecord(endpoint, id, options));
    return ownRow(record, endpoint.settings, options, this.#given.mapDetail) as T;
  }

  async describe(id: Id | undefined, options: RequestOptions): Promise<FieldSpec[]> {
    const endpoint = await this.connection.ready(options);
    return endpoint.settings.dialect.describe!(id, endpoint.api(options));
  }
}

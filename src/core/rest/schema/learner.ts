/** The way in for a source that has a `schema`: it fetches the document, and makes the source's reader from it. */
import type { Dialect } from '../../dialects/dialect.js';
import { BUILT_IN } from '../../dialects/registry.js';
import type { RestOptions } from '../rest-options.js';
import { HeadStart, type FirstRead } from './head-start.js';
import { isAwaited, loadDocument } from './load-document.js';
import { readModel } from './model.js';
import { SchemaReader } from './schema-reader.js';

export class Learner<T> {
  readonly #given: RestOptions<T>;
  #reader?: Promise<SchemaReader<T>>;
  #headStart?: HeadStart;

  constructor(given: RestOptions<T>) {
    this.#given = given;
  }

  /** `dialect` is the source's own, or the default. A failure is tried again at the next call. */
  reader(dialect: Dialect, first?: FirstRead): Promise<SchemaReader<T>> {
    const given = this.#given as RestOptions<unknown>;
    this.#reader ??= this.#learn(dialect).catch((error) => {
      this.#reader = this.#headStart = undefined;
      throw error;
    });
    if (first && isAwaited(given)) this.#headStart ??= HeadStart.begin(first, given, dialect);
    return this.#reader;
  }

  async #learn(dialect: Dialect): Promise<SchemaReader<T>> {
    const given = this.#given as RestOptions<unknown>;
    // These are small, and whichever the document calls for would otherwise come a round trip after it.
    if (!given.dialect) for (const { load } of [BUILT_IN.fastapi, BUILT_IN.ninja]) load().catch(() => {});
    const model = readModel(await loadDocument(given), given);
    const base = given.dialect || !model.generator ? dialect : await BUILT_IN[model.generator].load();
    const reader = new SchemaReader(this.#given, base, model);

    const { endpoint } = reader.connection;
    const headStart = this.#headStart;
    endpoint.earlyReply =
      headStart && ((url, options) => headStart.replyTo(url, options, model.resource, endpoint.settings));
    // It is for those who are waiting now. A later read must not get so old a reply.
    setTimeout(() => (endpoint.earlyReply = this.#headStart = undefined));
    return reader;
  }
}

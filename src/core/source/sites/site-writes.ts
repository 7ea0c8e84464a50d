import { belongsTo } from '../../belongs-to.js';
import type { Id } from '../../records.js';
import { fetchRecord } from '../look-up.js';
import { refuse } from '../source-error.js';
import type { RequestOptions, Source } from '../source.js';

/** What a scope's reads and writes share. */
export interface Confined<T> {
  source: Source<T>;
  site?: Id;
  siteField: string;
  /** Adds the site and the user to a request. */
  within<Options extends RequestOptions | undefined>(options: Options): Options & RequestOptions;
  /** Gives a row back, or refuses it as another site's. */
  ours<R>(row: R): R;
}

type Writes<T> = Pick<Source<T>, 'describe' | 'create' | 'update' | 'remove'>;

/** Those writing methods that the source has. They stamp the site, and never touch or move another site's record. */
export function siteWrites<T>({ source, site, siteField, within, ours }: Confined<T>): Writes<T> {
  const scoped = site !== undefined;
  /** Asks the backend, not the cache, whose record this is. */
  const checkOwner = async (id: Id, options?: RequestOptions): Promise<void> => {
    if (!scoped) return;
    source.invalidate?.();
    ours(await fetchRecord(source, id, within(options)));
    options?.signal?.throwIfAborted();
  };

  const writes: Writes<T> = {};
  if (source.describe) {
    writes.describe = async (id, options) =>
      (await source.describe!(id, within(options))).filter(({ name }) => !scoped || name !== siteField);
  }
  if (source.create) {
    writes.create = async (data, options) =>
      ours(await source.create!(scoped ? { ...data, [siteField]: site } : data, within(options)));
  }
  if (source.update) {
    writes.update = async (id, changes, options) => {
      if (!belongsTo(changes, site, siteField)) refuse('scope', 'A record cannot be moved to another site.');
      await checkOwner(id, options);
      const kept = { ...changes };
      if (scoped) delete kept[siteField as keyof T];
      return ours(await source.update!(id, kept, within(options)));
    };
  }
  if (source.remove) {
    writes.remove = async (id, options) => {
      await checkOwner(id, options);
      await source.remove!(id, within(options));
    };
  }
  return writes;
}

import { belongsTo } from '../../belongs-to.js';
import { copyOf, setAt, type Id } from '../../records.js';
import { fetchRecord } from '../look-up.js';
import { refuse, SourceError } from '../source-error.js';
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
    if (options?.latest) return void ours(options.latest);
    source.invalidate?.();
    ours(await fetchRecord(source, id, within(options)));
    options?.signal?.throwIfAborted();
  };

  const stamped = (data: Partial<T>): Partial<T> => {
    if (!scoped) return data;
    const copy = copyOf({ ...data });
    setAt(copy, siteField, site);
    return copy;
  };

  const checkSaved = (row: T, data: Partial<T>): T => {
    if (belongsTo(row, site, siteField)) return row;
    const message = 'The record was saved, but the server says that it belongs to another site.';
    throw new SourceError('scope', message, { saved: { fields: Object.keys(data), unconfirmed: true } });
  };

  const writes: Writes<T> = {};
  if (source.describe) {
    writes.describe = async (id, options) =>
      (await source.describe!(id, within(options))).filter(({ name }) => !scoped || name !== siteField);
  }
  if (source.create) {
    writes.create = async (data, options) => checkSaved(await source.create!(stamped(data), within(options)), data);
  }
  if (source.update) {
    writes.update = async (id, changes, options) => {
      if (!belongsTo(changes, site, siteField)) refuse('scope', 'A record cannot be moved to another site.');
      await checkOwner(id, options);
      const kept = { ...changes };
      if (scoped) delete kept[siteField as keyof T];
      return checkSaved(await source.update!(id, kept, within(options)), kept);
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

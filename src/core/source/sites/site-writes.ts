import { belongsTo, siteKeyOf } from '../../belongs-to.js';
import { copyOf, setAt, valueAt, type Id } from '../../records.js';
import { fetchRecord } from '../look-up.js';
import { refuse, SourceError } from '../source-error.js';
import type { RequestOptions, Source } from '../source.js';

/** What a scope's reads and writes share. */
export interface Confined<T> {
  source: Source<T>;
  site?: Id;
  siteField: string;
  /** What rows have shown so far. `siteKey` is the key by which they name their site. */
  seen: { anyRow?: boolean; siteKey?: string };
  /** Adds the site and the user to a request. */
  within<Options extends RequestOptions | undefined>(options: Options): Options & RequestOptions;
  /** Gives a row back, or refuses it as another site's. */
  ours<R>(row: R): R;
}

export type Writes<T> = Pick<Source<T>, 'create' | 'update' | 'remove'>;

/** Those writing methods that the source has. They stamp the site, and never touch or move another site's record. */
export function siteWrites<T>({ source, site, siteField, seen, within, ours }: Confined<T>): Writes<T> {
  const scoped = site !== undefined;
  /** Asks the backend, not the cache, whose record this is. */
  const ownRecord = async (id: Id, options?: RequestOptions): Promise<unknown> => {
    if (options?.latest) return ours(options.latest);
    source.invalidate?.();
    const record = ours(await fetchRecord(source, id, within(options)));
    options?.signal?.throwIfAborted();
    return record;
  };

  /** A new record names its site as the others do, so one of those is looked at if none has been. */
  const stamped = async (data: Partial<T>, { signal }: RequestOptions = {}): Promise<Partial<T>> => {
    if (!seen.anyRow && !seen.siteKey) {
      const request = within({ filter: {}, search: '', order: [], offset: 0, limit: 1, signal });
      const page = await source.list(request).catch(() => undefined);
      seen.siteKey ??= siteKeyOf(page?.items?.[0], siteField);
    }
    const copy = copyOf({ ...data });
    for (const key of [siteField, seen.siteKey ?? siteKeyOf(data, siteField) ?? siteField]) setAt(copy, key, site);
    return copy;
  };

  /** Leaves out a key that names the site, which has to be this one. */
  const without = (changes: Partial<T>, key = siteField): Partial<T> => {
    if (!belongsTo({ [key]: valueAt(changes, key) }, site, key)) {
      refuse('scope', 'A record cannot be moved to another site.');
    }
    const kept = { ...changes };
    delete kept[key as keyof T];
    return kept;
  };

  const checkSaved = (row: T, data: Partial<T>): T => {
    if (belongsTo(row, site, siteField)) return row;
    const message = 'The record was saved, but the server says that it belongs to another site.';
    throw new SourceError('scope', message, { saved: { fields: Object.keys(data), unconfirmed: true } });
  };

  const writes: Writes<T> = {};
  if (source.create) {
    writes.create = async (data, options) =>
      checkSaved(await source.create!(scoped ? await stamped(data, options) : data, within(options)), data);
  }
  if (source.update) {
    writes.update = async (id, changes, options) => {
      let kept = { ...changes };
      if (scoped) {
        kept = without(kept);
        kept = without(kept, siteKeyOf(await ownRecord(id, options), siteField) ?? siteKeyOf(kept, siteField));
      }
      return checkSaved(await source.update!(id, kept, within(options)), kept);
    };
  }
  if (source.remove) {
    writes.remove = async (id, options) => {
      if (scoped) await ownRecord(id, options);
      await source.remove!(id, within(options));
    };
  }
  return writes;
}

import { belongsTo } from '../../belongs-to.js';
import { fetchRecord } from '../look-up.js';
import type { Confined } from './site-scope.js';
import { refuse } from '../source-error.js';
import type { Id, RequestOptions, Source } from '../source.js';

/** The methods of a scoped source that write. They stamp the site, and never touch or move another site's record. */
export function siteWrites<T>({ source, site, siteField, within, ours }: Confined<T>): Omit<Source<T>, 'list'> {
  const scoped = site !== undefined;
  /** Asks the backend, not the cache, whose record this is. */
  const checkOwner = async (id: Id, options?: RequestOptions): Promise<void> => {
    if (!scoped) return;
    source.invalidate?.();
    ours(await fetchRecord(source, id, within(options)));
    options?.signal?.throwIfAborted();
  };
  return {
    describe: async (id, options) =>
      (await source.describe!(id, within(options))).filter(({ name }) => !scoped || name !== siteField),
    create: async (data, options) =>
      ours(await source.create!(scoped ? { ...data, [siteField]: site } : data, within(options))),
    async update(id, changes, options) {
      if (!belongsTo(changes, site, siteField)) refuse('scope', 'A record cannot be moved to another site.');
      await checkOwner(id, options);
      const kept = { ...changes };
      if (scoped) delete kept[siteField as keyof T];
      return ours(await source.update!(id, kept, within(options)));
    },
    async remove(id, options) {
      await checkOwner(id, options);
      await source.remove!(id, within(options));
    },
  };
}

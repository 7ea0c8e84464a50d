import { belongsTo, DEFAULT_SITE_FIELD, siteKeyOf, siteKeys } from '../../belongs-to.js';
import { valueAt, type Id } from '../../records.js';
import { loadOnce } from '../load-code.js';
import { refuse, SourceError } from '../source-error.js';
import type { Source } from '../source.js';
import type { Confined, Writes } from './site-writes.js';

/** Only a backend that ignores the site needs it. */
const loadSifter = loadOnce(() => import('./sift.js'));

/** Most pages only read. Those that write call this early, with the rest of their saving code. */
export const loadSiteWrites = loadOnce(() => import('./site-writes.js'));

const refuseForeign = (): never => refuse('scope', 'This record belongs to another site.');

export interface SiteScope {
  /** Without it the source is only kept apart by user. */
  site?: Id;
  user?: Id;
  /** Called when the backend sends rows of another site, which are dropped. */
  onForeignRows?: (error: SourceError) => void;
}

/** The lists that the console has been told about. */
const unmarked = new Set<unknown>();

function warnOfUnmarkedRows({ madeFrom }: Pick<Source, 'madeFrom'>, siteField: string): void {
  const list = valueAt(madeFrom, 'url') ?? 'a source';
  if (unmarked.has(list)) return;
  unmarked.add(list);
  const advice = 'Have the API send it, set siteField, or add unscoped if all sites share these rows.';
  console.warn(`Pipit: no row of ${list} has "${siteField}", so their site cannot be checked. ${advice}`);
}

/** Confines a source to one site. Every element reads and writes through this. */
export function scopeToSite<S extends Source<T>, T = S extends Source<infer R> ? R : never>(
  source: S,
  scope: SiteScope,
): S;
export function scopeToSite<T>(source: Source<T>, { site, user, onForeignRows }: SiteScope): Source<T> {
  const { siteField = DEFAULT_SITE_FIELD } = source;
  const within: Confined<T>['within'] = (options) => ({ ...options!, site, user });
  const seen: Confined<T>['seen'] = {};
  const isOurs = (row: unknown): boolean => {
    seen.siteKey ??= siteKeyOf(row, siteField);
    seen.anyRow = true;
    return belongsTo(row, site, siteField);
  };
  const ours = <R>(row: R): R => (isOurs(row) ? row : refuseForeign());
  const allOurs = (rows: readonly T[]): boolean => {
    const clean = rows.every(isOurs);
    if (site !== undefined && rows.length && !seen.siteKey) warnOfUnmarkedRows(source, siteField);
    if (!clean) onForeignRows?.(new SourceError('scope', 'The backend is not filtering by site.'));
    return clean;
  };
  /** Set once the backend has sent another site's rows. */
  let sift: Source<T>['list'] | undefined;

  const writes = async (): Promise<Writes<T>> =>
    (await loadSiteWrites()).siteWrites({ source, site, siteField, seen, within, ours });

  /** Within a site, the site is not one of a form's fields. */
  const describe: Source<T>['describe'] = async (id, options) => {
    const fields = await source.describe!(id, within(options));
    seen.siteKey ??= siteKeys(siteField).find((one) => fields.some(({ name }) => name === one));
    return fields.filter(({ name }) => site === undefined || !name || (name !== siteField && name !== seen.siteKey));
  };

  return {
    // A source with a schema knows these only once that has come.
    get idField() {
      return source.idField;
    },
    get orderFields() {
      return source.orderFields;
    },
    get learnt() {
      return source.learnt;
    },
    learn: source.learn,
    siteField,
    supports: source.supports?.bind(source),
    describeTree: source.describeTree?.bind(source),
    invalidate: source.invalidate?.bind(source),
    warm: source.warm && (() => source.warm!(within(undefined))),
    async list(request) {
      if (!belongsTo({ [siteField]: valueAt(request.filter, siteField) }, site, siteField)) refuseForeign();
      if (!sift) {
        const page = await source.list(within(request));
        if (!Array.isArray(page?.items) || allOurs(page.items)) return page;
        const { sifter } = await loadSifter();
        sift ??= sifter(source, isOurs, allOurs);
      }
      return sift(within(request));
    },
    get: source.get && (async (id, options) => ours(await source.get!(id, within(options)))),
    getMany:
      source.getMany &&
      (async (ids, options) => (await source.getMany!(ids, within(options))).filter((row) => allOurs([row]))),
    ...(source.describe && { describe }),
    ...(source.create && { create: async (data, options) => (await writes()).create!(data, options) }),
    ...(source.update && { update: async (id, changes, options) => (await writes()).update!(id, changes, options) }),
    ...(source.remove && { remove: async (id, options) => (await writes()).remove!(id, options) }),
  };
}

import { belongsTo } from '../../belongs-to.js';
import { idOf, isObject, valueAt, type Id, type Row } from '../../records.js';
import { titleOf } from '../../titles.js';
import { noSuchRecord, SourceError } from '../source-error.js';
import type { ListRequest, WritableSource } from '../source.js';
import { foldText } from './fold-text.js';
import { rowFilter } from './row-filter.js';
import { TextIndex } from './text-index.js';

export interface MemoryOptions<T = Row> {
  idField?: string;
  siteField?: string;
  /** The fields, or dotted paths, that a search looks in. By default every text field. */
  searchFields?: readonly ((keyof T & string) | `${keyof T & string}.${string}`)[];
  /** The language whose alphabet orders the rows. By default the user's. */
  locale?: string;
}

/** A source over an array, which it copies: writes never touch the caller's array or its rows. */
export function memorySource<T = Row>(
  initial: readonly T[],
  options: MemoryOptions<NoInfer<T>> = {},
): WritableSource<T> {
  const { idField = 'id', siteField, searchFields, locale } = options;
  const collator = new Intl.Collator(locale, { numeric: true });
  const rows = [...initial];
  /** Each id's place in `rows`. Only a removal drops it, so that updating every row takes linear time. */
  let places: Map<string, number> | undefined;
  // These two are built on first use and dropped by a write.
  let texts: TextIndex<T> | undefined;
  let last: { key: string; rows: T[] } | undefined;

  const invalidate = (): void => (texts = last = undefined);

  function textOf(row: T): string {
    if (searchFields?.length === 1) return String(valueAt(row, searchFields[0]!) ?? '');
    const values = searchFields?.map((field) => valueAt(row, field));
    return (values ?? Object.values(row as Row).filter((value) => typeof value === 'string')).join(' ');
  }

  const compare = (a: unknown, b: unknown): number =>
    typeof a === 'string' || typeof b === 'string' ? compareText(String(a), String(b)) : Number(a) - Number(b);

  // APIs send decimals as text, and a collator would put "1.5" before "1.25".
  const compareText = (a: string, b: string): number => (a && b && +a - +b) || collator.compare(a, b);

  function sorted(found: T[], order: readonly string[]): T[] {
    const paths = order.map((field) => field.replace(/^-/, '').replaceAll('__', '.'));
    const keyOf = (value: unknown): unknown => (isObject(value) && !(value instanceof Date) ? titleOf(value) : value);
    const keyed = found.map((row) => ({ row, keys: paths.map((path) => keyOf(valueAt(row, path))) }));
    keyed.sort((a, b) => {
      for (let at = 0; at < order.length; at++) {
        const [x, y] = [a.keys[at], b.keys[at]];
        // Empty values go last in both directions.
        const result =
          x == null || y == null ? +(x == null) - +(y == null) : compare(x, y) * (order[at]![0] === '-' ? -1 : 1);
        if (result) return result;
      }
      return 0;
    });
    return keyed.map(({ row }) => row);
  }

  function matching({ filter, search, order, site }: ListRequest): T[] {
    const words = foldText(search).split(/\s+/).filter(Boolean);
    let found = words.length ? (texts ??= new TextIndex(rows, textOf)).find(words) : rows;
    if (site !== undefined) found = found.filter((row) => belongsTo(row, site, siteField));
    if (Object.keys(filter).length) found = found.filter(rowFilter(filter, rows));
    return order.length ? sorted(found, order) : found;
  }

  const index = (): Map<string, number> => (places ??= new Map(rows.map((row, at) => [idOf(row, idField), at])));

  function placeOf(id: Id): number {
    const at = index().get(String(id));
    if (at === undefined) throw noSuchRecord(id);
    return at;
  }

  // Counting on from the highest id ever seen means that a removed record's id is not given to a new one.
  let highest = 0;
  function highestId(): number {
    for (const id of index().keys()) if (Number.isSafeInteger(+id + 1)) highest = Math.max(highest, +id);
    return highest;
  }

  return {
    idField,
    siteField,
    invalidate,
    async list(request) {
      request.signal?.throwIfAborted();
      const key = JSON.stringify([request.filter, request.search, request.order, request.site]);
      if (last?.key !== key) last = { key, rows: matching(request) };
      return { items: last.rows.slice(request.offset, request.offset + request.limit), total: last.rows.length };
    },
    get: async (id) => rows[placeOf(id)]!,
    async create(data) {
      const next = highestId() + 1;
      const id = valueAt(data, idField) ?? (typeof valueAt(rows[0], idField) === 'string' ? String(next) : next);
      if (index().has(String(id)))
        throw new SourceError('conflict', `A record with the id ${id} exists.`, { status: 409 });
      const row = { ...data, [idField]: id } as T;
      index().set(String(id), rows.push(row) - 1);
      invalidate();
      return row;
    },
    async update(id, changes) {
      const old = rows[placeOf(id)]!;
      const row = { ...old, ...changes, [idField]: valueAt(old, idField) };
      rows[placeOf(id)] = row;
      invalidate();
      return row;
    },
    async remove(id) {
      highestId();
      rows.splice(placeOf(id), 1);
      places = undefined;
      invalidate();
    },
  };
}

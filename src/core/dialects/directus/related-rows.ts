/**
 * The lists of a record: many-to-many, one-to-many, many-to-any and translations. Each is rows of another collection.
 * Given an array, Directus makes anew every row that has no key, and detaches every row that is not in it.
 */
import type { Api, Id, Row } from '../dialect.js';

export interface Relation {
  collection: string;
  field: string;
  related_collection: string | null;
  meta: { one_field: string | null; junction_field: string | null; sort_field?: string | null } | null;
}

export interface List {
  field: string;
  /** The junction's field that points to the other side. */
  far?: string;
  /** The junction's rows are the content, so they are read whole, and not as the ids of the other side. */
  whole: boolean;
  sort?: string;
}

const isRow = (value: unknown): value is Row => !!value && typeof value === 'object';

export function listsOf(collection: string, relations: Relation[]): List[] {
  return relations.flatMap(({ collection: many, related_collection: to, meta }): List[] => {
    if (to !== collection || !meta?.one_field) return [];
    const far = meta.junction_field ?? undefined;
    const isToAny = relations.some((one) => one.collection === many && one.field === far && !one.related_collection);
    const isTranslations = /(^|_)translations$/.test(many) || meta.one_field === 'translations';
    return [
      { field: meta.one_field, far, whole: !far || isToAny || isTranslations, sort: meta.sort_field ?? undefined },
    ];
  });
}

/** The URL of the list or a record with just these fields, and every row of each. */
export function urlWith(fields: string[], id: Id | undefined, api: Api): string {
  const [path, search] = api.url(id).split('?');
  const query = new URLSearchParams([...new URLSearchParams(search)].filter(([name]) => !/^fields\b/.test(name)));
  query.set('fields', fields.join());
  return `${path}?${query}`;
}

/** An item of a list as a row: what was given is a row already, the key of one, or the other side or its key. */
function asRow(item: unknown, { far, whole }: List): Row {
  if (isRow(item) && (whole || far! in item)) return item;
  return { [far ?? 'id']: item };
}

export const asRows = (items: unknown[], list: List): unknown[] =>
  list.far ? items.map((item) => asRow(item, list)) : items;

/** A related record's key is its `id`, or a language's `code`. */
const keyOf = (value: unknown): string => String(isRow(value) ? (value.id ?? value.code) : value);

/** The stored row that each of `rows` stands for, if any. */
function pairUp(rows: Row[], stored: Row[], { far }: List): (Row | undefined)[] {
  const free = stored.filter((one) => !rows.some((row) => 'id' in row && keyOf(row) === keyOf(one)));
  return rows.map((row) => {
    if ('id' in row) return stored.find((one) => keyOf(one) === keyOf(row));
    const isIt = (one: Row): boolean =>
      keyOf(one[far!]) === keyOf(row[far!]) && (row.collection ?? one.collection) === one.collection;
    const at = far ? free.findIndex(isIt) : -1;
    return at < 0 ? undefined : free.splice(at, 1)[0];
  });
}

/** What differs from the stored row. A key is the same whether it is given as a number or as text. */
const changesTo = (stored: Row, row: Row, { far }: List): Row =>
  Object.fromEntries(
    Object.entries(row).filter(([key, value]) =>
      (key === 'id' || key === far) && !isRow(value)
        ? String(value) !== String(stored[key])
        : JSON.stringify(value) !== JSON.stringify(stored[key]),
    ),
  );

/** What to send to make `stored` into `items`. It touches only the rows that differ, so what the editor cannot see stays. */
export function alterations(items: unknown[], stored: Row[], list: List, api: Api): unknown {
  if (!stored.every((row) => 'id' in row)) {
    // The rows of a one-to-many carry their key under whatever name it has.
    if (!list.far) return items;
    api.refuse(
      'forbidden',
      `Saving ${list.field} would lose what its junction holds. Allow reading the junction’s id.`,
    );
  }
  const rows = items.map((item) => asRow(item, list));
  const pairs = pairUp(rows, stored, list);
  const kept = stored.filter((row) => pairs.includes(row));
  // A new row goes last by itself.
  const sort = kept.some((row, at) => row !== pairs[at]) ? list.sort : undefined;
  const changes = rows.map((given, at): Row => {
    const row = sort ? { ...given, [sort]: at + 1 } : given;
    const held = pairs[at];
    return held ? { ...changesTo(held, row, list), id: held.id } : row;
  });
  // Only an array can take a row with a key of its own, which may or may not exist yet.
  const isKeyedAnew = (at: number): boolean => !pairs[at] && 'id' in rows[at]! && (!!list.far || isRow(items[at]));
  if (rows.some((_, at) => isKeyedAnew(at))) return changes;

  const parts = Object.entries({
    create: changes.filter((row) => !('id' in row)),
    update: changes.filter((row, at) => 'id' in row && (!pairs[at] || Object.keys(row).length > 1)),
    delete: stored.filter((row) => !kept.includes(row)).map(({ id }) => id),
  }).filter(([, some]) => some.length);
  return parts.length ? Object.fromEntries(parts) : undefined;
}

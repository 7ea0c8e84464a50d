/** Reads a source's options off the shape of a list reply. */
import { isObject, listOf, valueAt, type Row } from '../core/records.js';
import type { RestOptions } from '../core/rest/rest-options.js';

/** The likelier names come first. */
const ID_NAMES = [/^_?id$/i, /^(pk|uuid|guid|key|rowid|objectid|code)$/i, /(_id|Id|ID)$/];
const TOTAL_NAMES = [/total(?!.*page)/i, /count/i];

/** Every value outside the rows, by its dotted path. */
const pathsIn = (value: unknown, path: string[] = []): [string, unknown][] =>
  isObject(value)
    ? Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, [...path, key]))
    : [[path.join('.'), value]];

const firstLike = (names: string[], patterns: RegExp[]): string | undefined =>
  patterns.flatMap((pattern) => names.filter((name) => pattern.test(name)))[0];

/** A key has another value in every row, unlike most foreign keys. */
function idFieldOf(rows: Row[]): string | undefined {
  if ('id' in Object(rows[0])) return;
  const isUnique = (key: string): boolean => new Set(rows.map((row) => row[key])).size === rows.length;
  return firstLike(Object.keys(Object(rows[0])).filter(isUnique), ID_NAMES);
}

export function guessOptions(body: unknown): Partial<RestOptions> {
  const entries = pathsIn(body);
  const pathsOf = (test: (value: unknown) => boolean): string[] =>
    entries.filter(([path, value]) => path && test(value)).map(([path]) => path);
  const [rowsPath] = [...pathsOf((value) => Array.isArray(value) && isObject(value[0])), ...pathsOf(Array.isArray)];
  const counts = pathsOf((value) => typeof value === 'number').filter((path) => !/pages|page_?count/i.test(path));
  return {
    rowsPath,
    totalPath: firstLike(counts, TOTAL_NAMES),
    nextPath: firstLike(
      pathsOf((value) => typeof value === 'string'),
      [/next/i],
    ),
    firstPage: firstLike(
      pathsOf((value) => value === 0),
      [/page[._]?(number|index)?$/i],
    )
      ? 0
      : undefined,
    idField: idFieldOf(listOf((rowsPath ? valueAt(body, rowsPath) : body) as Row[])),
  };
}

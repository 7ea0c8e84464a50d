import { deepEqual } from '../deep-equal.js';
import { copyOf, isObject, listOf, setAt, valueAt, type Row } from '../records.js';
import type { Unsaved } from './record-edits.js';

/** Keeps passwords out of a draft. A list of rows is saved whole, so a stored one is replaced by a note of where it is. */

interface StoredAt {
  $stored: string;
}

const isStoredAt = (value: unknown): value is StoredAt => isObject(value) && typeof value.$stored === 'string';

/** `rows.0.password` stands for the password of every row. */
export const patternOf = (path: string): string => path.replace(/\.\d+(?=\.|$)/g, '.*');

/** The paths in a record that fit a pattern. */
function pathsLike(record: Row, pattern: string): string[] {
  const [first = '', ...rest] = pattern.split('.');
  const paths = rest.reduce(
    (found, step) =>
      found.flatMap((path) =>
        step === '*' ? listOf(valueAt(record, path)).map((_, at) => `${path}.${at}`) : `${path}.${step}`,
      ),
    [first],
  );
  return paths.filter((path) => valueAt(record, path) !== undefined);
}

/**
 * A copy of `values` with no secret in it. `start` has what each field was filled with, in the same places; where that
 * is a value of `saved`, the copy says which.
 */
export function withoutSecrets(values: Row, patterns: Iterable<string>, start: Row, saved: Row): Row {
  const copy = copyOf(values);
  for (const pattern of patterns) {
    for (const path of pathsLike(copy, pattern)) {
      const origin = [path, ...pathsLike(saved, pattern)].find((one) =>
        deepEqual(valueAt(saved, one), valueAt(start, path)),
      );
      setAt(copy, path, origin && valueAt(saved, origin) !== undefined ? { $stored: origin } : undefined);
    }
  }
  return copy;
}

function filled(value: unknown, saved?: Row): unknown {
  if (isStoredAt(value)) return valueAt(saved, value.$stored);
  if (Array.isArray(value)) return value.map((item) => filled(item, saved));
  if (!isObject(value)) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, filled(inner, saved)]);
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

/** Puts the stored secrets back into a draft, except in a field that has changed since, where they may be other rows'. */
export function withStoredSecrets({ edits, base }: Unsaved, saved: Row): Unsaved {
  const restore = (values: Row): Row =>
    Object.fromEntries(
      Object.entries(values).map(([field, value]) => {
        const isUnchanged = deepEqual(filled(base[field], saved), saved[field]);
        return [field, filled(value, isUnchanged ? saved : undefined)];
      }),
    );
  return { edits: restore(edits), base: restore(base) };
}

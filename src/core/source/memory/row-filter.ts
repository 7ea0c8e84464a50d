import { isObject, referenceOf, valueAt } from '../../records.js';
import { compareBounds } from '../criteria.js';
import { refuse } from '../source-error.js';
import type { Criteria } from '../source.js';
import { foldText } from './fold-text.js';

type Test = (held: unknown, wanted: unknown) => boolean;

/** A bound that is a bare date takes in the whole of that day. */
function bound(passes: (order: number) => boolean): Test {
  return (held, wanted) => {
    if (held === null) return false;
    const text = held instanceof Date ? held.toISOString() : held;
    return passes(compareBounds(/^\d{4}-\d\d-\d\d$/.test(String(wanted)) ? String(text).slice(0, 10) : text, wanted));
  };
}

const equals: Test = (held, wanted) =>
  held === null || wanted === null
    ? held === wanted
    : (isObject(held) ? referenceOf(held) : String(held)) === String(wanted);

const LOOKUPS: Record<string, Test> = {
  gt: bound((order) => order > 0),
  gte: bound((order) => order >= 0),
  lt: bound((order) => order < 0),
  lte: bound((order) => order <= 0),
  icontains: (held, wanted) => foldText(String(held ?? '')).includes(foldText(String(wanted))),
  isnull: (held, wanted) => String(held === null) === String(wanted),
};

/** Compiles a filter for `rows`. A field that no row has is a mistake, and is reported as one. */
export function rowFilter<T>(filter: Criteria, rows: readonly T[]): (row: T) => boolean {
  const tests = Object.entries(filter).map(([key, value]) => {
    const steps = key.split('__');
    const test = steps.length > 1 && Object.hasOwn(LOOKUPS, steps.at(-1)!) ? LOOKUPS[steps.pop()!]! : equals;
    const path = steps.join('.');
    if (rows.length && !rows.some((row) => valueAt(row, path) !== undefined)) {
      refuse('format', `Cannot filter by "${key}": no row has that field.`);
    }
    const wanted = [value].flat();
    return (row: T): boolean => {
      const held = valueAt(row, path) ?? null;
      return wanted.some((one) => (Array.isArray(held) ? held.some((item) => test(item, one)) : test(held, one)));
    };
  });
  return (row) => tests.every((test) => test(row));
}

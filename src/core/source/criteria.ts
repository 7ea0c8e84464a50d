import type { FilterValue } from '../records.js';
import type { Criteria } from './source.js';

type Loose = Readonly<Record<string, FilterValue | readonly FilterValue[] | undefined>>;

/** Rows must pass both filters, so a later filter can only narrow an earlier one. */
export function narrow(base: Loose = {}, extra: Loose = {}): Criteria {
  const merged: Record<string, Criteria[string]> = {};
  for (const [field, value] of [...Object.entries(base), ...Object.entries(extra)]) {
    if (value === undefined) continue;
    const held = Object.hasOwn(merged, field) ? merged[field] : undefined;
    const bound = /__([gl])te?$/.exec(field)?.[1];
    if (held === undefined) merged[field] = Array.isArray(value) ? [...value] : value;
    else if (bound) merged[field] = compareBounds(value, held) > 0 === (bound === 'g') ? value : held;
    else merged[field] = [held].flat().filter((one) => [value].flat().map(String).includes(String(one)));
  }
  return merged;
}

const INSTANT = /^\d{4}-\d\d-\d\d[T ]\d\d:/;

/** Numbers compare as numbers even when a form gave them as text, times as instants, and the rest as text. */
export function compareBounds(a: unknown, b: unknown): number {
  const areTimes = typeof a === 'string' && typeof b === 'string' && INSTANT.test(a) && INSTANT.test(b);
  const difference = areTimes ? Date.parse(a) - Date.parse(b) : Number(a) - Number(b);
  return isNaN(difference) ? +(String(a) > String(b)) - +(String(a) < String(b)) : difference;
}

export const matchesNothing = (filter: Criteria): boolean =>
  Object.values(filter).some((value) => Array.isArray(value) && !value.length);

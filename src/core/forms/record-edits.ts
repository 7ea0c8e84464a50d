import { deepEqual } from '../deep-equal.js';
import { listOf, type Row } from '../records.js';

/** `talks[0][title]` and `tags[]` become `talks.0.title` and `tags`. */
export const pathOf = (name: string): string => listOf(name.match(/[^.[\]]+/g)).join('.');

/** Sets a dotted path, making the objects and arrays on the way. */
export function setAt(record: Row, path: string, value: unknown): void {
  const steps = path.split('.');
  if (steps.includes('__proto__')) return;
  const last = steps.pop()!;
  const holder = steps.reduce((parent, step, at) => {
    if (!Object.hasOwn(parent, step) || !parent[step] || typeof parent[step] !== 'object')
      parent[step] = /^\d+$/.test(steps[at + 1] ?? last) ? [] : {};
    return parent[step] as Row;
  }, record);
  holder[last] = value;
}

/** Copies JSON data. Anything else, such as a file, is shared. */
export function copyOf<V>(value: V): V {
  if (Array.isArray(value)) return value.map(copyOf) as V;
  const plain = Object.prototype.toString.call(value) === '[object Object]';
  return plain
    ? (Object.fromEntries(Object.entries(value as Row).map(([key, one]) => [key, copyOf(one)])) as V)
    : value;
}

/** The top-level fields of `draft` that differ from `base`. A nested value is given whole. */
export const changesBetween = (base: Row, draft: Row): Row =>
  Object.fromEntries(
    Object.entries(draft).filter(([field, value]) => value !== undefined && !deepEqual(value, base[field])),
  );

import type { Row } from './records.js';

const isData = (value: unknown): value is Row =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';

/** Compares JSON values, whatever the order of their keys. Anything else, such as a file, equals only itself. */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (!isData(a) || !isData(b)) return a === b;
  return Array.isArray(a) === Array.isArray(b) && Object.keys({ ...a, ...b }).every((key) => deepEqual(a[key], b[key]));
}

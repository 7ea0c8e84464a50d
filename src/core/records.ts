export type Id = string | number;

/** A record whose shape is not known at compile time. */
export type Row = Record<string, unknown>;

export type FilterValue = string | number | boolean | null;

export const isObject = (value: unknown): value is Row => !!value && typeof value === 'object' && !Array.isArray(value);

/** One value or many as an array; nothing as an empty one. */
export const listOf = <T>(value: T | readonly T[] | null | undefined): T[] => [value ?? []].flat() as T[];

/** Reads a key, or a dotted path such as `author.name`. */
export const valueAt = (record: unknown, path: string): unknown =>
  path.includes('.') && !(path in Object(record))
    ? path.split('.').reduce((value, key) => (value as Row | undefined)?.[key], record)
    : (record as Row | undefined)?.[path];

/** Ids are compared as strings, since forms and URLs hold nothing else. */
export const idOf = (record: unknown, idField = 'id'): string => String(valueAt(record, idField));

/** A reference to a record is its id, or the record itself. */
export const referenceOf = (value: unknown): string => (isObject(value) ? idOf(value) : String(value));

/** Equal as JSON, keys in the same order. */
export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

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

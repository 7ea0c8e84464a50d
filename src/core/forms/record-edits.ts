import { deepEqual } from '../deep-equal.js';
import { isObject, listOf, type Row } from '../records.js';

/** `talks[0][title]` and `tags[]` become `talks.0.title` and `tags`. */
export const pathOf = (name: string): string => listOf(name.match(/[^.[\]]+/g)).join('.');

/** The top-level fields of `draft` that differ from `base`. A nested value is given whole. */
export const changesBetween = (base: Row, draft: Row): Row =>
  Object.fromEntries(
    Object.entries(draft).filter(([field, value]) => value !== undefined && !deepEqual(value, base[field])),
  );

/** Stands in a draft for typing that is no value yet, such as half-written JSON. It is never sent. */
export interface UnreadTyping {
  $typed: string;
}

export const isUnreadTyping = (value: unknown): value is UnreadTyping =>
  isObject(value) && typeof value.$typed === 'string';

/** Typing that has not been saved, with what those fields held when it began. */
export interface Unsaved {
  edits: Row;
  base: Row;
}

export const pick = (record: Row, fields: readonly string[]): Row =>
  Object.fromEntries(fields.filter((field) => record[field] !== undefined).map((field) => [field, record[field]]));

/** The record's own key that a path starts with. */
export const topField = (path: string): string => path.split('.')[0]!;

export const holdsFile = (value: unknown): boolean =>
  value instanceof Blob || (!!value && typeof value === 'object' && Object.values(value).some(holdsFile));

export const withoutFiles = (values: Row): Row =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !holdsFile(value)));

/** The paths of the values in a record. It looks inside an object unless `isWhole` says that it is one value. */
export const pathsIn = (record: Row, isWhole: (path: string, value: Row) => boolean, prefix = ''): string[] =>
  Object.entries(record).flatMap(([key, value]) => {
    const path = prefix + key;
    if (value === undefined) return [];
    const isGroup = isObject(value) && Object.keys(value).length > 0 && !isWhole(path, value);
    return isGroup ? pathsIn(value, isWhole, `${path}.`) : path;
  });

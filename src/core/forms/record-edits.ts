import { deepEqual } from '../deep-equal.js';
import { listOf, type Row } from '../records.js';

/** `talks[0][title]` and `tags[]` become `talks.0.title` and `tags`. */
export const pathOf = (name: string): string => listOf(name.match(/[^.[\]]+/g)).join('.');

/** The top-level fields of `draft` that differ from `base`. A nested value is given whole. */
export const changesBetween = (base: Row, draft: Row): Row =>
  Object.fromEntries(
    Object.entries(draft).filter(([field, value]) => value !== undefined && !deepEqual(value, base[field])),
  );

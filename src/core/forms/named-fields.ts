import { isObject } from '../records.js';
import type { FieldSpec } from '../source/field-spec.js';

/** Reads an entry that is only a name as a field of that name. Anything else that is no field is left to be reported. */
export const asSpecs = (entries: readonly (string | FieldSpec)[]): FieldSpec[] =>
  entries.map((entry) => {
    if (typeof entry === 'string') return { name: entry };
    return isObject(entry as unknown) && Array.isArray(entry.fields)
      ? { ...entry, fields: asSpecs(entry.fields) }
      : entry;
  });

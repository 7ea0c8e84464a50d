import type { Choice } from './source/field-spec.js';
import type { FilterValue } from './source/source.js';
import { listOf } from './records.js';

/** `first_name` and `firstName` become "First name". */
export const labelFor = (field: string): string =>
  field
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\s._-]+/g, ' ')
    .toLowerCase()
    .replace(/./, (first) => first.toUpperCase());

/** Options in one shape, whether they were written as bare values or with labels. */
export const labelledChoices = (options?: readonly Choice[]): { value: FilterValue; label?: string }[] =>
  listOf(options).map((option) => (typeof option === 'object' ? option : { value: option }));

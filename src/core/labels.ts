import { listOf, type FilterValue } from './records.js';

/** An option of a choice field or filter: a bare value, or a value with its label. */
export type Choice = string | number | { value: FilterValue; label?: string };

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

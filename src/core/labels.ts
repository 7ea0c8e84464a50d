import { isObject, listOf, type FilterValue } from './records.js';
import { wordsOf } from './titles.js';

/** An option of a choice field or filter: a bare value, or a value with its label. */
export type Choice = string | number | { value: FilterValue; label?: string };

/** What a parameter has beyond its field's name. */
const PARAMETER_SYNTAX = /^(filters?|where|q)(?=\[)|__(gte?|lte?|in|i?exact|i?contains|isnull)$/g;

/** `first_name`, `firstName` and `filter[first_name]` become "First name". */
export const labelFor = (field: string): string =>
  field
    .replace(PARAMETER_SYNTAX, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\s._[\]-]+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(/./, (first) => first.toUpperCase());

/** Options in one shape, whether they were written as bare values, with labels, or as records. */
export function labelledChoices(
  options?: readonly Choice[],
  language?: string,
): { value: FilterValue; label?: string }[] {
  return listOf<unknown>(options).map((option) => {
    if (!isObject(option)) return { value: option as FilterValue };
    const value = ('value' in option ? option.value : option.id) as FilterValue;
    return {
      value,
      label:
        typeof option.label === 'string'
          ? option.label
          : wordsOf(option.label ?? option.title ?? option.name, language) || undefined,
    };
  });
}

/** A server's messages about each field, after that field's label. */
export const labelledErrors = (
  errors: Record<string, string[]> = {},
  labelOf: (path: string) => string = labelFor,
): string[] => Object.entries(errors).map(([path, texts]) => `${labelOf(path)}: ${texts.join(' ')}`);

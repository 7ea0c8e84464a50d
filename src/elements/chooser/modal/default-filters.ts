import type { ListState } from '../../../core/lists/list-state.js';
import { listOf, referenceOf, valueAt, type Row } from '../../../core/records.js';
import type { FilterSpec } from '../../../ui/list/filters/filter-spec.js';

export const withDefaults = (filters?: readonly FilterSpec[]): FilterSpec[] =>
  listOf(filters).filter((spec) => spec?.default != null);

/** What the filter controls hold when the modal opens. They must not hide the record that is picked already. */
export function defaultFilters(filters: readonly FilterSpec[] | undefined, pick?: Row): ListState['filters'] {
  const valuesOf = (spec: FilterSpec): string[] =>
    listOf(valueAt(pick, spec.field) ?? spec.default)
      .slice(0, 1)
      .map(referenceOf);
  return Object.fromEntries(withDefaults(filters).map((spec) => [spec.field, valuesOf(spec)]));
}

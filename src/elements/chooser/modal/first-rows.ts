import { pageRequest } from '../../../core/lists/page-request.js';
import { referenceOf, valueAt } from '../../../core/records.js';
import { narrow } from '../../../core/source/criteria.js';
import { criteriaFor, type FilterSpec } from '../../../ui/list/filters/filter-spec.js';
import { listFilter, type Picker } from '../picker.js';
import { defaultFilters, withDefaults } from './default-filters.js';

interface FirstRowsHost extends Picker {
  readonly tree?: string;
  readonly perPage?: number;
  readonly filters?: readonly FilterSpec[];
}

/** Asks for the rows that a modal with a tree or default filters will likely open on, and for the root beside them. */
export async function askForFirstRows(host: FirstRowsHost): Promise<void> {
  const { tree, records, filters } = host;
  const { source } = host.data;
  const { rootId } = host.hierarchy;
  const fixed = listFilter(host);
  const parent = tree && (valueAt(records.last, tree) ?? rootId);
  // Only a source over HTTP has a cache that passes the page on to the list.
  if (!source?.warm || !fixed || (tree && !parent)) return;
  const values = defaultFilters(filters, records.last);
  const parts = withDefaults(filters).map((spec) => criteriaFor(spec, values[spec.field]));
  if (tree) parts.push({ [(await source.describeTree?.())?.children ?? tree]: referenceOf(parent) });
  const filter = parts.reduce((all, one) => narrow(all, one), fixed);
  await Promise.all([source.list(pageRequest(filter, host.order, host.perPage)), rootId && source.get?.(rootId)]);
}

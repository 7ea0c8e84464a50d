/** Wagtail's API v2, and its admin API. */
import type { Dialect } from './dialect.js';

const wagtail: Dialect = {
  readOnly: true,
  params: { order: 'order' },
  pagination: 'offset',
  // The default of WAGTAILAPI_LIMIT_MAX. A larger limit is refused.
  maxPageSize: 20,
  rowsPath: 'items',
  totalPath: 'meta.total_count',

  filter({ key, lookup, value }) {
    if (lookup === 'in') throw new Error('this API has no "any of". See the anyOf option');
    return { [key]: value };
  },
};

export default wagtail;

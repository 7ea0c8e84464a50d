/** Wagtail's API v2, and its admin API. */
import type { Dialect } from './dialect.js';

/** What a record has under `meta` is asked for by its bare name. */
const nameOf = (path: readonly string[]): string =>
  path.slice(path.length > 1 && path[0] === 'meta' ? 1 : 0).join('__');

const wagtail: Dialect = {
  readOnly: true,
  fits: ({ body }) => 'items' in Object(body) && 'total_count' in Object(Object(body).meta),
  params: { order: 'order' },
  pagination: 'offset',
  // The default of WAGTAILAPI_LIMIT_MAX. A larger limit is refused.
  maxPageSize: 20,
  rowsPath: 'items',
  totalPath: 'meta.total_count',

  tree: {
    children: 'child_of',
    top: { child_of: 'root' },
    ancestors: 'ancestor_of',
    descendants: 'descendant_of',
    childCount: 'meta.children.count',
  },
  filter({ key, lookup, value }) {
    if (lookup === 'in') throw new Error('this API has no "any of". See the anyOf option');
    return { [key.replace(/^meta(\.|__)/, '')]: value };
  },

  order: (keys, params) => ({
    [params.order]: keys.map(({ path, descending }) => (descending ? '-' : '') + nameOf(path)).join(),
  }),
};

export default wagtail;

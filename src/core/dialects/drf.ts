/** Django REST Framework, with any of its paginators or none. */
import type { Api, Dialect, Row, ServerMessage } from './dialect.js';
import { fieldsOf, isFromDrf } from './drf/metadata.js';
import { withSiteAsNeeded } from './drf/site-url.js';

/** Most pages neither draw fields from OPTIONS nor send files, so those parts load when they are needed. */
const loaded = <Code>(code: Promise<Code>, api: Api): Promise<Code> =>
  code.catch(() => api.refuse('network', 'The server could not be reached.'));

/** A serializer's errors: lists of text, in the shape of the record. It throws at anything else. */
function errorsIn(value: unknown, path: string[]): ServerMessage[] {
  if (typeof value !== 'object' || !value) throw new TypeError('These are not a serializer’s errors.');
  return Object.entries(value).flatMap(([key, inner]) => {
    if (Array.isArray(value) && typeof inner === 'string') return { path, text: inner };
    return errorsIn(inner, key === 'non_field_errors' || key === '__all__' ? path : [...path, key]);
  });
}

/** Lengths at which other servers cut a list without saying so. */
const USUAL_PAGE_SIZES = [10, 15, 20, 25, 30, 50, 100, 200, 500, 1000];

const drf: Dialect = {
  fits: ({ headers, body }) => isFromDrf(headers) && (Array.isArray(body) || 'next' in Object(body)),
  params: {
    search: 'search',
    order: 'ordering',
    page: 'page',
    pageSize: 'page_size',
    offset: 'offset',
    limit: 'limit',
  },
  ignoresUnknownParams: true,
  breaksTies: true,
  cursorsSkipNulls: true,
  rowsPath: 'results',
  totalPath: 'count',
  nextPath: 'next',

  // DRF never cuts a bare array. Where it is not known to be DRF, a suspect length is checked:
  // none at all may mean that the paging parameters were read as filters.
  isWhole: ({ body, headers }, size) =>
    Array.isArray(body) && (isFromDrf(headers) || ![0, size, ...USUAL_PAGE_SIZES].includes(body.length)),

  readErrors({ body, sent }) {
    const isWrapped = 'errors' in Object(body) && !('errors' in sent) && Object.keys(body as Row).length === 1;
    return isWrapped ? undefined : errorsIn(body, []);
  },

  async describe(id, api) {
    const [fields, { specsFrom }] = await Promise.all([fieldsOf(api, id), loaded(import('./drf/field-specs.js'), api)]);
    return specsFrom(fields);
  },

  saveValues: (values, write, api) => withSiteAsNeeded(values, api, (ready) => write.json(ready)),

  saveFiles: async (write, api) => (await loaded(import('./drf/files.js'), api)).saveFiles(write, api),
};

export default drf;

/** JSON:API. Resources are flattened: attributes become fields, and relationships become ids. */
import type { Dialect, Row } from './dialect.js';

interface Identifier {
  type: string;
  id: string;
}

type Linkage = Identifier | Identifier[] | null;

type Resource = { id?: string; attributes?: Row; relationships?: Record<string, { data?: Linkage }> };

const idsIn = (linkage: Linkage): unknown =>
  Array.isArray(linkage) ? linkage.map(({ id }) => id) : (linkage?.id ?? null);

function linkageFor(type: string, value: unknown): Linkage {
  if (Array.isArray(value)) return value.map((id) => ({ type, id: String(id) }));
  return value === null ? null : { type, id: String(value) };
}

const jsonApi: Dialect = {
  mediaType: 'application/vnd.api+json',
  params: {
    search: 'filter[search]',
    order: 'sort',
    page: 'page[number]',
    pageSize: 'page[size]',
    offset: 'page[offset]',
    limit: 'page[limit]',
    site: 'filter[site]',
  },
  anyOf: 'comma',
  rowsPath: 'data',
  totalPath: ['meta.total', 'meta.count', 'meta.pagination.count', 'meta.record_count', 'meta.page.total'],
  nextPath: 'links.next',

  filter: ({ key, value }) => ({ [`filter[${key.replaceAll('__', '.')}]`]: value }),

  order: (keys, params) => ({
    [params.order]: keys.map(({ path, descending }) => (descending ? '-' : '') + path.join('.')).join(),
  }),

  readRecord: (body) => body.data ?? body,

  readRow({ id, attributes, relationships }: Resource) {
    const row = { ...attributes };
    for (const [name, { data }] of Object.entries(relationships ?? {})) if (data !== undefined) row[name] = idsIn(data);
    return { ...row, id };
  },

  writeBody({ id: givenId, ...values }, id, { options }) {
    const { url, resourceType = /([^/?]+)\/?(\?|$)/.exec(url)?.[1], relationships: types = {} } = options;
    const attributes: Row = {};
    let relationships: Row | undefined;
    for (const [name, value] of Object.entries(values)) {
      if (Object.hasOwn(types, name))
        relationships = { ...relationships, [name]: { data: linkageFor(types[name]!, value) } };
      else attributes[name] = value;
    }
    return { data: { type: resourceType, id: (id ?? givenId)?.toString(), attributes, relationships } };
  },
};

export default jsonApi;

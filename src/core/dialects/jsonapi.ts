/** JSON:API. Resources are flattened: attributes become fields, and relationships become ids. */
import type { Api, Dialect, Part, Reply, Row, SourceError } from './dialect.js';

interface Identifier {
  type: string;
  id: string;
}

type Linkage = Identifier | Identifier[] | null;

type Link = string | { href: string } | null;

interface Relationship {
  data?: Linkage;
  links?: { self?: Link; related?: Link; next?: Link };
}

type Resource = { type?: string; id?: string; attributes?: Row; relationships?: Record<string, Relationship> };

const MAX_LINKAGE_PAGES = 100;

const idsIn = (linkage: Linkage): unknown =>
  Array.isArray(linkage) ? linkage.map(({ id }) => id) : (linkage?.id ?? null);

function linkageFor(type: string, value: unknown): Linkage {
  if (Array.isArray(value)) return value.map((id) => ({ type, id: String(id) }));
  return value === null ? null : { type, id: String(value) };
}

/** A link's path and query on the source's own origin, so that credentials go nowhere else. */
function ownUrl(link: NonNullable<Link>, api: Api): string {
  const { pathname, search } = new URL(typeof link === 'string' ? link : link.href, 'http://origin.invalid');
  const origin = /^(\w+:)?\/\/[^/?]*/.exec(api.options.url)?.[0] ?? '';
  return origin + pathname.replace(/^\/+/, '/') + search;
}

/** What a relationship that came with only links points to. */
async function fetchLinkage(name: string, { links }: Relationship, api: Api): Promise<Linkage> {
  const all: Identifier[] = [];
  let link = links?.self ?? links?.related;
  for (let pages = 0; link && pages < MAX_LINKAGE_PAGES; pages++) {
    const { body } = await api.get<Relationship>(ownUrl(link, api));
    if (body.data === undefined) break;
    if (!Array.isArray(body.data)) return body.data;
    all.push(...body.data);
    link = body.links?.next;
    if (!link) return all;
  }
  return api.refuse('format', `What "${name}" now holds could not be read, so it cannot be changed.`);
}

/** The relationships that can be written, and that a resource gives no linkage for. */
const unseenIn = ({ relationships = {} }: Resource, api: Api): [string, Relationship][] =>
  Object.entries(relationships).filter(([name, { data }]) => data === undefined && api.options.relationships?.[name]);

const isDjango = ({ ok, body }: Reply<{ meta?: { pagination?: Row }; errors?: Row[] } | undefined>): boolean =>
  ok ? body?.meta?.pagination?.pages !== undefined : /^invalid(_choice)?$/.test(String(body?.errors?.[0]?.code));

const jsonApi: Dialect = {
  fits: ({ headers }) => !!headers.get('content-type')?.includes('vnd.api+json'),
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

  // djangorestframework-jsonapi reads a comma-separated list only after `.in`.
  recognise: (reply: Parameters<typeof isDjango>[0]) => (isDjango(reply) ? { anyOf: 'in' } : undefined),

  // A paged reply must link to its next page.
  isWhole: () => true,

  filter: ({ key, value }) => ({ [`filter[${key.replaceAll('__', '.')}]`]: value }),

  order: (keys, params) => ({
    [params.order]: keys.map(({ path, descending }) => (descending ? '-' : '') + path.join('.')).join(),
  }),

  async readRecord(body, api) {
    const resource = structuredClone(body.data ?? body) as Resource;
    // One that cannot be read stays out of the record, and is refused when it is written.
    const complete = async ([name, relationship]: [string, Relationship]): Promise<unknown> =>
      (relationship.data = await fetchLinkage(name, relationship, api).catch(() => undefined));
    await Promise.all(unseenIn(resource, api).map(complete));
    return resource;
  },

  readRow({ type, id, attributes, relationships }: Resource) {
    if (!type && !attributes) throw new Error('it is not a JSON:API resource. See the dialect option.');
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

  async saveValues(values, write, api) {
    const lists = Object.keys(values).filter(
      (name) => Array.isArray(values[name]) && api.options.relationships?.[name],
    );
    if (write.id === undefined || !lists.length) return write.json(values);
    // A list replaces the whole relationship, so what that holds must have been there to see.
    const { body } = await api.get<{ data: Resource }>(api.url(write.id));
    const unseen = unseenIn(body.data, api).filter(([name]) => lists.includes(name));
    for (const [name, relationship] of unseen) await fetchLinkage(name, relationship, api);
    try {
      return await write.json(values);
    } catch (error) {
      // A server need not take such a relationship with its record, but must at the relationship's own link.
      const linked = unseen.filter(([, { links }]) => links?.self);
      if (!linked.length || !/server|forbidden/.test((error as SourceError).kind)) throw error;
      await write.save(
        Object.fromEntries(Object.entries(values).filter(([name]) => !linked.some(([one]) => one === name))),
      );
      for (const [name, { links }] of linked) {
        const data = linkageFor(api.options.relationships![name]!, values[name]);
        await write.send({ [name]: values[name] }, { url: ownUrl(links!.self!, api), json: { data } });
      }
    }
  },

  // The standard has no files. djangorestframework-jsonapi takes them in a flat form.
  async saveFiles(write, { options: { relationships: types = {} } }) {
    const partsOf = (data: Row): Part[] =>
      Object.entries(data).flatMap(([name, value]) => {
        const items = [types[name] && value !== null ? linkageFor(types[name], value) : value].flat();
        const isJson = (item: unknown): boolean => !!item && typeof item === 'object' && !(item instanceof Blob);
        return items.map((item): Part => [name, isJson(item) ? JSON.stringify(item) : item]);
      });
    let data = write.files;
    await write.save(write.values).catch((error: SourceError) => {
      const wantsFile = write.id === undefined && Object.keys(write.files).some((name) => error.fieldErrors?.[name]);
      if (!wantsFile) throw error;
      data = { ...write.values, ...write.files };
    });
    return write.form(data, partsOf(data));
  },
};

export default jsonApi;

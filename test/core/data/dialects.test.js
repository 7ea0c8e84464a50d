import assert from 'node:assert/strict';
import { test } from 'node:test';
import { query, restSource } from '../../../src/core/data/index.ts';
import { json, numbered } from '../../support/fake-api.js';
import { answered, ids, served } from './setup.js';

const rows = numbered(55);

/** The query string that a refinement sends. */
async function sent(refine, options) {
  const { api, source } = answered(() => [], { pagination: 'none', ...options });
  await refine(query(source)).toArray();
  return decodeURIComponent(api.requests[0].url.search);
}

test('the url’s own query and awkward filter values both survive', async () => {
  const { api, source } = answered(({ url }) => (url.pathname === '/api/rows/' ? [] : { id: 7 }), {
    url: '/api/rows/?type=a%26b#top',
  });
  await query(source).filter({ name: 'R&D #1 + a,b' }).search('50% é').toArray();
  await source.get(7);
  const [list, detail] = api.requests;
  assert.deepEqual([list.params.type, list.params.name, list.params.search], ['a&b', 'R&D #1 + a,b', '50% é']);
  assert.equal(detail.url.pathname + detail.url.search, '/api/rows/7/?type=a%26b');
});

test('"any of" is spelt as the dialect or the option says', async () => {
  const both = (all) => all.filter({ c: ['FR', 'DE'] });
  assert.equal(await sent(both), '?c=FR&c=DE');
  assert.equal(await sent(both, { anyOf: 'comma' }), '?c=FR,DE');
  assert.equal(await sent(both, { anyOf: { c: 'in' } }), '?c__in=FR,DE');
  assert.equal(await sent(both, { anyOf: 'brackets' }), '?c[]=FR&c[]=DE');
  assert.equal(await sent(both, { dialect: 'jsonapi' }), '?filter[c]=FR,DE');
});

test('a filter that cannot be applied is an error, not a longer list', async () => {
  const refused = (refine, options, message) => assert.rejects(sent(refine, options), { kind: 'format', message });
  await refused((all) => all.filter({ c: ['a', 'b'] }), { dialect: 'wagtail' }, /no "any of"/);
  await refused((all) => all.filter({ c: ['a,b', 'c'] }), { anyOf: 'comma' }, /cannot hold a comma/);
  await refused((all) => all.filter({ c: '' }), {}, /"c".*empty/);
  await refused((all) => all.filter({ c: null }), {}, /"c".*empty/);
  await refused((all) => all.filter({ page: 3 }), {}, /name is taken/);
  await refused((all) => all.filter({ colour: 'red' }), { filterFields: ['c'] }, /"colour".*filterFields/);
  await refused((all) => all.orderBy('-age'), { orderFields: ['name'] }, /"-age".*orderFields/);
  await refused((all) => all.search('x'), { params: { search: '' } }, /no search/);
});

test('unknown settings are named', async () => {
  await assert.rejects(
    sent((all) => all, { dialect: 'django' }),
    /Unknown dialect "django".*drf, wagtail/,
  );
  await assert.rejects(
    sent((all) => all, { pagination: 'pages' }),
    /Unknown pagination/,
  );
  await assert.rejects(
    sent((all) => all, { pageSize: 0 }),
    /pageSize must be/,
  );
  assert.throws(() => restSource({}), /needs a url/);
});

test('wagtail: never more than 20 rows or an unknown parameter, and errors carry their message', async () => {
  const { source } = answered(
    ({ params: { offset = 0, limit = 20, ...others } }) => {
      const unknown = Object.keys(others).filter((key) => !['order', 'search'].includes(key));
      if (limit > 20 || unknown.length) return json({ message: `not a recognised field: ${unknown}` }, { status: 400 });
      return { meta: { total_count: rows.length }, items: rows.slice(+offset, +offset + +limit) };
    },
    { dialect: 'wagtail' },
  );
  assert.deepEqual(await query(source).search('row').orderBy('-title').slice(3, 50).toArray(), rows.slice(3, 50));
  await assert.rejects(query(source).filter({ colour: 'red' }).first(), {
    status: 400,
    message: /recognised field: colour/,
  });
  assert.equal(source.create, undefined);
});

test('ninja: count and items, by offset or by page', async () => {
  const page = (start) => ({ count: rows.length, items: rows.slice(start, start + 10) });
  const byOffset = answered(({ params }) => page(+params.offset), { dialect: 'ninja' });
  const byPage = answered(({ params }) => page((params.page - 1) * 10), { dialect: 'ninja', pagination: 'page' });
  for (const { source } of [byOffset, byPage])
    assert.deepEqual(await query(source).slice(17, 99).toArray(), rows.slice(17));
});

test('select2: pages with no total, and look-ups with no detail endpoint', async () => {
  const { api, source } = answered(
    ({ params: { page } }) => ({
      results: rows.slice((page - 1) * 20, page * 20).map(({ id, name }) => ({ id: String(id), text: name })),
      pagination: { more: page * 20 < rows.length },
    }),
    { dialect: 'select2' },
  );
  assert.deepEqual(ids(await query(source).search('r').filter({ c: 'FR' }).slice(19, 21).toArray()), ['20', '21']);
  assert.deepEqual(api.requests[0].params, { c: 'FR', forward: '{"c":"FR"}', page: '1', q: 'r', term: 'r' });
  assert.equal(await query(source).count(), 55);
  assert.equal((await query(source).get(47)).text, 'Row 47');
  assert.deepEqual(source.orderFields, []);
});

test('json-server: its own spelling of order, ranges and "contains"', async () => {
  const refine = (all) => all.filter({ age__gte: 3, name__icontains: 'a.b' }).search('x').orderBy('-age', 'name');
  assert.equal(
    await sent(refine, { dialect: 'json-server' }),
    '?age_gte=3&name_like=a\\.b&q=x&_sort=age,name&_order=desc,asc',
  );
});

for (const style of ['number', 'offset', 'cursor']) {
  test(`jsonapi: learns page[${style}] from the next link, and flattens resources`, async () => {
    const { api, source } = answered(
      ({ params }) => {
        const at = params[`page[${style}]`];
        const start = style === 'number' ? ((at ?? 1) - 1) * 10 : +(at ?? 0);
        const next = `http://x.test/rows?page[${style}]=${style === 'number' ? start / 10 + 2 : start + 10}`;
        const resource = ({ id, name }) => ({
          type: 'rows',
          id: `${id}`,
          attributes: { name },
          relationships: { site: { data: { type: 'sites', id: '2' } } },
        });
        return {
          data: rows.slice(start, start + 10).map(resource),
          links: { next: start + 10 < rows.length ? next : null },
        };
      },
      { dialect: 'jsonapi' },
    );
    const found = await query(source).orderBy('-name').slice(29, 31).toArray();
    assert.deepEqual(
      found,
      [30, 31].map((id) => ({ id: `${id}`, name: `Row ${id}`, site: '2' })),
    );
    assert.deepEqual(
      [api.requests[0].params, api.requests[0].headers.accept],
      [{ sort: '-name' }, 'application/vnd.api+json'],
    );
  });
}

test('jsonapi: writes are resource documents', async () => {
  const { api, source } = answered(({ body }) => body, { dialect: 'jsonapi', relationships: { author: 'people' } });
  assert.deepEqual(await source.update(7, { name: 'New', author: 9 }), { id: '7', name: 'New', author: '9' });
  const relationships = { author: { data: { type: 'people', id: '9' } } };
  assert.deepEqual(api.requests[0].body, {
    data: { type: 'rows', id: '7', attributes: { name: 'New' }, relationships },
  });
  assert.equal(api.requests[0].headers['content-type'], 'application/vnd.api+json');
});

test('any other API: HAL paths, parameter names, and mappers that validate', async () => {
  const mapRow = ({ url, name }) => ({ id: /(\d+)\/$/.exec(url)[1], name });
  const { api, source } = answered(
    ({ url, params }) => {
      if (url.pathname.includes('one')) return { person: { url: '/p/4/', name: 'Ada' } };
      if (params.text === 'none') return { page: { totalElements: 0 } };
      return {
        _embedded: { people: [{ url: params.text ? 'broken' : '/p/4/', name: 'Ada' }] },
        page: { totalElements: 1 },
      };
    },
    {
      rowsPath: '_embedded.people',
      totalPath: 'page.totalElements',
      params: { search: 'text' },
      detailUrl: '/one/{id}',
      mapRow,
      mapDetail: ({ person }) => mapRow(person),
    },
  );
  assert.deepEqual(
    [await query(source).toArray(), await source.get(4)],
    [[{ id: '4', name: 'Ada' }], { id: '4', name: 'Ada' }],
  );
  assert.equal(api.requests[1].url.pathname, '/one/4');
  assert.equal(await query(source).search('none').count(), 0);
  await assert.rejects(query(source).search('bad').first(), { kind: 'format', message: /A record was refused/ });
});

test('create, update and remove reach the server', async () => {
  const { api, source } = served(numbered(1));
  assert.deepEqual(await source.create({ name: 'New' }), { id: 2, name: 'New' });
  assert.deepEqual(await source.update(2, { name: 'Newer' }), { id: 2, name: 'Newer' });
  await source.remove(1);
  assert.deepEqual(api.tables.rows, [{ id: 2, name: 'Newer' }]);
});

test('writes answered with no body still give the record', async () => {
  const empty = () => new Response(null, { status: 201, headers: { location: '/api/rows/8/' } });
  const { source } = answered(({ method }) => (method === 'GET' ? { id: 8, name: 'Stored' } : empty()));
  assert.deepEqual(
    [await source.create({ name: 'A' }), await source.update(8, {})],
    [
      { id: '8', name: 'A' },
      { id: 8, name: 'Stored' },
    ],
  );
});

test('a file is sent as multipart', async () => {
  const { api, source } = answered(({ method }) => (method === 'OPTIONS' ? { actions: { POST: {} } } : { id: 1 }));
  await source.create({ name: 'Map', tags: [1, 2], image: new Blob(['png']) });
  const [{ body, headers }] = api.writes();
  assert.deepEqual(
    [body.getAll('tags'), await body.get('image').text(), headers['content-type']],
    [['1', '2'], 'png', undefined],
  );
});

test('select2: groups are flattened, a "Create" entry is left out, and no pagination means no more', async () => {
  const results = [
    { text: 'Group', children: [{ id: 1, text: 'A' }] },
    { id: 2, text: 'B' },
    { id: 'b', text: 'Create "b"', create_id: true },
  ];
  const { source } = answered(() => ({ results }), { dialect: 'select2' });
  assert.deepEqual([ids(await query(source).toArray()), ids(await query(source).slice(1, 9).toArray())], [[1, 2], [2]]);
});

test('params rename filters, and give an API with one sort field its direction', async () => {
  const params = {
    direction: 'dir',
    filters: { '*': 'q[*_eq]', '*__gte': 'q[*_gteq]', starts__lte: 'until', '*__gt': '' },
  };
  const options = { dialect: 'rails', params };
  const refine = (all) => all.filter({ kind: 'a', seats__gte: 3, starts__lte: '2026-01-01' }).orderBy('-name');
  assert.equal(await sent(refine, options), '?q[kind_eq]=a&q[seats_gteq]=3&until=2026-01-01&sort=name&dir=desc');
  await assert.rejects(
    sent((all) => all.orderBy('a', 'b'), options),
    /sorts by one field/,
  );
  await assert.rejects(
    sent((all) => all.filter({ a__gt: 1 }), options),
    /no such filter/,
  );
});

test('params name an "any of" as `__in`, in each of its styles', async () => {
  const spelt = (anyOf, name, kind = ['a', 'b']) =>
    sent((all) => all.filter({ kind }), { anyOf, params: { filters: { '*': 'q[*_eq]', '*__in': name } } });
  for (const name of ['q[*_in]', 'q[*_in][]'])
    assert.equal(await spelt('brackets', name), '?q[kind_in][]=a&q[kind_in][]=b');
  assert.equal(await spelt('repeat', 'any_*'), '?any_kind=a&any_kind=b');
  for (const style of ['comma', 'in']) assert.equal(await spelt(style, 'any_*'), '?any_kind=a,b');
  assert.equal(await spelt('brackets', 'q[*_in]', 'a'), '?q[kind_eq]=a');
  await assert.rejects(spelt('repeat', ''), /has no "any of"/);
});

test('rails: the root key is the URL’s last segment made singular', async () => {
  const roots = {
    events: 'event',
    categories: 'category',
    people: 'person',
    addresses: 'address',
    statuses: 'status',
    'blog-posts': 'blog_post',
    news: 'news',
    'houses.json': 'house',
    shelves: 'shelf',
  };
  for (const [segment, root] of Object.entries(roots)) {
    const { api, source } = answered(() => ({ id: 1 }), { dialect: 'rails', url: `/api/${segment}?a=b` });
    await source.create({ name: 'A' });
    assert.deepEqual(api.requests[0].body, { [root]: { name: 'A' } });
  }
});

test('jsonapi: a to-many whose linkage cannot be read is not overwritten, and its link stays on the source’s origin', async () => {
  const relationships = { tags: { links: { related: 'https://elsewhere.test//evil.test/tags' } } };
  const { api, source } = answered(
    ({ url }) =>
      url.pathname.endsWith('tags') ? json({}, { status: 404 }) : { data: { type: 'rows', id: '1', relationships } },
    { dialect: 'jsonapi', relationships: { tags: 'tags' } },
  );
  assert.deepEqual(await source.get(1), { id: '1' });
  await assert.rejects(source.update(1, { tags: ['7'] }));
  assert.deepEqual([api.writes(), [...new Set(api.requests.map(({ url }) => url.host))]], [[], ['app.test']]);
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { defineApi, query, restSource, scopeToSite } from '../../../src/core/data/index.ts';
import { fakeApi, json, numbered } from '../../support/fake-api.js';
import {
  arrayOf,
  crud,
  documentOf,
  integer,
  key,
  listOperation,
  object,
  operation,
  ref,
  text,
} from '../../support/openapi.js';

const ROW = object({ id: key, name: text, size: integer, starts: { type: 'string', format: 'date' } });
let documents = 0;

/** Serves a document at a URL of its own, since the page keeps each. */
function setUp(document, options, rows = numbered(30)) {
  const api = fakeApi({ rows }, { maxSize: 100 });
  const schema = `/schemas/${++documents}.json`;
  const gate = { open: Promise.resolve() };
  const isDocument = ({ url }) => url.pathname === schema;
  api.intercept = async (request) => {
    if (!isDocument(request)) return;
    await gate.open;
    return document instanceof Response ? document.clone() : json(document);
  };
  const make = (more) => restSource({ url: '/api/rows/', schema, fetch: api.fetch, retries: 0, ...options, ...more });
  const data = () =>
    api.requests
      .filter((request) => !isDocument(request))
      .map(({ url }) => decodeURIComponent(url.pathname + url.search));
  return { api, gate, make, data, source: make(), fetches: () => api.requests.filter(isDocument) };
}

/** The query with which a list of these parameters is asked for something. */
async function asked(parameters, refine, options) {
  const urls = [];
  const fetch = async (url) => urls.push(decodeURIComponent(url.split('?')[1] ?? '')) && json([]);
  const schema = documentOf({ '/api/rows/': { get: listOperation(arrayOf(ROW), parameters) } });
  await refine(query(restSource({ url: '/api/rows/', schema, fetch, ...options }))).toArray();
  return urls[0];
}

describe('a list, from its schema', () => {
  it('learns how it pages', async () => {
    const third = (rows) => rows.slice(20, 30);
    assert.equal(await asked({ skip: integer, take: { ...integer, maximum: 4 } }, third), 'take=4&skip=20');
    assert.match(
      await asked({ pageNumber: { ...integer, default: 0 }, perPage: integer }, (rows) => rows.slice(0, 5)),
      /perPage=5&pageNumber=0/,
    );
    assert.equal(await asked({}, third), '');
  });

  it('does not take a field’s filter for the size of a page', async () => {
    assert.equal(
      await asked({ page: integer, size: integer }, (rows) => rows.filter({ size: 3 }).slice(0, 5)),
      'size=3&page=1',
    );
  });

  it('refuses a list that has a limit, no position, and more rows', async () => {
    const rows = numbered(150);
    const fetch = async (url) => json(rows.slice(0, new URL(url, 'http://app.test').searchParams.get('limit') ?? 100));
    const schema = documentOf({ '/api/rows/': { get: listOperation(arrayOf(ROW), { limit: integer }) } });
    const read = await query(restSource({ url: '/api/rows/', schema, fetch }))
      .toArray()
      .catch((error) => error);
    assert.match(read.message, /dialect|params|pagination/);
  });

  it('spells several values as each filter takes them', async () => {
    const several = (parameters) => asked(parameters, (rows) => rows.filter({ name: ['a', 'b'] }));
    assert.equal(await several({ name: arrayOf(text) }), 'name=a&name=b');
    assert.equal(await several({ name: { schema: arrayOf(text), explode: false } }), 'name=a,b');
    assert.equal(await several({ name: { schema: arrayOf(text), style: 'pipeDelimited' } }), 'name=a|b');
    assert.equal(await several({ name: text, name__in: text }), 'name__in=a,b');
    await assert.rejects(several({ name: text }), /Cannot filter by "name".*one value only/);
    await assert.rejects(
      asked({ name__in: text }, (rows) => rows.filter({ name: 'a,b' })),
      /separated by ","/,
    );
  });

  it('takes a list that is joined already under the parameter’s own name', async () => {
    assert.equal(await asked({ id__in: text }, (rows) => rows.filter({ id__in: '1,2' })), 'id__in=1,2');
  });

  it('finds a range’s own names, and refuses a bound that the API lacks', async () => {
    const range = (rows) => rows.filter({ starts__gte: '2026-01-01', size__lte: 4 });
    assert.equal(await asked({ starts_after: text, max_size: integer }, range), 'starts_after=2026-01-01&max_size=4');
    assert.equal(await asked({ due_after: text }, (rows) => rows.filter({ due_at__gte: '2026' })), 'due_after=2026');
    await assert.rejects(asked({ starts_after: text, size: integer }, range), /"size__lte".*It has starts_after, size/);
  });

  it('sorts by the keys that are listed, in their own spelling', async () => {
    const sort = { sort: { enum: ['name_asc', 'name_desc', 'size_asc'] } };
    assert.equal(await asked(sort, (rows) => rows.orderBy('-name')), 'sort=name_desc');
    await assert.rejects(
      asked(sort, (rows) => rows.orderBy('-size')),
      /Cannot order by "-size".*has only: name_asc/,
    );
    assert.equal(
      await asked({ order_by: text, order: { enum: ['ASC', 'DESC'] } }, (rows) => rows.orderBy('-name')),
      'order_by=name&order=DESC',
    );
    await assert.rejects(
      asked({}, (rows) => rows.orderBy('name')),
      /Cannot order by "name"/,
    );
    await assert.rejects(
      asked({}, (rows) => rows.search('x')),
      /Cannot search/,
    );
  });

  it('lets the author’s options win', async () => {
    const narrowed = (rows) => rows.filter({ hidden: 1, name: 'a' }).search('x').orderBy('size').slice(0, 5);
    const params = { search: 'find', order: 'by', offset: 'from', limit: 'rows', filters: { name: 'called' } };
    const options = { params, pagination: 'offset', filterFields: ['hidden', 'name'], breaksTies: false };
    assert.equal(
      (await asked({ page: integer, q: text, sort: { enum: ['name'] } }, narrowed, options)).replace(
        '&page_size=5',
        '',
      ),
      'hidden=1&called=a&find=x&by=size&rows=5&from=0',
    );
  });

  it('holds a dialect’s own spelling to the parameters that are listed', async () => {
    const filtered = (filter) => asked({ 'filter[name]': text }, (rows) => rows.filter(filter), { dialect: 'laravel' });
    assert.match(await filtered({ name: 'a' }), /^filter\[name\]=a/);
    await assert.rejects(filtered({ nmae: 'a' }), /no such filter/);
  });

  it('finds its path under a server’s base, a site and another last slash', async () => {
    const urls = [];
    const paths = {
      '/sites/{site_id}/rows': { get: listOperation(arrayOf(ROW), {}) },
      '/sites/{site_id}/rows/{row_id}': { get: operation(ROW) },
    };
    const schema = documentOf(
      paths,
      {},
      { servers: [{ url: 'https://{host}/{v}', variables: { v: { default: 'v2' } } }] },
    );
    const fetch = async (url) => urls.push(url) && json(url.endsWith('rows') ? [] : { id: 7 });
    const rows = query(scopeToSite(restSource({ url: '/v2/sites/{site}/rows/', schema, fetch }), { site: 3 }));
    await rows.toArray();
    await rows.get(7);
    assert.deepEqual(urls, ['/v2/sites/3/rows', '/v2/sites/3/rows/7']);
  });

  it('sends the site under the name that is listed, and still drops another site’s rows', async () => {
    const rows = numbered(4, (id) => ({ site_id: id % 2 }));
    const { source, data, api } = setUp(documentOf(crud('rows', ROW, { query: { site_id: integer } })), {}, rows);
    api.config.ignore = ['site_id'];
    assert.deepEqual(
      (await query(scopeToSite(source, { site: 1 })).toArray()).map(({ id }) => id),
      [1, 3],
    );
    assert.ok(
      data().every((url) => url.endsWith('site_id=1')),
      data().join(),
    );
  });

  it('looks for a record in the list where it has no URL', async () => {
    const { source, data } = setUp(documentOf({ '/api/rows/': crud('rows', ROW)['/api/rows/'] }));
    await source.learn();
    assert.equal((await source.get(12)).name, 'Row 12');
    assert.ok(data().every((url) => url.startsWith('/api/rows/?page')));
    await assert.rejects(source.remove(12), { kind: 'forbidden' });
  });
});

describe('a schema, as a guest', () => {
  const plain = documentOf(crud('rows', ROW, { query: { name: text } }));
  const hold = (gate) => {
    let release;
    gate.open = new Promise((resolve) => (release = resolve));
    return release;
  };
  const until = async (test) => {
    while (!test()) await new Promise(setImmediate);
  };

  it('is fetched once, beside a first page that is then not asked for again', async () => {
    const { gate, make, source, data, fetches } = setUp(plain);
    const release = hold(gate);
    const reading = Promise.all([query(source).slice(0, 20).toArray(), make({ cacheTime: 5 }).get(3)]);
    await until(() => data().length === 2);
    release();
    const [rows, record] = await reading;
    assert.deepEqual([rows.length, record.id, data().length, fetches().length], [20, 3, 2, 1]);
  });

  it('asks again where the early request was not the right one', async () => {
    const { source, data } = setUp(documentOf(crud('rows', ROW, { query: { limit: text, per_page: integer } })), {
      pageSize: 4,
      params: { pageSize: 'per_page' },
    });
    assert.equal((await query(source).slice(0, 4).toArray()).length, 4);
    assert.match(data().at(-1), /per_page=4/);
  });

  it('does not give an early reply to a later read', async () => {
    const { api, source } = setUp(plain);
    await source.get(3);
    await new Promise((resolve) => setTimeout(resolve));
    api.tables.rows[2].name = 'Renamed';
    source.invalidate();
    assert.equal((await source.get(3)).name, 'Renamed');
  });

  it('sends no filter and no site before it has come', async () => {
    const { gate, make, source, data, fetches } = setUp(plain);
    const release = hold(gate);
    const misspelt = assert.rejects(query(source).filter({ nmae: 'x' }).toArray(), /"nmae"/);
    const scoped = query(scopeToSite(make(), { site: 1 })).first();
    await until(() => fetches().length);
    assert.deepEqual(data(), []);
    release();
    await Promise.all([misspelt, scoped]);
    assert.equal(data().length, 1);
  });

  it('gets no header that is meant for another origin, or for another API', async () => {
    const seen = [];
    const fetch = async (url, { headers }) => seen.push([url, headers.authorization]) && json(plain);
    const headers = { authorization: 'secret' };
    await restSource({ url: '/api/rows/', schema: 'https://docs.test/a.json', headers, fetch }).learn();
    defineApi('https://one.test/api/', { schema: 'https://one.test/b.json', headers, fetch });
    await restSource({ url: 'https://one.test/api/rows/' }).learn();
    await restSource({ url: '/api/rows/', schema: '/c.json', headers, fetch }).learn();
    assert.deepEqual(
      seen.map(([, header]) => header),
      [undefined, undefined, 'secret'],
    );
  });

  const FAULTS = [
    ['YAML', new Response('# The API\nopenapi: 3.0.3\npaths: {}'), /schema at \/schemas\/\d+.json\. It is YAML/],
    ['Swagger 2', { swagger: '2.0', paths: {} }, /It is Swagger 2\.0/],
    ['other JSON', [1], /not an OpenAPI 3 document/],
    ['a 404', new Response('', { status: 404 }), /Cannot use the schema.*404/],
    ['a missing path', documentOf(crud('rowing', ROW)), /no path for \/api\/rows\/\. It has \/api\/rowing\//],
    [
      'a remote record',
      documentOf(crud('rows', { $ref: 'https://else.test/row.json' })),
      /else\.test\/row\.json, in another document/,
    ],
    ['a broken reference', documentOf(crud('rows', ref('Gone'))), /schemas\/Gone, which it does not have/],
  ];
  for (const [name, document, message] of FAULTS) {
    it(`names the cause: ${name}`, async () => {
      const { api, source } = setUp(document);
      await assert.rejects(query(source).first(), { kind: 'format', message });
      await assert.rejects(source.update(1, { name: 'x' }), { message });
      assert.deepEqual([api.writes(), api.requests.filter(({ url }) => url.host !== 'app.test')], [[], []]);
    });
  }

  it('names the limit that a document is over', async () => {
    const { source } = setUp({ ...plain, filler: 'x'.repeat(2e6) }, { maxReplyBytes: 1e6 });
    await assert.rejects(source.learn(), /over the limit of 1 MB\. See the maxReplyBytes option/);
  });

  it('is asked for again after a failure that may pass', async () => {
    const { api, source } = setUp(plain);
    const { intercept } = api;
    api.intercept = () => json({}, { status: 500 });
    await assert.rejects(query(source).first(), { kind: 'server' });
    api.intercept = intercept;
    assert.equal((await query(source).first()).id, 1);
  });
});

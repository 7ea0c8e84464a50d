import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { checkSource, defineDialect, query } from '../../../src/core/data/index.ts';
import { json, numbered } from '../../support/fake-api.js';
import { answered, ids, served } from './setup.js';

const ROWS = numbered(50);

describe('Pages that count from 0', () => {
  const paged = (withLinks, options, rows = ROWS) =>
    answered(({ params: { page = 0 } }) => {
      const next = (+page + 1) * 20 < rows.length ? `/api/rows/?page=${+page + 1}` : null;
      return { count: rows.length, results: rows.slice(page * 20, page * 20 + 20), ...(withLinks && { next }) };
    }, options).source;
  const subtracting = { pagination: 'page', finishQuery: (sent) => sent.set('page', sent.get('page') - 1) };
  const WAYS = {
    'the option': { firstPage: 0 },
    'the option, with the style given': { firstPage: 0, pagination: 'page' },
    'a dialect': { dialect: { firstPage: 0, pagination: 'page' } },
    finishQuery: { dialect: subtracting },
  };
  for (const [way, options] of Object.entries(WAYS)) {
    it(`are read from the first row, by ${way}`, async () => {
      for (const withLinks of [true, false]) {
        assert.deepEqual(await query(paged(withLinks, options)).toArray(), ROWS);
        assert.deepEqual(await query(paged(withLinks, options)).slice(35, 45).toArray(), ROWS.slice(35, 45));
      }
    });
  }

  it('fail checkSource without it, however long the list', async () => {
    for (const rows of [ROWS, numbered(1000)]) {
      const { findings } = await checkSource(paged(false, { pagination: 'page' }, rows));
      assert.match(findings.find(({ name }) => name === 'paging').detail, /firstPage/);
    }
  });

  it('take no other number', () => assert.rejects(query(paged(false, { firstPage: 2 })).first(), /must be 0 or 1/));
});

describe('finishQuery', () => {
  async function queriesBy(finishQuery, reply = () => ({ count: 50, results: ROWS.slice(0, 20) })) {
    const { api, source } = answered(reply, { dialect: { pagination: 'offset', finishQuery } });
    await source.list({ filter: { kind: 'a b' }, search: '', order: [], offset: 0, limit: 20 });
    return api.requests.map(({ url }) => decodeURIComponent(url.search));
  }

  it('may rewrite the paging', async () => {
    const asRange = (sent) => {
      sent.set('range', `${sent.get('offset')}-${+sent.get('offset') + +sent.get('limit')}`);
      for (const name of ['offset', 'limit']) sent.delete(name);
    };
    assert.deepEqual(await queriesBy(asRange), ['?kind=a b&range=0-20']);
  });

  it('is not given the paging if it sweeps up every parameter', async () => {
    const sweep = (sent) => {
      const where = Object.fromEntries(sent);
      for (const name in where) sent.delete(name);
      sent.set('where', JSON.stringify(where));
    };
    assert.deepEqual(await queriesBy(sweep), ['?where={"kind":"a b"}&limit=20&offset=0']);
  });

  it('adds nothing twice, though a link repeats it', async () => {
    assert.deepEqual(await queriesBy((sent) => sent.append('limit', 5)), ['?kind=a b&limit=5&offset=0']);
    const { api, source } = served(
      ROWS,
      { style: 'cursor' },
      { dialect: { finishQuery: (sent) => sent.append('with', 'all') } },
    );
    assert.deepEqual(await query(source).toArray(), ROWS);
    assert.deepEqual(api.requests.at(-1).url.searchParams.getAll('with'), ['all']);
  });
});

describe('A dialect', () => {
  it('is told a value’s type, and its own options', async () => {
    const filter = ({ key, type }, { dialectOptions }) => ({ [key]: dialectOptions.mark + type });
    const { api, source } = answered(() => [], {
      dialect: { filter, pagination: 'none' },
      dialectOptions: { mark: '!' },
    });
    await query(source)
      .filter({ a: 1, b: '1', c: true, d: [1, 2], e: [1, 'x'] })
      .first();
    const { a, b, c, d, e } = api.requests[0].params;
    assert.deepEqual([a, b, c, d, e], ['!number', '!string', '!boolean', '!number', '!string']);
  });

  it('sends headers with every request and with one, and a raw body', async () => {
    const dialect = {
      headers: { Prefer: 'all', 'X-Who': 'dialect' },
      get: (id, api) => api.send({ method: 'GET', url: api.url(id), headers: { Prefer: 'one' } }),
      saveValues: (values, write) =>
        write.send(values, { body: `<n>${values.name}</n>`, headers: { 'Content-Type': 'text/xml' } }),
    };
    const requests = [];
    const fetch = async (_, { headers, body }) => {
      requests.push([headers.prefer, headers['x-who'], headers['content-type'], body]);
      return json({ id: 1 });
    };
    const { source } = served([], {}, { dialect, fetch, headers: { 'X-Who': 'source' } });
    await source.get(1);
    await source.update(1, { name: 'A' });
    assert.deepEqual(requests, [
      ['one', 'source', undefined, undefined],
      ['all', 'source', 'text/xml', '<n>A</n>'],
    ]);
  });

  it('is told when a server wants a version but shows none', async () => {
    const { api, source } = answered(({ method }) => json({ id: 1 }, { status: method === 'GET' ? 200 : 428 }));
    await assert.rejects(source.update(1, { name: 'A' }), /shows this page no ETag/);
    assert.equal(api.writes().length, 1);
  });
});

describe('The docs’ dialect for HAL', () => {
  const code = /```js\nimport .*\n\n(const rowsIn[^]*?)```/.exec(readFileSync('docs/dialects.md', 'utf8'))[1];
  new Function('defineDialect', code)(defineDialect);

  const link = (path) => ({ href: `http://behind-a-proxy.test${path}` });
  const record = (path, name, relations = []) => ({
    name,
    _links: {
      self: link(path),
      ...Object.fromEntries(relations.map((one) => [one, link(`${path}/${one}{?projection}`)])),
    },
  });
  const events = [1, 2].map((id) => record(`/api/rows/${id}`, `Event ${id}`, ['city', 'speakers']));
  const REPLIES = {
    '/api/rows/': { _embedded: { events }, page: { totalElements: 2 } },
    '/api/rows/1/': events[0],
    '/api/rows/1/city': record('/api/cities/7', 'Lyon'),
    '/api/rows/1/speakers': { _embedded: { people: [record('/api/people/3', 'Ada')] } },
    '/api/rows/2/speakers': { _embedded: { people: [] } },
  };
  const hal = () =>
    answered(({ url }) => REPLIES[url.pathname] ?? json({}, { status: 404 }), {
      dialect: 'hal',
      relationships: { city: 'cities', speakers: 'people' },
    });

  it('follows each row’s links, on the source’s own origin', async () => {
    const { api, source } = hal();
    const rows = await query(source).toArray();
    assert.deepEqual(
      rows.map(({ city, speakers }) => [city && city.name, ids(speakers)]),
      [
        ['Lyon', ['3']],
        [null, []],
      ],
    );
    assert.deepEqual([...new Set(api.requests.map(({ url }) => url.host))], ['app.test']);
  });

  it('writes links, and gives the record with its relations', async () => {
    const { api, source } = hal();
    const saved = await source.update(1, { city: 7, speakers: [{ id: 3 }] });
    assert.deepEqual(api.writes()[0].body, { city: '/cities/7', speakers: ['/people/3'] });
    assert.equal(saved.city.name, 'Lyon');
  });
});

describe('updateMethod', () => {
  const stored = [{ id: 1, name: 'A', note: 'Kept' }];
  const sentBy = (api) => api.writes().map(({ method, body }) => [method, body]);

  it('sends by PUT the record as the server has it now, not as it was cached or mapped', async () => {
    const { api, source } = served(stored, {}, { updateMethod: 'PUT', mapRow: ({ id }) => ({ id, label: 'Mapped' }) });
    const latest = await source.get(1);
    api.tables.rows[0].note = 'Newer';
    await source.update(1, { name: 'B' }, { latest });
    assert.deepEqual(sentBy(api), [['PUT', { id: 1, name: 'B', note: 'Newer' }]]);
  });

  it('sends only the changes by POST, and by a PUT that the dialect names', async () => {
    for (const options of [{ updateMethod: 'POST' }, { updateMethod: 'PUT', dialect: { updateMethod: 'PUT' } }]) {
      const { api, source } = served(stored, {}, options);
      await source.update(1, { name: 'B' });
      assert.deepEqual(sentBy(api), [[options.updateMethod, { name: 'B' }]]);
    }
  });

  it('never sends a file by a PUT that would empty the rest', async () => {
    const { api, source } = served(stored, {}, { updateMethod: 'PUT' });
    await assert.rejects(source.update(1, { photo: new Blob(['a']) }), /See the uploadUrl option/);
    assert.deepEqual(sentBy(api), []);
  });

  it('takes no other method', () =>
    assert.rejects(served(stored, {}, { updateMethod: 'DELETE' }).source.update(1, { name: 'B' }), /must be PATCH/));
});

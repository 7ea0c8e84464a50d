import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { defineApi, query, restSource } from '../../../src/core/data/index.ts';
import { fakeApi, json, numbered } from '../../support/fake-api.js';

let hosts = 0;

/** A definition lasts, so each test has a host of its own. */
function newHost() {
  const api = fakeApi({ rows: numbered(3), people: numbered(2) });
  const origin = `http://host${++hosts}.test`;
  const sourceAt = (path, options) => restSource({ url: origin + path, fetch: api.fetch, ...options });
  return { api, origin, sourceAt };
}

describe('defineApi', () => {
  it('gives its headers to the URLs under its prefix, and to no others', async () => {
    const { api, origin } = newHost();
    api.intercept = () => json([]);
    defineApi(`${origin}/api`, { headers: { 'X-Key': 'outer' } });
    defineApi(`${origin}/api/legacy/`, { dialect: 'fastapi' });
    defineApi(`${origin}/api/other/`, { headers: { 'X-Key': 'inner' } });
    const expected = {
      [`${origin}/api`]: 'outer',
      [`${origin}/api/rows/?a=1`]: 'outer',
      [`${origin}/admin/../api/rows/`]: 'outer',
      [`${origin}/api/other/rows/`]: 'inner',
      [`${origin}/api/others/`]: 'outer',
      [`${origin}/api/legacy/rows/`]: undefined,
      [`${origin}/apiary/`]: undefined,
      [`${origin}/api/../admin/`]: undefined,
      [`${origin}/api/%2e%2e/admin/`]: undefined,
      [`${origin}/admin/?next=/api/`]: undefined,
      [`${origin}:8080/api/rows/`]: undefined,
      [`${origin}.other.test/api/rows/`]: undefined,
      [`${origin.replace('http', 'https')}/api/rows/`]: undefined,
    };
    for (const [url, key] of Object.entries(expected)) {
      await query(restSource({ url, fetch: api.fetch })).first();
      assert.equal(api.requests.at(-1).headers['x-key'], key, url);
    }
  });

  it('is overridden by a source’s own options, with headers and parameters merged by name', async () => {
    const { api, origin, sourceAt } = newHost();
    const params = { search: 'q', order: 'by', filters: { name: 'title' } };
    defineApi(`${origin}/api/`, { headers: () => ({ A: 'api', B: 'api' }), params, readOnly: true, timeout: 5000 });
    const source = sourceAt('/api/rows/', { headers: { b: 'own' }, params: { order: 'sort' }, readOnly: undefined });
    await query(source).filter({ name: 'x' }).search('row').orderBy('name').first();
    const [{ headers, params: sent }] = api.requests;
    assert.deepEqual([headers.a, headers.b, sent.q, sent.sort, sent.title], ['api', 'own', 'row', 'name', 'x']);
    assert.equal(source.update, undefined);
  });

  it('keeps its headers from a record’s or a file’s URL elsewhere', async () => {
    const { api, origin, sourceAt } = newHost();
    defineApi(`${origin}/api/`, { headers: { 'X-Key': 'secret' } });
    api.intercept = () => json({ id: 1, photo: 'a.png' });
    await sourceAt('/api/rows/', { detailUrl: 'http://elsewhere.test/api/rows/{id}/' }).update(1, { name: 'A' });
    await sourceAt('/api/rows/', { uploadUrl: `${origin}/files/{id}` }).update(1, {
      name: 'A',
      photo: new Blob(['a']),
    });
    assert.deepEqual(
      api.writes().map(({ url, headers }) => [url.href, headers['x-key']]),
      [
        ['http://elsewhere.test/api/rows/1/', undefined],
        [`${origin}/api/rows/1/`, 'secret'],
        [`${origin}/files/1`, undefined],
      ],
    );
  });

  it('matches any site for {site}', async () => {
    const { api, origin, sourceAt } = newHost();
    defineApi(`${origin}/sites/{site}/api/`, { headers: { 'X-Key': 'secret' } });
    api.intercept = () => json({ id: 1 });
    await sourceAt('/sites/{site}/api/rows/').get(1, { site: 2 });
    assert.equal(api.requests[0].headers['x-key'], 'secret');
  });

  it('refuses what is not a prefix and its options', () => {
    for (const args of [
      ['', {}],
      ['/api/?a=1', {}],
      [7, {}],
      ['/api/'],
      ['/api/', 'laravel'],
      ['/api/', { url: '/a' }],
    ]) {
      assert.throws(() => defineApi(...args), /is not valid/);
    }
  });
});

describe('A redirect, and an API’s headers', () => {
  /** A real server, since only a real `fetch` follows. `seen` has each request's path and key. */
  async function serve(test, redirects = {}) {
    const seen = [];
    const server = createServer(({ url, headers, method }, response) => {
      const { pathname } = new URL(url, 'http://any.test');
      seen.push(`${method} ${pathname} ${headers['x-key'] ?? '-'}`);
      if (redirects[pathname]) response.writeHead(307, { location: redirects[pathname] });
      response.end('{"id": 1}');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    test.after(() => server.close().closeAllConnections());
    const origin = `http://127.0.0.1:${server.address().port}`;
    defineApi(`${origin}/api/`, { headers: { 'X-Key': origin.slice(0, 4) } });
    return { seen, origin, source: restSource({ url: `${origin}/api/rows` }) };
  }

  it('follow a read within the API', async (test) => {
    const { seen, source } = await serve(test, { '/api/rows/1': '/api/rows/1/' });
    await source.get(1);
    await source.update(1, { name: 'A' });
    assert.deepEqual(seen.slice(-2), ['GET /api/rows/1/ http', 'PATCH /api/rows/1/ http']);
  });

  it('do not follow one to another prefix or origin', async (test) => {
    const other = await serve(test);
    const { seen, source } = await serve(test, {
      '/api/rows/1': '/public/1',
      '/api/rows/2': `${other.origin}/api/rows/1`,
    });
    await source.get(1);
    await source.get(2);
    assert.deepEqual([seen[2], ...other.seen], ['GET /public/1 -', 'GET /api/rows/1 -']);
  });
});

describe('renewAuth', () => {
  function signedIn(renew) {
    const { api, origin, sourceAt } = newHost();
    const state = { token: 'old', renewals: 0 };
    api.intercept = ({ headers }) => (headers.authorization === 'new' ? undefined : json({}, { status: 401 }));
    const renewAuth = async () => {
      state.renewals++;
      await (renew ?? (() => (state.token = 'new')))(state);
    };
    defineApi(`${origin}/api/`, { headers: () => ({ Authorization: state.token }), renewAuth });
    return { api, origin, state, rows: sourceAt('/api/rows/'), people: sourceAt('/api/people/'), sourceAt };
  }

  it('is called once for all the reads and writes of all sources, and each goes once more', async () => {
    const { api, state, rows, people } = signedIn();
    await Promise.all([query(rows).first(), people.get(1), rows.create({ name: 'New' }), people.remove(2)]);
    assert.equal(state.renewals, 1);
    assert.deepEqual([api.tables.rows.length, api.tables.people.length], [4, 1]);
  });

  it('is not called again for a 401 that was on its way meanwhile, but is for a later one', async () => {
    const { api, state, rows } = signedIn();
    const refuse = api.intercept;
    let release;
    const held = new Promise((resolve) => (release = resolve));
    api.intercept = async (request) => (request.url.pathname.endsWith('/2/') && (await held), refuse(request));
    const slow = rows.get(2);
    await rows.get(1);
    release();
    await slow;
    assert.equal(state.renewals, 1);
    state.token = 'expired';
    await rows.get(3);
    assert.equal(state.renewals, 2);
  });

  it('gives up after a second 401', async () => {
    const { api, state, rows } = signedIn(() => {});
    await assert.rejects(rows.update(1, { name: 'A' }), (error) => error.kind === 'auth' && !error.saved);
    assert.deepEqual([state.renewals, api.requests.length], [1, 2]);
  });

  it('ends in an expired sign-in if it throws, and is tried afresh the next time', async (test) => {
    test.mock.method(console, 'warn', () => {});
    const { api, rows } = signedIn((state) =>
      state.renewals === 1 ? Promise.reject(new Error('No')) : (state.token = 'new'),
    );
    await assert.rejects(rows.get(1), { kind: 'auth' });
    assert.equal(api.requests.length, 1);
    assert.equal((await rows.get(1)).id, 1);
  });

  it('may define the API anew', async () => {
    const { origin, rows } = signedIn(() => defineApi(`${origin}/api/`, { headers: { Authorization: 'new' } }));
    assert.equal((await rows.get(1)).id, 1);
  });

  it('does not hold up a request that is aborted', async () => {
    const abort = new AbortController();
    const { rows } = signedIn(() => new Promise(() => abort.abort(new Error('Left'))));
    await assert.rejects(rows.get(1, { signal: abort.signal }), /Left/);
  });
});

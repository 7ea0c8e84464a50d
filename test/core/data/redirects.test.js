import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../../scripts/serve.js';
import { restSource } from '../../../src/core/data/index.ts';
import { updateChecked } from '../../../src/core/forms/saving/checked-save.ts';
import { plainView } from '../../../src/core/forms/saving/plain-view.ts';
import { fakeApi, numbered } from '../../support/fake-api.js';

/** A real HTTP server, since `fetch` itself is what follows redirects. It answers every write with one. */
async function redirecting(context, status, location, { stores, ...options } = {}) {
  const api = fakeApi({ rows: numbered(3) }, { maxSize: 100 });
  const writes = [];
  const server = await serve({
    async handle(url, init) {
      if (init.method === 'GET') return api.fetch(url, init);
      writes.push(`${init.method} ${url.pathname}`);
      if (stores) await api.fetch(url, { ...init, body: init.body && stores(init.body) });
      return new Response(null, { status, headers: { location } });
    },
  });
  context.after(server.close);
  return { writes, rows: api.tables.rows, source: restSource({ url: `${server.origin}/api/rows`, ...options }) };
}

const asSent = (body) => body;

for (const status of [301, 302, 303, 307, 308]) {
  test(`a write that a ${status} turns away reaches one URL, and its error names that`, async (context) => {
    const { writes, source } = await redirecting(context, status, '/api/rows/2/', {
      dialect: { updateMethod: 'POST' },
    });
    await assert.rejects(source.update(2, { name: 'New' }), {
      message: /\/api\/rows\/2 to \/api\/rows\/2\/.*name/,
      saved: undefined,
    });
    await assert.rejects(source.remove(2), { message: /\/api\/rows\/2 to .* still there/ });
    await assert.rejects(source.create({ name: 'New' }), { message: /\/api\/rows to .* No new record/ });
    assert.deepEqual(writes, ['POST /api/rows/2', 'DELETE /api/rows/2', 'POST /api/rows']);
  });
}

test('updates and deletes take the trailing slash that a read was redirected to', async (context) => {
  const api = fakeApi({ rows: numbered(3) });
  const writes = [];
  const server = await serve({
    handle(url, init) {
      if (init.method !== 'GET') writes.push(`${init.method} ${url.pathname}`);
      const location = `${url.pathname}/${url.search}`;
      return url.pathname.endsWith('/')
        ? api.fetch(url, init)
        : new Response(null, { status: 307, headers: { location } });
    },
  });
  context.after(server.close);
  const source = restSource({ url: `${server.origin}/api/rows` });
  await source.get(1);
  assert.deepEqual(await source.update(2, { name: 'New' }), { id: 2, name: 'New' });
  await source.remove(3);
  assert.deepEqual(writes, ['PATCH /api/rows/2/', 'DELETE /api/rows/3/']);
});

for (const location of ['/api/rows/4', '/rows/4-new/edit', '/api/rows/1', '/api/rows', '/']) {
  test(`a good write that redirects to ${location} is confirmed`, async (context) => {
    const { writes, rows, source } = await redirecting(context, 302, location, { stores: asSent });
    assert.deepEqual(await source.create({ name: 'New' }), { id: 4, name: 'New' });
    assert.deepEqual(await source.update(2, { name: 'Changed' }), { id: 2, name: 'Changed' });
    await source.remove(3);
    assert.deepEqual([rows.map(({ id }) => id), writes.length], [[1, 2, 4], 3]);
  });
}

test('an older record with the same values is not taken for a new one', async (context) => {
  const { source } = await redirecting(context, 302, '/api/rows');
  await assert.rejects(source.create({ name: 'Row 2' }), /No new record was found.*may have been saved/);
});

test('a redirect to a login page is an ended session, where anyone may read', async (context) => {
  const { source } = await redirecting(context, 302, '/users/sign_in?next=/api/rows');
  for (const write of [
    () => source.create({ name: 'Row 3' }),
    () => source.update(1, { name: 'New' }),
    () => source.remove(1),
  ])
    await assert.rejects(write, (error) => error.kind === 'auth' && !error.saved);
});

test('the checked save tells a redirected write that was tidied from one that was dropped', async (context) => {
  const save = async (stores) => {
    const { source } = await redirecting(context, 302, '/', { stores });
    const edit = (base) => ({ base, changes: { name: 'new' } });
    return updateChecked({ source, view: plainView(['name']), checked: { paths: ['name'] }, options: {}, edit }, 1);
  };
  assert.equal((await save((body) => body.replace('new', 'NEW'))).item.name, 'NEW');
  await assert.rejects(save(), /does not show the change to name/);
});

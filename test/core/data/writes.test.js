import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { restSource } from '../../../src/core/data/index.ts';
import { json } from '../../support/fake-api.js';
import { answered } from './setup.js';

const file = new File(['bytes'], 'a.txt');
const failure = (work) => work.then(assert.fail, (error) => error);

test('what cannot be encoded is refused on its field, before anything is sent', async () => {
  const loop = {};
  loop.self = loop;
  const { api, source } = answered(() => ({ id: 1 }));
  const values = {
    a: NaN,
    b: 1n,
    c: new Map(),
    d: new Date('no'),
    e: () => {},
    'f.0': [undefined],
    'g.self': loop,
    'h.0.photo': [{ photo: file }],
  };
  for (const [path, value] of Object.entries(values)) {
    const { kind, fieldErrors, saved } = await failure(source.update(1, { title: 'A', [path[0]]: value }));
    assert.deepEqual([kind, Object.keys(fieldErrors), saved], ['format', [path], undefined]);
  }
  assert.deepEqual(api.writes(), []);
});

test('a file in a row goes to a media library once, however often the save is tried', async () => {
  let accepts = false;
  const { api, source } = answered(
    ({ url, body }) => {
      if (url.pathname === '/api/upload') return [{ id: 9 }];
      return accepts ? { data: { documentId: 'x', ...body.data } } : json({}, { status: 400 });
    },
    { dialect: 'strapi' },
  );
  await failure(source.create({ talks: [{ slides: file }] }));
  accepts = true;
  assert.deepEqual((await source.create({ talks: [{ slides: file }] })).talks, [{ slides: 9 }]);
  assert.equal(api.requests.filter(({ url }) => url.pathname === '/api/upload').length, 1);
});

test('a create whose reply cannot be read says that it may have been saved', async () => {
  const replies = [
    () => ({ data: { id: 1 } }),
    () => new Response('{"id": 1'),
    () => new Response('OK'),
    () => new Response(null, { status: 201 }),
  ];
  for (const reply of replies) {
    const { message, saved } = await failure(answered(reply).source.create({ title: 'A' }));
    assert.match(message, /may have been saved/);
    assert.deepEqual([saved.fields, saved.unconfirmed], [['title'], true]);
  }
  for (const reply of [() => Promise.reject(new TypeError('fetch failed')), () => json({}, { status: 504 })]) {
    assert.match((await failure(answered(reply).source.create({ title: 'A' }))).message, /may have been saved/);
  }
  assert.equal((await failure(answered(() => json({}, { status: 400 })).source.create({}))).saved, undefined);
});

test('where the id is known, the record is read in place of such a reply', async () => {
  const stored = { data: { type: 'rows', id: '7', attributes: { title: 'Stored' } } };
  const replies = [
    () => json({ meta: {} }, { headers: { location: '/api/rows/7' } }),
    () => new Response('Done', { headers: { location: '/api/rows/7' } }),
  ];
  for (const reply of replies) {
    const { source } = answered(({ method }) => (method === 'GET' ? stored : reply()), { dialect: 'jsonapi' });
    assert.deepEqual(await source.update(7, { title: 'A' }), { id: '7', title: 'Stored' });
  }
  const { source } = answered(({ method }) => (method === 'GET' ? stored : replies[0]()), { dialect: 'jsonapi' });
  assert.deepEqual(await source.create({ title: 'A' }), { id: '7', title: 'Stored' });
});

test('an upload that is cancelled after the record was made tells of the record', async () => {
  const cancel = new AbortController();
  const { source } = answered(
    ({ body }) => (body instanceof FormData ? new Promise(() => cancel.abort()) : { id: 4 }),
    { dialect: 'fastapi' },
  );
  const { name, saved } = await failure(source.create({ title: 'A', photo: file }, { signal: cancel.signal }));
  assert.deepEqual([name, saved.id, saved.fields], ['AbortError', '4', ['title']]);
});

/** A server that takes a body only as fast as `pace` lets it. */
async function slowServer(context, pace) {
  const server = createServer(async (request, response) => {
    let bytes = 0;
    for await (const chunk of request) await pace((bytes += chunk.length));
    response.end(JSON.stringify({ id: 1, photo: `${bytes} of ${request.headers['content-length']}` }));
  }).on('clientError', (_, socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/rows`;
}

test('an upload reports its progress, and outlasts the timeout while its bytes move', async (context) => {
  const timeout = 500;
  const until = Date.now() + 2 * timeout;
  const url = await slowServer(context, () => Date.now() < until && new Promise((resume) => setTimeout(resume, 20)));
  const sent = [];
  const photo = new Blob([new Uint8Array(8e6)]);
  const record = await restSource({ url, dialect: 'laravel', timeout }).create(
    { photo },
    { onProgress: (bytes, total) => sent.push(bytes / total) },
  );
  assert.match(record.photo, /^(\d{7}) of \1$/);
  assert.ok(sent.length > 10 && sent.at(-1) === 1 && sent.every((share, at) => !at || share > sent[at - 1]));
});

test('an upload that stands still times out', async () => {
  const { source } = answered(() => new Promise(() => {}), { dialect: 'laravel', timeout: 5 });
  await assert.rejects(source.create({ photo: file }), { kind: 'timeout', message: /may have been saved/ });
});

test('payload: rich text goes as it was given, though its links read otherwise at each depth', async () => {
  const body = (text, value) => ({
    root: {
      children: [
        { type: 'paragraph', children: [{ text }, { type: 'link', doc: { relationTo: 'pages', value } }] },
        { type: 'relationship', relationTo: 'pages', value },
      ],
    },
  });
  const { api, source } = answered(
    ({ url }) => ({ id: 1, body: body('Old', url.searchParams.get('depth') === '0' ? 7 : { id: 7 }) }),
    { dialect: 'payload' },
  );
  const edited = { root: { children: body('New', { id: 7 }).root.children.slice(0, 1) } };
  await source.update(1, { body: edited });
  assert.deepEqual(api.writes()[0].body, { body: edited });
});

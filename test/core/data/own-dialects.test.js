import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { defineDialect, query } from '../../../src/core/data/index.ts';
import { BUILT_IN, outlineOf } from '../../../src/core/dialects/registry.ts';
import { answered, ids } from './setup.js';

const tiny = {
  params: { search: 'find' },
  pagination: 'none',
  rowsPath: 'found',
  filter: ({ path, lookup, values }) => ({ [`${path.join('/')}~${lookup}`]: values }),
};
const reply = () => ({ found: [{ id: 1 }], other: [{ id: 2 }] });

test('a dialect may be an object, and the source’s options go on top of it', async () => {
  const { api, source } = answered(reply, { dialect: tiny });
  const found = query(source).filter({ a__b__gte: 1, c: ['x', 'y'] });
  assert.deepEqual(ids(await found.search('z').toArray()), [1]);
  assert.equal(decodeURIComponent(api.requests[0].url.search), '?a/b~gte=1&c~in=x&c~in=y&find=z');

  const tuned = answered(reply, { dialect: tiny, rowsPath: 'other', params: { search: 'q' }, anyOf: 'comma' });
  const rows = query(tuned.source).filter({ c: ['x', 'y'] });
  assert.deepEqual(ids(await rows.search('z').toArray()), [2]);
  assert.deepEqual(tuned.api.requests[0].params, { 'c~exact': 'x,y', q: 'z' });
});

test('a name may be defined after a source has been made with it', async () => {
  const { source } = answered(reply, { dialect: 'late' });
  await assert.rejects(query(source).first(), /Unknown dialect "late"/);
  defineDialect('late', tiny);
  assert.deepEqual(ids(await query(source).toArray()), [1]);
});

test('defineDialect refuses a built-in name, and anything but an object', () => {
  assert.throws(() => defineDialect('drf', tiny), /built-in/);
  assert.throws(() => defineDialect('mine'), /a name and a dialect object/);
});

test('what a dialect cannot spell is an error with its reason, and nothing is sent', async () => {
  const filter = () => assert.fail('it has no filters');
  const { api, source } = answered(reply, { dialect: { ...tiny, filter } });
  await assert.rejects(query(source).filter({ a: 1 }).first(), {
    kind: 'format',
    message: 'Cannot filter by "a": it has no filters.',
  });
  assert.deepEqual(api.requests, []);
});

test('a source has only the methods that its dialect supports', () => {
  const methods = (dialect) => {
    const { source } = answered(reply, { dialect });
    return ['get', 'getMany', 'create', 'describe'].filter((name) => source[name]);
  };
  assert.deepEqual(methods({}), ['get', 'create']);
  assert.deepEqual(methods({ readOnly: true, listOnly: true }), []);
  assert.deepEqual(methods({ batches: true, describe: async () => [] }), ['get', 'getMany', 'create', 'describe']);
});

test('every dialect file is in the table, with the outline that its code has', async () => {
  const files = [...new Set(readdirSync('src/core/dialects').map((name) => name.replace('.ts', '')))];
  assert.deepEqual([...Object.keys(BUILT_IN), 'dialect', 'registry'].sort(), files.sort());
  const setIn = (outline) => Object.fromEntries(Object.entries(outline).filter(([, value]) => value));
  for (const [name, { outline, load }] of Object.entries(BUILT_IN)) {
    assert.deepEqual(outline, setIn(outlineOf(await load())), name);
  }
});

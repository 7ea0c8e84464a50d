import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkSource, memorySource } from '../../../src/core/data/index.ts';
import { numbered } from '../../support/fake-api.js';

const rows = numbered(90, (id) => ({ site: (id % 2) + 1, kind: id % 3 }));
const sound = memorySource(rows);
const options = { filter: { kind: [0, 1] } };

/** The checks that do not hold for a source that changes each request in this way. */
async function faultsOf(change) {
  const source = { get: sound.get, list: (request) => sound.list({ ...request, ...change(request) }) };
  const { ok, findings } = await checkSource(source, options);
  const faults = findings.filter(({ status }) => status !== 'ok').map(({ name, status }) => `${name} ${status}`);
  assert.equal(ok, !faults.length);
  return faults;
}

test('a sound source passes every check, and nothing is written to it', async () => {
  const { ok, findings } = await checkSource(
    { ...sound, create: assert.fail, update: assert.fail, remove: assert.fail },
    options,
  );
  assert.deepEqual(
    [ok, findings.map(({ name }) => name)],
    [true, ['list', 'paging', 'get', 'search', 'order', 'filter', 'site']],
  );
  assert.deepEqual(await faultsOf(() => ({})), []);
});

test('each thing that a source ignores or gets wrong is named, and nothing else', async () => {
  assert.deepEqual(await faultsOf(() => ({ search: '' })), ['search ignored']);
  assert.deepEqual(await faultsOf(() => ({ order: [] })), ['order ignored']);
  assert.deepEqual(await faultsOf(() => ({ filter: {} })), ['filter ignored']);
  assert.deepEqual(await faultsOf(() => ({ site: undefined })), ['site ignored']);
  assert.deepEqual(await faultsOf(() => ({ offset: 0 })), ['paging failed']);
  assert.deepEqual(await faultsOf(({ filter }) => (filter.kind ? { filter: { kind: filter.kind.at(-1) } } : {})), [
    'filter failed',
  ]);
});

test('a source that cannot be listed fails with its reason', async () => {
  const report = await checkSource({ list: () => Promise.reject(new Error('It is closed.')) });
  assert.deepEqual(report, { ok: false, findings: [{ name: 'list', status: 'failed', detail: 'It is closed.' }] });
});

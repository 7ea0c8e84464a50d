import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { memorySource } from '../../src/core/data/index.ts';
import { Tree } from '../../src/core/trees/tree.ts';
import { numbered } from '../support/fake-api.js';

const request = (more) => ({ filter: {}, search: '', order: [], offset: 0, limit: 20, ...more });

test('a search under a root gives exactly the records under it, whatever circles and gaps the parents have', async () => {
  const parents = fc.array(fc.option(fc.integer({ min: 1, max: 12 }), { freq: 8 }), {
    minLength: 1,
    maxLength: 130,
    size: 'max',
  });
  const property = fc.asyncProperty(parents, fc.integer({ min: 1, max: 40 }), async (all, limit) => {
    const rows = numbered(all.length, (id) => ({ parent: all[id - 1] }));
    const under = new Set([1]);
    for (const id of under) for (const row of rows) if (row.parent === id) under.add(row.id);
    const tree = await Tree.open(memorySource(rows), 'parent', '1');
    const found = [];
    for (let page = { more: true }; page.more; found.push(...page.items.map(({ id }) => id)))
      page = await tree.read(request({ search: 'row', offset: found.length, limit }));
    assert.deepEqual(
      found,
      [...under].sort((a, b) => a - b),
    );
  });
  await fc.assert(property, { seed: 2026, numRuns: 150 });
});

test('a parent may be a record or a URL', async () => {
  const parents = [null, { id: 1 }, 'https://example.org/api/rows/2/'];
  const rows = numbered(3, (id) => ({ parent: parents[id - 1] }));
  assert.deepEqual(await (await Tree.open(memorySource(rows), 'parent')).pathTo(rows[2]), rows.slice(0, 2));
});

test('filters for ancestors and descendants that a backend ignores are an error, not a way out of the root', async () => {
  const rows = numbered(3, (id) => ({ parent: id === 2 ? 1 : null }));
  const ignoring = (options, shown) => ({
    ...memorySource(shown),
    list: async () => ({ items: shown }),
    describeTree: async () => options,
  });
  const search = async (source) => (await Tree.open(source, 'parent', '1')).read(request({ search: 'row' }));
  await assert.rejects(search(ignoring({ descendants: 'under' }, rows)), /ignores the filter "under"/);
  await assert.rejects(search(ignoring({ ancestors: 'above' }, numbered(3))), /ignores the filter "above"/);
});

test('a search gives up among too many matches outside the root, and a climb at too great a depth', async () => {
  const flat = await Tree.open(memorySource(numbered(2000, () => ({ parent: null }))), 'parent', '1');
  await assert.rejects(flat.read(request({ search: 'row' })), { kind: 'limit' });
  const chain = numbered(200, (id) => ({ parent: id - 1 || null }));
  await assert.rejects((await Tree.open(memorySource(chain), 'parent')).pathTo(chain[199]), { kind: 'limit' });
});

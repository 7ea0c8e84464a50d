import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import fc from 'fast-check';
import { merge } from '../../../src/core/forms/merge.ts';
import { plainView } from '../../../src/core/forms/saving/plain-view.ts';
import { valuesFor } from '../../../src/core/forms/saving/row-edits.ts';
import { changesBetween } from '../../../src/core/forms/record-edits.ts';

test('a merge with no conflict never pairs one editor’s value with the other’s link', () => {
  const value = fc.constantFrom('a', 'b', 'c');
  const record = fc.record({ country: value, region: value, city: value, note: value });
  const view = plainView([], {}, [
    ['city', 'region'],
    ['region', 'country'],
  ]);
  const place = ({ country, region, city }) => [country, region, city].join();
  fc.assert(
    fc.property(record, record, record, (base, ours, theirs) => {
      const { changes, conflicts } = merge(base, changesBetween(base, ours), theirs, view);
      const merged = place({ ...theirs, ...changes });
      const isAsked = conflicts.some(({ group }) => group);
      assert.ok(merged === place(ours) || (!isAsked && merged === place(theirs)));
      if (place(base) === place(ours) || place(base) === place(theirs)) assert.ok(!isAsked);
    }),
    { seed: 23, numRuns: 1000 },
  );
});

test('two fields that depend on the same one merge apart', () => {
  const view = plainView([], {}, [
    ['city', 'country'],
    ['host', 'country'],
  ]);
  const base = { country: 'FR', city: 1, host: 1 };
  assert.deepEqual(merge(base, { city: 2 }, { ...base, host: 2 }, view), { changes: { city: 2 }, conflicts: [] });
});

test('a change inside a group keeps its other keys, and makes the group where there is none', () => {
  const record = { seo: { owner: 1, words: 'a' }, empty: null, list: [1], talks: [{ title: 'A', minutes: 5 }] };
  const changes = ['seo.owner', 'empty.key', 'list.key', 'talks.0.title'].map((path) => ({ path, value: 2 }));
  assert.deepEqual(valuesFor(record, changes, plainView([])), {
    seo: { owner: 2, words: 'a' },
    empty: { key: 2 },
    list: { key: 2 },
    talks: [{ title: 2, minutes: 5 }],
  });
});

test('the linter keeps a source’s create and update out of elements', async () => {
  const eslint = new ESLint();
  const isRefused = async (code) => {
    const [{ messages }] = await eslint.lintText(code, { filePath: 'src/elements/listing/example.ts' });
    return messages.some(({ ruleId }) => ruleId === 'no-restricted-syntax');
  };
  const writes = [
    'source.update(id, values)',
    'host.data.source!.create!(values)',
    'api?.update?.(id, {})',
    'source["create"](values)',
    'source.update.call(source, id, {})',
    'const { update } = source',
    'const make = source.create',
  ];
  for (const code of writes) assert.ok(await isRefused(code), code);
  for (const code of ['if (source.update) offer()', 'notes.update()', 'Object.create(null)'])
    assert.ok(!(await isRefused(code)), code);
});

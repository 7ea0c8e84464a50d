import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { memorySource, query } from '../../../src/core/data/index.ts';
import { foldText } from '../../../src/core/source/memory/fold-text.ts';
import { ids } from './setup.js';

const cities = ['Zürich', 'Łódź', 'Örebro', 'São Paulo', 'İzmir', 'Oslo'].map((name, index) => ({
  id: index + 1,
  name,
  note: 'city',
}));
const names = async (rows) => (await rows.toArray()).map((row) => row.name);

test('search ignores case and accents, and wants every word', async () => {
  const all = query(memorySource(cities, { searchFields: ['name'] }));
  for (const [text, name] of Object.entries({
    ZURICH: 'Zürich',
    lodz: 'Łódź',
    'paulo sao': 'São Paulo',
    izmir: 'İzmir',
    'O\u0308re': 'Örebro',
  })) {
    assert.deepEqual(await names(all.search(text)), [name]);
  }
  assert.deepEqual(
    [await all.search('city').count(), await query(memorySource(cities)).search('city').count()],
    [0, 6],
  );
});

test('search finds just the rows that have every word, in any script', async () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'asz AéÜß1-`{я東😀'), maxLength });
  const property = fc.asyncProperty(fc.array(text(8), { maxLength: 30 }), text(3), async (texts, search) => {
    const rows = texts.map((name, id) => ({ id, name }));
    const words = foldText(search).split(' ');
    assert.deepEqual(
      await names(query(memorySource(rows, { searchFields: ['name'] })).search(search)),
      texts.filter((name) => words.every((word) => foldText(name).includes(word))),
    );
  });
  await fc.assert(property, { seed: 2026, numRuns: 300 });
});

test('sorting follows the locale', async () => {
  const sorted = (locale) => names(query(memorySource(cities, { locale })).orderBy('name').slice(2));
  assert.deepEqual(await sorted('de'), ['Örebro', 'Oslo', 'São Paulo', 'Zürich']);
  assert.deepEqual(await sorted('sv'), ['Oslo', 'São Paulo', 'Zürich', 'Örebro']);
});

test('numbers sort as numbers, also as text, and empty values go last', async () => {
  const all = query(memorySource([null, '1.5', '10', '1.25', '-3'].map((price, id) => ({ id, price }))));
  assert.deepEqual(ids(await all.orderBy('price').toArray()), [4, 3, 1, 2, 0]);
  assert.deepEqual(ids(await all.orderBy('-price').toArray()), [2, 1, 3, 4, 0]);
});

test('filters match text from a form, lists, references and ranges', async () => {
  const all = query(
    memorySource([
      { id: 1, live: true, tags: [1, 2], owner: { id: 7 }, at: '2026-03-01T18:00:00Z' },
      { id: 2, live: false, tags: [], owner: null, at: '2026-03-02T00:00:00Z' },
    ]),
  );
  for (const filter of [
    { live: 'true' },
    { tags: '2' },
    { owner: 7 },
    { owner__id: 7 },
    { at__lte: '2026-03-01' },
    { owner__isnull: false },
  ]) {
    assert.deepEqual(ids(await all.filter(filter).toArray()), [1]);
  }
  await assert.rejects(all.filter({ colour: 'red' }).first(), { kind: 'format', message: /"colour"/ });
});

test('writes show in later reads and leave the caller’s array alone', async () => {
  const source = memorySource(cities);
  await query(source).search('bern').count();
  await source.remove(6);
  assert.equal((await source.create({ name: 'Bern' })).id, 7);
  await source.update(1, { name: 'Bernburg' });
  assert.deepEqual(await names(query(source).search('bern')), ['Bernburg', 'Bern']);
  assert.deepEqual([cities.length, cities[0].name], [6, 'Zürich']);
  await assert.rejects(source.update(6, {}), { kind: 'not-found' });
  await assert.rejects(source.create({ id: 1 }), { kind: 'conflict' });
});

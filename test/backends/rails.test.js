import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { testSaving } from '../conformance/saving.js';
import { assertChangesOnly, assertRefused } from '../conformance/unchanged.js';
import { start } from '../servers/rails/server.js';

const shared = { dialect: 'rails', names: { city: 'city_id', speakers: 'speaker_ids' }, lacks: ['JSON lists'] };
/** The recipe, as the manual gives it. */
const ransack = JSON.parse(
  /### Rails with Ransack[^]*?```json([^]*?)```/.exec(readFileSync('docs/backends.md', 'utf8'))[1],
);

const variants = {
  'api-pagination': { events: '/api/events', cities: '/api/cities' },
  'bare Kaminari': { events: '/bare/events', readOnly: true },
  'Ransack and params.expect': { events: '/ransack/events', options: ransack },
};

testConformance('Rails', start, shared, variants, (backend) => {
  it('gives every row of a bare array that Kaminari cut, with no dialect', async () => {
    const rows = await query(backend.source({ dialect: undefined }, '/bare/events')).toArray();
    assert.equal(rows.length, (await backend.events()).length);
  });

  it('finds the row of an error that Rails counts among the changed rows only', async () => {
    const source = backend.source();
    const { talks } = await source.get(4);
    const error = await source.update(4, { talks: [...talks, { title: '', minutes: 1 }] }).catch((caught) => caught);
    assert.deepEqual(Object.keys(error.fieldErrors), ['talks.1.title']);
  });

  it('puts an association’s error on its id, and `base` on the record', async () => {
    const error = await backend
      .source()
      .update(4, { city_id: 999, title: 'Same', note: 'Same' })
      .catch((caught) => caught);
    assert.deepEqual([Object.keys(error.fieldErrors), !!error.detail], [['city_id'], true]);
  });

  it('filters and sorts through an association, with Ransack', async () => {
    const source = backend.source(ransack, '/ransack/events');
    const filter = { city__name: ['Bonn', 'Lyon'], status: ['live'], note__isnull: true };
    const rows = await query(source).filter(filter).orderBy('-city__name', 'seats').toArray();
    const expected = (await backend.events())
      .filter(({ city, status, note }) => [2, 6].includes(city) && status === 'live' && note === null)
      .sort((a, b) => a.city - b.city || a.seats - b.seats);
    assert.ok(expected.length > 2);
    assert.deepEqual(
      rows.map(({ id }) => id),
      expected.map(({ id }) => id),
    );
  });

  it('saves only an association’s rows, under params.expect', async () => {
    const source = backend.source({}, '/ransack/events');
    const [talk] = (await source.get(6)).talks;
    await assertChangesOnly(backend, () => source.update(6, { talks: [{ ...talk, minutes: 11 }] }), [10, 11]);
    await assertRefused(backend, () => source.update(6, { strangers: [{ name: 'A' }] }), /permit strangers/);
    await assertRefused(backend, () => source.create({ talks: [{ title: 'A', minutes: 1 }] }), /title: can't be blank/);
  });

  testSaving(backend, { redirecting: '/redirecting/events', session: true });
});

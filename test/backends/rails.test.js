import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { testSaving } from '../conformance/saving.js';
import { start } from '../servers/rails/server.js';

const shared = { dialect: 'rails', names: { city: 'city_id', speakers: 'speaker_ids' }, lacks: ['JSON lists'] };
const variants = {
  'api-pagination': { events: '/api/events', cities: '/api/cities' },
  'bare Kaminari': { events: '/bare/events', readOnly: true },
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

  testSaving(backend, { redirecting: '/redirecting/events', session: true });
});

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/django/server.js';

const shared = {
  dialect: 'jsonapi',
  options: { resourceType: 'Event', relationships: { city: 'City', site: 'Site', speakers: 'Person' } },
};
const variants = { 'page numbers': { events: '/jsonapi/events', cities: '/jsonapi/cities' } };

testConformance('djangorestframework-jsonapi', start, shared, variants, (backend) => {
  it('fetches a to-many that has only links, so that adding one keeps the others', async () => {
    const source = backend.source({}, '/jsonapi/linked/events');
    const { speakers } = await source.get(3);
    assert.deepEqual(speakers, ['2', '4']);
    assert.deepEqual((await source.update(3, { seats: 1, speakers: [...speakers, '1'] })).speakers, ['1', '2', '4']);
    const stored = (await backend.events())[2];
    assert.deepEqual([stored.seats, stored.speakers], [1, [1, 2, 4]]);
  });
});

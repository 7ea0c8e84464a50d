import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/django/server.js';
import { picture, PNG } from '../support/files.js';

const variants = {
  'limit and offset': { events: '/ninja/events', cities: '/ninja/cities' },
  'page numbers': { events: '/ninja/paged/events', readOnly: true },
  // Nothing in a bare array tells Ninja from DRF.
  'no paginator': { events: '/ninja/unpaged/events', namedAs: 'drf', readOnly: true },
};

testConformance('Django Ninja', start, { dialect: 'ninja' }, variants, (backend) => {
  it('sends a form to an operation that takes one', async () => {
    const { id } = await backend
      .source({}, '/ninja/form/events')
      .create({ title: 'A form', seats: 3, photo: picture() });
    const { title, seats, photo } = (await backend.events()).find((event) => event.id === id);
    assert.deepEqual([title, seats, photo], ['A form', 3, PNG]);
  });

  it('reads by cursors, and refuses the order that they would override', async () => {
    const source = backend.source({}, '/ninja/cursor/events');
    const live = (await backend.events()).filter(({ status }) => status === 'live').map(({ id }) => id);
    const found = query(source).filter({ status: 'live' });
    const idsIn = async (some) => (await some.toArray()).map(({ id }) => id);
    assert.deepEqual(await idsIn(found.slice(45, 70)), live.slice(45, 70));
    assert.deepEqual(await idsIn(found), live);
    assert.equal(source.supports({ order: ['title'] }), false);
    await assert.rejects(query(backend.source({}, '/ninja/cursor/events')).orderBy('title').first(), /Cannot order/);
  });

  it('refuses a paginator that ignores the style that it was told', () =>
    assert.rejects(
      query(backend.source({ pagination: 'offset' }, '/ninja/paged/events'))
        .slice(20, 40)
        .toArray(),
      /ignores "offset"/,
    ));
});

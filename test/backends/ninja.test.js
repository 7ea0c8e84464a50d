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

  it('refuses a paginator that ignores the style that it was told', () =>
    assert.rejects(
      query(backend.source({ pagination: 'offset' }, '/ninja/paged/events'))
        .slice(20, 40)
        .toArray(),
      /ignores "offset"/,
    ));
});

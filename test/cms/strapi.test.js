import assert from 'node:assert/strict';
import { it } from 'node:test';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/strapi/server.js';

const shared = {
  dialect: 'strapi',
  // Strapi keeps `status` for itself, and re-encodes pictures.
  names: { status: 'state' },
  file: () => new File(['notes'], 'notes.txt', { type: 'text/plain' }),
  fileBytes: btoa('notes'),
};

testConformance('Strapi', start, shared, { pages: { events: '/api/events', cities: '/api/cities' } }, (backend) => {
  it('takes a numeric id for a documentId', async () => {
    const source = backend.source();
    const { documentId } = await source.update(7, { title: 'By number' });
    assert.equal((await backend.events()).find(({ id }) => id === documentId).title, 'By number');
    await source.remove(7);
    assert.ok(!(await backend.events()).some(({ id }) => id === documentId));
    for (const id of [7, documentId]) await assert.rejects(source.remove(id), { kind: 'not-found' });
  });

  it('takes a record back as it gave it', async () => {
    const source = backend.source();
    const [, before] = await backend.events();
    await source.update(before.id, await source.get(before.id));
    assert.deepEqual((await backend.events())[1], before);
  });
});

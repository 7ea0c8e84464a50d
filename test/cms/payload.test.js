import assert from 'node:assert/strict';
import { it } from 'node:test';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/payload/server.js';
import { picture } from '../support/files.js';

const variants = { pages: { events: '/api/events', cities: '/api/cities' } };

testConformance('Payload', start, { dialect: 'payload' }, variants, (backend) => {
  it('adds a file to an upload collection', async () => {
    const media = backend.source({}, '/api/media');
    const { id } = await media.create({ file: picture() });
    assert.match((await media.get(id)).filename, /^map.*\.png$/);
  });

  it('puts the library’s refusal of a file on the file’s field, and saves nothing', async () => {
    const photo = new File(['not a picture'], 'fake.png', { type: 'image/png' });
    const error = await backend
      .source()
      .update(5, { note: 'Lost?', photo })
      .catch((caught) => caught);
    assert.deepEqual(
      [Object.keys(error.fieldErrors), error.saved, (await backend.events())[4].note],
      [['photo'], undefined, null],
    );
  });
});

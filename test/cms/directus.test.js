import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/directus/server.js';
import { picture } from '../support/files.js';

const variants = { offsets: { events: '/items/events', cities: '/items/cities' } };

testConformance('Directus', start, { dialect: 'directus' }, variants, (backend) => {
  it('reads, filters and writes a many-to-many by the related ids, and takes nothing from other records', async () => {
    const source = backend.source();
    const before = await backend.events();
    assert.deepEqual((await source.get(5)).speakers, before[4].speakers);
    assert.equal(
      await query(source).filter({ speakers: 3 }).count(),
      before.filter(({ speakers }) => speakers.includes(3)).length,
    );
    await source.update(5, { speakers: [1, 2] });
    assert.deepEqual(await backend.events(), before.with(4, { ...before[4], speakers: [1, 2] }));
  });

  it('adds to its files, with the fields that multipart would drop', async () => {
    const { id } = await backend.source({}, '/files').create({ file: picture(), description: 'A map' });
    const { filename_download: name, description } = await backend.source({}, '/files').get(id);
    assert.deepEqual([name, description], ['map.png', 'A map']);
  });

  it('keeps one page size with only rowsPath and totalPath', async () => {
    const options = { dialect: undefined, rowsPath: 'data', totalPath: 'meta.filter_count' };
    const rows = await query(backend.source(options, '/items/events?meta=filter_count')).slice(20, 40).toArray();
    assert.deepEqual(
      rows.map(({ id }) => id),
      (await backend.events()).slice(20, 40).map(({ id }) => id),
    );
  });
});

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/fastapi/server.js';
import { picture } from '../support/files.js';

const variants = {
  'skip and limit': { events: '/events/', cities: '/cities/' },
  'fastapi-pagination': { events: '/paged/events/', readOnly: true },
};

testConformance('FastAPI', start, { dialect: 'fastapi' }, variants, (backend) => {
  it('gives the right rows, or names the option, with no dialect', async () => {
    const events = await backend.events();
    const plain = () => query(backend.source({ dialect: undefined }));
    assert.deepEqual(
      (await plain().slice(20, 40).toArray()).map(({ id }) => id),
      events.slice(20, 40).map(({ id }) => id),
    );
    await assert.rejects(plain().toArray(), /pageSize and dialect options/);
  });

  it('names the option where updates go by PUT, and with it keeps every other field', async () => {
    const source = (options) => backend.source(options, '/template/events/');
    await assert.rejects(source().update(9, { seats: 1 }), /set the updateMethod option/);

    const byPut = source({ updateMethod: 'PUT' });
    assert.equal((await query(byPut).toArray()).length, (await backend.events()).length);
    await byPut.get(9);
    await fetch(`${backend.server.origin}/events/9`, {
      method: 'PATCH',
      headers: { 'content-type': 'application/json' },
      body: '{"note": "A colleague’s"}',
    });
    const before = await backend.events();
    await byPut.update(9, { seats: 1 });
    assert.deepEqual(await backend.events(), before.with(8, { ...before[8], note: 'A colleague’s', seats: 1 }));
  });

  it('names the option when a file has no URL to go to, and says what was stored', async () => {
    const error = await backend
      .source()
      .update(5, { note: 'Kept', poster: picture() })
      .then(assert.fail, (caught) => caught);
    assert.match(
      error.message,
      /takes no file at .*5\/poster\. See the uploadUrl option\. Record 5 was saved with note, but not with poster/,
    );
    await backend.source({ uploadUrl: `${backend.server.origin}/events/{id}/photo` }).update(5, { poster: picture() });
    assert.ok((await backend.events())[4].photo);
  });
});

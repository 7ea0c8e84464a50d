import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { testSaving } from '../conformance/saving.js';
import { start } from '../servers/laravel/server.js';
import { picture } from '../support/files.js';

const under = (prefix, readOnly) => ({ events: `/api/${prefix}/events`, cities: `/api/${prefix}/cities`, readOnly });

const variants = {
  paginate: under('paginate'),
  resources: under('resources'),
  simplePaginate: under('simple', true),
  // On SQLite, Laravel's cursor over a date column gives the last row of a page again.
  cursorPaginate: { ...under('cursor', true), sortedBy: 'seats' },
};

testConformance('Laravel', start, { dialect: 'laravel', names: { city: 'city_id' } }, variants, (backend) => {
  const withoutDialect = (prefix, options) =>
    backend.source({ dialect: undefined, ...options }, `/api/${prefix}/events`);

  it('gives every row, or names the option, with only rowsPath', async () => {
    const { length } = await backend.events();
    assert.equal(await query(withoutDialect('paginate', { rowsPath: 'data' })).count(), length);
    await assert.rejects(query(withoutDialect('cursor', { rowsPath: 'data' })).toArray(), /nextPath: "next_page_url"/);
  });

  it('says that a record may have been saved, when the dialect is wrong for the reply', async () => {
    await assert.rejects(withoutDialect('resources').create({ title: 'Wrapped' }), /may have been saved/);
    assert.equal((await backend.events()).at(-1).title, 'Wrapped');
  });

  it('does not call a file saved that PHP never read, when the dialect is wrong', async () => {
    await backend.source().update(9, { photo: picture() });
    for (const id of [8, 9])
      await assert.rejects(withoutDialect('paginate').update(id, { photo: picture() }), /did not store this file/);
  });

  it('reads API resources under the other paginators', async () => {
    const expected = (await backend.events()).sort((a, b) => a.seats - b.seats || a.id - b.id).map(({ id }) => id);
    for (const style of ['simple', 'cursor']) {
      const rows = await query(backend.source({}, `/api/${style}-resources/events`))
        .orderBy('seats', 'id')
        .toArray();
      assert.deepEqual(
        rows.map(({ id }) => id),
        expected,
      );
    }
  });

  it('keeps what a pivot holds when a resource’s list gains a pick', async () => {
    const source = backend.source({}, '/api/resources/events');
    const { speakers } = await source.get(14);
    await source.update(14, { speakers: [...speakers.map(({ id }) => id), 2] });
    const pivots = (await backend.everything()).event_person.filter(({ event_id: id }) => id === 14);
    assert.deepEqual(
      pivots.map(({ role }) => role),
      ['host', 'host', null],
    );
  });

  it('leaves it to the model whether a delete goes to the bin', async () => {
    await backend.source().remove(15);
    assert.match((await backend.everything()).events.find(({ id }) => id === 15).deleted_at, /^\d{4}-/);
  });

  testSaving(backend, { redirecting: '/api/redirecting/events', session: true });
});

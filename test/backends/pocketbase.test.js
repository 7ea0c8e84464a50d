import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { checkSource, query, scopeToSite } from '../../dist/browser/data.js';
import { runCommand } from '../conformance/backend.js';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/pocketbase/server.js';
import { runExample } from './support/run-example.js';

const dialectFile = 'examples/dialects/pocketbase.js';
const { default: dialect } = await runExample(readFileSync(dialectFile, 'utf8'));

const EVENTS = '/api/collections/events/records';
const shared = { dialect: 'pocketbase', dialectFile, options: { dialectOptions: { many: ['speakers'] } } };
const variants = { records: { events: EVENTS, cities: '/api/collections/cities/records' } };

const idsOf = (rows) => rows.map(({ id }) => id).sort();

testConformance('PocketBase, by an example dialect', start, shared, variants, (backend) => {
  const FEATURED = `${EVENTS}?filter=featured=true||seats>200`;

  it('joins the URL’s own filter, two others, a search and the site', async () => {
    const source = scopeToSite(backend.source({}, FEATURED), { site: 1, onForeignRows: assert.fail });
    const found = query(source)
      .filter({ status: ['live', 'draft'], seats__gte: 30 })
      .search('botany');
    const wanted = (await backend.events()).filter(
      ({ featured, seats, status, title, site }) =>
        (featured || seats > 200) && status !== 'archived' && seats >= 30 && title.startsWith('Botany') && site === 1,
    );
    assert.ok(wanted.length > 1);
    assert.deepEqual(idsOf(await found.toArray()), idsOf(wanted));
  });

  it('fails checkSource once the dialect has no join', async () => {
    const faultOf = async (filter, path) => {
      const { findings } = await checkSource(backend.source({ dialect: { ...dialect, join: undefined } }, path), {
        filter,
      });
      return findings.find(({ name }) => name === 'filter');
    };
    assert.match((await faultOf({ status: 'live', featured: true })).detail, /together gave rows that do not pass/);
    assert.match((await faultOf({ status: 'live' })).detail, /with a search .* needs a join/);
    assert.equal((await faultOf({ status: 'live' }, FEATURED)).status, 'ignored');
  });

  it('refuses to put the site in a filter’s place, where the dialect has no join', async () => {
    const source = scopeToSite(backend.source({ dialect: { ...dialect, join: undefined } }), { site: 1 });
    await assert.rejects(query(source).filter({ status: 'live' }).first(), /both go in "filter"/);
  });

  it('filters by one of a relation’s records, by a day and by an empty relation', async () => {
    const { events, people } = await backend.server.stored();
    const found = async (filter) => idsOf(await query(backend.source()).filter(filter).toArray());
    const { id } = people[1];
    assert.deepEqual(await found({ speakers: id }), idsOf(events.filter(({ speakers }) => speakers.includes(id))));
    assert.deepEqual(
      await found({ starts: '2025-03-10' }),
      idsOf(events.filter(({ starts }) => starts === '2025-03-10')),
    );
    assert.deepEqual(await found({ city__isnull: true }), idsOf(events.filter(({ city }) => !city)));
  });

  it('takes quotes, backslashes and wildcards as text', async () => {
    const source = backend.source();
    for (const title of ['Say "a" || id != "', "O'Neil", 'Ends in \\', '100%', 'a_b', 'a+b c']) {
      const { id } = await source.create({ title });
      assert.deepEqual(idsOf(await query(source).filter({ title }).toArray()), [id], title);
      assert.deepEqual(idsOf(await query(source).search(title).toArray()), [id], title);
    }
    assert.equal(await query(source).search('%').count(), 1);
  });

  it('works for a superuser too', async () => {
    const source = backend.source({ headers: backend.server.superuser });
    const [{ id }] = await backend.events();
    await source.update(id, { seats: 77 });
    assert.equal((await backend.events())[0].seats, 77);
  });

  it('is checked with no dialect: its total is found, and a guest’s empty list is explained', async () => {
    const url = backend.server.origin + EVENTS;
    const { output } = await runCommand('check', url, '-H', `Authorization: ${backend.server.headers.Authorization}`);
    assert.match(output, /"totalPath":"totalItems"/, output);
    assert.match(output, /ignored +search/, output);
    const asGuest = await runCommand('check', url);
    assert.match(asGuest.output, /token may be missing or expired/, asGuest.output);
    assert.equal(asGuest.status, 1);
  });
});

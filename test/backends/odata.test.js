import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { runCommand } from '../conformance/backend.js';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/odata/server.js';
import { runExample } from './support/run-example.js';

const dialectFile = 'examples/dialects/odata.js';
const { default: dialect } = await runExample(readFileSync(dialectFile, 'utf8'));

const SERVICE = '/odata/v4/campus';
const shared = {
  dialect: 'odata',
  dialectFile,
  names: { city: 'city_ID' },
  spell: { speakers: (ids) => ids.map((id) => ({ person_ID: id })) },
};
const variants = {
  entities: { events: `${SERVICE}/Events?$expand=talks($orderby=minutes),speakers`, cities: `${SERVICE}/Cities` },
};

const keysOf = (rows) => rows.map(({ ID, id = ID }) => id);

testConformance('OData, by an example dialect', start, shared, variants, (backend) => {
  const titleOf = async (id) => (await backend.events()).find((event) => event.id === id).title;

  it('searches for words with a space between them', async () => {
    const title = await titleOf(100);
    assert.deepEqual(keysOf(await query(backend.source()).search(title).toArray()), [100]);
  });

  it('sends a weak ETag back, and so is refused once the record has moved on', async () => {
    const source = backend.source();
    let version;
    await source.get(20, { onVersion: (given) => (version = given) });
    assert.match(version, /^W\//);
    await source.update(20, { title: 'First' }, { version });
    await assert.rejects(source.update(20, { title: 'Second' }, { version }), { kind: 'conflict', status: 412 });
    assert.equal(await titleOf(20), 'First');
  });

  it('quotes by a property’s type, whatever the value looks like', async () => {
    const source = backend.source();
    const made = [await source.create({ title: '1984', seats: 984 }), await source.create({ title: "O'Neil" })];
    const found = async (filter) => keysOf(await query(source).filter(filter).toArray());
    assert.deepEqual(await found({ title: 1984, seats: '984' }), [made[0].ID]);
    assert.deepEqual(await found({ title: "O'Neil" }), [made[1].ID]);
    await assert.rejects(found({ seats: '1 or true' }), /Cannot filter by "seats"/);
    const inLyon = (await backend.events()).filter(({ city }) => city === 2);
    assert.deepEqual(await found({ city__name: 'Lyon' }), keysOf(inLyon));
  });

  it('quotes by a value’s own type where there is no metadata', async () => {
    const events = query(backend.source({ dialect: { ...dialect, prepare: undefined } }));
    const [wanted] = await backend.events();
    assert.deepEqual(keysOf(await events.filter({ seats: wanted.seats, title: wanted.title }).toArray()), [wanted.id]);
  });

  it('reads and updates a record whose key is text', async () => {
    await backend.source({ idField: 'code' }, `${SERVICE}/Rooms`).update("O'Hall 1/2", { name: 'Great hall' });
    assert.equal((await backend.server.stored()).rooms[0].name, 'Great hall');
  });

  it('is checked with no dialect: its key is found', async () => {
    const { origin, headers } = backend.server;
    const { output } = await runCommand(
      'check',
      `${origin}${SERVICE}/Events`,
      '-H',
      `Authorization: ${headers.Authorization}`,
    );
    assert.match(output, /id-field="ID" source-options='\{"rowsPath":"value"/, output);
  });
});

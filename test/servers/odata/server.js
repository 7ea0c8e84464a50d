/** An OData 4 service by SAP's CAP, for which Pipit has no built-in dialect, in this process. */
import { cities, events, people } from '../dataset.js';
import { installNodePackages } from '../install.js';

/** SQLite as WebAssembly, which needs no compiler. */
const REQUIRES = {
  db: { kind: 'sqlite', driver: 'sql.js', credentials: { url: ':memory:' } },
  auth: { kind: 'mocked', users: { editor: { password: 'editor', roles: ['editor'] } } },
};

const withKey = ({ id, ...row }) => ({ ID: id, ...row });

async function seed({ db }) {
  const insert = (entity, rows) => db.create(`campus.${entity}`).entries(rows);
  await insert('Cities', cities.map(withKey));
  await insert('People', people.map(withKey));
  await insert('Rooms', [{ code: "O'Hall 1/2", name: 'Hall' }]);
  const asEntity = ({ city, speakers, ...event }) => ({
    ...withKey(structuredClone(event)),
    city_ID: city,
    speakers: speakers.map((id) => ({ person_ID: id })),
  });
  await insert('Events', events.map(asEntity));
}

async function stored({ db }) {
  const table = (name) => db.run(`select * from campus_${name} order by rowid`);
  const [talks, speakers] = [await table('Events_talks'), await table('Events_speakers')];
  const rowsOf = (id, rows) => rows.filter((row) => row.up__ID === id);
  const withId = ({ ID, ...row }) => ({ id: ID, ...row });
  const asEvent = ({ ID: id, title, status, seats, starts, featured, note, site, city_ID, details, photo }) => ({
    ...{ id, title, status, seats, starts, note, site },
    featured: !!featured,
    city: city_ID,
    speakers: rowsOf(id, speakers).map((row) => row.person_ID),
    talks: rowsOf(id, talks).map(({ title, minutes }) => ({ title, minutes })),
    details: JSON.parse(details),
    // CAP keeps a file in SQLite as base64.
    photo: photo && String(Buffer.from(photo)),
  });
  return {
    events: (await table('Events')).map(asEvent),
    cities: (await table('Cities')).map(withId),
    people: (await table('People')).map(withId),
    rooms: await table('Rooms'),
  };
}

export async function start() {
  installNodePackages(import.meta.dirname);
  process.env.CDS_CONFIG = JSON.stringify({
    requires: REQUIRES,
    log: { levels: { cds: 'warn', odata: 'silent', error: 'silent' } },
  });
  const [{ default: cds }, { default: express }] = [await import('@sap/cds'), await import('express')];
  cds.root = import.meta.dirname;
  const model = await cds.load('srv');
  cds.model = cds.compile.for.nodejs(model);
  await cds.deploy(model, { silent: true }).to(await cds.connect.to('db'));
  await seed(cds);
  const app = express();
  await cds.serve('all').from(model).in(app);
  let lastId = events.length;
  cds.services.CampusService.before('CREATE', 'Events', ({ data }) => void (data.ID = ++lastId));
  const server = await new Promise((resolve) => {
    const listening = app.listen(0, '127.0.0.1', () => resolve(listening));
  });
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    version: `@sap/cds ${cds.version}`,
    headers: { Authorization: `Basic ${btoa('editor:editor')}` },
    stored: () => stored(cds),
    async close() {
      server.close().closeAllConnections();
      await cds.db.disconnect();
    },
  };
}

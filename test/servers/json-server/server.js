/** json-server 0.17 (the project's own copy) or 1.x (this folder's), in this process. */
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cities, events, people } from '../dataset.js';
import { installNodePackages } from '../install.js';
import { apps } from './apps.js';

export function install() {
  installNodePackages(import.meta.dirname);
}

function seed(toId) {
  const withId = (row) => ({ ...row, id: toId(row.id) });
  return {
    events: events.map((event) => ({
      ...withId(event),
      city: toId(event.city),
      speakers: event.speakers.map(toId),
      organiser: { name: event.id % 2 ? 'Ada' : 'Emmy' },
    })),
    cities: cities.map(withId),
    people: people.map(withId),
  };
}

/** json-server has no schema and no defaults, so a field that was never sent is absent. */
async function read(file) {
  const { events, cities, people } = JSON.parse(await readFile(file, 'utf8'));
  for (const event of events) {
    event.photo ??= null;
    if (Array.isArray(event.speakers)) event.speakers.sort((a, b) => a - b);
  }
  return { events, cities, people };
}

export async function start({ version = '1' } = {}) {
  const app = apps[version];
  if (!app) throw new Error(`The json-server version must be '0.17' or '1', not '${version}'.`);
  install();
  const folder = await mkdtemp(join(tmpdir(), 'pipit-json-server-'));
  const file = join(folder, 'db.json');
  await writeFile(file, JSON.stringify(seed(app.toId)));
  const server = createServer(await app.createHandler(file)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    version: `json-server ${app.release()}`,
    headers: {},
    stored: () => read(file),
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
      await rm(folder, { recursive: true, force: true });
    },
  };
}

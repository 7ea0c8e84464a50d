/** PocketBase, for which Pipit has no built-in dialect. Its collections are open to anyone who is signed in. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startServer } from '../../../scripts/processes.js';
import { cities, events, people } from '../dataset.js';
import { binFolder, readTables } from '../python.js';

const PASSWORD = 'not-a-secret';
const SIGNED_IN = '@request.auth.id != ""';
const RULES = Object.fromEntries(
  ['list', 'view', 'create', 'update', 'delete'].map((one) => [`${one}Rule`, SIGNED_IN]),
);

/** Its ids have 15 characters. */
const idFor = (number) => `r${String(number).padStart(14, '0')}`;

const field = (name, type, more) => ({ name, type, ...more });

async function seed(post) {
  const collection = async (name, fields, rows) => {
    const { id } = await post('collections', { name, fields, ...RULES });
    for (const row of rows) await post(`collections/${name}/records`, { ...row, id: idFor(row.id) });
    return id;
  };
  const name = field('name', 'text');
  const citiesId = await collection('cities', [name, field('country', 'text')], cities);
  const peopleId = await collection('people', [name], people);
  await collection(
    'events',
    [
      field('title', 'text', { required: true }),
      field('status', 'select', { values: ['draft', 'live', 'archived'] }),
      field('seats', 'number', { min: 0 }),
      field('starts', 'date'),
      field('featured', 'bool'),
      field('note', 'text'),
      field('site', 'number'),
      field('city', 'relation', { collectionId: citiesId }),
      field('speakers', 'relation', { collectionId: peopleId, maxSelect: 9 }),
      field('details', 'json'),
      field('talks', 'json'),
      field('photo', 'file'),
    ],
    events.map((event) => ({ ...event, city: idFor(event.city), speakers: event.speakers.map(idFor) })),
  );
  await post('collections/users/records', {
    email: 'editor@example.org',
    password: PASSWORD,
    passwordConfirm: PASSWORD,
  });
}

/** It has no nulls but in JSON: an empty field holds empty text. */
function stored(folder) {
  const [events, cities, people, collections] = readTables(
    folder,
    ['events', 'cities', 'people', '_collections'],
    'data.db',
  );
  const files = join(folder, 'storage', collections.find(({ name }) => name === 'events').id);
  const asEvent = (row) => ({
    ...row,
    starts: row.starts.slice(0, 10) || null,
    featured: !!row.featured,
    note: row.note || null,
    city: row.city || null,
    ...Object.fromEntries(['speakers', 'details', 'talks'].map((name) => [name, JSON.parse(row[name])])),
    photo: row.photo ? readFileSync(join(files, row.id, row.photo), 'base64') : null,
  });
  return { events: events.map(asEvent), cities, people };
}

export async function start() {
  const program = join(binFolder(), 'pocketbase');
  const folder = mkdtempSync(join(tmpdir(), 'pipit-pocketbase-'));
  const flags = [`--dir=${folder}`, `--hooksDir=${join(import.meta.dirname, 'pb_hooks')}`, '--automigrate=false'];
  const run = (...args) => execFileSync(program, [...args, ...flags], { encoding: 'utf8' }).trim();
  run('superuser', 'upsert', 'admin@example.org', PASSWORD);
  const address = `127.0.0.1:${await freePort()}`;
  const origin = `http://${address}`;
  const server = await startServer(program, ['serve', `--http=${address}`, ...flags], { ready: origin });

  const postAs = (headers) => async (path, json) => {
    const init = { method: 'POST', headers: { ...headers, 'content-type': 'application/json' } };
    const response = await fetch(`${origin}/api/${path}`, { ...init, body: JSON.stringify(json) });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  };
  const signIn = async (collection, identity) => {
    const { token } = await postAs({})(`collections/${collection}/auth-with-password`, {
      identity,
      password: PASSWORD,
    });
    return { Authorization: token };
  };
  const superuser = await signIn('_superusers', 'admin@example.org');
  await seed(postAs(superuser));
  return {
    origin,
    version: run('--version'),
    headers: await signIn('users', 'editor@example.org'),
    superuser,
    stored: () => stored(folder),
    close: () => server.close().then(() => rmSync(folder, { recursive: true, force: true })),
  };
}

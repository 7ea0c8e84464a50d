/** What the Django and FastAPI servers share: a virtual environment, a launcher, and the names of their tables. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startServer } from '../../scripts/processes.js';
import { pythonWith } from '../../scripts/python-environment.js';
import * as dataset from './dataset.js';
import { installDebianPackages } from './install.js';

const VENV = join(import.meta.dirname, '.venv');
const PYTHON = join(VENV, 'bin/python');

const READ_TABLES = `
import json, sqlite3, sys
database = sqlite3.connect(sys.argv[1])
database.row_factory = sqlite3.Row
print(json.dumps([[dict(row) for row in database.execute(f"select * from {name} order by rowid")] for name in sys.argv[2:]]))`;

const python = (args, options) => execFileSync(PYTHON, args, { encoding: 'utf8', ...options });

export function install() {
  if (spawnSync('python3', ['-c', 'import ensurepip']).status !== 0) installDebianPackages(['python3-venv']);
  pythonWith(join(import.meta.dirname, 'requirements.txt'), VENV);
}

/** The folder that holds `python`, `ruff` and `mypy`, which are installed first if need be. */
export function binFolder() {
  install();
  return join(VENV, 'bin');
}

/** A folder with another version of one package, to put before the rest. It goes when the environment is made again. */
function overlay(requirement) {
  const folder = join(VENV, 'overlays', requirement);
  if (!existsSync(folder)) python(['-m', 'pip', 'install', '--quiet', '--no-deps', '--target', folder, requirement]);
  return folder;
}

function versionsOf(packages, options) {
  const print = 'import sys, importlib.metadata as m; print(", ".join(f"{p} {m.version(p)}" for p in sys.argv[1:]))';
  return python(['-c', print, ...packages], options).trim();
}

export const readTables = (folder, tables, file = 'db.sqlite3') =>
  JSON.parse(python(['-c', READ_TABLES, join(folder, file), ...tables]));

function storedInTables(folder) {
  const tables = ['events', 'cities', 'people', 'talks', 'events_speakers'];
  const [events, cities, people, talks, speakers] = readTables(folder, tables);
  const rowsOf = (event, rows) => rows.filter((row) => row.event_id === event.id);
  return {
    cities,
    people,
    events: events.map(({ site_id, city_id, ...event }) => ({
      site: site_id,
      city: city_id,
      ...event,
      featured: Boolean(event.featured),
      details: JSON.parse(event.details),
      speakers: rowsOf(event, speakers)
        .map((row) => row.person_id)
        .sort((a, b) => a - b),
      talks: rowsOf(event, talks).map(({ title, minutes }) => ({ title, minutes })),
      photo: event.photo ? readFileSync(join(folder, 'media', event.photo), 'base64') : null,
    })),
  };
}

/**
 * `seed` and `serve(port)` are arguments for Python, and the first gets `rows` as JSON on its standard input.
 * The app keeps `db.sqlite3` and `media/` in the folder that `DATA_FOLDER` names. `instead` is a requirement
 * that replaces a pinned package.
 */
export async function startPythonServer(app) {
  const { cwd, packages, seed, serve, instead, env, rows = dataset, stored = storedInTables } = app;
  install();
  const folder = mkdtempSync(join(tmpdir(), 'pipit-python-'));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  const options = {
    cwd,
    env: { ...process.env, ...env, DATA_FOLDER: folder, ...(instead && { PYTHONPATH: overlay(instead) }) },
  };
  try {
    const version = versionsOf(packages, options);
    python(seed, { ...options, input: JSON.stringify(rows) });
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    const server = await startServer(PYTHON, serve(port), { ...options, ready: origin });
    return {
      origin,
      version,
      headers: {},
      stored: () => stored(folder),
      close: () => server.close().then(removeFolder),
    };
  } catch (error) {
    removeFolder();
    throw error;
  }
}

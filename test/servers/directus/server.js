/**
 * Directus on SQLite. Its collections are at /items/events, /items/cities, /items/people and /items/articles, which has
 * versions, translations, a many-to-any and a junction with data. Files go to /files.
 */
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { freePort, startServer } from '../../../scripts/processes.js';
import { installDebianPackages, installNodePackages } from '../install.js';
import { tablesIn } from '../tables.js';
import { seed } from './seed.js';
import { readStored } from './stored.js';

const here = import.meta.dirname;

// The `directus` command is this, after a check for updates that no setting turns off.
const CLI = join(here, 'node_modules/@directus/api/dist/cli/run.js');

export function install() {
  installDebianPackages(['g++', 'make', 'python3', 'sqlite3']);
  // Native modules compile against the headers that came with this Node, so that none are downloaded.
  installNodePackages(here, { npm_config_nodedir: resolve(process.execPath, '../..') });
}

const settings = (folder, port) => ({
  HOST: '127.0.0.1',
  PORT: port,
  PUBLIC_URL: `http://127.0.0.1:${port}`,
  SECRET: randomUUID(),
  DB_CLIENT: 'sqlite3',
  DB_FILENAME: join(folder, 'data.db'),
  STORAGE_LOCAL_ROOT: join(folder, 'uploads'),
  ADMIN_EMAIL: 'admin@example.com',
  ADMIN_PASSWORD: randomUUID(),
  ADMIN_TOKEN: randomUUID(),
  TELEMETRY: 'false',
  SERVE_APP: 'false',
  // It answers 503 whenever the machine is busy.
  PRESSURE_LIMITER_ENABLED: 'false',
  // Dates are stored as local midnight.
  TZ: 'UTC',
});

export async function start() {
  install();
  const { version } = JSON.parse(readFileSync(join(here, 'node_modules/directus/package.json'), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'pipit-directus-'));
  const env = settings(folder, await freePort());
  const origin = env.PUBLIC_URL;
  const tokens = { admin: env.ADMIN_TOKEN, editor: randomUUID(), robot: randomUUID() };
  const headersOf = (user) => ({ Authorization: `Bearer ${tokens[user]}` });
  const headers = headersOf('admin');
  let server;
  async function close() {
    await server?.close();
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    for (const name of ['uploads', 'extensions']) mkdirSync(join(folder, name));
    await promisify(execFile)(process.execPath, [CLI, 'bootstrap'], { cwd: folder, env: { ...process.env, ...env } });
    server = await startServer(process.execPath, [CLI, 'start'], { cwd: folder, env, ready: `${origin}/server/ping` });
    await seed(origin, headers, tokens);
  } catch (error) {
    await close();
    throw error;
  }
  return {
    origin,
    version: `Directus ${version}`,
    headers,
    headersOf,
    everything: () => tablesIn(env.DB_FILENAME, /^directus_(?!files|versions)/),
    stored: () => readStored(env.DB_FILENAME, env.STORAGE_LOCAL_ROOT),
    close,
  };
}

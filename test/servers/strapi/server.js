/**
 * Strapi on SQLite, without its admin panel. Its content types are at /api/events, /api/cities, /api/people,
 * /api/articles and /api/authors. The last two have draft and publish, and articles are in English and French. Files go
 * to /api/upload.
 *
 * An event's `status` is `state` in the API. Strapi keeps that name for draft and publish, and takes `sort=status` to
 * mean the publication status even where that is off. `stored()` calls it `status`, as the dataset does.
 */
import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { freePort, startServer } from '../../../scripts/processes.js';
import { installDebianPackages, installNodePackages } from '../install.js';
import { readStored } from './stored.js';

const here = import.meta.dirname;

export function install() {
  installDebianPackages(['g++', 'make', 'python3']);
  // Native modules compile against the headers that came with this Node, so that none are downloaded.
  installNodePackages(here, { npm_config_nodedir: resolve(process.execPath, '../..') });
}

/** Strapi writes into its app's folder, so each run gets a copy. */
function copyApp(folder) {
  cpSync(join(here, 'app'), folder, { recursive: true });
  symlinkSync(join(here, 'node_modules'), join(folder, 'node_modules'));
  mkdirSync(join(folder, 'public/uploads'), { recursive: true });
}

export async function start() {
  install();
  const { version } = JSON.parse(readFileSync(join(here, 'node_modules/@strapi/strapi/package.json'), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'pipit-strapi-'));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const env = {
    NODE_ENV: 'production',
    STRAPI_TELEMETRY_DISABLED: 'true',
    PORT: port,
    SECRET: randomUUID(),
    DATABASE_FILENAME: join(folder, 'data.db'),
    TOKEN_FILE: join(folder, 'tokens.json'),
  };
  try {
    copyApp(folder);
    const ready = `${origin}/_health`;
    const server = await startServer(process.execPath, [join(here, 'run.js')], { cwd: folder, env, ready });
    const tokens = JSON.parse(readFileSync(env.TOKEN_FILE, 'utf8'));
    const headersOf = (user) => ({ Authorization: `Bearer ${tokens[user]}` });
    return {
      origin,
      version: `Strapi ${version}`,
      headers: headersOf('admin'),
      headersOf,
      everything: async () => (await fetch(`${origin}/everything`)).json(),
      stored: () => readStored(env.DATABASE_FILENAME, join(folder, 'public')),
      async close() {
        await server.close();
        removeFolder();
      },
    };
  } catch (error) {
    removeFolder();
    throw error;
  }
}

/**
 * Payload on SQLite. Its collections are at /api/events, /api/cities, /api/people, /api/media and /api/articles, which
 * has drafts, a bin, and text in English and French.
 */
import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startServer } from '../../../scripts/processes.js';
import { installNodePackages } from '../install.js';
import { readStored } from './stored.js';

const here = import.meta.dirname;

export function install() {
  installNodePackages(here);
}

export async function start() {
  install();
  const { version } = JSON.parse(readFileSync(join(here, 'node_modules/payload/package.json'), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'pipit-payload-'));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const env = {
    // In production Payload wants migrations, and does not make its own tables.
    NODE_ENV: 'development',
    DISABLE_PAYLOAD_HMR: 'true',
    PORT: port,
    API_KEY: randomUUID(),
    DATABASE_URL: `file:${join(folder, 'payload.db')}`,
    MEDIA_FOLDER: join(folder, 'media'),
  };
  try {
    const server = await startServer(process.execPath, ['app.js'], { cwd: here, env, ready: `${origin}/api/access` });
    const headersOf = (role) => ({ Authorization: `users API-Key ${role}-${env.API_KEY}` });
    return {
      origin,
      version: `Payload ${version}`,
      headers: headersOf('admin'),
      headersOf,
      everything: async () => (await fetch(`${origin}/everything`)).json(),
      stored: () => readStored(env.DATABASE_URL, env.MEDIA_FOLDER),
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

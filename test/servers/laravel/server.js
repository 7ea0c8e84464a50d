/** Debian's Laravel under PHP's own server. */
import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startServer } from '../../../scripts/processes.js';
import { cities, events, people } from '../dataset.js';
import { installDebianPackages } from '../install.js';
import { tablesIn } from '../tables.js';
import { stored } from './stored.js';

const cwd = import.meta.dirname;
const PRINT_VERSION = "require 'Illuminate/autoload.php'; echo Illuminate\\Foundation\\Application::VERSION;";

export function install() {
  installDebianPackages(['php-laravel-framework', 'php-cli', 'php-sqlite3', 'sqlite3']);
}

export async function start() {
  install();
  const folder = await mkdtemp(join(tmpdir(), 'pipit-laravel-'));
  const remove = () => rm(folder, { recursive: true, force: true });
  const env = {
    APP_STORAGE: folder,
    APP_PACKAGES_CACHE: join(folder, 'packages.php'),
    APP_SERVICES_CACHE: join(folder, 'services.php'),
  };
  const php = (args, input) => execFileSync('php', args, { cwd, env: { ...process.env, ...env }, input }).toString();
  try {
    for (const name of ['public', 'sessions']) await mkdir(join(folder, name));
    await writeFile(join(folder, 'database.sqlite3'), '');
    php(['database/seed.php'], JSON.stringify({ cities, events, people }));
    const version = `Laravel ${php(['-r', PRINT_VERSION])}`;
    const address = `127.0.0.1:${await freePort()}`;
    const origin = `http://${address}`;
    const args = ['-S', address, '-t', join(folder, 'public'), join(cwd, 'index.php')];
    const server = await startServer('php', args, { ready: origin, cwd, env });
    return {
      origin,
      version,
      headers: {},
      stored: () => stored(folder),
      everything: () => tablesIn(join(folder, 'database.sqlite3')),
      close: () => server.close().then(remove),
    };
  } catch (error) {
    await remove();
    throw error;
  }
}

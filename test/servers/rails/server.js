/** Debian's Rails, in API mode, under Puma. */
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startServer } from '../../../scripts/processes.js';
import { cities, events, people } from '../dataset.js';
import { installDebianPackages } from '../install.js';
import { tablesIn } from '../tables.js';
import { stored } from './stored.js';

export function install() {
  installDebianPackages(['ruby-rails', 'ruby-sqlite3', 'puma', 'ruby-kaminari', 'ruby-api-pagination', 'sqlite3']);
}

export async function start() {
  install();
  const version = `Rails ${execFileSync('ruby', ['-r', 'rails/version', '-e', 'print Rails.version'])}`;
  const folder = await mkdtemp(join(tmpdir(), 'pipit-rails-'));
  const remove = () => rm(folder, { recursive: true, force: true });
  try {
    await writeFile(join(folder, 'dataset.json'), JSON.stringify({ cities, events, people }));
    const address = `127.0.0.1:${await freePort()}`;
    const origin = `http://${address}`;
    // With a second thread, one of two writes at once finds SQLite locked.
    const args = ['--bind', `tcp://${address}`, '--environment', 'production', '--threads', '1:1'];
    const server = await startServer('puma', args, {
      ready: origin,
      cwd: import.meta.dirname,
      // DATABASE_URL would win over config/database.yml.
      env: { APP_STORAGE: folder, RAILS_ENV: 'production', DATABASE_URL: undefined, WEB_CONCURRENCY: '0' },
    });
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

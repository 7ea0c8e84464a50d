/**
 * Debian's WordPress under PHP's own server. Events are posts (`featured` is `sticky`), cities are categories under
 * their country, and people are tags. The user `admin` also signs in at /wp-login.php, with the password `admin`.
 */
import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, readdir, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startServer } from '../../../scripts/processes.js';
import { cities, events, people } from '../dataset.js';
import { installDebianPackages } from '../install.js';
import { startDatabase } from './database.js';

const cwd = import.meta.dirname;
const PACKAGED = '/usr/share/wordpress';

export function install() {
  // The core packages are MariaDB's programs without its system service.
  installDebianPackages(['wordpress', 'mariadb-server-core', 'mariadb-client-core', 'php-cli', 'php-mysql']);
}

/** A site of links to Debian's files, with settings and uploads of its own. */
async function layOutSite(root) {
  await mkdir(join(root, 'wp-content/themes'), { recursive: true });
  for (const name of await readdir(PACKAGED)) {
    if (name === 'wp-content') continue;
    await symlink(join(name === 'wp-config.php' ? cwd : PACKAGED, name), join(root, name));
  }
}

export async function start() {
  install();
  const folder = await mkdtemp(join(tmpdir(), 'pipit-wordpress-'));
  const root = join(folder, 'site');
  let database, server;
  async function close() {
    await server?.close();
    await database?.close();
    await rm(folder, { recursive: true, force: true });
  }

  try {
    await layOutSite(root);
    database = await startDatabase(folder);
    const address = `127.0.0.1:${await freePort()}`;
    const origin = `http://${address}`;
    const env = { SITE_ROOT: root, SITE_SOCKET: database.socket, SITE_ORIGIN: origin };
    const php = (script, input) =>
      JSON.parse(execFileSync('php', [script], { cwd, env: { ...process.env, ...env }, input, maxBuffer: Infinity }));
    const { version, passwords } = php('seed.php', JSON.stringify({ cities, events, people }));
    server = await startServer('php', ['-S', address, '-t', root, join(cwd, 'router.php')], {
      ready: `${origin}/wp-json/`,
      env,
    });
    const headersOf = (user) => ({ Authorization: `Basic ${btoa(`${user}:${passwords[user]}`)}` });
    return {
      origin,
      version: `WordPress ${version}`,
      headers: headersOf('admin'),
      headersOf,
      everything: () => php('everything.php'),
      stored: () => php('stored.php'),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

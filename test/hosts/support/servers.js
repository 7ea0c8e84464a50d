/** The real hosts, each on a database of its own for the tests of one suite. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { freePort, startServer } from '../../../scripts/processes.js';
import { PASSWORD, runServer } from '../../../scripts/python-demo.js';
import { hostsPython } from './environment.js';
import { adminSite } from '../../integration/support/django-server.js';
import { install as installRails } from '../../servers/rails/server.js';

const inHosts = (path) => join(import.meta.dirname, '..', path);

async function listen(command, argumentsFor, options) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  return { origin, ...(await startServer(command, argumentsFor(port), { ...options, ready: origin })) };
}

/** `theme` is the app of an admin theme, or empty for the stock admin. */
export const django = (theme) => async (python, database) => {
  const env = { DATABASE: database, THEME: theme, PASSWORD, PYTHONPATH: inHosts('../../integrations/django') };
  const options = { cwd: inHosts('django'), env: { ...process.env, ...env } };
  execFileSync(python, ['manage.py', 'shell', '-c', 'import shop.seed'], options);
  return runServer(python, await freePort(), options);
};

export const flaskAdmin = (swatch) => (python, database) =>
  listen(python, (port) => ['-m', 'flask', '--app=with_flask_admin', 'run', `--port=${port}`], {
    cwd: inHosts('wtforms_admins'),
    env: { DATABASE: database, SWATCH: swatch },
  });

export const sqlAdmin = (python, database) =>
  listen(python, (port) => ['-m', 'uvicorn', 'with_sqladmin:app', `--port=${port}`], {
    cwd: inHosts('wtforms_admins'),
    env: { DATABASE: database },
  });

export function rails(_python, database) {
  installRails();
  return listen('puma', (port) => ['--bind', `tcp://127.0.0.1:${port}`, '--environment', 'production'], {
    cwd: inHosts('rails'),
    env: { DATABASE_URL: `sqlite3:${database}`, RAILS_ENV: 'production', WEB_CONCURRENCY: '0' },
  });
}

export function useHost(start) {
  const server = {};
  let folder;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'pipit-host-'));
    server.python = hostsPython();
    server.database = join(folder, 'db.sqlite3');
    Object.assign(server, await start(server.python, server.database));
  });
  after(async () => {
    await server.close?.();
    rmSync(folder, { recursive: true });
  });
  return adminSite(server);
}

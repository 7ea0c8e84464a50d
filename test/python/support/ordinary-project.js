import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { freePort, startServer } from '../../../scripts/processes.js';
import { PASSWORD } from '../../../scripts/python-demo.js';
import { adminSite } from '../../integration/support/django-server.js';

/** The package's source is not at hand there, so the installed wheel is used. */
export const TESTS = 'integrations/django/tests';

/** Serves the project in `ordinary/` with Pipit switched on, under a theme or none, from a temporary database. */
export function useOrdinaryProject(python, theme) {
  const folder = mkdtempSync(join(tmpdir(), 'pipit-ordinary-'));
  const server = { python, database: join(folder, 'db.sqlite3') };
  before(async () => {
    const variables = {
      DJANGO_SETTINGS_MODULE: 'ordinary.settings',
      PIPIT: '1',
      THEME: theme,
      DATABASE: server.database,
    };
    const options = { cwd: TESTS, env: { ...process.env, ...variables } };
    execFileSync(python, ['-m', 'ordinary.seed', PASSWORD], options);
    const address = `127.0.0.1:${await freePort()}`;
    server.origin = `http://${address}`;
    const serve = ['-m', 'django', 'runserver', '--noreload', address];
    Object.assign(server, await startServer(python, serve, { ...options, ready: `${server.origin}/admin/login/` }));
  });
  after(async () => {
    await server.close?.();
    rmSync(folder, { recursive: true });
  });
  return adminSite(server);
}

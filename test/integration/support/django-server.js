import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { PASSWORD, startDjango } from '../../../scripts/django.js';
import { navigateBy } from './browser-pages.js';

const RUN_SQL = `
import json, sqlite3, sys
with sqlite3.connect(sys.argv[1]) as database:
    database.row_factory = sqlite3.Row
    print(json.dumps([dict(row) for row in database.execute(sys.argv[2], json.loads(sys.argv[3]))]))`;

/** A Django project's admin and its database. `server` has `origin`, `python` and `database` once it has started. */
export function adminSite(server) {
  const site = {
    url: (path) => server.origin + path,
    /** Goes straight to SQLite, past Django and Pipit. */
    rows: (sql, ...values) =>
      JSON.parse(execFileSync(server.python, ['-c', RUN_SQL, server.database, sql, JSON.stringify(values)])),
    row: (sql, ...values) => site.rows(sql, ...values)[0],
    column: (sql, ...values) => site.rows(sql, ...values).map((row) => Object.values(row)[0]),
    /** Signs in through the admin's login page, and arrives at `path`. */
    async signIn(page, account, path) {
      await page.goto(site.url(`/admin/login/?next=${encodeURIComponent(path)}`));
      await page.type('#id_username', account);
      await page.type('#id_password', PASSWORD);
      await navigateBy(page, () => page.keyboard.press('Enter'));
    },
  };
  return site;
}

/** Serves `demo/django` from a temporary database for the tests of one file. */
export function useDjango() {
  const folder = mkdtempSync(join(tmpdir(), 'pipit-django-'));
  const server = { database: join(folder, 'db.sqlite3') };
  before(async () => Object.assign(server, await startDjango({ database: server.database })));
  after(async () => {
    await server.close?.();
    rmSync(folder, { recursive: true });
  });

  const site = adminSite(server);
  return {
    ...site,
    cityId: (name, country) =>
      site.row('select id from campus_city where name = ? and country_id = ?', name, country).id,
  };
}

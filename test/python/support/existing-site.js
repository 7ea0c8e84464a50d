import { execFile, execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '../../../scripts/processes.js';
import { runServer } from '../../../scripts/python-demo.js';
import { adminSite } from '../../integration/support/django-server.js';

/**
 * Makes a project with `wagtail start`, adds the apps in `existing/`, and seeds it. Its settings are `with_pipit` or
 * `without_pipit`. Each call and each server has its own copy of the database.
 */
export function makeExistingSite(python) {
  const cwd = mkdtempSync(join(tmpdir(), 'pipit-existing-'));
  const seeded = join(cwd, 'db.sqlite3');
  const optionsFor = (settings, database) => ({
    cwd,
    env: { ...process.env, DJANGO_SETTINGS_MODULE: settings, DATABASE: database },
    maxBuffer: 2 ** 26,
  });
  const shell = (module, call) => ['shell', '-v0', '-c', `import ${module}; ${module}.${call}`];
  let copies = 0;
  function copyOfDatabase() {
    const copy = join(cwd, `copy-${++copies}.sqlite3`);
    copyFileSync(seeded, copy);
    return copy;
  }

  execFileSync(join(dirname(python), 'wagtail'), ['start', 'mysite', cwd]);
  cpSync(join(import.meta.dirname, '../existing'), cwd, { recursive: true });
  for (const [settings, ...command] of [
    ['without_pipit', 'makemigrations', 'blog'],
    ['with_pipit', 'makemigrations', 'shop'],
    ['with_pipit', 'migrate'],
    ['without_pipit', ...shell('blog.seed', 'seed()')],
  ])
    execFileSync(python, ['manage.py', ...command], optionsFor(settings, seeded));

  return {
    /** Calls a function of a Python module, and gives what it prints. */
    async call(settings, module, call) {
      const options = optionsFor(settings, copyOfDatabase());
      return (await promisify(execFile)(python, ['manage.py', ...shell(module, call)], options)).stdout;
    },
    /** `prepare` is a module and a call, to run on its database first. */
    async serve(settings, { prepare } = {}) {
      const database = copyOfDatabase();
      const options = optionsFor(settings, database);
      if (prepare) execFileSync(python, ['manage.py', ...shell(...prepare)], options);
      const { origin, close } = await runServer(python, await freePort(), options);
      const site = adminSite({ origin, python, database });
      const sql =
        'select content from wagtailcore_revision r join wagtailcore_page p on r.id = p.latest_revision_id where p.id = ?';
      return {
        ...site,
        close,
        idOf: (table, title) => site.row(`select id from ${table} where title = ?`, title)?.id,
        draft: (id) => JSON.parse(site.row(sql, id).content),
      };
    },
    remove: () => rmSync(cwd, { recursive: true }),
  };
}

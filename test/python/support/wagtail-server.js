import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { freePort } from '../../../scripts/processes.js';
import { runServer } from '../../../scripts/python-demo.js';
import { startWagtail } from '../../../scripts/wagtail.js';
import { adminSite } from '../../integration/support/django-server.js';
import { installWheel } from './installed-wheel.js';

/** Serves `demo/wagtail` with the installed wheel, from a temporary database. */
export function useWagtail(environment) {
  const folder = mkdtempSync(join(tmpdir(), 'pipit-wagtail-'));
  const server = { database: join(folder, 'db.sqlite3') };
  const failures = [];
  before(async () => {
    const env = { DJANGO_SETTINGS_MODULE: 'cases.settings', PYTHONPATH: join(import.meta.dirname, '..') };
    const onLog = (text) => /Traceback/.test(text) && failures.push(text);
    Object.assign(
      server,
      await startWagtail({ python: installWheel(environment), database: server.database, env, onLog }),
    );
    console.log(`Running on Wagtail ${wagtail.run('import wagtail; result = wagtail.__version__')}`);
  });
  after(async () => {
    await server.close?.();
    rmSync(folder, { recursive: true });
    if (failures.length) console.log(failures.join(''));
  });

  const site = adminSite(server);
  const wagtail = {
    ...site,
    /** Runs Python with the project's models at hand, and gives what it leaves in `result`. */
    run(code) {
      const script = `result = None\n${code}\nimport json; print(json.dumps(result))`;
      return JSON.parse(execFileSync(server.python, ['manage.py', 'shell', '-v0', '-c', script], server.options));
    },
    /** A second server on the same database, with further environment variables. */
    async twin(variables) {
      const options = { ...server.options, env: { ...server.options.env, ...variables } };
      const { origin, close } = await runServer(server.python, await freePort(), options);
      return { ...adminSite({ ...server, origin }), close };
    },
    idOf: (table, name) => site.row(`select id from events_${table} where name = ?`, name).id,
    cityId: (name, country) =>
      site.row('select id from events_city where name = ? and country_id = ?', name, country).id,
    pageId: (title, path = '%') =>
      site.row('select id from wagtailcore_page where draft_title = ? and url_path like ?', title, path)?.id,
    imageId: (title) => site.row('select id from wagtailimages_image where title = ?', title)?.id,
    /** The latest revision as the database holds it, with each StreamField's blocks as `[type, value]`. */
    draft(id) {
      const sql =
        'select content from wagtailcore_revision r join wagtailcore_page p on r.id = p.latest_revision_id where p.id = ?';
      const content = JSON.parse(site.row(sql, id).content);
      const blocks = (json = '[]') => JSON.parse(json).map(({ type, value }) => [type, value]);
      return { ...content, body: blocks(content.body), banners: blocks(content.banners), notes: blocks(content.notes) };
    },
    /** A copy of one of Physics's events, for one test to change. */
    newEvent(title, code = '') {
      return wagtail.run(`
page = EventPage.objects.get(title="Symmetry and conservation").copy(update_attrs={"title": "${title}", "slug": "${title.toLowerCase().replaceAll(' ', '-')}"}, keep_live=False, copy_revisions=False)
page.first_published_at = None
${code}
page.save()
page.save_revision()
result = page.pk`);
    },
  };
  return wagtail;
}

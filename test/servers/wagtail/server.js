/** Wagtail, with a page for each event under the default site's home, and two more sites. It is only read. */
import { cities } from '../dataset.js';
import { readTables, startPythonServer } from '../python.js';

/** The admin API is gone from later versions. */
export const LTS = 'wagtail==7.4.5';

function stored(folder) {
  const [events] = readTables(folder, [
    '(select events.rowid as rowid, * from events join wagtailcore_page on id = page_ptr_id)',
  ]);
  return { cities, events: events.map((row) => ({ ...row, status: row.state, featured: Boolean(row.featured) })) };
}

export const start = (instead) =>
  startPythonServer({
    instead,
    stored,
    cwd: import.meta.dirname,
    packages: ['wagtail'],
    seed: ['site_project.py', 'seed'],
    serve: (port) => ['site_project.py', 'runserver', '--noreload', `127.0.0.1:${port}`],
  });

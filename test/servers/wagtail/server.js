/** Wagtail, with a page for each event under the default site's home, and two more sites. It is only read. */
import { startPythonServer } from '../python.js';

export const start = (instead) =>
  startPythonServer({
    instead,
    cwd: import.meta.dirname,
    packages: ['wagtail'],
    seed: ['site_project.py', 'seed'],
    serve: (port) => ['site_project.py', 'runserver', '--noreload', `127.0.0.1:${port}`],
  });

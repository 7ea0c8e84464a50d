/** Sets up and serves `demo/wagtail`. The tests start it through `startWagtail`, with environments of their own. */
import { fileURLToPath } from 'node:url';
import { demoPython, runDemo, serveProject } from './python-demo.js';

const PROJECT = fileURLToPath(new URL('../demo/wagtail', import.meta.url));

const ACCOUNTS = {
  superuser: 'everything',
  manager: 'edits both sites; may promote events and see their budgets',
  editor: 'edits Physics',
  biologist: 'edits Biology',
  stock: 'is in Wagtail’s own Editors group, with no further permission',
};

export const startWagtail = ({ python = demoPython(PROJECT, 'import wagtail'), ...options } = {}) =>
  serveProject(PROJECT, { python, ...options });

if (process.argv[1] === fileURLToPath(import.meta.url))
  await runDemo((options) => startWagtail({ ...options, env: { DJANGO_SETTINGS_MODULE: 'faculty.bilingual' } }), {
    name: 'Wagtail',
    path: '/admin/',
    accounts: ACCOUNTS,
  });

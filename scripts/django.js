/** Sets up and serves `demo/django`. The integration tests start it through `startDjango`. */
import { fileURLToPath } from 'node:url';
import { demoPython, runDemo, serveProject } from './python-demo.js';

export { PASSWORD } from './python-demo.js';

const PROJECT = fileURLToPath(new URL('../demo/django', import.meta.url));
const HAS_PACKAGES = 'import django, rest_framework, django_filters; assert django.VERSION >= (5, 2)';

const ACCOUNTS = {
  superuser: 'everything',
  manager: 'admin of Physics, editor of Biology; may promote events',
  editor: 'editor of Physics; may not promote events',
};

export const startDjango = (options) =>
  serveProject(PROJECT, { python: demoPython(PROJECT, HAS_PACKAGES), commands: ['seed_library'], ...options });

if (process.argv[1] === fileURLToPath(import.meta.url))
  await runDemo(startDjango, { name: 'Django', path: '/', accounts: ACCOUNTS });

/** One Django project that serves the same rows through DRF, Ninja, JSON:API and django-autocomplete-light. */
import { startPythonServer } from '../python.js';

export { install } from '../python.js';

export const start = () =>
  startPythonServer({
    cwd: import.meta.dirname,
    packages: [
      'Django',
      'djangorestframework',
      'django-filter',
      'django-ninja',
      'djangorestframework-jsonapi',
      'django-autocomplete-light',
    ],
    seed: ['manage.py', 'seed'],
    serve: (port) => ['manage.py', 'runserver', '--noreload', `127.0.0.1:${port}`],
  });

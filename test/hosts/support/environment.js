import { join } from 'node:path';
import { pythonWith } from '../../../scripts/python-environment.js';

const SUITE = join(import.meta.dirname, '..');

/** The Python that has Flask-Admin, SQLAdmin and the Django admin's themes. They are installed first if need be. */
export const hostsPython = () => pythonWith(join(SUITE, 'requirements.txt'), join(SUITE, '.venv'));

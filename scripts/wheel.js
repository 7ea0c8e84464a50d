/** Builds the Python package's wheel, with the browser build inside it. */
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pythonWith } from './python-environment.js';

const PACKAGE = fileURLToPath(new URL('../integrations/django', import.meta.url));

/** Gives the wheel's path. */
export function buildWheel(folder = join(PACKAGE, 'dist')) {
  const python = pythonWith(join(PACKAGE, 'build-requirements.txt'), join(PACKAGE, '.venv'));
  rmSync(folder, { recursive: true, force: true });
  execFileSync(python, ['-m', 'hatchling', 'build', '--target=wheel', `--directory=${folder}`], {
    cwd: PACKAGE,
    stdio: 'pipe',
  });
  return join(folder, readdirSync(folder)[0]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(`pip install ${buildWheel()}`);

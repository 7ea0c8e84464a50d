import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PIP, pythonWith } from '../../../scripts/python-environment.js';
import { buildWheel } from '../../../scripts/wheel.js';

const SUITE = join(import.meta.dirname, '..');

/** The newest Wagtail is the demo's. */
const requirementsOf = (name) =>
  name === 'wagtail' ? 'demo/wagtail/requirements.txt' : join(SUITE, `requirements/${name}.txt`);

/** Builds the wheel, installs it into an environment that has only the named requirements, and gives its Python. */
export function installWheel(name) {
  const python = pythonWith(requirementsOf(name), join(SUITE, '.venv', name));
  const folder = mkdtempSync(join(tmpdir(), 'pipit-wheel-'));
  execFileSync(python, [...PIP, 'install', '--force-reinstall', '--no-deps', buildWheel(folder)]);
  rmSync(folder, { recursive: true });
  assert.match(
    execFileSync(python, ['-c', 'import pipit; print(pipit.__file__)'], { encoding: 'utf8' }),
    /site-packages/,
  );
  return python;
}

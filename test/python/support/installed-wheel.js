import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PIP, pythonWith } from '../../../scripts/python-environment.js';
import { buildWheel } from '../../../scripts/wheel.js';
import { hostsPython } from '../../hosts/support/environment.js';

const SUITE = join(import.meta.dirname, '..');

const run = (python, ...args) => execFileSync(python, args, { encoding: 'utf8' }).trim();
const packagesOf = (python) => run(python, '-c', 'import sysconfig; print(sysconfig.get_path("purelib"))');

/** An environment that borrows another suite's packages, so that the wheel does not go among them. */
function borrowing(lender, folder) {
  const python = join(folder, 'bin/python');
  if (!existsSync(python)) run(lender, '-m', 'venv', '--without-pip', folder);
  writeFileSync(join(packagesOf(python), 'borrowed.pth'), packagesOf(lender));
  return python;
}

/** The newest Wagtail is the demo's, and the admin themes are the hosts'. */
function environment(name, folder) {
  if (name === 'themes') return borrowing(hostsPython(), folder);
  return pythonWith(
    name === 'wagtail' ? 'demo/wagtail/requirements.txt' : join(SUITE, `requirements/${name}.txt`),
    folder,
  );
}

/** Builds the wheel, installs it into the named environment unless that has the very same, and gives its Python. */
export function installWheel(name) {
  const folder = join(SUITE, '.venv', name);
  const python = environment(name, folder);
  const built = mkdtempSync(join(tmpdir(), 'pipit-wheel-'));
  const [wheel, installed] = [buildWheel(built), join(folder, 'pipit.whl')];
  if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wheel))) {
    run(python, ...PIP, 'install', '--force-reinstall', '--no-deps', wheel);
    copyFileSync(wheel, installed);
  }
  rmSync(built, { recursive: true });
  assert.match(run(python, '-c', 'import pipit; print(pipit.__file__)'), /site-packages/);
  return python;
}

/** Virtual environments with pinned packages, for the demos and the tests. */
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const NO_PYTHON = `This needs Python 3.11 or later, and installs its packages with venv and pip.
  On Debian or Ubuntu:  sudo apt-get install python3-venv`;

export const PIP = ['-m', 'pip', '--quiet', '--disable-pip-version-check'];

export const succeeds = (command, args, stdio = 'ignore') => spawnSync(command, args, { stdio }).status === 0;

const isRecent = (python) => succeeds(python, ['-c', 'import sys; assert sys.version_info >= (3, 11)']);

/** Gives the interpreter of the environment in `folder`, which is made again whenever `requirements` changes. */
export function pythonWith(requirements, folder) {
  const python = join(folder, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  const installed = join(folder, 'requirements.txt');
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(requirements)) && isRecent(python))
    return python;

  console.log(`Installing Python packages into ${folder}`);
  const makesVenv = (system) => isRecent(system) && succeeds(system, ['-m', 'venv', '--clear', folder]);
  if (!['python3', 'python', 'py'].some(makesVenv)) throw new Error(NO_PYTHON);
  if (!succeeds(python, [...PIP, 'install', '-r', requirements], 'inherit'))
    throw new Error(`pip could not install ${requirements}.`);
  copyFileSync(requirements, installed);
  return python;
}

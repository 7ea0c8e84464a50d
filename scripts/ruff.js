/** Lints the Python files, with the ruff that the test servers' environment pins. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { binFolder } from '../test/servers/python.js';

const ruff = join(binFolder(), 'ruff');
for (const args of [['check'], ['format', '--check']]) {
  if (spawnSync(ruff, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

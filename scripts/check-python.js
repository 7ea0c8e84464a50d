/** Lints and type-checks the Python files, with the tools that the test servers' environment pins. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { binFolder } from '../test/servers/python.js';

const CHECKS = [
  ['.', 'ruff', 'check'],
  ['.', 'ruff', 'format', '--check'],
  ['demo/django', 'mypy'],
  ['integrations/django', 'mypy'],
  ['integrations/django', 'lint-imports', '--no-cache'],
];

for (const [cwd, tool, ...args] of CHECKS) {
  if (spawnSync(join(binFolder(), tool), args, { cwd, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

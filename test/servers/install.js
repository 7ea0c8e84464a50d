/** Installs what a test server needs, if it is missing. Nothing here runs for `npm start` or `npm test`. */
import { execFileSync, spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isInstalled = (name) =>
  spawnSync('dpkg-query', ['-W', '-f', '${db:Status-Status}', name], { encoding: 'utf8' }).stdout === 'installed';

export function installDebianPackages(names) {
  const missing = names.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  const asRoot = (...words) => {
    const [command, ...args] = [...(process.getuid() === 0 ? [] : ['sudo']), ...words];
    execFileSync(command, args, { stdio: 'inherit' });
  };
  const apt = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=900'];
  asRoot(...apt, 'update');
  asRoot(...apt, 'install', '-y', '--no-install-recommends', ...missing);
}

/** Installs the lockfile of a server's own folder. */
export function installNodePackages(folder, env) {
  if (changedAt(join(folder, 'node_modules/.package-lock.json')) >= changedAt(join(folder, 'package-lock.json')) - 1000)
    return;
  execFileSync('npm', ['ci'], { cwd: folder, env: { ...process.env, ...env }, stdio: 'inherit' });
}

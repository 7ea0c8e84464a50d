/** Debian's PostgreSQL, as a cluster of its own in a temporary folder. It listens on a socket there, and on no port. */
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installDebianPackages } from '../../servers/install.js';

const VERSIONS = '/usr/lib/postgresql';

/** Runs `work` with libpq's variables for that cluster. */
export function withPostgreSQL(work) {
  installDebianPackages(['postgresql']);
  const version = Math.max(...readdirSync(VERSIONS).map(Number));
  const folder = mkdtempSync(join(tmpdir(), 'pipit-postgresql-'));
  // PostgreSQL will not run as root.
  const asUser = process.getuid() === 0 ? ['runuser', '-u', 'postgres', '--'] : [];
  if (asUser.length) execFileSync('chown', ['postgres', folder]);
  chmodSync(folder, 0o700);
  const run = (program, ...args) => {
    const [command, ...rest] = [...asUser, join(VERSIONS, String(version), 'bin', program), '-D', 'data', ...args];
    execFileSync(command, rest, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  };
  run('initdb', '--auth=trust', '--username=postgres', '--encoding=UTF8', '--locale=C.UTF-8', '--no-sync');
  run('pg_ctl', '--wait', '--log=log', '-o', `-F -k ${folder} -c listen_addresses=`, 'start');
  try {
    return work({ PGHOST: folder, PGUSER: 'postgres' });
  } finally {
    run('pg_ctl', '--wait', '--mode=immediate', 'stop');
    rmSync(folder, { recursive: true });
  }
}

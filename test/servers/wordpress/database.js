/** A private MariaDB with one empty database, `wordpress`. Its only door is a socket in the given folder. */
import { spawnSync } from 'node:child_process';
import { mkdir } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { startServer } from '../../../scripts/processes.js';

export async function startDatabase(folder) {
  const socket = join(folder, 'mariadb.sock');
  const data = join(folder, 'data');
  await mkdir(data);
  const common = ['--no-defaults', `--socket=${socket}`];
  const args = [
    ...common,
    `--datadir=${data}`,
    `--user=${userInfo().username}`,
    '--skip-networking',
    // With no accounts there is no need for mariadb-install-db, which takes seconds.
    '--skip-grant-tables',
    '--innodb-log-file-size=8M',
    '--innodb-flush-log-at-trx-commit=0',
  ];
  const ready = () => spawnSync('mariadb', [...common, '-e', 'CREATE DATABASE IF NOT EXISTS wordpress']).status === 0;
  const { close } = await startServer('/usr/sbin/mariadbd', args, { ready });
  return { socket, close };
}

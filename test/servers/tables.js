import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Every row of an SQLite file, by table, but for the tables that `skipped` matches. It leaves out `updated_at`. */
export async function tablesIn(file, skipped = /^$/) {
  async function select(sql) {
    const { stdout } = await promisify(execFile)('sqlite3', ['-readonly', '-json', '-cmd', '.timeout 5000', file, sql]);
    return JSON.parse(stdout || '[]', (key, value) => (key === 'updated_at' ? undefined : value));
  }

  const tables = await select("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'");
  const names = tables.map(({ name }) => name).filter((name) => !skipped.test(name));
  return Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await select(`SELECT * FROM "${name}"`)])),
  );
}

import { execFileSync } from 'node:child_process';

/** Every row of an SQLite file, by table, but for the tables that `skipped` matches. It leaves out `updated_at`. */
export function tablesIn(file, skipped = /^$/) {
  const select = (sql) =>
    JSON.parse(
      execFileSync('sqlite3', ['-readonly', '-json', '-cmd', '.timeout 5000', file, sql], { encoding: 'utf8' }) || '[]',
      (key, value) => (key === 'updated_at' ? undefined : value),
    );
  const names = select("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
    .map(({ name }) => name)
    .filter((name) => !skipped.test(name));
  return Object.fromEntries(names.map((name) => [name, select(`SELECT * FROM "${name}"`)]));
}

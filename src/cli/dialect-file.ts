import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Dialect } from '../core/dialects/dialect.js';
import { defineDialect, dialectNames } from '../core/dialects/registry.js';
import { isObject } from '../core/records.js';

/** For a dialect that its file exports, but does not name. */
const UNNAMED = 'yours';

/** Runs a module of the user's, and gives the names of the dialects that it defines or exports. */
export async function loadDialectFile(path: string): Promise<string[]> {
  register('./own-imports.js', import.meta.url);
  const before = dialectNames();
  const exported: { default?: Dialect } = await import(pathToFileURL(path).href).catch((cause: Error) => {
    throw new Error(`Could not load ${path}: ${cause.message}`, { cause });
  });
  const added = dialectNames().filter((name) => !before.includes(name));
  if (added.length) return added;
  if (!isObject(exported.default as unknown))
    throw new Error(`${path} must call defineDialect, or export a dialect by default.`);
  defineDialect(UNNAMED, exported.default!);
  return [UNNAMED];
}

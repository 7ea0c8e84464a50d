import { loadOnce } from '../source/load-code.js';
import { refuse } from '../source/source-error.js';
import type { Dialect } from './dialect.js';

/** What shapes a source's methods, which it must have before its dialect's code arrives. */
export interface Outline extends Pick<Dialect, 'readOnly' | 'listOnly' | 'batches' | 'idField'> {
  describes?: boolean;
  unordered?: boolean;
}

export const outlineOf = ({ readOnly, listOnly, batches, idField, describe, params }: Dialect): Outline => ({
  readOnly,
  listOnly,
  batches,
  idField,
  describes: !!describe,
  unordered: params?.order === '',
});

export interface DialectEntry {
  outline: Outline;
  load(): Promise<Dialect>;
}

const builtIn = (load: () => Promise<{ default: Dialect }>, outline: Outline = {}): DialectEntry => ({
  outline,
  load: loadOnce(async () => (await load()).default),
});

/** A test holds each outline to its file. */
export const BUILT_IN = {
  drf: builtIn(() => import('./drf.js'), { describes: true }),
  wagtail: builtIn(() => import('./wagtail.js'), { readOnly: true }),
  ninja: builtIn(() => import('./ninja.js')),
  select2: builtIn(() => import('./select2.js'), { readOnly: true, listOnly: true, unordered: true }),
  'json-server': builtIn(() => import('./json-server.js'), { batches: true }),
  jsonapi: builtIn(() => import('./jsonapi.js')),
  laravel: builtIn(() => import('./laravel.js')),
  rails: builtIn(() => import('./rails.js')),
  fastapi: builtIn(() => import('./fastapi.js')),
  wordpress: builtIn(() => import('./wordpress.js'), { batches: true }),
  strapi: builtIn(() => import('./strapi.js'), { batches: true, idField: 'documentId' }),
  directus: builtIn(() => import('./directus.js'), { batches: true }),
  payload: builtIn(() => import('./payload.js'), { batches: true }),
};

/** For TypeScript, add the names that you give to `defineDialect` to this interface. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It is there to be merged with.
export interface DialectNames extends Record<keyof typeof BUILT_IN, Dialect> {}

export type DialectName = keyof DialectNames;

/** The built-in dialects whose sources have no writing methods. */
export type ReadOnlyDialectName = 'wagtail' | 'select2';

const DEFAULT_DIALECT: DialectName = 'drf';

const entries = new Map<string, DialectEntry>(Object.entries(BUILT_IN));
const listeners = new Set<() => void>();

const entryOf = (dialect: Dialect): DialectEntry => ({ outline: outlineOf(dialect), load: async () => dialect });

/** Names a dialect of your own, for the `dialect` attribute and option. */
export function defineDialect(name: string, dialect: Dialect): Dialect {
  if (!name || typeof name !== 'string' || !dialect || typeof dialect !== 'object') {
    throw new TypeError('defineDialect takes a name and a dialect object.');
  }
  if (Object.hasOwn(BUILT_IN, name)) throw new TypeError(`"${name}" is a built-in dialect. Choose another name.`);
  entries.set(name, entryOf(dialect));
  for (const listener of listeners) listener();
  return dialect;
}

export const dialectNames = (): string[] => [...entries.keys()];

/** The same object for as long as a name means the same dialect. */
export const definitionOf = (name: string): object | undefined => entries.get(name);

export const onDialectDefined = (listener: () => void): void => void listeners.add(listener);

/** An unknown name is refused only when the dialect is needed, since it may be defined by then. */
export function findDialect(dialect: string | Dialect = DEFAULT_DIALECT): DialectEntry {
  if (typeof dialect !== 'string') return entryOf(dialect);
  const load = async (): Promise<Dialect> =>
    entries.get(dialect)?.load() ??
    refuse('format', `Unknown dialect "${dialect}". Use one of: ${dialectNames().join(', ')}.`);
  return entries.get(dialect) ?? { outline: {}, load };
}

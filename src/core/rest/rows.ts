import { siteKeyOf } from '../belongs-to.js';
import type { Api } from '../dialects/dialect.js';
import { isObject, type Row } from '../records.js';
import { checkRow } from '../source/check-row.js';
import { SourceError } from '../source/source-error.js';
import type { RequestOptions } from '../source/source.js';
import type { Settings } from './settings.js';

/** Runs a dialect's or an author's reader. What it throws becomes a `format` error. */
function reading<R>(read: () => R): R {
  try {
    return read();
  } catch (cause) {
    throw new SourceError('format', `A record was refused: ${(cause as Error).message}`, { cause });
  }
}

/** A record as the dialect reads it. It is a copy, so that the cached reply cannot be changed through it. */
export function plainRow(sent: unknown, { dialect, idField }: Settings): Row {
  if (!isObject(sent)) return checkRow(sent, idField) as Row;
  return reading(() => structuredClone(dialect.readRow?.(sent) ?? sent));
}

export const completeRow = (row: Row, { dialect }: Settings, api: Api): Row | Promise<Row> =>
  dialect.completeRow?.(row, api) ?? row;

/** The plain and complete record in the body of a reply. */
export async function plainRecord(body: unknown, settings: Settings, api: Api): Promise<Row> {
  const sent = (isObject(body) && (await settings.dialect.readRecord?.(body, api))) || body;
  return completeRow(plainRow(sent, settings), settings, api);
}

/** Makes a row of the caller's own from a plain one. */
export function ownRow(plain: Row, settings: Settings, { site }: RequestOptions, map = settings.mapRow): unknown {
  const { idField, siteField } = settings;
  const row = checkRow(map ? reading(() => map(plain)) : plain, idField);
  // A mapper that leaves the site out must not hide it from the site scope.
  const key = siteKeyOf(plain, siteField);
  if (site !== undefined && key && key in plain) (row as Row)[key] ??= plain[key];
  return row;
}

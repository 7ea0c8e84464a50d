import { DEFAULT_SITE_FIELD } from '../belongs-to.js';
import { isObject, type Row } from '../records.js';
import { checkRow } from '../source/check-row.js';
import { SourceError } from '../source/source-error.js';
import type { RequestOptions } from '../source/source.js';
import type { Settings } from './settings.js';

/** Makes a row of the caller's own from a record as it was sent. */
export function rowFrom(sent: unknown, settings: Settings, { site }: RequestOptions, map = settings.mapRow): unknown {
  const { dialect, idField, siteField = DEFAULT_SITE_FIELD } = settings;
  if (!isObject(sent)) return checkRow(sent, idField);
  let plain, row;
  try {
    plain = structuredClone(dialect.readRow?.(sent) ?? sent);
    row = map ? map(plain) : plain;
  } catch (cause) {
    throw new SourceError('format', `A record was refused: ${(cause as Error).message}`, { cause });
  }
  checkRow(row, idField);
  // A mapper that leaves the site out must not hide it from the site scope.
  if (site !== undefined && siteField in plain) (row as Row)[siteField] ??= plain[siteField];
  return row;
}

/** The same for the body of a reply that holds a single record. */
export function recordFrom(body: unknown, settings: Settings, options: RequestOptions): unknown {
  const record = (isObject(body) && settings.dialect.readRecord?.(body)) || body;
  return rowFrom(record, settings, options, settings.mapDetail);
}

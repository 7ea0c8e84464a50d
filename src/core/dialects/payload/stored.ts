/** Reads a record as it is stored, for the checks before a save. */
import type { Api, Id, Row, SourceError } from '../dialect.js';

export const isRow = (value: unknown): value is Row => !!value && typeof value === 'object' && !Array.isArray(value);

export const queryOf = (url: string): URLSearchParams => new URLSearchParams(url.split('?')[1]);

/** The URL that gives what is stored: every field, with related records as ids, whatever the source's URL narrows. */
export function storedUrl(url: string, more: Record<string, string> = {}): string {
  const query = new URLSearchParams(
    [...queryOf(url)].filter(([name]) => !/^(where|select|populate|joins|page)\b/.test(name)),
  );
  for (const [name, value] of Object.entries({ depth: '0', joins: 'false', ...more })) query.set(name, value);
  return `${url.split('?')[0]}?${query}`;
}

/** It gives nothing to someone who may write the record, but not read it. */
export const readStored = (id: Id, api: Api, more?: Record<string, string>): Promise<Row | undefined> =>
  api.get<Row>(storedUrl(api.url(id), more)).then(
    ({ body }) => body,
    (error: SourceError) => (error.kind === 'forbidden' ? undefined : Promise.reject(error)),
  );

import type { AdminContext, Rule } from 'pipit-admin/access';
import type { Row } from 'pipit-admin/data';
import type { Tables } from './records.ts';
import type { Fields } from './serializer.ts';

/** Who is asking, and about which site. Only a superuser may ask about all sites at once. */
export interface Scope {
  tables: Tables;
  context: AdminContext;
  person: number;
  site?: number;
}

/** One endpoint. A method with no rule is not offered. */
export interface Resource {
  name: string;
  /** Reference data, which belongs to no site. */
  shared?: boolean;
  rules: { view: Rule; add?: Rule; change?: Rule; delete?: Rule };
  /** The records in scope, as the API shows them. */
  rows(scope: Scope): Row[];
  search: string[];
  ordering: string;
  /** What can be written. */
  fields?: Fields;
  /** Who may change a field, and who may read it. */
  writeRules?: Record<string, Rule>;
  readRules?: Record<string, Rule>;
  /** Fields whose value no two records of a site may share. */
  unique?: string[];
  /** Stores valid changes, and gives the record's id. Without `id` it is a new one. */
  save?(scope: Scope, changes: Row, id?: unknown): unknown;
  remove?(scope: Scope, id: unknown): void;
}

export const onSite = <T extends { site: number }>(rows: T[], { site }: Scope): T[] =>
  rows.filter((row) => site === undefined || row.site === site);

export const nameOf = (rows: { id: number; name: string }[], id: number | null): string =>
  rows.find((row) => row.id === id)?.name ?? '';

/** `save` and `remove` for a table whose records are stored as they are sent. */
export const storedIn = (table: 'events' | 'images' | 'locations'): Required<Pick<Resource, 'save' | 'remove'>> => ({
  save({ tables, site }, changes, id) {
    const rows: Row[] = tables[table];
    if (id === undefined) rows.push({ id: (id = ++tables.lastId), site });
    Object.assign(
      rows.find((row) => row.id === id)!,
      changes,
    );
    return id;
  },
  remove({ tables }, id) {
    tables[table].splice(
      tables[table].findIndex((row) => row.id === id),
      1,
    );
  },
});

import type { Id, Row } from '../records.js';
import type { Criteria, ListRequest, Page, Source } from '../source/source.js';

/** What `checkSource` tries. */
export type CheckName = 'list' | 'paging' | 'get' | 'search' | 'order' | 'filter' | 'site';

export interface Finding {
  name: CheckName;
  /** `ignored`: the server answers as if it had not been asked. `skipped`: it is not offered, or could not be tried. */
  status: 'ok' | 'ignored' | 'failed' | 'skipped';
  detail: string;
}

export interface CheckReport {
  /** Nothing was ignored, and nothing failed. */
  ok: boolean;
  findings: Finding[];
}

export interface CheckOptions {
  /** A filter to try. It should leave some rows out. */
  filter?: Criteria;
  /** Words that some rows have. By default they are taken from a title. */
  search?: string;
  /** The field to sort by. By default the title's, else the id. */
  order?: string;
  /** The site to ask for. By default that of the first row, if it names one. */
  site?: Id;
  signal?: AbortSignal;
}

export type Outcome = [status: Finding['status'], detail: string];

/** What each check works with. */
export interface Trial extends CheckOptions {
  source: Source;
  /** The first rows of the plain list. There is at least one. */
  sample: Row[];
  read(request: Partial<ListRequest>): Promise<Page<Row> & { items: Row[] }>;
  idsOf(rows: readonly Row[]): string;
}

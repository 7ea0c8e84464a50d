import type { Pagination, ParamNames } from '../../dialects/dialect.js';
import type { Row } from '../../records.js';
import { SourceError } from '../../source/source-error.js';

/** The parameters that say where in a list a page is. */
export type Position = Record<string, string | number>;

/** One reply to a list request. */
export interface ServerPage {
  rows: Row[];
  /** The same for two replies with the same rows. */
  signature: string;
  total?: number;
  /** Whether rows follow, if the reply says so. */
  more?: boolean;
  /** The query of the link to the next page. Nothing else of that link is used, since a proxy may have rewritten it. */
  next?: Position;
  /** If the reply neither says nor shows its end: the option that would read a total or link that it seems to hold. */
  unread?: string;
}

/** A server's page, with its place in the list. */
export interface PlacedPage extends ServerPage {
  start: number;
}

/** What a source has found out about its server's paging. */
export interface Learnt {
  style?: Pagination;
  /** The name that the server takes an offset by. */
  offsetParam: string;
  /** It has been seen to move on when asked to. */
  movesOn?: boolean;
  /** It links to the next page in a header, so a page without that link is the last. */
  linksInHeader?: boolean;
  /** True page sizes, by the size asked for. */
  sizes: Map<number, number>;
}

/** One list, under one filter, search and order, as its server pages it. */
export interface ServerList {
  params: ParamNames;
  /** The page size that is asked for. The server may cap or ignore it. */
  size: number;
  /** Whether the source's options name that size. */
  sizeIsGiven: boolean;
  /** Whether a size is sent at all. */
  sized: boolean;
  /** Whether it has a filter or a search. */
  narrowed: boolean;
  learnt: Learnt;
  /** The positions of cursors met so far, by the offset that each leads to. */
  cursors: Map<number, Position>;
  first(): Promise<ServerPage>;
  load(position: Position): Promise<ServerPage>;
  /** Asks for no position, and for this many rows or no number at all. */
  loadUnpaged(size?: number): Promise<ServerPage>;
}

/** Finds the server's page that holds `offset`. Beyond the end of the list, that page has no rows there. */
export type Pager = (list: ServerList, offset: number) => Promise<PlacedPage>;

/** Whether rows follow a page, as far as its reply tells. */
export const goesOn = ({ more, total, start, rows }: PlacedPage): boolean | undefined =>
  more ?? (total === undefined ? undefined : start + rows.length < total);

/** A page that is known to be the last, and so gives the total. */
export const lastPage = (page: PlacedPage): PlacedPage => ({
  ...page,
  more: false,
  total: page.total ?? page.start + page.rows.length,
});

export const beyondEnd = (start: number, total?: number): PlacedPage => ({
  rows: [],
  signature: '',
  start,
  more: false,
  total,
});

/** The server sent a page again in place of the one asked for. */
export class PositionIgnored extends SourceError {}

export function refuseIgnored(...params: string[]): never {
  const names = params.filter(Boolean).map((name) => `"${name}"`);
  const likely = 'Give the API’s own name in the params option, or see the dialect option';
  const whole = 'If the server always sends the whole list, set pagination to "none"';
  throw new PositionIgnored(
    'format',
    `The server ignores ${names.join(' and ')}: it sent the same rows again. ${likely}. ${whole}.`,
  );
}

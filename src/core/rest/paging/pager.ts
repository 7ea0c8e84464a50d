import type { Pagination, ParamNames } from '../../dialects/dialect.js';

/** The parameters that say where in a list a page is. */
export type Position = Record<string, string | number>;

/** One reply to a list request. */
export interface ServerPage {
  rows: unknown[];
  total?: number;
  /** Whether rows follow, if the reply says so. */
  more?: boolean;
  /** The query of the link to the next page. Nothing else of that link is used, since a proxy may have rewritten it. */
  next?: Position;
}

/** A server's page, with its place in the list. */
export interface PlacedPage extends ServerPage {
  start: number;
}

/** What a source has found out about its server's paging. */
export interface Learnt {
  style?: Pagination;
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
  learnt: Learnt;
  /** The positions of cursors met so far, by the offset that each leads to. */
  cursors: Map<number, Position>;
  first(): Promise<ServerPage>;
  load(position: Position): Promise<ServerPage>;
  /** Asks with no paging parameters at all. */
  loadUnpaged(): Promise<ServerPage>;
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

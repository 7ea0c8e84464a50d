/** What a user has asked of a list. */
export interface ListState {
  search: string;
  /** Comma-separated fields, each with `-` for descending. Empty for the list's own order. */
  order: string;
  /** What each filter control holds, by field. A range holds its two ends. */
  filters: Readonly<Record<string, readonly string[]>>;
  /** From 1. */
  page: number;
  /** 0 for the list's own page size. */
  perPage: number;
}

export const initialListState: ListState = { search: '', order: '', filters: {}, page: 1, perPage: 0 };

/** Any change but turning the page leads back to the first page. Filters left empty are dropped. */
export function changeList(state: ListState, change: Partial<ListState>): ListState {
  const next = { ...state, page: 1, ...change };
  const filters = Object.entries(next.filters).filter(([, values]) => values.some(Boolean));
  return { ...next, search: next.search.trim(), filters: Object.fromEntries(filters) };
}

/** A click on a column sorts by it, and a second click reverses that. */
export const toggleOrder = (order: string, field: string): string =>
  order.split(',')[0] === field ? `-${field}` : field;

/** Where to go from a page that turned out empty: the last page, or with no total the one before, then the first. */
export const pageBeforeEnd = (page: number, perPage: number, total?: number, triedBefore?: boolean): number =>
  Math.max(1, Math.min(page - 1, total === undefined ? (triedBefore ? 1 : page) : Math.ceil(total / perPage)));

/** What a user has asked of a list. */
export interface ListState {
  search: string;
  /** Comma-separated fields, each with `-` for descending. Empty for the list's own order. */
  order: string;
  /** What each filter control holds, by field. A range holds its two ends. */
  filters: Readonly<Record<string, readonly string[]>>;
  /** In a tree, the id of the record whose children are listed. Empty for the first level. */
  parent: string;
  /** From 1. */
  page: number;
  /** 0 for the list's own page size. */
  perPage: number;
}

export const initialListState: ListState = { search: '', order: '', filters: {}, parent: '', page: 1, perPage: 0 };

/** Any change but turning the page leads back to the first page. Filters left empty are dropped. */
export function changeList(state: ListState, change: Partial<ListState>): ListState {
  const next = { ...state, page: 1, ...change };
  const filters = Object.entries(next.filters).filter(([, values]) => values.some(Boolean));
  return { ...next, search: next.search.trim(), filters: Object.fromEntries(filters) };
}

/** A click on a column sorts by it, and a second click reverses that. */
export const toggleOrder = (order: string, field: string): string =>
  order.split(',')[0] === field ? `-${field}` : field;

/** With Shift, a click adds a column to the order, a second reverses it there, and a third takes it out. */
export function extendOrder(order: readonly string[], field: string): string[] {
  if (order.includes(`-${field}`)) return order.filter((key) => key !== `-${field}`);
  return order.includes(field) ? order.map((key) => (key === field ? `-${field}` : key)) : [...order, field];
}

/** Where to go from a page that turned out empty: the last page, or with no total the one before, then the first. */
export const pageBeforeEnd = (page: number, perPage: number, total?: number, triedBefore?: boolean): number =>
  Math.max(1, Math.min(page - 1, total === undefined ? (triedBefore ? 1 : page) : Math.ceil(total / perPage)));

/** The first and last pages and those around the current one, with nothing for each gap. There are always as many. */
export function pageNumbers(page: number, last: number): (number | undefined)[] {
  if (last <= 7) return Array.from({ length: last }, (_, at) => at + 1);
  const middle = Math.min(Math.max(page, 4), last - 3);
  return [
    1,
    middle > 4 ? undefined : 2,
    middle - 1,
    middle,
    middle + 1,
    middle < last - 3 ? undefined : last - 1,
    last,
  ];
}

import { initialListState, type ListState } from './list-state.js';

/** A listing's view as its URL holds it. The format is stored in bookmarks, so it may grow but never change. */
export interface ListView extends ListState {
  /** Columns that the user has shown (`true`) or hidden, by key. */
  columns: Readonly<Record<string, boolean>>;
}

/** What a listing offers. Anything else in its part of a URL is nonsense. */
export interface ListOffer {
  orders: readonly string[];
  columns: readonly string[];
  tree?: boolean;
  /** Whether the filter on `field` can hold these values. */
  accepts(field: string, values: string[]): boolean;
}

const MAX_PAGE_SIZE = 1000;
const MAX_PAGE = 1e6;

/** Reads the parameters that start with `${name}.`, and lists those that make no sense. */
export function readListUrl(search: string, name: string, offer: ListOffer): { view: ListView; ignored: string[] } {
  const params = new URLSearchParams(search);
  const filters: Record<string, string[]> = {};
  const columns: Record<string, boolean> = {};
  const view = { ...initialListState, filters, columns };
  const ignored: string[] = [];
  for (const param of new Set(params.keys())) {
    if (!param.startsWith(`${name}.`)) continue;
    const key = param.slice(name.length + 1);
    const values = params.getAll(param);
    const value = values.at(-1)!;
    const upTo = (most: number): boolean => /^[1-9]\d*$/.test(value) && +value <= most;
    if (key === 'q') view.search = value.trim();
    else if (key === 'parent' && offer.tree) view.parent = value;
    else if (key === 'page' && upTo(MAX_PAGE)) view.page = +value;
    else if (key === 'size' && upTo(MAX_PAGE_SIZE)) view.perPage = +value;
    else if (key === 'order' && value.split(',').every((field) => offer.orders.includes(field.replace(/^-/, ''))))
      view.order = value;
    else if (key.startsWith('f.') && offer.accepts(key.slice(2), values)) filters[key.slice(2)] = values;
    else if (key === 'hide' || key === 'show') {
      const known = values.filter((column) => offer.columns.includes(column));
      for (const column of known) columns[column] = key === 'show';
      if (known.length < values.length) ignored.push(param);
    } else ignored.push(param);
  }
  return { view, ignored };
}

/** Gives `search` with this listing's parameters replaced. All others stay as they were, to the letter. */
export function writeListUrl(search: string, name: string, view: ListView): string {
  const own = new URLSearchParams();
  const add = (key: string, value: string | number): void => own.append(`${name}.${key}`, String(value));
  if (view.parent) add('parent', view.parent);
  if (view.search) add('q', view.search);
  for (const [field, values] of Object.entries(view.filters)) for (const value of values) add(`f.${field}`, value);
  if (view.order) add('order', view.order);
  if (view.page > 1) add('page', view.page);
  if (view.perPage) add('size', view.perPage);
  for (const [column, shown] of Object.entries(view.columns)) add(shown ? 'show' : 'hide', column);
  const isOwn = (pair: string): boolean => !![...new URLSearchParams(pair).keys()][0]?.startsWith(`${name}.`);
  const pairs = [
    ...search
      .replace(/^\?/, '')
      .split('&')
      .filter((pair) => !isOwn(pair)),
    `${own}`,
  ].filter(Boolean);
  return pairs.length ? `?${pairs.join('&')}` : '';
}

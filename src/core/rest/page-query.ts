import type { Api } from '../dialects/dialect.js';
import type { ListRequest } from '../source/source.js';
import type { Pair } from './list-query.js';
import type { Position } from './paging/pager.js';
import type { Settings } from './settings.js';

/** A parameter that no dialect knows. */
const STRANGER = 'pipit-unknown';

/** Lets the dialect have the last word on a query and its paging. */
function finish(
  query: URLSearchParams,
  paging: Pair[],
  request: ListRequest,
  settings: Settings,
  api: Api,
): URLSearchParams {
  const finishWith = (more: Pair[]): URLSearchParams => {
    const all = new URLSearchParams([...query, ...more]);
    settings.dialect.finishQuery?.(all, request, api);
    return all;
  };
  const finished = finishWith(paging);
  // One that sweeps up every parameter, whatever its name, may count on the paging being added afterwards.
  const sweeps = paging.some(([name]) => !finished.has(name)) && !finishWith([[STRANGER, '1']]).has(STRANGER);
  if (sweeps) return addMissing(finishWith([]), paging);
  for (const [name] of paging) if (finished.has(name)) finished.set(name, finished.getAll(name).at(-1)!);
  return finished;
}

function addMissing(query: URLSearchParams, pairs: Pair[]): URLSearchParams {
  for (const [name, value] of pairs) if (!query.has(name)) query.set(name, value);
  return query;
}

/**
 * The query for one page of a list. A position counts pages from 1. One that comes from a `next` link repeats the whole
 * query: ours stands, and only what the link adds is taken.
 */
export function pageQuery(
  query: URLSearchParams,
  position: Position,
  request: ListRequest,
  settings: Settings,
  api: Api,
): URLSearchParams {
  const { params, url, firstPage = 1 } = settings;
  const inUrl = new URLSearchParams(url.split('?')[1]);
  const added = Object.entries(position)
    .filter(([name]) => !query.has(name))
    .map(([name, value]): Pair => [name, String(name === params.page && !firstPage ? +value - 1 : value)]);
  const isKnown = ([name]: Pair): boolean => Object.values(params).includes(name);
  const others = added.filter((pair) => !isKnown(pair) && !inUrl.has(pair[0]));
  return addMissing(finish(query, added.filter(isKnown), request, settings, api), others);
}

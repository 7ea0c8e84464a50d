import type { Pagination, ParamNames } from '../../dialects/dialect.js';
import { loadOnce } from '../../source/load-code.js';
import { refuse } from '../../source/source-error.js';
import { byCursor } from './by-cursor.js';
import { byOffset } from './by-offset.js';
import { byPage } from './by-page.js';
import { goesOn, lastPage, refuseIgnored, type Pager, type Position, type ServerList } from './pager.js';
import { unpaged } from './unpaged.js';

const PAGERS: Record<Pagination, Pager> = { page: byPage, offset: byOffset, cursor: byCursor, none: unpaged };

const loadTrials = loadOnce(() => import('./trials.js'));

function styleOfLink(next: Position, params: ParamNames): Pagination {
  if (next[params.offset]) return 'offset';
  return next[params.page] === '2' ? 'page' : 'cursor';
}

/** A list with no rows at all is rare enough to check that the server has not read the page size as a filter. */
async function checkEmpty(list: ServerList): Promise<void> {
  if (list.sized && !list.narrowed && (await list.loadUnpaged()).rows.length) {
    refuse('format', 'The server sends no rows when it is asked for a page size. See the dialect and params options.');
  }
}

/** The one place that picks a style: the source's settings give it, or the first page shows it, or trials find it. */
export async function pickPager(list: ServerList, offset: number, limit: number): Promise<Pager> {
  const { learnt } = list;
  if (learnt.style) return PAGERS[learnt.style];
  const first = { ...(await list.first()), start: 0 };
  const onlyFirst: Pager = async () => first;
  if (first.next) {
    learnt.style = styleOfLink(first.next, list.params);
    return learnt.style === 'offset' && offset < first.rows.length ? onlyFirst : PAGERS[learnt.style];
  }
  const more = goesOn(first);
  if (more === false) return async () => lastPage(first);
  if (!first.rows.length) {
    await checkEmpty(list);
    return onlyFirst;
  }
  // A total is enough for rows that the first page has.
  if (more && offset + limit <= first.rows.length) return onlyFirst;

  const { styleByTrial, checkUnpaged } = await loadTrials();
  learnt.style = await styleByTrial(list, first);
  if (learnt.style) return PAGERS[learnt.style];
  if (more) refuseIgnored(list.params.page, list.params.offset);
  await checkUnpaged(list, first);
  return unpaged;
}

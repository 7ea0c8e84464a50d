import type { Pagination, ParamNames } from '../../dialects/dialect.js';
import { byCursor } from './by-cursor.js';
import { byOffset } from './by-offset.js';
import { byPage } from './by-page.js';
import { goesOn, lastPage, type Pager, type Position, type ServerList } from './pager.js';
import { unpaged } from './unpaged.js';

const PAGERS: Record<Pagination, Pager> = { page: byPage, offset: byOffset, cursor: byCursor, none: unpaged };

function styleOf(next: Position | undefined, params: ParamNames): Pagination {
  if (next?.[params.offset]) return 'offset';
  return !next || next[params.page] === '2' ? 'page' : 'cursor';
}

/** The pager for a list: by the source's settings, or else by what its first page shows. */
export async function pickPager(list: ServerList, offset: number): Promise<Pager> {
  const { learnt } = list;
  if (learnt.style) return PAGERS[learnt.style];
  const first = { ...(await list.first()), start: 0 };
  const more = goesOn(first);
  // A bare list of just the size asked for may have been cut short by that size.
  if (more === undefined && first.rows.length === list.size) return unpaged;
  if (!more || !first.rows.length) return async () => lastPage(first);
  learnt.style = styleOf(first.next, list.params);
  return learnt.style === 'offset' && offset < first.rows.length ? async () => first : PAGERS[learnt.style];
}

import type { Pagination, ParamNames } from '../../dialects/dialect.js';
import { isKind, refuse } from '../../source/source-error.js';
import { byCursor } from './by-cursor.js';
import { byOffset } from './by-offset.js';
import { byPage } from './by-page.js';
import {
  goesOn,
  lastPage,
  refuseIgnored,
  type Pager,
  type Position,
  type ServerList,
  type ServerPage,
} from './pager.js';
import { unpaged } from './unpaged.js';

const PAGERS: Record<Pagination, Pager> = { page: byPage, offset: byOffset, cursor: byCursor, none: unpaged };

/** Besides the source's own name for an offset, the one that is common enough to try. */
const OTHER_OFFSET_PARAM = 'skip';

function styleOfLink(next: Position, params: ParamNames): Pagination {
  if (next[params.offset]) return 'offset';
  return next[params.page] === '2' ? 'page' : 'cursor';
}

/** A guess that a server refuses is only a wrong guess. */
async function guess(page: Promise<ServerPage>): Promise<ServerPage | 'absent' | undefined> {
  try {
    return await page;
  } catch (error) {
    if (isKind(error, 'not-found')) return 'absent';
    if (!isKind(error, 'validation')) throw error;
  }
}

/** Asks for the rows after the first page in each usual way, until the server takes one. */
async function styleByTrial(list: ServerList, first: ServerPage): Promise<Pagination | undefined> {
  const { params, learnt } = list;
  const count = first.rows.length;
  const ways: [style: Pagination, param: string, value: number][] = [
    ['page', params.page, 2],
    ['offset', params.offset, count],
    ['offset', OTHER_OFFSET_PARAM, count],
  ];
  for (const [style, param, value] of ways.filter(([, name]) => name)) {
    const page = await guess(list.load({ [param]: value }));
    const hasRows = page !== 'absent' && !!page?.rows.length;
    // Some servers read an unknown parameter as a filter, so an empty reply is no answer where more rows are known of.
    if (
      !page ||
      (page !== 'absent' && page.signature === first.signature) ||
      (!hasRows && goesOn({ ...first, start: 0 }))
    )
      continue;
    if (style === 'offset') learnt.offsetParam = param;
    return style;
  }
}

/** The server takes no position. Its list is whole unless it says otherwise, or has more for whoever asks for more. */
async function checkUnpaged(list: ServerList, first: ServerPage): Promise<void> {
  if (first.unread)
    refuse('format', `The server sent ${first.rows.length} rows, and the list may go on. ${first.unread}`);
  if (!list.sized) return;
  const { length } = (await list.loadUnpaged()).rows;
  const obeysSize = first.rows.length !== length;
  const larger = await guess(list.loadUnpaged(length + 1));
  const isCut = typeof larger === 'object' ? larger.rows.length > length : obeysSize;
  if (isCut) refuseIgnored(list.params.page, list.params.offset);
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

  learnt.style = await styleByTrial(list, first);
  if (learnt.style) return PAGERS[learnt.style];
  if (more) refuseIgnored(list.params.page, list.params.offset);
  await checkUnpaged(list, first);
  return unpaged;
}

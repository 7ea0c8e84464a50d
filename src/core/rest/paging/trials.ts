/** Finds out how a server pages by trying it, where neither the options nor its first page tell. */
import type { Pagination } from '../../dialects/dialect.js';
import { isKind, refuse } from '../../source/source-error.js';
import { goesOn, refuseIgnored, type ServerList, type ServerPage } from './pager.js';

/** Besides the source's own name for an offset, the one that is common enough to try. */
const OTHER_OFFSET_PARAM = 'skip';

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
export async function styleByTrial(list: ServerList, first: ServerPage): Promise<Pagination | undefined> {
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
export async function checkUnpaged(list: ServerList, first: ServerPage): Promise<void> {
  if (first.unread)
    refuse('format', `The server sent ${first.rows.length} rows, and the list may go on. ${first.unread}`);
  if (!list.sized) return;
  const { length } = (await list.loadUnpaged()).rows;
  const obeysSize = first.rows.length !== length;
  const larger = await guess(list.loadUnpaged(length + 1));
  const isCut = typeof larger === 'object' ? larger.rows.length > length : obeysSize;
  if (isCut) refuseIgnored(list.params.page, list.params.offset);
}

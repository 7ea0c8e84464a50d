import { same } from '../../records.js';
import { lastPage, type Pager } from './pager.js';

/** Follows `next` from the nearest cursor already met. */
export const byCursor: Pager = async (list, offset) => {
  const { cursors } = list;
  let start = [...cursors.keys()].reduce((nearest, at) => (at <= offset ? Math.max(nearest, at) : nearest), 0);
  const followed = [cursors.get(start)];
  for (;;) {
    const page = { ...(await (start ? list.load(cursors.get(start)!) : list.first())), start };
    if (!page.next || !page.rows.length) return lastPage(page);
    if (followed.some((cursor) => same(cursor, page.next))) return { ...page, more: false };
    start += page.rows.length;
    followed.push(page.next);
    cursors.set(start, page.next);
    if (offset < start) return page;
  }
};

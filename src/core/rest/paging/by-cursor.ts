import { same } from '../../records.js';
import { refuse } from '../../source/source-error.js';
import { lastPage, type Pager } from './pager.js';

const MAX_EMPTY_PAGES = 20;

/** Follows `next` from the nearest cursor already met. */
export const byCursor: Pager = async (list, offset) => {
  const { cursors } = list;
  let start = [...cursors.keys()].reduce((nearest, at) => (at <= offset ? Math.max(nearest, at) : nearest), 0);
  let emptyPages = 0;
  let before: string | undefined;
  for (;;) {
    const page = { ...(await (cursors.has(start) ? list.load(cursors.get(start)!) : list.first())), start };
    if (page.more && !page.next)
      refuse('format', 'More rows follow, but the reply has no cursor. See the nextPath option.');
    if (page.unread) refuse('format', `The list may go on. ${page.unread}`);
    if (!page.next) return lastPage(page);
    // A store may cut a page where all of it was filtered out. The cursor still has to move.
    if (!page.rows.length && !same(cursors.get(start), page.next) && emptyPages++ < MAX_EMPTY_PAGES) {
      cursors.set(start, page.next);
      continue;
    }
    const loops =
      page.signature === before || [...cursors].some(([at, cursor]) => at <= start && same(cursor, page.next));
    if (loops || !page.rows.length) {
      const likely = 'Sort by a column with fewer ties, or see the nextPath and params options.';
      refuse(
        'format',
        `The server’s cursor does not move on after row ${start}, so the rest cannot be read. ${likely}`,
      );
    }
    before = page.signature;
    start += page.rows.length;
    cursors.set(start, page.next);
    if (offset < start) return page;
  }
};

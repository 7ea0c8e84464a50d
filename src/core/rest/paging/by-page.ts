import { isKind } from '../../source/source-error.js';
import { goesOn, lastPage, type Pager, type PlacedPage, type ServerList } from './pager.js';

/** Gives nothing if the server says that there is no such page. */
async function pageHolding(list: ServerList, offset: number, size: number): Promise<PlacedPage | undefined> {
  const number = Math.floor(offset / size) + 1;
  try {
    const page = await list.load({ [list.params.page]: number });
    const loops = page.next?.[list.params.page] === String(number);
    return { ...page, start: (number - 1) * size, more: loops ? false : page.more };
  } catch (error) {
    if (!isKind(error, 'not-found')) throw error;
  }
}

/** A size that was only asked for is proved by a full page with more behind it, or by the total. */
const provesSize = ({ more, rows, start, total }: PlacedPage, size: number): boolean =>
  more ? rows.length === size : start + rows.length === total;

/** Numbered pages. Their true size is that of the first, since the server may cap or ignore the size asked for. */
export const byPage: Pager = async (list, offset) => {
  const { sizes } = list.learnt;
  if (!sizes.has(list.size) && list.sizeIsGiven && offset >= list.size) {
    const page = await pageHolding(list, offset, list.size);
    if (page && provesSize(page, list.size)) return page;
  }
  if (offset < (sizes.get(list.size) ?? Infinity)) {
    const first = { ...(await list.first()), start: 0 };
    if (!first.rows.length || goesOn(first) === false) return lastPage(first);
    sizes.set(list.size, first.rows.length);
    if (offset < first.rows.length) return first;
  }
  const page = await pageHolding(list, offset, sizes.get(list.size)!);
  return page ?? { rows: [], start: offset, more: false, total: (await list.first()).total };
};

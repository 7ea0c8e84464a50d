import { isKind } from '../../source/source-error.js';
import {
  beyondEnd,
  goesOn,
  lastPage,
  refuseIgnored,
  type Pager,
  type PlacedPage,
  type ServerList,
  type ServerPage,
} from './pager.js';

const loadNumber = (list: ServerList, number: number): Promise<ServerPage> =>
  number === 1 ? list.first() : list.load({ [list.params.page]: number });

/** Whether a page's link to the next shows that it is the page asked for. */
function linkProves(list: ServerList, page: ServerPage, number: number): boolean {
  const linksTo = Number(page.next?.[list.params.page]);
  if (linksTo <= number) refuseIgnored(list.params.page);
  return linksTo === number + 1;
}

/** Some servers refuse a page beyond the last. Gives nothing for that. */
async function loadIfThere(list: ServerList, number: number, start: number): Promise<ServerPage | undefined> {
  try {
    return await loadNumber(list, number);
  } catch (error) {
    if (isKind(error, 'not-found')) return;
    if (!isKind(error, 'validation') || start < ((await list.first()).total ?? Infinity)) throw error;
  }
}

async function laterPage(list: ServerList, offset: number, size: number): Promise<PlacedPage> {
  const number = Math.floor(offset / size) + 1;
  const start = (number - 1) * size;
  const page = await loadIfThere(list, number, start);
  if (!page) return beyondEnd(offset, (await list.first()).total);
  if (!page.rows.length) return { ...page, start };

  const { learnt } = list;
  const withinTotal = start + page.rows.length <= (page.total ?? -1);
  if (!linkProves(list, page, number) && !(learnt.movesOn && withinTotal)) {
    const before = await loadIfThere(list, number - 1, start - size);
    if (before?.signature === page.signature) {
      // Others answer any page beyond the last with the last, which shows by its length or by the total.
      if (page.rows.length < size || start >= (page.total ?? Infinity)) return beyondEnd(offset, page.total);
      refuseIgnored(list.params.page);
    }
  }
  learnt.movesOn = true;
  learnt.sizes.set(list.size, size);
  const placed = { ...page, start };
  return page.rows.length < size && goesOn(placed) === undefined ? lastPage(placed) : placed;
}

/** Goes straight to a page by the size that the options give. The reply must prove that size. */
async function jump(list: ServerList, offset: number): Promise<PlacedPage | undefined> {
  const number = Math.floor(offset / list.size) + 1;
  const start = (number - 1) * list.size;
  const page = await loadIfThere(list, number, start);
  if (page?.rows.length !== list.size || !linkProves(list, page, number)) return;
  list.learnt.movesOn = true;
  list.learnt.sizes.set(list.size, list.size);
  return { ...page, start };
}

/** Numbered pages. Their true size is that of the first, since the server may cap or ignore the size asked for. */
export const byPage: Pager = async (list, offset) => {
  const { sizes } = list.learnt;
  const known = sizes.get(list.size);
  if (known && offset >= known) return laterPage(list, offset, known);
  const jumped = !known && list.sizeIsGiven && offset >= list.size && (await jump(list, offset));
  if (jumped) return jumped;

  const first = { ...(await list.first()), start: 0 };
  const more = goesOn(first);
  if (!first.rows.length) return first;
  if (more === false || (more === undefined && first.rows.length < (known ?? 0))) return lastPage(first);
  if (more) sizes.set(list.size, first.rows.length);
  return offset < first.rows.length ? first : laterPage(list, offset, first.rows.length);
};

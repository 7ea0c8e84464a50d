import { refuseIgnored, type Pager } from './pager.js';

export const byOffset: Pager = async (list, offset) => {
  if (!offset) return { ...(await list.first()), start: 0 };
  const { params, size, learnt } = list;
  const { offsetParam } = learnt;
  const page = await list.load({ [offsetParam]: offset, ...(params.limit && { [params.limit]: size }) });
  const linksTo = Number(page.next?.[offsetParam]);
  if (linksTo <= offset) refuseIgnored(offsetParam);
  if (page.rows.length && !(linksTo > offset) && !learnt.movesOn) {
    if (page.signature === (await list.first()).signature) refuseIgnored(offsetParam);
  }
  learnt.movesOn ||= page.rows.length > 0;
  return { ...page, start: offset };
};

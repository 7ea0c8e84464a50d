import type { Pager } from './pager.js';

export const byOffset: Pager = async (list, offset) => {
  const { params, size } = list;
  const position = { [params.offset]: offset, ...(params.limit && { [params.limit]: size }) };
  const page = await (offset ? list.load(position) : list.first());
  const loops = page.next?.[params.offset] === String(offset);
  return { ...page, start: offset, more: loops ? false : page.more };
};

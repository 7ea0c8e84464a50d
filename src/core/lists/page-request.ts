import type { Criteria, ListRequest } from '../source/source.js';

export const DEFAULT_PAGE_SIZE = 20;

/** The request for one page of a list, from settings as attributes spell them. */
export function pageRequest(filter: Criteria, order?: string, perPage = 0, page = 1, search = ''): ListRequest {
  const limit = perPage >= 1 ? Math.floor(perPage) : DEFAULT_PAGE_SIZE;
  return { filter, search, order: order?.match(/[^\s,]+/g) ?? [], offset: (page - 1) * limit, limit };
}

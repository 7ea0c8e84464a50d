import type { Criteria, ListRequest } from '../source/source.js';

/** The request for one page of a list, from settings as attributes spell them. */
export function pageRequest(filter: Criteria, order?: string, perPage?: number, page = 1, search = ''): ListRequest {
  const limit = perPage! >= 1 ? Math.floor(perPage!) : 20;
  return { filter, search, order: order?.match(/[^\s,]+/g) ?? [], offset: (page - 1) * limit, limit };
}

/** FastAPI: a bare array under `skip` and `limit`, or fastapi-pagination's pages. */
import type { Dialect, Refused, Reply, Row } from './dialect.js';

interface Problem {
  loc: (string | number)[];
  msg: string;
}

const params = { search: 'search', order: 'sort', page: 'page', pageSize: 'size', offset: 'skip', limit: 'limit' };

const fastApi: Dialect = {
  fits: ({ headers, body }) =>
    headers.get('server') === 'uvicorn' || ['items', 'total'].every((key) => key in Object(body)),
  params,
  pagination: 'offset',
  // Its tutorial's cap, and fastapi-pagination's. More is a 422.
  maxPageSize: 100,
  rowsPath: 'items',
  totalPath: ['total', 'count'],

  recognise({ ok, body }: Reply<Row | undefined>) {
    if (!ok || !body || Array.isArray(body)) return;
    if ('page' in body) return { pagination: 'page' };
    if ('offset' in body) return { params: { ...params, offset: 'offset' } };
    if ('next_page' in body) return { pagination: 'cursor', nextPath: 'next_page' };
    // As in its project template.
    if ('data' in body) return { rowsPath: 'data' };
  },

  // The list has a trailing slash more often than not, and a record has none.
  recordUrl: (listUrl) => listUrl.replace(/\/?(?=[?#]|$)/, '/{id}'),

  // A place, such as "body" or "query", comes before the field's path.
  readErrors: ({ body }: Refused<{ detail: Problem[] }>) =>
    body.detail.map(({ loc, msg }) => ({ path: loc.slice(1), text: msg })),

  // An operation cannot take both JSON and a file.
  saveFiles: (write) => write.uploadSeparately(),
};

export default fastApi;

/** For each dialect, a server with one page of twenty rows. Given an id, it answers with the first row alone. */
import { json, numbered } from '../test/support/fake-api.js';

const rows = numbered(20);
const total = rows.length;
const resources = rows.map(({ id, name }) => ({ id: String(id), type: 'rows', attributes: { name } }));
const documents = rows.map((row) => ({ ...row, documentId: String(row.id) }));

const serving =
  (list, { one = rows[0], headers } = {}) =>
  (id) =>
    json(id ? one : list, { headers });

export const firstPages = {
  drf: serving({ count: total, next: null, results: rows }),
  wagtail: serving({ meta: { total_count: total }, items: rows }),
  ninja: serving({ count: total, items: rows }),
  select2: serving({ results: rows.map(({ id, name }) => ({ id, text: name })), pagination: { more: false } }),
  'json-server': serving({ items: total, next: null, data: rows }),
  jsonapi: serving({ data: resources, links: { next: null } }, { one: { data: resources[0] } }),
  laravel: serving({ total, per_page: total, current_page: 1, next_page_url: null, data: rows }),
  rails: serving(rows, { headers: { total } }),
  fastapi: serving({ total, page: 1, size: total, items: rows }),
  wordpress: serving(rows, { headers: { 'x-wp-total': total } }),
  strapi: serving({ data: documents, meta: { pagination: { total } } }, { one: { data: documents[0] } }),
  directus: serving({ data: rows, meta: { filter_count: total } }, { one: { data: rows[0] } }),
  payload: serving({ docs: rows, totalDocs: total, hasNextPage: false }),
};

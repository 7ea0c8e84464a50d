import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { query, restSource, SourceError } from '../../../src/core/data/index.ts';
import { json, numbered } from '../../support/fake-api.js';

/** How each kind of server names its paging, and wraps a page. `total` and `next` are unset where it keeps them back. */
const KINDS = {
  drf: { page: 'page', size: 'page_size', wrap: (results, count, next) => [{ count, next, results }] },
  ninja: { offset: 'offset', size: 'limit', wrap: (items, count) => [{ items, count }] },
  laravel: { page: 'page', size: 'per_page', wrap: (data, total, next) => [{ data, total, next_page_url: next }] },
  rails: { page: 'page', size: 'per_page', wrap: (rows, total) => [rows, total === undefined ? {} : { total }] },
  fastapi: { offset: 'skip', size: 'limit', wrap: (rows) => [rows] },
  wordpress: {
    page: 'page',
    size: 'per_page',
    wrap: (rows, total) => [rows, total === undefined ? {} : { 'x-wp-total': total }],
  },
  strapi: {
    page: 'pagination[page]',
    size: 'pagination[pageSize]',
    wrap: (data, total) => [{ data, meta: { pagination: { total } } }],
  },
  directus: { offset: 'offset', size: 'limit', wrap: (data, total) => [{ data, meta: { filter_count: total } }] },
  payload: { page: 'page', size: 'limit', wrap: (docs, totalDocs) => [{ docs, totalDocs }] },
};

const servers = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  cap: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constantFrom(10, 25, 1000)),
  obeysSize: fc.boolean(),
  obeysPosition: fc.constantFrom(true, true, true, false),
  totals: fc.constantFrom('true', 'true', 'none', 'none', 'too high'),
  links: fc.boolean(),
  pastEnd: fc.constantFrom('empty', 'refused', 'last page'),
});

function fetchFrom(rows, { kind, cap, obeysSize, obeysPosition, totals, links, pastEnd }) {
  const names = KINDS[kind];
  let requests = 0;
  return async (address) => {
    assert.ok(++requests < 3000, 'It never ends.');
    const { pathname, searchParams: params } = new URL(address, 'http://app.test');
    if (pathname !== '/items/rows') return json({}, { status: 404 });
    const size = Math.min((obeysSize && +params.get(names.size)) || cap, cap);
    let start = names.page ? ((params.get(names.page) ?? 1) - 1) * size : +params.get(names.offset);
    if (!obeysPosition) start = 0;
    if (names.page && start && start >= rows.length) {
      if (pastEnd === 'refused') return json({ detail: 'No such page.' }, { status: 404 });
      if (pastEnd === 'last page') start = Math.max(0, Math.ceil(rows.length / size) - 1) * size;
    }
    const total = { true: rows.length, none: undefined, 'too high': rows.length + 7 }[totals];
    const next = start + size < rows.length ? `?page=${start / size + 2}` : null;
    const [body, headers] = names.wrap(rows.slice(start, start + size), total, links ? next : undefined);
    return json(body, { headers });
  };
}

/**
 * Nothing can tell a whole list from a cut one if the server takes no position that the dialect knows, and gives no
 * total or link. Dialects that allow an unpaged list take it as whole, as docs/limits.md says. DRF's does so at once.
 */
function looksWhole({ kind, obeysPosition, totals, links }, dialect) {
  const isBare = ['rails', 'fastapi', 'wordpress'].includes(kind);
  const isSilent = isBare || (totals === 'none' && !(links && ['drf', 'laravel'].includes(kind)));
  const isUnderstood =
    obeysPosition && (kind === dialect || (dialect === 'laravel' ? kind === 'rails' : kind !== 'strapi'));
  return isSilent && ['drf', 'ninja', 'laravel'].includes(dialect) && (!isUnderstood || (dialect === 'drf' && isBare));
}

test('whatever a server caps, ignores or keeps back, and whatever the dialect, the rows are true or refused', async () => {
  const outcomes = { read: 0, refused: 0 };
  const dialects = fc.option(fc.constantFrom(...Object.keys(KINDS)), { freq: 2 });
  const ranges = fc.array(fc.tuple(fc.nat(70), fc.option(fc.nat(60), { nil: Infinity, freq: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(fc.nat(60), servers, dialects, ranges, async (count, server, other, reads) => {
    const dialect = other ?? server.kind;
    fc.pre(!looksWhole(server, dialect));
    const rows = numbered(count);
    const source = restSource({
      url: '/items/rows',
      dialect,
      idField: 'id',
      fetch: fetchFrom(rows, server),
      retries: 0,
    });
    const isSound =
      dialect === server.kind && server.obeysPosition && server.totals !== 'too high' && server.pastEnd !== 'last page';
    for (const [start, length] of reads) {
      const found = await query(source)
        .slice(start, start + length)
        .toArray()
        .catch((error) => error);
      outcomes[Array.isArray(found) ? 'read' : 'refused']++;
      if (Array.isArray(found) || isSound) assert.deepEqual(found, rows.slice(start, start + length));
      else assert.ok(found instanceof SourceError && found.kind !== 'network', found);
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 1000) });
  assert.ok(outcomes.read > 500 && outcomes.refused > 200, JSON.stringify(outcomes));
});

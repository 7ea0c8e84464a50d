import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { query } from '../../../src/core/data/index.ts';
import { json, numbered } from '../../support/fake-api.js';
import { answered, ids, served } from './setup.js';

for (const style of ['page', 'offset', 'cursor']) {
  test(`${style}: rows 3 to 8 of pages of 5 take two requests`, async () => {
    const { api, source } = served(numbered(30), { style });
    assert.deepEqual(ids(await query(source).slice(2, 8).toArray()), [3, 4, 5, 6, 7, 8]);
    assert.equal(api.requests.length, 2);
  });

  test(`${style}: only the query of a link to another host is used`, async () => {
    const { api, source } = served(numbered(12), { style, linkOrigin: 'http://internal.test:8000' });
    assert.equal((await query(source).toArray()).length, 12);
    assert.deepEqual(
      [...new Set(api.requests.map(({ url }) => url.origin + url.pathname))],
      ['http://app.test/api/rows/'],
    );
  });

  test(`${style}: iteration fetches a page only when it is reached`, async () => {
    const { api, source } = served(numbered(50), { style });
    for await (const row of query(source)) if (row.id === 7) break;
    assert.equal(api.requests.length, 2);
  });
}

test('random slices of slices match a plain array under every pagination style', async () => {
  const server = fc.record({
    style: fc.constantFrom('page', 'offset', 'cursor', 'none'),
    size: fc.integer({ min: 1, max: 12 }),
    maxSize: fc.constantFrom(0, 3, 7, 100),
    total: fc.boolean(),
  });
  const client = fc.record({
    told: fc.boolean(),
    pageSize: fc.constantFrom(undefined, 1, 4, 9),
    cacheTime: fc.constantFrom(0, 1e4),
  });
  const range = fc.tuple(fc.nat(45), fc.option(fc.nat(60), { nil: undefined }));
  const reads = fc.array(fc.array(range, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(
    fc.nat(40),
    server,
    client,
    reads,
    async (count, config, { told, ...options }, chains) => {
      const rows = numbered(count);
      const { source } = served(rows, config, { ...options, pagination: told ? config.style : undefined });
      for (const chain of chains) {
        const cut = (list) => chain.reduce((sliced, [start, end]) => sliced.slice(start, end), list);
        assert.deepEqual(await cut(query(source)).toArray(), cut(rows));
        assert.equal(await cut(query(source)).count(), cut(rows).length);
      }
    },
  );
  await fc.assert(property, { seed: 2026, numRuns: 400 });
});

test('a known page size goes straight to the page wanted', async () => {
  const { api, source } = served(numbered(100), {}, { pagination: 'page', pageSize: 5 });
  assert.deepEqual(ids(await query(source).slice(52, 57).toArray()), [53, 54, 55, 56, 57]);
  assert.deepEqual(
    api.requests.map(({ params }) => params.page),
    ['11', '12'],
  );
});

for (const next of ['?page=2', '?cursor=abc', '?offset=2&limit=2', '?token=x']) {
  test(`a next link that is always ${next} is an error, not the end`, async () => {
    const { source } = answered((_, count) => ({ next, results: [{ id: count * 2 }, { id: count * 2 + 1 }] }));
    await assert.rejects(query(source).toArray(), { kind: 'format', message: /params option/ });
  });
}

test('a list that ends before its total is an error', async () => {
  const { source } = answered(({ params }) => ({
    count: 99,
    next: `?page=${+(params.page ?? 1) + 1}`,
    results: params.page ? [] : numbered(3),
  }));
  await assert.rejects(query(source).toArray(), /More rows were promised|ends at row 3, but its total is 99/);
});

test('a server that repeats one page is an error that names the parameters', async () => {
  const { source } = answered(() => ({ count: 99, items: numbered(3) }), { dialect: 'ninja' });
  await assert.rejects(query(source).toArray(), /ignores "page" and "offset"/);
  await assert.rejects(query(source).slice(20, 40).toArray(), /ignores "page" and "offset"/);
});

test('a count of only this page is not taken for the total', async () => {
  const { source } = answered(({ params: { page = 1 } }) => {
    const results = numbered(12).slice((page - 1) * 5, page * 5);
    return { count: results.length, results };
  });
  assert.equal((await query(source).toArray()).length, 12);
});

test('a bare array of an unusual length costs one request; of a usual one, it is checked', async () => {
  const whole = served(numbered(250), { style: 'none' });
  assert.deepEqual([(await query(whole.source).toArray()).length, whole.api.requests.length], [250, 1]);
  const cut = answered(({ params: { page = 1 } }) => numbered(60).slice((page - 1) * 25, page * 25));
  assert.equal((await query(cut.source).toArray()).length, 60);
});

test('a row that is deleted between two pages makes the range be read again', async () => {
  const { api, source } = served(numbered(12));
  api.intercept = () => void (api.requests.length === 2 && api.tables.rows.shift());
  assert.deepEqual(ids(await query(source).toArray()), ids(numbered(12).slice(1)));
});

test('a cursor is followed through a page with no rows', async () => {
  const pages = { undefined: [[1], 'a'], a: [[], 'b'], b: [[2], null] };
  const { source } = answered(({ params }) => {
    const [some, next] = pages[params.cursor];
    return { next, results: some.map((id) => ({ id })) };
  });
  assert.deepEqual(ids(await query(source).toArray()), [1, 2]);
});

/** A database that puts ties in another order for each request, unless it is told to sort by id as well. */
function reorderingTies({ params: { page = 1, ordering } }, count) {
  const tieOrder = ordering.endsWith(',id') || count % 2 ? 1 : -1;
  const all = numbered(30, (id) => ({ rank: id > 27 ? 0 : 1 })).sort(
    (a, b) => a.rank - b.rank || tieOrder * (a.id - b.id),
  );
  return { count: 30, next: page < 6 ? `?page=${+page + 1}` : null, results: all.slice((page - 1) * 5, page * 5) };
}

test('the id breaks ties, and without it a repeated row is an error', async () => {
  assert.equal((await query(answered(reorderingTies).source).orderBy('rank').toArray()).length, 30);
  const { source } = answered(reorderingTies, { breaksTies: false });
  await assert.rejects(query(source).orderBy('rank').toArray(), /came on two pages.*breaksTies/);
});

test('the id is left out for a server that refuses it, or that drops an order of two fields', async () => {
  const rows = numbered(12, (id) => ({ rank: -id }));
  for (const refuses of [true, false]) {
    const { api, source } = served(rows);
    api.intercept = ({ params }) =>
      refuses && params.ordering.includes(',')
        ? json({ ordering: ['Select a valid choice.'] }, { status: 400 })
        : undefined;
    assert.deepEqual(await query(source).orderBy('rank').toArray(), rows.toReversed());
    assert.equal(api.requests.filter(({ params }) => params.ordering.includes(',')).length, 1);
  }
});

test('a next link cannot lift the filter', async () => {
  const { api, source } = answered(({ params }) => ({
    next: params.cursor ? null : '?cursor=b&kind=other',
    results: [{ id: params.cursor ?? 'a' }],
  }));
  await query(source).filter({ kind: 'x' }).toArray();
  assert.deepEqual(
    api.requests.map(({ params }) => params.kind),
    ['x', 'x'],
  );
});

test('a bare list that obeys the limit is not mistaken for the whole', async () => {
  const { source } = answered(({ params }) => numbered(30).slice(0, params.limit));
  assert.equal(await query(source).count(), 30);
});

test('a cursor may be a bare token', async () => {
  const pages = { undefined: { data: [{ id: 1 }], after: 'k1' }, k1: { data: [{ id: 2 }], after: null } };
  const options = { pagination: 'cursor', rowsPath: 'data', nextPath: 'after', params: { cursor: 'after' } };
  const { source } = answered(({ params }) => pages[params.after], options);
  assert.deepEqual(ids(await query(source).toArray()), [1, 2]);
});

test('a Link header leads to the next page', async () => {
  const { source } = answered(({ params }) =>
    params.page ? [{ id: 2 }] : json([{ id: 1 }], { headers: { link: '<https://x.test/r?page=2>; rel="next"' } }),
  );
  assert.deepEqual(ids(await query(source).toArray()), [1, 2]);
});

test('cursors are reused for the next page, but not after a write', async () => {
  const { api, source } = served(numbered(30), { style: 'cursor' }, { cacheTime: 0 });
  const requestsFor = async (start) => {
    api.requests.length = 0;
    await query(source)
      .slice(start, start + 5)
      .toArray();
    return api.requests.length;
  };
  assert.deepEqual([await requestsFor(10), await requestsFor(15)], [3, 1]);
  await source.remove(1);
  assert.equal(await requestsFor(15), 4);
});

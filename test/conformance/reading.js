import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query, scopeToSite } from '../../dist/browser/data.js';

const FILTERS = {
  equal: [{ status: 'live' }, ({ status }) => status === 'live'],
  'any of': [{ status: ['draft', 'live'] }, ({ status }) => status !== 'archived'],
  'a boolean': [{ featured: true }, ({ featured }) => featured],
  'a number range': [{ seats__gte: 40, seats__lte: 140 }, ({ seats }) => seats >= 40 && seats <= 140],
  'an open range': [{ seats__gt: 40, seats__lt: 140 }, ({ seats }) => seats > 40 && seats < 140],
  'a date range': [
    { starts__gte: '2025-03-10', starts__lte: '2025-04-11' },
    ({ starts }) => starts >= '2025-03-10' && starts <= '2025-04-11',
  ],
  contains: [{ title__icontains: 'OTAN' }, ({ title }) => title.includes('otan')],
};

export function testReading(backend) {
  const { nameOf, cannot, has, sortedBy = 'starts' } = backend;
  const inOrder = (a, b) => (a[sortedBy] < b[sortedBy] ? -1 : 1);
  const idsIn = (source, rows) => rows.map((row) => String(row[source.idField ?? 'id']));
  const idsOf = (events) => events.map(({ id }) => String(id));

  /** Reads with a new source, and compares with the stored events that `expect` gives. Or sees it refused unsent. */
  async function compare(what, refine, expect, { ordered = false } = {}) {
    const requests = [];
    const source = backend.source({ fetch: (url, init) => (requests.push(url), fetch(url, init)) });
    const reading = refine(query(source)).toArray();
    if (cannot(what)) {
      await assert.rejects(reading, { kind: 'format', message: /^Cannot / });
      return assert.deepEqual(requests, []);
    }
    const [got, wanted] = [idsIn(source, await reading), idsOf(expect(await backend.events()))];
    assert.ok(wanted.length > 0);
    assert.deepEqual(ordered ? got : got.sort(), ordered ? wanted : wanted.sort());
  }

  it('has learnt enough, once warmed, to get a first page in one round trip', async () => {
    const events = [];
    const source = backend.source({
      fetch: (url, init) => (events.push(`asks ${url}`), fetch(url, init).finally(() => events.push('hears'))),
    });
    await source.warm();
    events.length = 0;
    const { items } = await source.list({ filter: {}, search: '', order: [], offset: 0, limit: 20 });
    assert.ok(items.length > 0);
    assert.doesNotMatch(events.join(' '), /hears.*asks/);
  });

  it('lists every row once, and counts them', async () => {
    await compare(
      'list',
      (all) => all,
      (events) => events,
    );
    assert.equal(await query(backend.source()).count(), 250);
  });

  it('reads any range, cold or after others', async () => {
    const sorted = (source) => (cannot('order') ? query(source) : query(source).orderBy(nameOf(sortedBy)));
    const events = await backend.events();
    const truth = idsOf(cannot('order') ? events : events.sort(inOrder));
    const warm = backend.source();
    for (const [from, to] of [
      [20, 40],
      [0, 1],
      [99, 102],
      [35, 170],
      [240, 260],
      [230, 250],
      [250, 270],
      [900, 910],
    ]) {
      for (const source of [backend.source(), warm]) {
        assert.deepEqual(
          idsIn(source, await sorted(source).slice(from, to).toArray()),
          truth.slice(from, to),
          `${from}-${to}`,
        );
      }
    }
  });

  it('says that a page is the last only when it is', async () => {
    const source = backend.source();
    const moreAfter = async (offset) => {
      const { items, total, more } = await source.list({ filter: {}, search: '', order: [], offset, limit: 10 });
      assert.ok([undefined, 250].includes(total));
      return more || offset + items.length < 250;
    };
    assert.deepEqual([await moreAfter(0), await moreAfter(230), await moreAfter(240)], [true, true, false]);
  });

  it('searches', () =>
    compare(
      'search',
      (all) => all.search('botany'),
      (events) => events.filter(({ title }) => title.startsWith('Botany')),
    ));

  it('sorts both ways', async () => {
    const field = nameOf(sortedBy);
    await compare(
      'order',
      (all) => all.orderBy(field),
      (events) => events.sort(inOrder),
      { ordered: true },
    );
    await compare(
      'order',
      (all) => all.orderBy(`-${field}`),
      (events) => events.sort(inOrder).reverse(),
      { ordered: true },
    );
  });

  it('gives every row once when sorted by a column with ties', () =>
    compare(
      'order with ties',
      (all) => all.orderBy(nameOf('status')),
      (events) => events,
    ));

  for (const [what, [filter, passes]] of Object.entries(FILTERS).filter(([what]) => has(what))) {
    it(`filters by ${what}`, () =>
      compare(
        what,
        (all) => all.filter(backend.filter(filter)),
        (events) => events.filter(passes),
      ));
  }

  if (has('a relation')) {
    it('filters by a relation', async () => {
      const { id } = (await backend.server.stored()).cities[1];
      const filter = backend.filter({ city: String(id) });
      await compare(
        'a relation',
        (all) => all.filter(filter),
        (events) => events.filter(({ city }) => city === id),
      );
    });
  }

  it('looks records up singly and in bulk', async () => {
    const source = backend.source();
    const events = await backend.events();
    const some = [events[0], events[6], events[201]];
    const titleOf = (row) => row.title ?? row.text;
    assert.equal(titleOf(await query(source).get(some[1].id)), some[1].title);
    const found = await query(backend.source()).inBulk([...idsOf(some), 987654]);
    assert.deepEqual([...found.keys()], idsOf(some));
    await assert.rejects(query(source).get(987654), ({ kind }) => ['not-found', 'forbidden'].includes(kind));
  });

  if (has('site')) {
    it('keeps to one site', async () => {
      const reports = [];
      const source = scopeToSite(backend.source({ siteField: nameOf('site') }), {
        site: 2,
        onForeignRows: () => reports.push(1),
      });
      const events = await backend.events();
      assert.deepEqual(
        idsIn(source, await query(source).toArray()).sort(),
        idsOf(events.filter(({ site }) => site === 2)).sort(),
      );
      assert.equal(reports.length > 0, cannot('filter by site'));
      const foreign = events.find(({ site }) => site === 1);
      await assert.rejects(source.get(foreign.id), ({ kind }) => ['scope', 'not-found', 'forbidden'].includes(kind));
    });
  }
}

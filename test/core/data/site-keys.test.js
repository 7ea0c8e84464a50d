import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkSource, query, scopeToSite } from '../../../src/core/data/index.ts';
import { numbered } from '../../support/fake-api.js';
import { ids, served } from './setup.js';

for (const key of ['site_id', 'siteId']) {
  describe(`Rows with ${key}, on a backend that ignores the site`, () => {
    function scoped(options) {
      const { api, source } = served(
        numbered(4, (id) => ({ [key]: (id % 2) + 1 })),
        {},
        options,
      );
      return { api, plain: source, source: scopeToSite(source, { site: 2 }) };
    }

    it('are listed only on their own site, even through a mapper that drops the key', async () => {
      for (const options of [{}, { mapRow: ({ id }) => ({ id }) }]) {
        assert.deepEqual(ids(await query(scoped(options).source).toArray()), [1, 3]);
      }
    });

    it('are not read, changed or deleted from another site, nor moved', async () => {
      const { api, source } = scoped();
      for (const attempt of [() => source.get(2), () => source.update(2, { name: 'A' }), () => source.remove(2)]) {
        await assert.rejects(attempt, { kind: 'scope' });
      }
      await assert.rejects(source.update(1, { [key]: 1 }), /cannot be moved/);
      await assert.rejects(source.update(1, { site: 2, [key]: 1 }), /cannot be moved/);
      assert.deepEqual(api.writes(), []);
    });

    it('have a new record stamped in their way, though none has been read yet', async () => {
      const { api, source } = scoped();
      await source.create({ name: 'First' });
      await source.create({ name: 'Second', [key]: 1 });
      assert.deepEqual(
        api.tables.rows.slice(4).map((row) => row[key]),
        [2, 2],
      );
    });

    it('fail checkSource', async () => {
      const { findings } = await checkSource(scoped().plain);
      assert.equal(findings.find(({ name }) => name === 'site').status, 'ignored');
    });
  });
}

describe('A site_id beside a site', () => {
  it('is a field like any other', async () => {
    const { api, source: plain } = served([{ id: 1, site: 2, site_id: 'ext-1' }]);
    const source = scopeToSite(plain, { site: 2 });
    await source.update(1, { site_id: 'ext-2' });
    await source.create({ site_id: 'ext-3' });
    assert.deepEqual(
      api.tables.rows.map((row) => [row.site, row.site_id]),
      [
        [2, 'ext-2'],
        [2, 'ext-3'],
      ],
    );
    assert.deepEqual(ids(await query(source).filter({ site_id: 'ext-3' }).toArray()), [2]);
  });
});

describe('A scoped list whose rows name no site', () => {
  it('is warned of once, and no other list is', async (test) => {
    const { mock } = test.mock.method(console, 'warn', () => {});
    const read = (rows, url, scope) => query(scopeToSite(served(rows, {}, { url }).source, scope)).toArray();
    await read([{ id: 1 }, { id: 2, siteId: 1 }], '/api/rows/?marked', { site: 1 });
    await read([], '/api/rows/?empty', { site: 1 });
    await read(numbered(12), '/api/rows/?unscoped', {});
    for (const site of [1, 2]) await read(numbered(12), '/api/rows/?shared', { site });
    assert.equal(mock.callCount(), 1);
    assert.match(mock.calls[0].arguments[0], /no row of \/api\/rows\/\?shared has "site"/);
  });
});

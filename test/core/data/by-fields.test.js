import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { query, restSource, scopeToSite } from '../../../src/core/data/index.ts';
import { fakeApi, numbered } from '../../support/fake-api.js';

const rows = numbered(120, (id) => ({ slug: `s${id}`, kind: id % 2 ? 'odd' : 'even', site: id > 100 ? 2 : 1 }));

function setUp(server, options, data = rows) {
  const api = fakeApi({ rows: data }, { maxSize: 200, ...server });
  const source = restSource({ url: 'http://app.test/api/rows/', fetch: api.fetch, ...options });
  return { api, source, all: query(source) };
}

for (const [name, ignore] of [
  ['filters', []],
  ['ignores the filter', ['slug', 'kind']],
]) {
  describe(`By fields, on a backend that ${name}`, () => {
    it('`get` gives the one record, and refuses none and several', async () => {
      const { all } = setUp({ ignore });
      assert.equal((await all.get({ slug: 's77', kind: 'odd' })).id, 77);
      await assert.rejects(all.get({ slug: 's77', kind: 'even' }), { kind: 'not-found' });
      await assert.rejects(all.get({ kind: 'odd' }), { kind: 'conflict', message: /More than one.*"kind":"odd"/ });
      for (const fields of [{}, { slug: undefined }]) await assert.rejects(all.get(fields), { kind: 'format' });
    });

    it('`inBulk` maps by the field in the order asked for, and refuses a value that several have', async () => {
      const { all } = setUp({ ignore });
      const found = await all.inBulk(['s9', 'nope', 's3', 's9'], { field: 'slug' });
      assert.deepEqual(
        [...found].map(([slug, { id }]) => [slug, id]),
        [
          ['s9', 9],
          ['s3', 3],
        ],
      );
      await assert.rejects(all.inBulk(['odd', 'x'], { field: 'kind' }), { kind: 'conflict' });
    });
  });
}

describe('By fields', () => {
  it('keeps to the query’s filter and the site', async () => {
    const { source, all } = setUp({ ignore: ['site'] });
    await assert.rejects(all.filter({ kind: 'even' }).get({ slug: 's1' }), { kind: 'not-found' });
    const ours = query(scopeToSite(source, { site: 1 }));
    assert.deepEqual([...(await ours.inBulk(['s1', 's101'], { field: 'slug' })).keys()], ['s1']);
  });

  it('asks in batches, and singly where the API has no "any of"', async () => {
    const slugs = rows.slice(0, 60).map(({ slug }) => slug);
    for (const [options, requests] of [
      [{}, 2],
      [{ anyOf: 'none' }, 60],
    ]) {
      const { api, all } = setUp({}, options);
      assert.equal((await all.inBulk(slugs, { field: 'slug' })).size, 60);
      assert.equal(api.requests.length, requests);
    }
  });

  it('does not read a whole table for a filter that is ignored', async () => {
    const { all } = setUp(
      { ignore: ['slug'] },
      {},
      numbered(3000, (id) => ({ slug: `s${id}` })),
    );
    await assert.rejects(all.get({ slug: 's5' }), { kind: 'limit', message: /"slug"/ });
  });
});

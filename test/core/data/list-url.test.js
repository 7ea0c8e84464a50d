import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readListUrl, writeListUrl } from '../../../src/core/lists/list-url.ts';

const offer = {
  orders: ['name', 'a.b'],
  columns: ['name', 'a,b'],
  tree: true,
  accepts: (field) => ['kind', 'a&b'].includes(field),
};

test('any view survives its URL, and the host’s parameters stay to the letter', () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  const view = fc.record(
    {
      search: text.map((one) => one.trim()),
      order: fc.constantFrom('', 'name', '-a.b,name'),
      filters: fc.dictionary(fc.constantFrom('kind', 'a&b'), fc.array(text, { minLength: 1 }), {
        noNullPrototype: true,
      }),
      parent: fc.oneof(fc.constant(''), text),
      page: fc.integer({ min: 1, max: 9999 }),
      perPage: fc.nat(1000),
      columns: fc.dictionary(fc.constantFrom(...offer.columns), fc.boolean(), { noNullPrototype: true }),
    },
    { noNullPrototype: true },
  );
  const host = '?q=a%20b&flag&list=1&list2.page=3&bad=%zz';
  const property = fc.property(view, view, (old, wanted) => {
    const search = writeListUrl(writeListUrl(host, 'list', old), 'list', wanted);
    assert.ok(search.startsWith(host));
    assert.deepEqual(readListUrl(search, 'list', offer), { view: wanted, ignored: [] });
  });
  fc.assert(property, { seed: 2026, numRuns: 200 });
});

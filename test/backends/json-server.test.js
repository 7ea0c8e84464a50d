import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/json-server/server.js';

const shared = { dialect: 'json-server', cannot: ['upload'], lacks: ['validation'] };

for (const version of ['0.17', '1']) {
  const variants = { pages: { events: '/events', cities: '/cities' } };
  testConformance(
    `json-server ${version}`,
    () => start({ version }),
    shared,
    variants,
    (backend) => {
      it('filters by a nested field, beside a filter in the URL', async () => {
        const found = await query(backend.source({}, '/events?status=draft'))
          .filter({ organiser__name: 'Ada' })
          .toArray();
        const wanted = (await backend.events()).filter(
          ({ status, organiser }) => status === 'draft' && organiser?.name === 'Ada',
        );
        assert.deepEqual(
          found.filter(({ organiser }) => organiser).map(({ id }) => id),
          wanted.map(({ id }) => id),
        );
      });

      it('gives every row, or names the option, with no dialect', async () => {
        const counting = query(backend.source({ dialect: undefined })).count();
        if (version === '1') await assert.rejects(counting, /See the dialect/);
        else assert.equal(await counting, (await backend.events()).length);
      });
    },
  );
}

/** A Wagtail site that was not made for Pipit, with it and without. */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { useBrowser } from '../integration/support/browser-pages.js';
import { makeExistingSite } from './support/existing-site.js';
import { installWheel } from './support/installed-wheel.js';
import { editorsOf } from './support/wagtail-editor.js';
import { testDifferences } from './wagtail/differences.js';
import { testStockWidgets } from './wagtail/stock-widgets.js';

for (const [name, environment] of [
  ['the newest Wagtail', 'wagtail'],
  ['Wagtail’s LTS', 'wagtail-lts'],
]) {
  const site = makeExistingSite(installWheel(environment));
  const json = async (...call) => JSON.parse(await site.call(...call));
  // Each takes a core, and a copy of the database.
  const [without, withPipit, outcomes] = await Promise.all([
    json('without_pipit', 'probes.survey', 'main()'),
    json('with_pipit', 'probes.survey', 'main()'),
    json('with_pipit', 'probes.run', 'main("test_choosers", "test_restricted", "test_scoped")'),
  ]);

  describe(`An existing site in ${name}`, () => {
    const servers = {};
    const openPage = useBrowser();
    before(async () => {
      [servers.plain, servers.pipit] = await Promise.all(
        ['without_pipit', 'with_pipit'].map((settings) => site.serve(settings)),
      );
    });
    after(async () => {
      await Promise.all(Object.values(servers).map((server) => server.close()));
      site.remove();
    });
    const open = (which, ...rest) => editorsOf(servers[which], openPage)(...rest);

    describe('beside itself without Pipit', () => testDifferences({ without, withPipit, servers, open }));
    describe('on the server', () => {
      for (const [test, traceback] of Object.entries(outcomes))
        it(test.replace(/.*\.test_/, '').replaceAll('_', ' '), () => assert.equal(traceback, null, traceback));
    });
    describe('in the editor', () => testStockWidgets(servers, (...rest) => open('pipit', ...rest)));
  });
}

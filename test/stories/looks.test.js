import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertAlike, shownTexts } from '../hosts/support/looks.js';
import { eventually, useBrowser } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { serveDemo } from './demo-server.js';

const openPage = useBrowser();

describe("the demo's page of other people's styles", () => {
  let server;
  before(async () => (server = await serveDemo()));
  after(() => server?.close());

  it('drops its error at a pick, and dresses the fields in each style', async () => {
    const page = await openPage(`${server.origin}/looks.html`);
    const city = chooserAt(page);
    await eventually(() => shownTexts(page, '.feedback'), ['Choose a city.']);
    await city.choose('Lyon');
    for (const look of ['ruled', 'night', 'soft']) {
      await page.select('#look', look);
      await assertAlike(page, city.part('field'), '#look');
      await assertAlike(page, '#slug >>> input', '#title');
    }
    assert.deepEqual(await shownTexts(page, '.feedback'), []);
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, fill, navigateBy, useBrowser } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { styleOf } from './support/looks.js';
import { rails, useHost } from './support/servers.js';

const openPage = useBrowser();

describe("Rails' form helpers", () => {
  const site = useHost(rails);
  const save = (page) => navigateBy(page, () => click(page, '[name=commit]'));
  const stored = () => ({
    ...site.row('select slug, city_id from fairs'),
    stops: site.column('select city_id from cities_fairs order by 1'),
  });

  it('keep their picks through an error, store them, and store an emptied list', async () => {
    const page = await openPage(site.url('/fairs/1/edit'));
    const [city, stops] = ['city_id', 'stop_ids'].map((id) => chooserAt(page, `pipit-chooser:has(#fair_${id})`));
    await city.choose('Bonn');
    await stops.open();
    await stops.clickRow('Nantes');
    await click(page, stops.part('confirm'));
    await fill(page, '#fair_title', 'Open day');
    await save(page);
    await eventually(() => styleOf(page, city.part('field'), 'borderTopColor'), 'rgb(200, 0, 0)');
    await city.choose('Lyon');
    await save(page);
    assert.deepEqual(stored(), { slug: 'open-day', city_id: 2, stops: [1, 3] });
    await click(page, stops.part('clear'));
    await save(page);
    assert.deepEqual(stored().stops, []);
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { htmlPage } from '../../scripts/serve.js';
import { click, eventually, fill, formEntries, navigateBy, useBrowser } from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { assertHolds, fillIn } from './support/host-form.js';
import { FIELDS, pageWith, useHostServer } from './support/host-server.js';

const host = useHostServer(useBrowser({ without: 'BackForwardCache' }));

const openForm = (fields) =>
  host.open({
    '/': () => pageWith(`<form>${fields}</form><a id="away" href="/away">Away</a>`),
    '/away': () => htmlPage('<h1>Away</h1>'),
  });

async function leaveAndReturn(page) {
  await page.evaluate(() => (window.sameDocument = true));
  await navigateBy(page, () => click(page, '#away'));
  await page.goBack();
  assert.equal(await page.evaluate(() => window.sameDocument), undefined, 'The page came from the back/forward cache.');
}

describe('Back, when the page is built afresh', () => {
  const ways = {
    ...FIELDS,
    'wrapping a hidden input': (values) =>
      FIELDS['wrapping an input'](values).replace('<input name="city"', '$& type="hidden"'),
  };
  for (const [way, fields] of Object.entries(ways)) {
    it(`restores the chooser and the slug, ${way}`, async () => {
      const page = await openForm(fields({ city: 1 }));
      await eventually(chooserAt(page).titles, ['Paris']);
      await page.select('#country', 'DE');
      await fillIn(page, 'Bonn', 'Open day');
      await leaveAndReturn(page);
      await assertHolds(page, { city: '5', title: 'Bonn', slug: 'open-day' });
      await chooserAt(page).open();
      await eventually(chooserAt(page).rows, ['Berlin', 'Bonn']);
      await assertHolds(page, { city: '5', title: 'Bonn', slug: 'open-day' });
    });

    it(`has the slug go on following its title, ${way}`, async () => {
      const page = await openForm(fields());
      await fillIn(page, 'Lyon', 'Open day');
      await leaveAndReturn(page);
      await assertHolds(page, { city: '2', title: 'Lyon', slug: 'open-day' });
      await fill(page, '#title', 'Open night');
      await assertHolds(page, { city: '2', title: 'Lyon', slug: 'open-night' });
    });
  }

  const several = {
    standalone: '<pipit-chooser name="stops" multiple src="/api/cities/"></pipit-chooser>',
    wrapping: '<pipit-chooser src="/api/cities/"><select name="stops" multiple></select></pipit-chooser>',
  };
  for (const [way, field] of Object.entries(several)) {
    it(`restores several picks in their order, ${way}`, async () => {
      const page = await openForm(field);
      const stops = chooserAt(page);
      await stops.open();
      for (const name of ['Bonn', 'Lyon']) await stops.clickRow(name);
      await click(page, stops.part('confirm'));
      await leaveAndReturn(page);
      await eventually(stops.titles, ['Bonn', 'Lyon']);
      assert.deepEqual(await formEntries(page), [
        ['stops', '5'],
        ['stops', '2'],
      ]);
    });
  }
});

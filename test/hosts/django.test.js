import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, fill, navigateBy, useBrowser } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { assertAlike, preferDark, shownTexts, styleOf, toneOfDialog } from './support/looks.js';
import { django, useHost } from './support/servers.js';

const openPage = useBrowser();
const CITY = 'pipit-chooser:has([name=city])';
const save = (page) => navigateBy(page, () => click(page, '[name=_save]'));

async function open(site, path) {
  const page = await openPage();
  await site.signIn(page, 'editor', path);
  const city = chooserAt(page, CITY);
  await eventually(async () => (await city.titles()).length, 1);
  return { page, city };
}

describe('crispy-forms with Bootstrap 5', () => {
  const site = useHost(django(''));
  const stored = () => site.row('select city_id, slug from shop_fair where id = 1');

  it("shows the server's errors on a chooser and a slug, and saves once they are mended", async () => {
    const { page, city } = await open(site, '/fairs/1/');
    await assertAlike(page, city.part('field'), '#id_kind');
    await city.choose('Bonn');
    await fill(page, '#id_slug', 'taken');
    await save(page);
    await eventually(
      () => shownTexts(page, '.invalid-feedback'),
      ['Name another fair.', 'Fair with this Slug already exists.', 'Bonn is fully booked.'],
    );
    for (const field of [city.part('field'), '#id_slug']) await assertAlike(page, field, '#id_title');
    assert.deepEqual(stored(), { city_id: 1, slug: 'spring' });

    await city.choose('Nantes');
    await fill(page, '#id_slug', 'Autumn Fair');
    await save(page);
    assert.deepEqual(stored(), { city_id: 3, slug: 'autumn-fair' });
  });

  it("follows Bootstrap's switch to dark", async () => {
    const { page, city } = await open(site, '/fairs/1/');
    await page.evaluate(() => (document.documentElement.dataset.bsTheme = 'dark'));
    await eventually(() => styleOf(page, city.part('field'), 'backgroundColor'), 'rgb(33, 37, 41)');
    await assertAlike(page, city.part('field'), '#id_kind');
    await city.open();
    assert.equal(await toneOfDialog(page, city), 'dark');
  });
});

/** Each theme's app, a native control that is drawn as a chooser should be, and how it is made dark. */
const THEMES = {
  Unfold: ['unfold', '#id_title', (page) => page.evaluate(() => document.documentElement.classList.add('dark'))],
  'the stock admin': ['', '#id_kind', preferDark],
};

for (const [name, [app, native, darken]] of Object.entries(THEMES)) {
  describe(`the look under ${name}`, () => {
    const site = useHost(django(app));
    const openFair = () => open(site, '/admin/shop/fair/1/change/');

    it("is the theme's own, light and dark", async () => {
      const { page, city } = await openFair();
      await city.open();
      for (const tone of ['light', 'dark']) {
        if (tone === 'dark') await darken(page);
        await eventually(() => toneOfDialog(page, city), tone);
        await assertAlike(page, city.part('field'), native);
        await assertAlike(page, '#id_slug', '#id_title');
      }
    });

    it('marks a refused pick as it does a refused text, and stores a good one', async () => {
      const { page, city } = await openFair();
      const border = (selector) => styleOf(page, selector, 'borderTopColor');
      const usual = await border('#id_title');
      await city.choose('Bonn');
      await save(page);
      await eventually(async () => ![usual, undefined].includes(await border(city.part('field'))));
      await eventually(async () => (await border(city.part('field'))) === (await border('#id_title')));
      await city.choose('Berlin');
      await save(page);
      assert.deepEqual(site.row('select city_id, featured from shop_fair where id = 1'), { city_id: 4, featured: 1 });
    });

    it('fits a phone, with its locked panel', async () => {
      const { page } = await openFair();
      await page.setViewport({ width: 375, height: 800 });
      await eventually(() => page.evaluate(() => document.documentElement.scrollWidth), 375);
    });

    if (app === 'unfold') {
      it('leaves a locked, ticked switch its colour', async () => {
        const { page } = await openFair();
        await page.waitForSelector('#id_featured[readonly]');
        await page.$eval('#id_featured', (box) => {
          const free = Object.assign(box.cloneNode(), { id: 'free', readOnly: false });
          box.closest('pipit-panel').before(free);
        });
        const [locked, free] = await Promise.all(
          ['#id_featured', '#free'].map((id) => styleOf(page, id, 'background')),
        );
        assert.equal(locked, free);
      });
    }
  });
}

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, navigateBy, texts, useBrowser } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { assertAlike, shownTexts, styleOf, toneOfDialog } from './support/looks.js';
import { flaskAdmin, sqlAdmin, useHost } from './support/servers.js';

const openPage = useBrowser();

const ADMINS = {
  'Flask-Admin, with Select2 and a dark swatch': {
    start: flaskAdmin('darkly'),
    path: '/admin/fair/edit/?id=1',
    tone: 'dark',
    async pickGermany(page) {
      await click(page, '#s2id_country .select2-choice');
      await click(page, '.select2-result', 'Germany');
    },
  },
  SQLAdmin: {
    start: sqlAdmin,
    path: '/admin/fair/edit/1',
    tone: 'light',
    pickGermany: (page) => page.select('#country', '2'),
  },
};

for (const [name, { start, path, tone, pickGermany }] of Object.entries(ADMINS)) {
  describe(name, () => {
    const site = useHost(start);
    const stored = () => site.row('select country_id, city_id from fair');
    const save = (page) => navigateBy(page, () => click(page, '[type=submit][value=Save]'));

    async function openFair() {
      site.rows('update fair set country_id = null, city_id = null');
      const page = await openPage(site.url(path));
      return { page, city: chooserAt(page) };
    }

    it('takes the blank option for nothing chosen and no filter, and looks like the inputs', async () => {
      const { page, city } = await openFair();
      await eventually(() => texts(page, 'pipit-chooser >>> #value'), ['Nothing chosen']);
      await assertAlike(page, city.part('field'), '#name');
      await click(page, 'label', 'City');
      await page.keyboard.press('Enter');
      await eventually(city.rows, ['Paris', 'Lyon', 'Nantes', 'Berlin', 'Bonn']);
      assert.deepEqual(await texts(page, 'pipit-chooser >>> h2'), ['Choose: City']);
      assert.equal(await toneOfDialog(page, city), tone);
    });

    it('stores a pick among the linked rows, and then an emptied field', async () => {
      const { page, city } = await openFair();
      await pickGermany(page);
      await city.open();
      await eventually(city.rows, ['Berlin', 'Bonn']);
      await city.clickRow('Berlin');
      await save(page);
      assert.deepEqual(stored(), { country_id: 2, city_id: 4 });
      await page.goto(site.url(path));
      await eventually(city.titles, ['Berlin']);
      await click(page, city.part('clear'));
      await save(page);
      assert.deepEqual(stored(), { country_id: 2, city_id: null });
    });

    it("shows the server's error", async () => {
      const { page, city } = await openFair();
      await city.choose('Bonn');
      await save(page);
      await eventually(() => shownTexts(page, '.invalid-feedback'), ['Bonn is fully booked.']);
      await page.$eval('#name', (input) => input.classList.add('is-invalid'));
      const border = (selector) => styleOf(page, selector, 'borderTopColor');
      await eventually(async () => (await border(city.part('field'))) === (await border('#name')));
      assert.equal(stored().city_id, null);
    });
  });
}

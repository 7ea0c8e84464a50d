/** The installed wheel in the stock admin and three themes. With SCREENSHOTS set to a folder, it leaves pictures there. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import {
  click,
  eventually,
  fill,
  navigateBy,
  texts,
  useBrowser,
  valueOf,
} from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { installWheel } from './support/installed-wheel.js';
import { TESTS, useOrdinaryProject } from './support/ordinary-project.js';

const python = installWheel('themes');
const openPage = useBrowser();

/** What an editor must do in each to get at something. */
const THEMES = {
  '': { addRow: '.add-row a' },
  unfold: {
    addRow: 'a.add-row',
    showLinks: (page, name) => click(page, `[x-ref="relatedWidgetWrapper${name}"]`),
    showFilters: (page) => click(page, '[x-on\\:click="filterOpen = true"]'),
  },
  jazzmin: {
    addRow: '.add-row a',
    showSection: (page, title) => click(page, '#jazzy-tabs a', title),
    hasModals: true,
    // Its card is too narrow for four of its own fields too, and scrolls.
    scrollsInlines: true,
  },
  grappelli: { addRow: '.grp-add-handler', showFilters: (page) => click(page, '.grp-pulldown-handler') },
};

const field = (page, name) => chooserAt(page, `pipit-chooser:has([name="${name}"])`);

for (const [theme, { addRow, showLinks, showFilters, showSection, hasModals, scrollsInlines }] of Object.entries(
  THEMES,
)) {
  describe(`The Django admin with ${theme || 'no theme'}`, () => {
    const site = useOrdinaryProject(python, theme);
    const event = (id) => site.row('select * from ordinary_event where id = ?', id);
    const stops = (id) => site.rows('select origin_id, destination_id from ordinary_stop where event_id = ?', id);
    const twins = (id) => site.column('select city_id from ordinary_event_twins where event_id = ? order by 1', id);

    async function open(account, path) {
      const page = await openPage();
      await site.signIn(page, account, `/admin/ordinary/event/${path}`);
      await page.waitForFunction(() => !document.querySelector(':is(pipit-chooser, pipit-panel):not(:defined)'));
      return page;
    }

    async function press(page, button) {
      await navigateBy(page, () => click(page, `[name=${button}]`));
      assert.match((await texts(page, 'body'))[0], /successfully/);
    }

    async function picture(page, name) {
      const { SCREENSHOTS } = process.env;
      if (!SCREENSHOTS) return;
      await eventually(() =>
        page.evaluate(() => document.getAnimations().every(({ playState }) => playState !== 'running')),
      );
      await page.screenshot({ path: `${SCREENSHOTS}/${theme || 'stock'}-${name}.png` });
    }

    /** Clicks one of the admin's links beside a field, and gives the window or the frame that it opens. */
    async function popupOf(page, action, name) {
      await showLinks?.(page, name);
      const opened = hasModals
        ? page.waitForFrame((frame) => frame.url().includes('_popup'))
        : new Promise((resolve) => page.once('popup', resolve));
      await click(page, `#${action}_id_${name}`);
      const popup = await opened;
      await eventually(() => popup.evaluate(() => document.readyState === 'complete' && !!document.forms.length));
      return popup;
    }

    async function saveName(page, popup, name) {
      // A modal takes the focus once more when it has slid in.
      await eventually(async () => {
        await popup.click('#id_name', { count: 3 });
        await popup.type('#id_name', name);
        return valueOf(popup, '#id_name');
      }, name);
      await click(popup, '[name=_save]');
      await eventually(async () => (hasModals ? !(await page.$('.related-modal')) : popup.isClosed()));
    }

    it('lets an editor who may not view cities pick them, and keeps the restricted fields', async () => {
      const before = event(1);
      const page = await open('editor', '1/change/');
      await eventually(field(page, 'city').titles, ['Paris']);
      await field(page, 'city').open();
      await eventually(field(page, 'city').rows, ['Paris', 'Lyon']);
      await field(page, 'city').clickRow('Lyon');
      await field(page, 'twins').open();
      await field(page, 'twins').clickRow('Paris');
      await click(page, field(page, 'twins').part('confirm'));

      await showSection?.(page, 'Promotion');
      await eventually(
        () => texts(page, 'pipit-panel >>> [part=lock]'),
        /^Read-only. You need the permission “Can promote event”.$/,
      );
      await fill(page, '#id_blurb', 'Mine');
      await click(page, '#id_featured');
      assert.equal(await valueOf(page, '#id_blurb'), 'Free entry');
      await picture(page, 'editor');

      await showSection?.(page, 'Stops');
      // A theme's fixed footer may cover the end of the page.
      await page.$eval(addRow, (link) => link.scrollIntoView({ block: 'center' }));
      await click(page, addRow);
      const origin = field(page, 'stop_set-1-origin');
      await origin.open();
      await eventually(origin.rows, ['Paris', 'Lyon']);
      await origin.clickRow('Lyon');
      await press(page, '_save');
      assert.deepEqual(event(1), { ...before, city_id: 2 });
      assert.deepEqual(twins(1), [1, 2]);
      assert.deepEqual(stops(1)[1], { origin_id: 2, destination_id: null });
    });

    it('lets that editor save as new', async () => {
      const page = await open('editor', '3/change/');
      await fill(page, '#id_name', 'Encore');
      await press(page, '_saveasnew');
      assert.deepEqual([event(5), stops(5), twins(5)], [{ ...event(3), id: 5, name: 'Encore' }, stops(3), [2]]);
    });

    it('locks a user’s permissions on a German page, and saves the rest', async () => {
      const rights = () =>
        site.rows(
          'select is_staff, is_superuser, permission_id from auth_user u join auth_user_user_permissions on user_id = u.id where u.id = 1',
        );
      const before = rights();
      const page = await openPage();
      await page.setExtraHTTPHeaders({ 'Accept-Language': 'de' });
      await site.signIn(page, 'viewer', '/admin/auth/user/1/change/');
      await showSection?.(page, 'Berechtigungen');
      await eventually(() => texts(page, 'pipit-panel >>> [part=lock]'), /Berechtigung „Can change group“/);
      await click(page, '#id_is_superuser');
      await picture(page, 'user');
      await showSection?.(page, 'Persönliche');
      await fill(page, '#id_first_name', 'Erika');
      await navigateBy(page, () => click(page, '[name=_save]'));
      assert.deepEqual(
        [site.row('select first_name from auth_user where id = 1'), rights()],
        [{ first_name: 'Erika' }, before],
      );
    });

    it('gives a superuser the pencil and the plus, the restricted fields, and an inline that fits', async () => {
      const page = await open('superuser', '4/change/');
      await eventually(field(page, 'product').titles, ['Lamp']);
      await picture(page, 'superuser');
      const product = await popupOf(page, 'change', 'product');
      assert.equal(await valueOf(product, '#id_name'), 'Lamp');
      await saveName(page, product, 'Lantern');
      await eventually(field(page, 'product').titles, ['Lantern']);

      const city = await popupOf(page, 'add', 'city');
      assert.equal(await valueOf(city, '#id_country'), '1');
      await saveName(page, city, 'Nice');
      await eventually(field(page, 'city').titles, ['Nice']);

      await showSection?.(page, 'Promotion');
      await fill(page, '#id_blurb', 'Sold out');
      await showSection?.(page, 'Stops');
      await eventually(field(page, 'stop_set-0-origin').titles, ['Paris']);
      await picture(page, 'inline');
      const right = await page.$eval(
        '[name="stop_set-0-note"]',
        (note) => note.getBoundingClientRect().right + scrollX,
      );
      assert.ok(scrollsInlines || right <= 1280, `The row ends at ${right} px.`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 1280);
      await press(page, '_save');
      const { id } = site.row("select id from ordinary_city where name = 'Nice' and country_id = 1");
      const { city_id, product_id, blurb } = event(4);
      assert.deepEqual([city_id, product_id, blurb], [id, 'SKU_40', 'Sold out']);
    });

    // Grappelli has no eye.
    if (theme !== 'grappelli')
      it('gives the eye to a user who may only view', async () => {
        const page = await open('viewer', '2/change/');
        assert.equal(await page.$('#change_id_product'), null);
        await showLinks?.(page, 'product');
        await navigateBy(page, () => click(page, '#view_id_product'));
        assert.match(page.url(), /product\/SKU_5F40\/change/);
        assert.match((await texts(page, 'body'))[0], /SKU_40/);
      });

    it('filters the list by a chooser, and keeps the search', async () => {
      const page = await open('editor', '?q=al');
      const names = () => texts(page, '#result_list tbody th');
      const city = field(page, 'city__id__exact');
      await showFilters?.(page);
      await city.open();
      await navigateBy(page, () => city.clickRow('Lyon'));
      assert.deepEqual((await names()).sort(), ['Gala']);
      assert.equal(new URL(page.url()).search, '?q=al&city__id__exact=2');
      await showFilters?.(page);
      await eventually(city.titles, ['Lyon']);
      await picture(page, 'filter');
      await navigateBy(page, () => click(page, city.part('clear')));
      assert.deepEqual((await names()).sort(), ['Gala', 'Talk']);
    });

    // The modal is the same under every theme.
    if (!theme)
      it('makes a city in the Create tab, in the linked country', async () => {
        const page = await open('superuser', '2/change/');
        const city = field(page, 'city');
        await city.open();
        await click(page, city.part('tab'), 'Create');
        await fill(page, 'pipit-chooser:has([name=city]) >>> input[name=name]', 'Lille');
        await page.keyboard.press('Enter');
        await eventually(city.titles, ['Lille']);
        await press(page, '_save');
        assert.equal(
          event(2).city_id,
          site.row("select id from ordinary_city where name = 'Lille' and country_id = 1").id,
        );
      });
  });
}

// The other themes change nothing in Python.
for (const [theme, environment] of [
  ['unfold', 'themes'],
  ['wagtail', 'wagtail-lts'],
]) {
  it(`With ${theme} installed, the admin offers, takes and stores the same with Pipit as without`, () => {
    const options = { cwd: TESTS, env: { ...process.env, THEME: theme }, encoding: 'utf8' };
    const { status, stderr } = spawnSync(installWheel(environment), ['-m', 'unittest', 'test_differential'], options);
    assert.equal(status, 0, stderr);
  });
}

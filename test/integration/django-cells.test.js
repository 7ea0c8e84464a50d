/** A listing with editable cells inside the Django admin, over the demo's DRF endpoint and its permissions. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, texts, useBrowser, valueOf, watchRequests } from './support/browser-pages.js';
import { addListing, cellsOn, watchWrites } from './support/cell-driver.js';
import { chooserAt } from './support/chooser-driver.js';
import { useDjango } from './support/django-server.js';

const django = useDjango();
const openPage = useBrowser();
const PHYSICS = 1;
const LINKED = { attributes: { 'linked-fields': { country: { name: 'country' } } } };
const COLUMNS = [
  { field: 'name', editable: true },
  { field: 'capacity', type: 'number', editable: true },
  { field: 'city', type: 'relation', src: '/api/cities/', unscoped: true, editable: LINKED },
  { field: 'city_name', label: 'Town', editable: true },
  { field: 'country', editable: true },
  { field: 'step_free', type: 'boolean', editable: { rule: { superuser: true } } },
];

const stored = (id) => django.row('select * from campus_location where id = ?', id);
const firstLocation = () => django.row('select * from campus_location where site_id = ? order by name, id', PHYSICS);

/** The listing stands inside the change list's own form, under the admin's scripts and styles. */
async function inAdmin(account) {
  const page = await openPage();
  await django.signIn(page, account, '/admin/campus/event/');
  await page.evaluate(async (site) => {
    const context = await (await fetch(`/api/context/?site=${site}`)).json();
    const holder = Object.assign(document.createElement('pipit-context'), {
      id: 'holder',
      context: { ...context, site },
    });
    document.querySelector('#changelist-form').prepend(holder);
  }, PHYSICS);
  await addListing(page, '#holder', { src: '/api/locations/', columns: COLUMNS, order: 'name', 'per-page': '5' });
  return { page, cells: cellsOn(page), writes: watchWrites(page), keyboard: page.keyboard };
}

for (const [account, capacity] of [
  ['editor', 321],
  ['superuser', 654],
]) {
  describe(`Cells in the Django admin, for the ${account}`, () => {
    it('save one field each, and leave the admin’s own form alone', async () => {
      const before = firstLocation();
      const { page, cells, writes, keyboard } = await inAdmin(account);
      const [address, name] = [page.url(), `${before.name} é/${capacity}`];
      await cells.openByDoubleClick(`Name: ${before.name}`);
      await keyboard.type(name);
      await keyboard.press('Tab');
      await keyboard.type(`${capacity}\n`);
      await eventually(() => stored(before.id), { ...before, name, capacity });
      await cells.isClosed();
      await cells.undo();
      assert.deepEqual(stored(before.id), { ...before, name });
      assert.deepEqual(writes, [{ name }, { capacity }, { capacity: before.capacity }]);
      assert.equal(page.url(), address);
      assert.equal(!!(await page.$(cells.button(`Step free: ${name}`))), account === 'superuser');
    });

    it('offer the cities of the row’s country, and show what the server makes of the pick', async () => {
      const before = firstLocation();
      const city = django.row(
        'select * from campus_city where country_id = ? and id != ? order by population desc',
        before.country_id,
        before.city_id,
      );
      const { page, cells, writes, keyboard } = await inAdmin(account);
      const chooser = chooserAt(page, `${cells.form} >>> pipit-chooser`);
      const requests = watchRequests(page);
      await cells.open(`City: ${before.name}`);
      await chooser.open();
      await chooser.search(city.name);
      await chooser.clickRow(city.name);
      await eventually(chooser.titles, [city.name]);
      await keyboard.press('Enter');
      await cells.isClosed();
      assert.deepEqual([stored(before.id), writes], [{ ...before, city_id: city.id }, [{ city: city.id }]]);
      const lists = requests.filter(({ pathname }) => pathname === '/api/cities/');
      assert.deepEqual([...new Set(lists.map((url) => url.searchParams.get('country')))], [before.country_id]);
      const shown = async () => (await texts(page, 'pipit-listing >>> [part=row] td')).slice(2, 4);
      await eventually(shown, [city.name, city.name]);
      await cells.open(`Town: ${before.name}`);
      assert.deepEqual(await texts(page, 'pipit-listing >>> [part=error]'), ['Read-only.']);
    });

    it('keep the typing through a refusal and a colleague’s change', async () => {
      const before = firstLocation();
      const { page, cells, keyboard } = await inAdmin(account);
      await cells.open(`Country: ${before.name}`);
      await keyboard.type('JP\n');
      await cells.formSays(/Not saved.*City: /);
      assert.equal(await valueOf(page, `${cells.form} >>> [name=country]`), 'JP');
      await keyboard.press('Escape');
      await cells.open(`Capacity: ${before.name}`);
      await keyboard.type(`-${capacity + 2}\n`);
      await cells.formSays(/0 or more/);
      await keyboard.press('Home');
      await keyboard.press('Delete');
      django.rows('update campus_location set capacity = ? where id = ?', capacity + 1, before.id);
      await keyboard.press('Enter');
      await cells.formSays(new RegExp(`Someone else.*${capacity + 1}`));
      assert.equal(stored(before.id).capacity, capacity + 1);
      await click(page, `${cells.form} >>> [part=conflict] button`, 'Keep yours');
      await click(page, `${cells.form} >>> [part=save]`);
      await cells.isClosed();
      assert.deepEqual(stored(before.id), { ...before, capacity: capacity + 2 });
    });
  });
}

describe('A cell that the server does not let the editor change', () => {
  it('says so before anything is typed', async () => {
    django.rows(
      "delete from auth_group_permissions where permission_id in (select id from auth_permission where codename = 'change_location')",
    );
    const { page, cells } = await inAdmin('editor');
    await cells.open(`Capacity: ${firstLocation().name}`);
    await eventually(() => texts(page, 'pipit-listing >>> [part=error]'), /permission/);
    assert.equal(await page.$(cells.form), null);
  });
});

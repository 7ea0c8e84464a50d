import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, fill, texts } from '../../integration/support/browser-pages.js';

export function testFields(wagtail, open) {
  it('links a foreign key to Wagtail’s own chooser, and saves it with a many-to-many', async () => {
    const id = wagtail.newEvent('Fields');
    const editor = await open('editor', id);
    const city = editor.chooser('city');
    await eventually(city.titles, ['Lyon']);
    await editor.chooseCountry('country', 'Austria');
    await eventually(city.titles, []);
    await city.open();
    await eventually(() => texts(editor.page, city.part('chip')), ['Country: Austria']);
    await eventually(async () => (await city.rows())[0], 'Vienna');
    // Wagtail's own shortcuts, such as "/" and "[", must not take the keys.
    await editor.page.keyboard.type('[/?');
    assert.equal(await editor.page.$eval(city.part('search'), (box) => box.value), '[/?');
    await city.search('gra');
    await city.clickRow('Graz');
    await editor.suggest('people', 'noe', 'Emmy Noether');
    await editor.save();
    const draft = wagtail.draft(id);
    assert.deepEqual([draft.country, draft.city], ['AT', wagtail.cityId('Graz', 'AT')]);
    assert.deepEqual(
      draft.people.sort(),
      ['Emmy Noether', 'Marie Curie'].map((name) => wagtail.idOf('person', name)),
    );
  });

  it('links each inline row to its own country, after adding and moving', async () => {
    const id = wagtail.newEvent('Rows');
    const editor = await open('editor', id);
    await click(editor.page, '#id_talks-ADD');
    await fill(editor.page, '#id_talks-1-title', 'Second');
    await editor.chooseCountry('talks-1-country', 'Argentina');
    await editor.press('talks-1-title', 'Move up');
    const city = editor.chooser('talks-1-city');
    await city.open();
    await eventually(async () => (await city.rows())[0], 'Buenos Aires');
    await editor.page.keyboard.press('ArrowDown');
    await editor.page.keyboard.press('Enter');
    await editor.save('[name=action-publish]');
    assert.deepEqual(
      wagtail.rows(
        'select title, name from events_talk t join events_city c on c.id = city_id where page_id = ? order by sort_order',
        id,
      ),
      [
        { title: 'Second', name: 'Buenos Aires' },
        { title: 'Welcome', name: 'Lyon' },
      ],
    );
  });

  it('refuses a posted city of another country, in a field, a row and a block', async () => {
    const id = wagtail.newEvent('Forged');
    const before = wagtail.draft(id);
    const editor = await open('editor', id);
    for (const name of ['city', 'talks-0-city', 'body-0-value-city']) {
      assert.match(await editor.post({ [name]: wagtail.cityId('Graz', 'AT') }), /This choice does not go with/, name);
    }
    assert.deepEqual(wagtail.draft(id), before);
  });

  it('saves every value as it was when Pipit’s elements never load', async () => {
    const id = wagtail.newEvent('Blocked');
    const pick = ({ city, venue, people, body }) => ({ city, venue, people, body });
    const before = pick(wagtail.draft(id));
    const editor = await open('editor', id);
    await editor.page.setCacheEnabled(false);
    await editor.page.setRequestInterception(true);
    editor.page.on('request', (request) =>
      request.url().endsWith('/pipit.js')
        ? request.respond({ contentType: 'text/javascript', body: '' })
        : request.continue(),
    );
    await editor.page.reload();
    await fill(editor.page, '#id_title', 'Still here');
    await editor.save();
    assert.deepEqual(pick(wagtail.draft(id)), before);
  });

  it('takes Wagtail’s colours, light and dark', async () => {
    const { page, chooser } = await open('editor', wagtail.pageId('Symmetry and conservation'));
    await chooser('city').open();
    const backgroundOf = (selector) => page.$eval(selector, (element) => getComputedStyle(element).backgroundColor);
    const seen = [];
    for (const value of ['light', 'dark']) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      seen.push(await backgroundOf('html'));
      assert.equal(await backgroundOf(chooser('city').part('dialog')), seen.at(-1));
    }
    assert.notEqual(...seen);
  });
}

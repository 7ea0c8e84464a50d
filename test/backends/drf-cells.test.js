/** Cells and duplicated rows on real DRF, whose OPTIONS reply gives each field. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useServer } from '../conformance/backend.js';
import { attribute, usePageOn } from '../conformance/in-browser.js';
import { click, eventually, fill, texts } from '../integration/support/browser-pages.js';
import { cellsOn, watchWrites } from '../integration/support/cell-driver.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { start } from '../servers/django/server.js';

describe('Editing in place on DRF', () => {
  const server = useServer(start);
  const open = usePageOn(server);
  const event = async (at) => (await server.stored()).events[at];

  function listingOf(api, columns) {
    const editable = columns.map((column) => ({ ...(column.field ? column : { field: column }), editable: true }));
    return open(
      `<pipit-listing src="/drf/${api}/events/" columns=${attribute(['title', ...editable])}></pipit-listing>`,
    );
  }

  it('saves a field of each type, one at a time, and undoes the last', async () => {
    const before = await event(0);
    const page = await listingOf('page', ['status', 'seats', 'starts', 'featured', 'note']);
    const [cells, writes, { keyboard }] = [cellsOn(page), watchWrites(page), page];
    const status = before.status === 'live' ? 'draft' : 'live';
    await cells.openByDoubleClick(`Status: ${before.title}`);
    for (const [keys, next] of [
      [status, 'Seats'],
      ['1,250', 'Starts'],
      ['01022031', 'Featured'],
      [' ', 'Note'],
    ]) {
      await keyboard.type(keys);
      await keyboard.press('Tab');
      await cells.isOpen(`${next}: ${before.title}`);
    }
    await keyboard.type('One');
    await keyboard.down('Shift');
    await keyboard.press('Enter');
    await keyboard.up('Shift');
    await keyboard.type('Two\n');
    await cells.isClosed();
    const changes = { status, seats: 1250, starts: '2031-01-02', featured: !before.featured };
    assert.deepEqual(await event(0), { ...before, ...changes, note: 'One\nTwo' });
    await cells.undo();
    assert.deepEqual(await event(0), { ...before, ...changes });
    assert.deepEqual(writes.map(Object.keys).join(), 'status,seats,starts,featured,note,note');
  });

  for (const [at, api] of ['page', 'hyperlinked'].entries()) {
    it(`picks a related record and several, and undoes that, through the ${api} API`, async () => {
      const related = (field, list) => ({ field, type: 'relation', src: `/drf/${api}/${list}/` });
      const { cities, people } = await server.stored();
      const before = await event(at);
      const page = await listingOf(api, [related('city', 'cities'), related('speakers', 'people')]);
      const cells = cellsOn(page);
      const chooser = chooserAt(page, `${cells.form} >>> pipit-chooser`);
      const [bonn, added] = [
        cities.find(({ name }) => name === 'Bonn'),
        people.find(({ id }) => !before.speakers.includes(id)),
      ];
      await cells.open(`City: ${before.title}`);
      await eventually(chooser.titles, [cities.find(({ id }) => id === before.city).name]);
      await chooser.open();
      await chooser.search('Bonn');
      await chooser.clickRow('Bonn');
      await eventually(chooser.titles, ['Bonn']);
      await page.keyboard.press('Tab');
      await cells.isOpen(`Speakers: ${before.title}`);
      await chooser.open();
      await chooser.clickRow(added.name);
      await click(page, chooser.part('confirm'));
      await click(page, `${cells.form} >>> [part=save]`);
      await cells.isClosed();
      const speakers = [...before.speakers, added.id].sort((a, b) => a - b);
      assert.deepEqual(await event(at), { ...before, city: bonn.id, speakers });
      await eventually(
        async () => (await texts(page, 'pipit-listing >>> [part=row]'))[at],
        new RegExp(`Bonn.*${added.name}`),
      );
      await cells.undo();
      assert.deepEqual(await event(at), { ...before, city: bonn.id });
    });
  }

  it('stores a duplicated row beside its original', async () => {
    const { id, talks } = await event(0);
    const page = await open(`<pipit-form src="/drf/page/events/" item-id="${id}"></pipit-form>`);
    await click(page, 'pipit-form >>> [part=duplicate-row]');
    await fill(page, 'pipit-form >>> [name="talks.1.title"]', 'Again\n');
    await eventually(async () => (await event(0)).talks, talks.toSpliced(1, 0, { ...talks[0], title: 'Again' }));
  });
});

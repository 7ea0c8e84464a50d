import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { eventually } from '../../integration/support/browser-pages.js';
import { addListing, cellsOn } from '../../integration/support/cell-driver.js';

const COLUMNS = ['name', 'capacity'].map((field) => ({ field, editable: true }));

/** Wagtail's shortcuts for its search, its sidebar and its list of shortcuts. */
const SHORTCUTS = '/[]?';

const stateOfWagtail = (page) =>
  page.evaluate(() => [document.body.className, !!document.querySelector('.w-dialog:not([aria-hidden=true])')]);

export function testCells(wagtail, _, openPage) {
  let site;
  before(async () => (site = await wagtail.twin({ DJANGO_SETTINGS_MODULE: 'cases.api_settings' })));
  after(() => site?.close());

  for (const account of ['editor', 'superuser']) {
    it(`lets the ${account} type Wagtail’s shortcuts into a cell, save, cancel and undo`, async () => {
      const stored = () => wagtail.row('select * from events_venue order by id');
      const venue = stored();
      const page = await openPage();
      const [cells, { keyboard }] = [cellsOn(page), page];
      await site.signIn(page, account, '/admin/');
      await addListing(page, 'main .w-dashboard', { src: '/api/venues/', columns: COLUMNS, unscoped: '' });
      await cells.openByDoubleClick(`Capacity: ${venue.name}`);
      const state = await stateOfWagtail(page);
      await keyboard.type('5');
      await keyboard.press('Escape');
      await cells.isClosed();
      await keyboard.press('ArrowLeft');
      await keyboard.press('F2');
      // The first come while the cell is opening, and the others once it is open.
      await keyboard.type(SHORTCUTS);
      await cells.isOpen(`Name: ${venue.name}`);
      await keyboard.type(`${SHORTCUTS}\n`);
      await eventually(stored, { ...venue, name: SHORTCUTS.repeat(2) });
      await cells.isClosed();
      assert.deepEqual(await stateOfWagtail(page), state);
      await cells.undo();
      assert.deepEqual(stored(), venue);
    });
  }
}

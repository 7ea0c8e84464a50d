import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useScenes } from '../support/scenes.js';
import { eventually, found, useBrowser } from './support/browser-pages.js';
import { cellsOn } from './support/cell-driver.js';

const scenes = useScenes();
const openPage = useBrowser();
const WIDTH = 360;
const FINGER = 44;

describe('An editable cell on a phone', () => {
  for (const narrow of ['stack', 'scroll']) {
    it(`is opened, saved and undone by taps, within the screen (${narrow})`, async () => {
      const page = await openPage();
      const cells = cellsOn(page);
      await page.setViewport({ width: WIDTH, height: 640, isMobile: true, hasTouch: true });
      await page.goto(scenes.url('editableListing'));
      await found(page, cells.button('Seats: Lecture 1'));
      await page.$eval(
        'pipit-listing',
        (listing, value) =>
          Object.assign(listing, { narrow: value, columns: ['venue', 'speaker', ...listing.columns] }),
        narrow,
      );
      await eventually(async () => !!(await page.$('pipit-listing >>> [data-stacked]')), narrow === 'stack');
      const tap = async (selector) => {
        const target = await found(page, selector);
        await target.scrollIntoView();
        const { x, width, height } = await target.boundingBox();
        assert.ok(width >= FINGER && height >= FINGER && x >= 0 && x + width <= WIDTH, selector);
        await target.tap();
      };
      await tap(cells.button('Seats: Lecture 1'));
      await cells.isOpen('Seats: Lecture 1');
      await page.keyboard.type('15');
      await tap(`${cells.form} >>> [part=save]`);
      await cells.isClosed();
      assert.equal(scenes.api.tables.events[0].seats, 15);
      await tap('pipit-listing >>> [part=undo]');
      await eventually(() => scenes.api.tables.events[0].seats, 10);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), WIDTH);
    });
  }
});

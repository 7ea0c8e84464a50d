/** Phones as Chromium emulates them, a window zoomed to 400%, and forced colours. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useScenes } from '../support/scenes.js';
import { click, eventually, found, texts, useBrowser } from './support/browser-pages.js';

const openPage = useBrowser();
const scenes = useScenes();

const IN_LISTING = (selector) => `pipit-listing >>> ${selector}`;
const IN_CHOOSER = (selector) => `pipit-chooser >>> ${selector}`;

async function visit(scene, width, height, touch = true) {
  const page = await openPage();
  await page.setViewport({ width, height, isMobile: touch, hasTouch: touch });
  await page.goto(scenes.url(scene), { waitUntil: 'networkidle0' });
  return page;
}

const boxesOf = (page, selector) =>
  page.$$eval(selector, (matches) =>
    matches.filter((one) => one.checkVisibility()).map((one) => one.getBoundingClientRect().toJSON()),
  );
const boxOf = async (page, selector) => (await boxesOf(page, selector))[0];
const isStacked = async (page) => !!(await page.$(IN_LISTING('table[data-stacked]')));
const selected = (page) => page.$eval('pipit-listing', (listing) => listing.selected.map(({ id }) => id));

/** Whether the middle of the focused control, and its top and bottom, are in the window with nothing over them. */
const focusIsInSight = (page) =>
  page.evaluate(() => {
    let control = document.activeElement;
    while (control.shadowRoot?.activeElement) control = control.shadowRoot.activeElement;
    const { x, width, top, bottom } = control.getBoundingClientRect();
    const isOnTop = (y) => control.contains(control.getRootNode().elementFromPoint(x + width / 2, y));
    return [top + 2, bottom - 2].every(isOnTop) || control.outerHTML;
  });

/** The controls that are too small for a finger, or whose text iOS would zoom in on. */
const unfitControls = (page) =>
  page.$$eval('main >>> :is(button, a, input, select, textarea, summary)', (matches) =>
    matches
      .filter((one) => one.getRootNode() !== document && one.checkVisibility())
      .filter((one) => {
        const { width, height } = (one.closest('label:has(> [type=checkbox])') ?? one).getBoundingClientRect();
        const isTyped = one.matches('input:not([type=checkbox]),select,textarea');
        return Math.min(width, height) < 43.9 || (isTyped && parseFloat(getComputedStyle(one).fontSize) < 16);
      })
      .map((one) => one.outerHTML),
  );

/** What axe finds against WCAG 2.2 AA, whose rule on targets it leaves off by default. */
async function violations(page) {
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const result = await page.evaluate((runOnly) => window.axe.run('main > div > :last-child', { runOnly }), runOnly);
  return result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe('With a mouse at 320 px', () => {
  for (const scene of ['several', 'tokens', 'listing', 'deep', 'tiles']) {
    it(`${scene} passes axe`, async () => {
      const page = await visit(scene, 320, 640, false);
      if (['deep', 'tiles'].includes(scene)) {
        await click(page, IN_CHOOSER('[part=open]'));
        await found(page, IN_CHOOSER('[aria-busy=false] [part=row]'));
      }
      assert.deepEqual(await violations(page), []);
    });
  }
});

describe('With a finger at 320 px', () => {
  for (const scene of 'required typeahead several tokens kinds severalKinds deep tiles slug panel form listing plainListing scrollingListing treeListing'.split(
    ' ',
  )) {
    it(`${scene} fits, with targets of 44 px and text boxes of 16`, async () => {
      const page = await visit(scene, 320, 640);
      await eventually(() => unfitControls(page), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      if (!(await page.$(IN_CHOOSER('[part=open]:not(:disabled,[aria-disabled])')))) return;
      await click(page, IN_CHOOSER('[part=open]'));
      await found(page, IN_CHOOSER('[part=row]'));
      await eventually(() => unfitControls(page), []);
    });
  }

  it('a tap moves a pick', async () => {
    for (const scene of ['several', 'tokens']) {
      const page = await visit(scene, 320, 640);
      await page.tap(IN_CHOOSER('[part=move-down]'));
      await eventually(() => page.$eval('pipit-chooser', ({ values }) => values), ['2', '1', '3']);
    }
  });
});

describe('A listing on a phone', () => {
  it('stacks its rows, and they can be sorted, ticked and acted on', async () => {
    const page = await visit('listing', 375, 667);
    await eventually(() => isStacked(page));
    assert.ok((await boxOf(page, IN_LISTING('table'))).width <= 375);
    await page.select(IN_LISTING('[part=sort]'), '-seats');
    await eventually(async () => (await texts(page, IN_LISTING('[part=edit]')))[0], 'Lecture 30');
    await page.tap(IN_LISTING('td.lead'));
    await eventually(() => selected(page), [30]);
    assert.ok((await boxOf(page, IN_LISTING('[part=bar]'))).height < 56);
    await page.tap(IN_LISTING('.bar [part=more]'));
    await click(page, IN_LISTING('[part=select-matching]'));
    await eventually(async () => (await selected(page)).length, 30);
    await page.tap(IN_LISTING('.bar [part=more]'));
    await click(page, IN_LISTING('[role=menuitem]'), 'Delete');
    await eventually(() => texts(page, IN_LISTING('h2')), ['Delete: 30 records?']);
  });

  it('stays a table if it fits, if it is told to scroll, or once the window is wide', async () => {
    for (const scene of ['slimListing', 'scrollingListing'])
      assert.equal(await isStacked(await visit(scene, 375, 667)), false);
    const page = await visit('listing', 1280, 800, false);
    assert.equal((await boxOf(page, IN_LISTING('td'))).height, 35);
    for (const width of [375, 1280, 320]) {
      await page.setViewport({ width, height: 800 });
      await eventually(() => isStacked(page), width < 500);
    }
  });

  it('ticks the row whose cell is tapped, just under its box', async () => {
    for (const scene of ['listing', 'scrollingListing']) {
      const page = await visit(scene, 375, 667);
      const { x, width, bottom } = await boxOf(page, IN_LISTING('td.lead input'));
      await page.touchscreen.tap(x + width / 2, bottom + 6);
      await eventually(() => selected(page), [1]);
    }
  });

  it('shows the top of the page that a tap turns to', async () => {
    const page = await visit('listing', 375, 667);
    await click(page, IN_LISTING('[part=next]'));
    await eventually(async () => (await texts(page, IN_LISTING('[part=edit]')))[0], 'Lecture 21');
    assert.ok((await boxOf(page, IN_LISTING('[part=row]'))).top >= 0);
  });
});

describe('At 400%', () => {
  for (const scene of ['listing', 'scrollingListing']) {
    it(`no stop of ${scene} is under the bulk bar or the headings`, async () => {
      const page = await visit(scene, 320, 256, false);
      await page.focus(IN_LISTING('td.lead input'));
      await page.keyboard.press('Space');
      await eventually(() => selected(page), [1]);
      for (let stop = 0; stop < 48; stop++) {
        await eventually(() => focusIsInSight(page));
        if (stop === 24) await page.keyboard.down('Shift');
        await page.keyboard.press('Tab');
      }
    });
  }

  it('nor is a stop of a modal under its Confirm button', async () => {
    const page = await visit('several', 320, 256, false);
    await click(page, IN_CHOOSER('[part=open]'));
    await found(page, IN_CHOOSER('[data-short] [part=row]'));
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Tab', 'Tab', 'Tab', 'Tab']) {
      await page.keyboard.press(key);
      await eventually(() => focusIsInSight(page));
    }
  });
});

describe('A modal on a phone', () => {
  const rowsAbove = async (page, edge) =>
    (await boxesOf(page, IN_CHOOSER('[part=row]'))).filter(({ bottom }) => bottom <= edge).length;

  it('has four rows in a short window, and no pager for one page', async () => {
    const page = await visit('required', 375, 340);
    await click(page, IN_CHOOSER('[part=open]'));
    await eventually(() => rowsAbove(page, 340), 4);
    assert.deepEqual(await boxesOf(page, IN_CHOOSER('.pager > :not(.unseen)')), []);
  });

  it('ends where a keyboard begins', async () => {
    const page = await visit('several', 375, 667);
    await click(page, IN_CHOOSER('[part=open]'));
    await found(page, IN_CHOOSER('[part=row]'));
    // Emulation has no keyboard. This is how a browser tells of one.
    await page.evaluate(() => {
      Object.defineProperty(visualViewport, 'height', { value: 340 });
      visualViewport.dispatchEvent(new Event('resize'));
    });
    await eventually(async () => (await boxOf(page, IN_CHOOSER('dialog'))).bottom, 340);
    assert.ok((await boxOf(page, IN_CHOOSER('[part=confirm]'))).bottom <= 340);
    assert.equal(await rowsAbove(page, 340), 3);
  });

  it('folds a long path to a line, and unfolds it', async () => {
    const page = await visit('deep', 375, 667);
    await click(page, IN_CHOOSER('[part=open]'));
    const crumbs = async () => (await boxesOf(page, IN_CHOOSER('[part=crumb]'))).length;
    await eventually(crumbs, 2);
    assert.equal((await boxOf(page, IN_CHOOSER('nav'))).height, 44);
    await page.tap(IN_CHOOSER('[aria-label="Show the whole path"]'));
    await eventually(crumbs, 13);
    await click(page, IN_CHOOSER('[part=crumb]'), 'Department 5');
    await eventually(() => texts(page, IN_CHOOSER('[part=row]')), ['Department 6']);
    assert.equal(await crumbs(), 2);
  });
});

it("In dark forced colours, a match has the system's colours for a mark", async () => {
  const page = await visit('required', 800, 600, false);
  const features = [
    { name: 'forced-colors', value: 'active' },
    { name: 'prefers-color-scheme', value: 'dark' },
  ];
  await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
  await click(page, IN_CHOOSER('[part=open]'));
  await (await found(page, IN_CHOOSER('[part=search]'))).type('Ly');
  const [drawn, system] = await (
    await found(page, IN_CHOOSER('mark'))
  ).evaluate((mark) => {
    const model = mark.appendChild(document.createElement('i'));
    model.style.cssText = 'color: MarkText; background: Mark';
    return [mark, model]
      .map((one) => getComputedStyle(one))
      .map(({ color, backgroundColor }) => [color, backgroundColor]);
  });
  assert.deepEqual(drawn, system);
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, useBrowser, valueOf } from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { FIELDS, pageWith, useHostServer } from './support/host-server.js';

const host = useHostServer(useBrowser());
const head = `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">
  <script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js"></script>`;

async function openModal(fields) {
  const body = `<button id="edit" data-bs-toggle="modal" data-bs-target="#modal">Edit</button>
    <div id="modal" class="modal" tabindex="-1"><div class="modal-dialog modal-dialog-scrollable"><div class="modal-content">
      <form class="modal-body">${fields}</form>
    </div></div></div>`;
  const page = await host.open({ '/': () => pageWith(body, { head }) });
  await click(page, '#edit');
  await eventually(() => page.evaluate(() => document.activeElement.id), 'modal');
  return page;
}

const modalShows = (page) => page.$eval('#modal', (modal) => modal.checkVisibility());
const focusedPart = (page) =>
  page.evaluate(() => document.activeElement.shadowRoot?.activeElement?.getAttribute('part'));

describe('a chooser inside a Bootstrap modal', () => {
  it('takes typing and a pick, and gives the focus back', async () => {
    const page = await openModal(FIELDS['wrapping a select']());
    const city = chooserAt(page);
    await city.open();
    await page.keyboard.type('nan');
    await eventually(city.rows, ['Nantes']);
    await city.clickRow('Nantes');
    await eventually(() => focusedPart(page), 'open');
    assert.deepEqual([await valueOf(page, '[name=city]'), await modalShows(page)], ['3', true]);
  });

  it('closes one layer for each Escape, and the focus returns to each opener', async () => {
    const page = await openModal(FIELDS.standalone());
    const city = chooserAt(page);
    await city.open();
    await page.keyboard.type('ly');
    await page.keyboard.press('Escape');
    await eventually(city.isOpen, false);
    assert.deepEqual([await focusedPart(page), await modalShows(page)], ['open', true]);
    await page.keyboard.press('Escape');
    await eventually(() => modalShows(page), false);
    await eventually(() => page.evaluate(() => document.activeElement.id), 'edit');
  });

  it('shows suggestions beyond the edge of the modal, and Escape closes only those', async () => {
    const page = await openModal('<pipit-chooser name="city" src="/api/cities/" typeahead></pipit-chooser>');
    const city = chooserAt(page);
    const suggestions = () =>
      page.$$eval(city.part('option'), (all) => all.filter((one) => one.checkVisibility()).length);
    await click(page, city.part('input'));
    await page.keyboard.type('n');
    await eventually(suggestions, 5);
    await page.keyboard.press('Escape');
    await eventually(suggestions, 0);
    assert.ok(await modalShows(page));
    await page.keyboard.press('ArrowDown');
    await click(page, city.part('option'), 'Bonn');
    await eventually(city.titles, ['Bonn']);
    assert.ok(await modalShows(page));
  });
});

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually, fill } from '../../integration/support/browser-pages.js';

/** Keeps the reply to the page's next autosave back, until the page calls `release()`. */
function holdNextAutosave() {
  const { fetch } = window;
  window.fetch = async (url, init) => {
    const reply = await fetch(url, init);
    if (url !== document.querySelector('[data-edit-form]').action) return reply;
    window.fetch = fetch;
    return new Promise((resolve) => (window.release = () => resolve(reply)));
  };
}

export function testAutosave(wagtail, open) {
  it('saves a pick that is made just before an earlier autosave ends, and then rests', async () => {
    const id = wagtail.newEvent('Slow save');
    const editor = await open('editor', id, { autosave: true });
    const { page } = editor;
    await editor.watching();
    await page.evaluate(holdNextAutosave);
    await fill(page, '#id_title', 'Slower save');
    await page.waitForFunction(() => window.release);

    await page.$eval('[name=venue]', (select) => select.addEventListener('change', () => window.release()));
    await editor.chooser('venue').choose('Observatory');
    await eventually(() => wagtail.draft(id).venue, wagtail.idOf('venue', 'Observatory'));
    assert.equal(wagtail.draft(id).title, 'Slower save');
    const flags = ({ dataset }) => [dataset.wUnsavedForceValue, dataset.wUnsavedHasEditsValue];
    await eventually(() => page.$eval('[data-edit-form]', flags), ['false', 'false']);
  });
}

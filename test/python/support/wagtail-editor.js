import assert from 'node:assert/strict';
import { eventually, fill, navigateBy, texts } from '../../integration/support/browser-pages.js';
import { chooserAt } from '../../integration/support/chooser-driver.js';

/** In the page. A click on a field that is sliding or scrolling into place would miss it. */
async function untilStill() {
  const places = () => [...document.querySelectorAll('pipit-chooser')].map((one) => one.getBoundingClientRect().top);
  for (let before, stillFrames = 0; stillFrames < 15;) {
    await new Promise(requestAnimationFrame);
    const now = places().join();
    stillFrames = now === before ? stillFrames + 1 : 0;
    before = now;
  }
}

/** Works Wagtail's editor as an editor does. */
export function editorIn(page) {
  const editor = {
    page,
    chooser: (name) => chooserAt(page, `pipit-chooser:has([name="${name}"])`),
    /** Picks from a typeahead's suggestions, by keyboard. */
    async suggest(name, text, title) {
      const { part } = editor.chooser(name);
      await fill(page, part('input'), text);
      await eventually(async () => (await texts(page, part('option')))[0], title);
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
    },
    /** Picks with Wagtail's own chooser, from its first page. */
    async chooseCountry(name, country) {
      await page.$eval(`[id="id_${name}-chooser"] .unchosen button`, (button) => button.click());
      await eventually(async () => (await texts(page, '.modal.in [data-chooser-modal-choice]')).includes(country));
      await page.$$eval(
        '.modal [data-chooser-modal-choice]',
        (links, text) => links.find((link) => link.innerText === text).click(),
        country,
      );
      await eventually(() => page.$('.modal,.modal-backdrop'), null);
    },
    /** Presses a button of the block or row that holds a field, and waits until the rows have stopped moving. */
    async press(name, title) {
      await page.$eval(
        `[name="${name}"]`,
        (field, wanted) => {
          const row = field.closest('[data-streamfield-child],[data-inline-panel-child]');
          row.querySelector(`button[title="${wanted}"],button[aria-label="${wanted}"]`).click();
        },
        title,
      );
      await page.evaluate(untilStill);
    },
    async addBlock(label) {
      await page.$$eval('#body-root .c-sf-add-button, [data-contentpath=body] .c-sf-add-button', (all) =>
        all.at(-1).click(),
      );
      // Not with the mouse, since the list is still moving into place.
      const choose = (options, text) => options.findLast((option) => option.textContent === text).click();
      await eventually(() => page.$$eval('.w-combobox__option', choose, label).then(() => true));
      await page.evaluate(untilStill);
    },
    /** Resolves once Wagtail watches the form, and so would autosave a change. It takes its baseline twice in quick succession. */
    watching: () => page.waitForFunction(() => performance.now() > window.watchedSince + 500),
    /** Presses Save draft, and gives the errors that the editor then shows. */
    async submit(action = '.action-save') {
      const response = await navigateBy(page, () => page.$eval(action, (button) => button.click()));
      assert.equal(response.status(), 200);
      return texts(page, '.error-message');
    },
    async save(action) {
      assert.deepEqual(await editor.submit(action), []);
      assert.equal((await texts(page, '.messages .success')).length, 1);
    },
    /** Posts the form by hand with some entries changed, and gives the reply's text. */
    post: (changes) =>
      page.evaluate(async (entries) => {
        const form = document.querySelector('[data-edit-form]');
        const body = new FormData(form);
        for (const [name, value] of Object.entries(entries)) body.set(name, value);
        return (await fetch(form.action, { method: 'POST', body })).text();
      }, changes),
    /** The status of a request with the page's session, and its JSON if it has any. */
    fetch: (url) =>
      page.evaluate(async (path) => {
        const response = await fetch(path);
        return { status: response.status, url: response.url, ...(await response.json().catch(() => {})) };
      }, url),
    /** What a screen reader is told of a control. */
    async spoken(selector) {
      const { name, description } = await page.accessibility.snapshot({
        root: await page.$(selector),
        interestingOnly: false,
      });
      return { name, description };
    },
  };
  return editor;
}

/** Gives a function that signs in and opens an admin path, or a page's editor by its id. Autosave is off unless asked for. */
export const editorsOf =
  (wagtail, openPage) =>
  async (account, place, { autosave = false } = {}) => {
    const page = await openPage();
    await page.evaluateOnNewDocument((isOn) => {
      document.addEventListener('w-unsaved:watch-edits', () => (window.watchedSince = performance.now()));
      document.addEventListener('w-autosave:save', (event) => isOn || event.preventDefault());
    }, autosave);
    await wagtail.signIn(page, account, typeof place === 'number' ? `/admin/pages/${place}/edit/` : place);
    return editorIn(page);
  };

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { eventually, useBrowser } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { pageWith, useHostServer } from '../integration/support/host-server.js';
import { inFrontEnds, installFrontEnds, requireFrontEnd } from './support/front-ends.js';
import { assertAlike, toneOfDialog } from './support/looks.js';

const host = useHostServer(useBrowser());
const read = (path) => readFileSync(inFrontEnds(`node_modules/${path}`), 'utf8');

before(installFrontEnds);

async function tailwind(markup) {
  const source = `${read('tailwindcss/index.css')} @plugin "@tailwindcss/forms";
    @custom-variant dark (&:where([data-theme=dark] *));`;
  const loadModule = async (name) => ({ module: requireFrontEnd(name), base: '' });
  return (await requireFrontEnd('tailwindcss').compile(source, { loadModule })).build(markup.split(/[\s"]+/));
}

/** The classes of a page and of an input, and the attributes of one in error. */
const FRAMEWORKS = {
  "Tailwind's forms plugin": {
    sheet: tailwind,
    page: 'p-4 dark:bg-gray-900 dark:text-white',
    input: 'w-full rounded-lg border-gray-300 disabled:bg-gray-100 aria-invalid:border-red-600 dark:bg-gray-800',
    mark: (one) => (one.ariaInvalid = 'true'),
  },
  Bulma: {
    sheet: () => read('bulma/css/bulma.min.css'),
    page: 'p-4',
    input: 'input',
    mark: (one) => one.classList.add('is-danger'),
  },
  Pico: {
    sheet: () => read('@picocss/pico/css/pico.min.css'),
    page: 'container',
    input: '',
    mark: (one) => (one.ariaInvalid = 'true'),
  },
};

for (const [name, { sheet, page: around, input, mark }] of Object.entries(FRAMEWORKS)) {
  describe(name, () => {
    it('dresses standalone and wrapping fields as its inputs: dark, invalid and disabled too', async () => {
      const body = `<form class="${around}"><fieldset>
        <input type="text" id="native" value="Native" class="${input}">
        <pipit-chooser id="alone" src="/api/cities/" value="1"></pipit-chooser>
        <pipit-chooser id="around" src="/api/cities/"><input type="text" id="inner" value="2" class="${input}"></pipit-chooser>
        <pipit-slug id="slug" from="#native" value="slug"></pipit-slug>
      </fieldset></form>`;
      const css = await sheet(body);
      const page = await host.open({
        '/': () => pageWith(body, { head: '<link rel="stylesheet" href="/page.css">' }),
        '/page.css': () => new Response(css, { headers: { 'content-type': 'text/css' } }),
      });
      const alone = chooserAt(page, '#alone');
      const assertAllAlike = async () => {
        await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
        for (const field of [alone.part('field'), '#around >>> [part=field]', '#slug >>> input'])
          await assertAlike(page, field, '#native');
      };
      await assertAllAlike();

      await alone.open();
      assert.equal(await toneOfDialog(page, alone), 'light');
      await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
      await eventually(() => toneOfDialog(page, alone), 'dark');
      await page.keyboard.press('Escape');
      await page.mouse.move(0, 900);
      await assertAllAlike();

      for (const one of await page.$$('#native,#alone,#inner,#slug')) await one.evaluate(mark);
      await assertAllAlike();
      await page.evaluate(() => delete document.documentElement.dataset.theme);
      await page.$eval('fieldset', (fieldset) => (fieldset.disabled = true));
      await assertAllAlike();
    });
  });
}

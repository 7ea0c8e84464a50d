import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { build } from 'vite';
import { htmlPage } from '../../scripts/serve.js';
import { click, eventually, fill, formEntries, texts, useBrowser } from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { script, useHostServer } from './support/host-server.js';

const host = useHostServer(useBrowser());

async function bundle(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
  });
  return output[0].code;
}

const APPS = { 'React 19': 'test/integration/apps/react-form.js', 'Vue 3': 'test/integration/apps/vue-form.js' };
const START = "import '/pipit/chooser.js'; import '/pipit/slug.js'; import '/app.js';";

for (const [framework, entry] of Object.entries(APPS)) {
  describe(framework, () => {
    let code;
    before(async () => (code = await bundle(entry)));

    async function openApp() {
      const page = await host.open({
        '/': () => htmlPage(`<div id="app"></div><form id="other"></form><script type="module">${START}</script>`),
        '/app.js': () => script(code),
      });
      const [city, home, stops] = ['#city', '#home', '#stops'].map((id) => chooserAt(page, id));
      const state = async () => JSON.parse((await texts(page, 'output'))[0]);
      const titles = async () => [await city.titles(), await home.titles(), await stops.titles()];
      await eventually(titles, [['Paris'], ['Lyon'], ['Paris']]);
      return { page, city, home, stops, state, titles };
    }

    it("puts the user's picks and slug into the app's state", async () => {
      const { page, city, home, stops, state } = await openApp();
      await city.choose('Nantes');
      await home.choose('Bonn');
      await stops.open();
      await stops.clickRow('Berlin');
      await click(page, stops.part('confirm'));
      await fill(page, '#title', 'Open day');
      await eventually(state, {
        country: 'FR',
        city: '3',
        home: '5',
        stops: ['1', '4'],
        title: 'Open day',
        slug: 'open-day',
      });
      await fill(page, '#slug >>> input', 'My Own');
      await page.keyboard.press('Tab');
      await eventually(async () => (await state()).slug, 'my-own');
    });

    if (framework.startsWith('React')) {
      it('joins another form by the form attribute', async () => {
        const { page } = await openApp();
        assert.deepEqual(await formEntries(page, '#other'), [
          ['city', '2'],
          ['slug', 'apart'],
        ]);
      });
    }

    it('clears the bound value when the linked field changes, and restores it on changing back', async () => {
      const { page, city, state } = await openApp();
      await page.select('#country', 'DE');
      await eventually(async () => [(await state()).country, (await state()).city], ['DE', '']);
      await city.open();
      await eventually(city.rows, ['Berlin', 'Bonn']);
      await page.keyboard.press('Escape');
      assert.equal(await city.hint(), 'Cleared because country changed.');
      await page.select('#country', 'FR');
      await eventually(async () => [(await state()).country, (await state()).city], ['FR', '1']);
    });

    it('shows a record that the app loads, and neither clears its pick nor rewrites its slug', async () => {
      const { page, city, state, titles } = await openApp();
      await click(page, '#load');
      await eventually(titles, [['Berlin'], ['Bonn'], ['Bonn', 'Berlin']]);
      // Opening the modal makes both fields look at their sources again.
      await city.open();
      assert.deepEqual(await state(), {
        country: 'DE',
        city: '4',
        home: '5',
        stops: ['5', '4'],
        title: 'Loaded',
        slug: 'stored',
      });
      assert.equal(
        `${new URLSearchParams(await formEntries(page))}`,
        'country=DE&city=4&home=5&stops=5&stops=4&title=Loaded&slug=stored',
      );
    });
  });
}

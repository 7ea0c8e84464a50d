import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { build } from 'vite';
import { htmlPage } from '../../scripts/serve.js';
import { click, eventually, formEntries, texts, useBrowser } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { script, useHostServer } from '../integration/support/host-server.js';
import { inFrontEnds, installFrontEnds, requireFrontEnd } from './support/front-ends.js';

const host = useHostServer(useBrowser());

before(installFrontEnds);

const svelte = {
  name: 'svelte',
  transform: (code, filename) =>
    filename.endsWith('.svelte') ? requireFrontEnd('svelte/compiler').compile(code, { filename }).js : undefined,
};

/** The routes of a page that runs an app, with the elements imported first. */
async function bundled(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [svelte],
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: inFrontEnds(entry), formats: ['es'] },
      rolldownOptions: { treeshake: false },
    },
  });
  const start = "import '/pipit/index.js'; import '/app.js';";
  return {
    '/': () => htmlPage(`<main></main><script type="module">${start}</script>`),
    '/app.js': () => script(output[0].code),
  };
}

const APPS = {
  'Alpine 3': () => ({
    '/': () => htmlPage(readFileSync(inFrontEnds('alpine.html'))),
    '/alpine.js': () => script(readFileSync(inFrontEnds('node_modules/alpinejs/dist/cdn.min.js'))),
  }),
  'Svelte 5': () => bundled('svelte.js'),
  'Angular 20': () => bundled('angular.js'),
};

const stateOf = async (page) => JSON.parse((await texts(page, 'output'))[0]);
const submitted = async (page) => `${new URLSearchParams(await formEntries(page))}`;

for (const [name, routesOf] of Object.entries(APPS)) {
  describe(name, () => {
    it('binds one pick and several, both ways', async () => {
      const page = await host.open({ ...(await routesOf()), '/budget': () => new Response('') });
      const [city, stops] = ['#city', '#stops'].map((id) => chooserAt(page, id));
      const titles = async () => [await city.titles(), await stops.titles()];
      await eventually(titles, [['Paris'], ['Paris']]);
      await city.choose('Nantes');
      await stops.open();
      for (const row of ['Lyon', 'Bonn']) await stops.clickRow(row);
      await click(page, stops.part('confirm'));
      await eventually(() => stateOf(page), { city: '3', stops: ['1', '2', '5'] });
      await click(page, '#load');
      await eventually(titles, [['Berlin'], ['Bonn', 'Berlin']]);
      assert.match(await submitted(page), /^city=4&stops=5&stops=4/);
    });
  });
}

describe('a read-only panel whose value is fetched', () => {
  /** The reply waits until the panel has locked the empty control. */
  async function openAndLoad(routes) {
    let answer;
    const reply = new Promise((resolve) => (answer = resolve));
    const page = await host.open({ ...routes, '/budget': () => reply });
    await page.waitForSelector('[name=budget][readonly]');
    answer(new Response('1200'));
    await eventually(() => submitted(page), /budget=1200$/);
    await click(page, '[name=budget]');
    await page.keyboard.type('9');
    await page.keyboard.press('Tab');
    return page;
  }

  it("submits what Alpine's x-model has loaded", async () => {
    const page = await openAndLoad(APPS['Alpine 3']());
    assert.match(await submitted(page), /budget=1200$/);
  });

  it("keeps react-hook-form's state when the field is left, and through its reset", async () => {
    const page = await openAndLoad(await bundled('react-hook-form.js'));
    assert.deepEqual(await stateOf(page), { budget: '1200' });
    await click(page, 'button');
    assert.deepEqual([await stateOf(page), await submitted(page)], [{ budget: '1200' }, 'budget=1200']);
  });
});

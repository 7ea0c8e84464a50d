/** Pipit's choosers beside Wagtail's own, in one site served with Pipit and without. */
import { setTimeout as sleep } from 'node:timers/promises';
import { makeExistingSite } from '../../test/python/support/existing-site.js';
import { installWheel } from '../../test/python/support/installed-wheel.js';
import { browser, median, ms, verdict } from '../harness.js';

const ROUNDS = 9;
const LATENCY = { latency: 100, download: -1, upload: -1 };

/** Each field, with its target. */
const FIELDS = {
  Pages: ['related', 0.7],
  'Pages, at a saved pick': ['link', 0.7],
  Images: ['image', 0.64],
  Snippets: ['author', 0.48],
};

/** In the page. The click comes with no hover or focus before it, as a tap does. */
async function timeToRows(name) {
  const chooser = document.querySelector(`pipit-chooser:has([name=${name}])`)?.shadowRoot;
  const button =
    chooser?.querySelector('[part=open]') ?? document.querySelector(`#id_${name}-chooser [data-chooser-action-choose]`);
  const row = () =>
    chooser?.querySelector('[part=row]') ??
    document.querySelector('.modal :is(.choose-page, [data-chooser-modal-choice], .image-choice)');
  const start = performance.now();
  button.click();
  while (!row()?.offsetHeight) {
    if (performance.now() > start + 10_000) throw new Error(`The chooser of ${name} shows no rows.`);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return performance.now() - start;
}

async function editorOn(server) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const path = `/admin/pages/${server.idOf('wagtailcore_page', 'Biology post')}/edit/`;
  await server.signIn(page, 'editor', path);
  return {
    async time(name) {
      await page.emulateNetworkConditions(null);
      await page.goto(server.url(path), { waitUntil: 'networkidle0' });
      await page.emulateNetworkConditions(LATENCY);
      await sleep(200);
      return page.evaluate(timeToRows, name);
    },
    close: () => context.close().then(server.close),
  };
}

export async function wagtail() {
  const site = makeExistingSite(installWheel('wagtail'));
  const editors = [];
  for (const settings of ['with_pipit', 'without_pipit'])
    editors.push(await editorOn(await site.serve(settings, { prepare: ['probes.crowd', 'fill()'] })));
  console.log('A click to the first rows, in Wagtail’s editor:');
  for (const [label, [name, target]] of Object.entries(FIELDS)) {
    const times = editors.map(() => []);
    // The first round warms up, and makes the renditions.
    for (let round = 0; round <= ROUNDS; round++)
      for (const [index, editor] of editors.entries()) times[index].push(await editor.time(name));
    const [own, peer] = times.map((all) => median(all.slice(1)));
    console.log(`  ${label}: Pipit ${ms(own)}, Wagtail ${ms(peer)}; ${verdict(own / peer, target)}`);
  }
  for (const editor of editors) await editor.close();
  site.remove();
}

/** Loads real pages in a browser and adds up the gzipped code that each fetches. It fails beyond an alarm. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { fakeApi, numbered } from '../test/support/fake-api.js';
import { launchChromium } from './browser.js';
import { htmlPage, serve } from './serve.js';

const chooser = `<label>Country <select id="country"><option>FR</select></label>
  <pipit-chooser name="city" value="1" src="/api/rows/" linked-fields='{"country":"#country"}'></pipit-chooser>`;
const slug = '<input id="title"><pipit-slug name="slug" from="#title"></pipit-slug>';
const inContext = (body) =>
  `<pipit-context><script type="application/json">{"site":1,"sites":[{"id":1}]}</script>${body}</pipit-context>`;
const others = `<pipit-panel heading="Panel"></pipit-panel><pipit-form src="/api/rows/" fields='[{"name":"name"}]'></pipit-form>
  <pipit-listing src="/api/rows/" selectable exportable></pipit-listing>`;

const open = async (page) => {
  await page.locator('pipit-chooser >>> [part=open]').click();
  await page.waitForFunction(() => document.querySelector('pipit-chooser').shadowRoot.querySelector('[part=row]'));
};
const type = async (page) => {
  await page.type('#title', 'Crème brûlée');
  await page.waitForFunction(() => document.querySelector('pipit-slug').value === 'creme-brulee');
};

const PAGES = [
  { name: 'pipit.js, which shows a chooser', alarm: 32, body: '' },
  { name: 'Chooser, with its modal', alarm: 63, body: chooser, steps: [open] },
  { name: 'Slug, Latin title', alarm: 38, body: slug, steps: [type] },
  { name: 'All six elements, modal open', alarm: 110, body: inContext(chooser + slug + others), steps: [type, open] },
  { name: 'Chooser in a context', body: inContext(chooser) },
  { name: 'Chooser, multiple', body: chooser.replace('value="1"', 'multiple values="[1,2]"') },
  { name: 'Slug with formatters', body: slug.replace('from=', `formatters='["x"]' from=`), steps: [type] },
  { name: 'Slug with a uniqueness check', body: slug.replace('from=', 'src="/api/rows/" from='), steps: [type] },
];

const api = fakeApi({ rows: numbered(30) });
const server = await serve({
  folders: { '/dist/': 'dist' },
  handle(url, init) {
    if (url.pathname.startsWith('/api/')) return api.fetch(url, init);
    if (url.pathname === '/')
      return htmlPage(PAGES[url.search.slice(1)].body, {
        head: '<script type="module" src="/dist/browser/pipit.js"></script>',
      });
  },
});
const browser = await launchChromium();

for (const [index, { name, alarm, steps = [] }] of PAGES.entries()) {
  const page = await browser.newPage();
  const files = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && files.add(new URL(request.url()).pathname.slice(1)));
  await page.goto(`${server.origin}/?${index}`);
  for (const step of [...steps, undefined]) {
    await page.waitForNetworkIdle({ idleTime: 200 });
    await step?.(page);
  }
  await page.close();
  const sizes = [...files].map((file) => [file, gzipSync(readFileSync(file), { level: 9 }).length]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0) / 1000;
  const verdict = alarm ? `${total > alarm ? 'OVER' : 'within'} ${alarm} kB` : '';
  console.log(
    `${name.padEnd(32)} ${total.toFixed(2).padStart(6)} kB in ${String(files.size).padStart(2)} files  ${verdict}`,
  );
  if (process.argv.includes('--files'))
    for (const [file, size] of sizes) console.log(`    ${String(size).padStart(6)} ${file}`);
  if (alarm && total > alarm) process.exitCode = 1;
}

await browser.close();
server.close();

/** What an editor waits for on a slow link, with an empty cache. */
import { setTimeout as sleep } from 'node:timers/promises';
import { htmlPage, serve } from '../../scripts/serve.js';
import { firstPages } from '../first-pages.js';
import { browser, FOLDERS, median, ms, TOM_SELECT, verdict } from '../harness.js';

const LINK = { latency: 100, download: 1.6e6 / 8, upload: 750e3 / 8 };
const ROUNDS = 5;
const SELECT = '<select name="city"><option value="1" selected>Row 1</option></select>';

/** Each page says when it is usable, where to click, and when it shows rows from the server. */
const pipitPage = (dialect) => ({
  head: '<script type="module" src="/dist/browser/pipit.js"></script>',
  body: `<pipit-chooser src="/${dialect}/api/rows/" dialect="${dialect}">${SELECT}</pipit-chooser>`,
  usable: `document.querySelector('pipit-chooser')?.shadowRoot?.querySelector('[part=title]')?.textContent.includes('Row 1')`,
  opener: 'pipit-chooser >>> [part=open]',
  hasRows: `document.querySelector('pipit-chooser').shadowRoot.querySelector('[part=row]')`,
});

const TOM_SELECT_PAGE = {
  head: TOM_SELECT,
  body: `${SELECT}<script>new TomSelect('select', {
    valueField: 'id', labelField: 'name', searchField: 'name', preload: 'focus', loadThrottle: null,
    load: (text, give) => fetch('/drf/api/rows/?search=' + text).then((reply) => reply.json()).then(({ results }) => give(results)),
  })</script>`,
  usable: `document.querySelector('.ts-control .item')`,
  opener: '.ts-control',
  hasRows: `document.querySelectorAll('.ts-dropdown .option').length > 1`,
};

const DIALECTS = Object.keys(firstPages);
const PAGES = [TOM_SELECT_PAGE, ...DIALECTS.map(pipitPage)];

const stopwatch = ({ usable, hasRows }) => `<script>
  const when = async (check) => {
    while (!check()) {
      if (performance.now() > 10000) throw new Error("Nothing came of " + check);
      await new Promise((resolve) => setTimeout(resolve));
    }
    document.body.offsetHeight;
    return performance.now();
  };
  window.usable = when(() => ${usable});
  window.opened = new Promise((resolve) => addEventListener("pointerdown", ({ timeStamp }) =>
    resolve(when(() => ${hasRows}).then((time) => time - timeStamp)), true));
</script>`;

async function visit(origin, index) {
  const page = await browser.newPage();
  await page.setCacheEnabled(false);
  await page.goto(`${origin}/blank`);
  await page.emulateNetworkConditions(LINK);
  await page.goto(`${origin}/?${index}`);
  const usable = await page.evaluate(() => window.usable);
  const { x, y, height } = await (await page.$(PAGES[index].opener)).boundingBox();
  await sleep(usable + 1000 - (await page.evaluate(() => performance.now())));
  // A tap, since a mouse would hover first.
  await page.touchscreen.tap(x + 10, y + height / 2);
  const opened = await page.evaluate(() => window.opened);
  await page.close();
  return { usable, opened };
}

export async function network() {
  const server = await serve({
    folders: FOLDERS,
    gzip: true,
    handle(url) {
      if (url.pathname === '/blank') return htmlPage('');
      const [, dialect, id] = /^\/(.+)\/api\/rows\/(\d*)/.exec(url.pathname) ?? [];
      if (dialect) return firstPages[dialect](id);
      const shown = url.pathname === '/' && PAGES[url.search.slice(1)];
      if (shown) return htmlPage(shown.body, { head: stopwatch(shown) + shown.head });
    },
  });
  const visits = PAGES.map(() => []);
  // The peer comes again before every fourth dialect, so that a slow spell of the machine falls on both.
  const turns = DIALECTS.flatMap((_, index) => (index % 4 ? [index + 1] : [0, index + 1]));
  for (let round = 0; round < ROUNDS; round++)
    for (const index of turns) visits[index].push(await visit(server.origin, index));
  server.close();

  const medians = (key) => visits.map((all) => median(all.map((one) => one[key])));
  const [peerUsable, ...allUsable] = medians('usable');
  const usable = median(allUsable);
  console.log(
    `Navigation to a usable chooser: Pipit ${ms(usable)}, Tom Select ${ms(peerUsable)}; ${verdict(usable / peerUsable, 1)}`,
  );
  const [peer, ...own] = medians('opened');
  console.log(`A click a second later, to the first rows: Tom Select ${ms(peer)}`);
  for (const [index, time] of own.entries())
    console.log(`  ${DIALECTS[index]}: ${ms(time)}; ${verdict(time / peer, 1.1)}`);
}

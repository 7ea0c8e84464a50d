/** What an editor waits for on a slow link, with an empty cache. */
import { setTimeout as sleep } from 'node:timers/promises';
import { htmlPage, serve } from '../../scripts/serve.js';
import { firstPages } from '../first-pages.js';
import { browser, FOLDERS, median, ms, TOM_SELECT, verdict } from '../harness.js';

const LINK = { latency: 100, download: 1.6e6 / 8, upload: 750e3 / 8 };
const ROUNDS = 3;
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
  window.opened = new Promise((resolve) => addEventListener("pointerover", ({ timeStamp }) =>
    resolve(when(() => ${hasRows}).then((time) => time - timeStamp)), { capture: true, once: true }));
</script>`;

/** The pointer presses as soon as it arrives, so a hover gains nothing. */
const POINTERS = {
  'A tap': { target: 1.1, press: (page, x, y) => page.touchscreen.tap(x, y) },
  'A mouse click': { target: 1.05, press: (page, x, y) => page.mouse.click(x, y) },
};

async function visit(origin, index, { press }) {
  const page = await browser.newPage();
  await page.setCacheEnabled(false);
  await page.goto(`${origin}/blank`);
  await page.emulateNetworkConditions(LINK);
  await page.goto(`${origin}/?${index}`);
  const usable = await page.evaluate(() => window.usable);
  const { x, y, height } = await (await page.$(PAGES[index].opener)).boundingBox();
  await sleep(usable + 1000 - (await page.evaluate(() => performance.now())));
  await press(page, x + 10, y + height / 2);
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
  const visits = [];
  // The peer comes again before every fourth dialect, so that a slow spell of the machine falls on both.
  const turns = DIALECTS.flatMap((_, index) => (index % 4 ? [index + 1] : [0, index + 1]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [pointer, way] of Object.entries(POINTERS))
      for (const index of turns) visits.push({ index, pointer, ...(await visit(server.origin, index, way)) });
  }
  server.close();

  const medians = (key, some) =>
    PAGES.map((_, at) => median(some.filter(({ index }) => index === at).map((one) => one[key])));
  const [peerUsable, ...allUsable] = medians('usable', visits);
  const usable = median(allUsable);
  console.log(
    `Navigation to a usable chooser: Pipit ${ms(usable)}, Tom Select ${ms(peerUsable)}; ${verdict(usable / peerUsable, 1)}`,
  );
  for (const [name, { target }] of Object.entries(POINTERS)) {
    const [peer, ...own] = medians(
      'opened',
      visits.filter(({ pointer }) => pointer === name),
    );
    console.log(`${name} a second later, from the pointer's arrival to the first rows: Tom Select ${ms(peer)}`);
    for (const [index, time] of own.entries())
      console.log(`  ${DIALECTS[index]}: ${ms(time)}; ${verdict(time / peer, target)}`);
    console.log(`  The median dialect: ${ms(median(own))}; ${verdict(median(own) / peer, target)}`);
  }
}

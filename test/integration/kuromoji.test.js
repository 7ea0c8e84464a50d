/** Runs both halves of the recipe in docs/slugify.md, as they are printed there, on the real analyser. */
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { slugify } from '../../dist/core/slugify/index.js';
import { htmlPage, serve } from '../../scripts/serve.js';
import { click, eventually, useBrowser, valueOf } from './support/browser-pages.js';

const [onServer, inPage] = [
  ...readFileSync('docs/slugify.md', 'utf8')
    .split('## Japanese')[1]
    .matchAll(/```js\n([^]*?)```/g),
].map(([, code]) => code);

const PAGE = `<form><input id="title"><pipit-slug from="#title" prefix="example.jp/news/"><input id="slug" maxlength="30"></pipit-slug></form>
  <script type="module" src="/pipit/pipit.js"></script><script type="module">${inPage}</script>`;

describe('The recipe for Japanese', () => {
  const openPage = useBrowser();
  let romanize, server;
  before(async () => {
    // Beside this file, so that its import is found.
    const file = new URL('kuromoji-recipe.tmp.js', import.meta.url);
    writeFileSync(file, onServer);
    ({ romanize } = await import(file).finally(() => rmSync(file)));
    const handle = ({ pathname, searchParams }) =>
      ({
        '/': () => htmlPage(PAGE, { lang: 'ja' }),
        '/romanize': () => new Response(romanize(searchParams.get('title'))),
      })[pathname]?.();
    server = await serve({ folders: { '/pipit/': 'dist/browser' }, handle });
  });
  after(() => server.close());

  it('reads words, particles and endings', async () => {
    for (const [title, slug] of [
      ['東京の天気予報', 'toukyou-no-tenki-yohou'],
      ['私は学校へ行った。', 'watashi-wa-gakkou-e-itta'],
      ['C++入門 1.5', 'c-plus-plus-nyuumon-1-5'],
    ]) {
      assert.equal(await slugify(title, { locale: 'ja', romanize, style: 'readable' }), slug);
    }
  });

  it('fills the field from the server', async () => {
    const page = await openPage(server.origin);
    await page.waitForFunction(() => document.querySelector('pipit-slug').hasUpdated);
    await click(page, '#title');
    await page.keyboard.sendCharacter('東京の天気予報');
    await eventually(() => valueOf(page, '#slug'), 'toukyou-no-tenki-yohou');
  });

  it('takes the slug from a URL that is really pasted', async () => {
    const page = await openPage(server.origin);
    await page.waitForFunction(() => document.querySelector('pipit-slug').hasUpdated);
    await page.$eval(
      '#title',
      (title) => ((title.value = 'https://example.jp/news/spring-festival-2026/'), title.select()),
    );
    await page.keyboard.press('c', { commands: ['Copy'] });
    await click(page, '#slug');
    await page.keyboard.press('v', { commands: ['Paste'] });
    await eventually(() => valueOf(page, '#slug'), 'spring-festival-2026');
  });
});

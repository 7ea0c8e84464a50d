import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { slugify } from '../../../src/core/slugify/index.ts';
import { slugInUrl } from '../../../src/core/slugify/slug-in-url.ts';

function gives(cases, options) {
  for (const [title, locale, slug] of cases) {
    it(`${title} (${locale}) gives "${slug}"`, async () =>
      assert.equal(await slugify(title, { locale, ...options }), slug));
  }
}

describe('Chinese is read by words', () =>
  gives([
    ['重庆银行', 'zh', 'chong-qing-yin-hang'],
    ['重慶銀行', 'zh-Hant', 'chong-qing-yin-hang'],
    ['行人很重要', undefined, 'xing-ren-hen-zhong-yao'],
    ['音樂會：睡覺', 'zh-TW', 'yin-yue-hui-shui-jiao'],
    ['iPhone15绿色版', 'zh', 'iphone15-lu-se-ban'],
    ['我の日記', 'zh', 'wo-no-ri-ji'],
    ['㐀中', 'zh', 'qiu-zhong'],
  ]));

describe('Kanji never get a Chinese reading', () => {
  gives([
    ['東京の天気予報', 'ja', ''],
    ['東京の天気予報', 'en', ''],
    ['2026 Tokyo 東京', 'ja-JP', ''],
    ['㈱ソニー', undefined, ''],
    ['さくら 2026', 'ja', 'sakura-2026'],
  ]);
  gives([['東京の天気', 'ja', '東京の天気']], { allowUnicode: true, romanize: assert.fail });
  gives([['東京の天気', 'ja', '']], { formatters: [['^', 'news ']] });
  gives([['東京の天気', 'en', '']], { romanize: (title) => title.replace('東京の', 'tokyo no ') });
});

describe('romanize', () => {
  it('gets the formatted title, and its answer gets the usual rules', async () => {
    const asked = [];
    const romanize = async (title) => (asked.push(title), 'トウキョウ Ōji');
    assert.equal(await slugify('【PR】東京', { formatters: ['【.*】'], romanize }), 'toukyou-oji');
    assert.equal(await slugify('Größe', { romanize }), 'grosse');
    assert.deepEqual(asked, ['東京']);
  });

  it('is named when it fails, or is no function', async () => {
    for (const romanize of [() => assert.fail('Down'), () => Promise.reject(new Error('Down')), async () => null]) {
      await assert.rejects(slugify('東京', { romanize }), { kind: 'romanize', message: /Down|must give a string/ });
    }
    for (const options of [{ romanize: '/api/' }, { style: 'pretty' }])
      await assert.rejects(slugify('a', options), { kind: 'option' });
  });
});

describe('Numbers that touch stay apart', () =>
  gives([
    ['1½ cups', 'en', '1-1-2-cups'],
    ['２¾ in', 'en', '2-3-4-in'],
    ['10²³ and 2¹⁄₂', 'en', '10-23-and-2-1-2'],
    ['C₆H₁₂O₆, 5 m²', 'en', 'c6h12o6-5-m2'],
    ['Step 1②③', 'en', 'step-1-2-3'],
  ]));

describe('The readable style', () => {
  gives(
    [
      ['Version 1.5', 'en', 'version-1-5'],
      ['9,99 € und 1’000', 'de', '9-99-und-1-000'],
      ['Node.js 20.1.0', 'en', 'nodejs-20-1-0'],
      ["Test d'image", 'fr', 'test-d-image'],
      ["L’été chez McDonald's", 'fr-CA', 'l-ete-chez-mcdonalds'],
      ["Dell'arte c'è", 'it', 'dell-arte-c-e'],
      ["L'escola i el col·legi: porta'm", 'ca', 'l-escola-i-el-collegi-porta-m'],
      ["Don't ask O'Brien", 'en', 'dont-ask-obrien'],
      ['R&D', undefined, 'r-and-d'],
      ['Salz & Pfeffer', 'de', 'salz-und-pfeffer'],
      ['Sel & poivre', 'fr', 'sel-et-poivre'],
      ['Війна & мир', 'uk', 'viina-i-myr'],
      ['ねこ＆いぬ', 'ja', 'neko-to-inu'],
      ['猫&狗', 'zh', 'mao-he-gou'],
      ['A & B', 'xx', 'a-and-b'],
      ['&', 'en', ''],
      ['C', 'en', 'c'],
      ['C++', 'en', 'c-plus-plus'],
      ['C#', 'de', 'c-sharp'],
      ['C/C++17, F# and issue #5', 'en', 'c-c-plus-plus-17-f-sharp-and-issue-5'],
    ],
    { style: 'readable' },
  );
  gives([["Test d'image & C++ 1.5", 'fr', 'test-dimage-c-15']]);
});

it('finds the slug in a URL that starts with a prefix', () => {
  for (const [url, prefix, slug] of [
    ['https://example.edu/news/open-day/?utm=1#top', 'https://example.edu/news/', 'open-day'],
    [' http://Example.edu/news/open-day ', 'example.edu/news/', 'open-day'],
    ['https://example.edu/news/gr%C3%B6%C3%9Fe/', '/news/', 'größe'],
    ['https://example.edu/news/open-day', 'https://example.edu/news', 'open-day'],
    ['https://example.edu/news/2026/open-day/?next=/a/b', '/news/', 'open-day'],
    ['https://example.edu/news/?page=2', '/news/', ''],
    ['https://example.edu/newsletter/may', 'https://example.edu/news', undefined],
    ['https://other.edu/news/open-day', 'example.edu/news/', undefined],
    ['news-today', 'news-', undefined],
    ['https://example.edu/a', '', undefined],
  ]) {
    assert.equal(slugInUrl(url, prefix), slug, url);
  }
});

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { slugifyNow } from '../../../src/core/slugify/slugify.ts';

const url = (path) => JSON.stringify(new URL(path, import.meta.url));

/** Runs a script in a fresh process; gives what it printed and what it imported after the entry point. */
function run(script, failOnce) {
  const source = `
    import { register } from 'node:module';
    import { slugify } from ${url('../../../src/core/slugify/index.ts')};
    register(${url('./import-log.js')}, { data: ${JSON.stringify(failOnce)} });
    ${script}`;
  const output = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module'], { input: source });
  const lines = `${output}`.split('\n').filter(Boolean);
  return {
    imports: lines.filter((line) => line.startsWith('import ')).join('\n'),
    printed: lines.filter((line) => !line.startsWith('import ')),
  };
}

test('a Latin title loads nothing, nor does any title with allowUnicode', () => {
  const { imports } = run(`
    for (const locale of [undefined, false, 'de', 'sr', 'ru', 'zh']) {
      await slugify('“Łódź” ø ß æ ð þ ı ə ħ ŋ Đà Nẵng Hawaiʻi 5 € ™ № ½ µ ❶ 🎉 ℹ️ ㊗️', { locale, formatters: [] });
    }
    await slugify('Київ 北京', { allowUnicode: true });`);
  assert.equal(imports, '');
});

test('no Cyrillic or Greek letter loads the large fallback', () => {
  const { imports } = run(`
    const everything = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code));
    const title = everything.filter((letter) => /[\\p{sc=Cyrillic}\\p{sc=Greek}]/u.test(letter)).join(' ');
    for (const locale of [undefined, false, 'uk', 'el', 'zh']) await slugify(title, { locale });`);
  assert.match(imports, /greek[^]*cyrillic/);
  assert.doesNotMatch(imports, /any-ascii|korean|formatters/);
});

test('Armenian, Georgian, Korean, kana and Hindi have small tables of their own', () => {
  const { imports } = run(`await slugify('Երևան თბილისი 서울 ラーメン हिन्दी।');`);
  assert.match(imports, /armenian[^]*georgian[^]*korean[^]*kana[^]*indic/);
  assert.doesNotMatch(imports, /any-ascii/);
});

test('Chinese loads its words in place of the fallback, kanji load neither, and formatters their compiler', () => {
  const { imports } = run(`await slugify('北京', { formatters: ['x'] });`);
  assert.match(imports, /formatters[^]*pinyin-pro/);
  assert.doesNotMatch(imports, /any-ascii/);
  assert.doesNotMatch(run(`await slugify('東京の天気');`).imports, /pinyin-pro|any-ascii/);
});

test('a failed load is an error, and the next call tries again', () => {
  const script = `
    console.log(await slugify('Київ').catch((error) => error.name + ' ' + error.kind));
    console.log(await slugify('Київ', { locale: 'uk' }));`;
  assert.deepEqual(run(script, './cyrillic.js').printed, ['SlugError load', 'kyiv']);
});

test('slugifyNow is synchronous once nothing has to be loaded', async () => {
  assert.equal(slugifyNow('Crème'), 'creme');
  const options = { locale: 'uk', formatters: ['[0-9]'] };
  const first = slugifyNow('Київ 1', options);
  assert.ok(first instanceof Promise);
  assert.equal(await first, 'kyiv');
  assert.equal(slugifyNow('Львів 2', options), 'lviv');
});

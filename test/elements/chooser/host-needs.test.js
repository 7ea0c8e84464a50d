/** What a host that has choosers of its own asks of this one. */
import '../../../src/index.ts';
import { chooserOf, rowTitles, textsOf } from '../../support/choosers.js';
import { all, becomes, expect, numbered, part, parts, press, textOf, until } from '../../support/page.js';

const LANGUAGE = `filters='[{"field":"language","options":["de","en"],"default":"de"}]'`;
const page = (id, title, language, above = []) => ({ id, title, language, parent: above.at(-1)?.id ?? null, above });
const [START, HOME] = [page(1, 'Start', 'de'), page(2, 'Home', 'en')];
const NEWS = page(3, 'News', 'en', [HOME]);
const PAGES = [START, HOME, NEWS, page(4, 'Open day', 'en', [HOME, NEWS])];

describe('A chooser’s modal', () => {
  for (const [count, buttons] of [
    [20, 0],
    [21, 1],
  ]) {
    it(`has a pager only when there is another page (${count} rows)`, async () => {
      const { chooser } = await chooserOf(numbered(count), '');
      await chooser.open();
      await becomes(() => [parts(chooser, 'row').length, parts(chooser, 'next').length], [20, buttons]);
    });
  }

  it('opens with a filter’s default, and never lists the rows without it', async () => {
    const { api, chooser } = await chooserOf(PAGES, LANGUAGE);
    const asked = [];
    api.intercept = ({ url }) => void asked.push(new URL(url).searchParams.get('language'));
    await chooser.open();
    await becomes(() => rowTitles(chooser), ['Start']);
    expect(asked).to.deep.equal(['de']);
  });

  it('opens at a pick that the default would hide, and goes to the top for another value', async () => {
    const options = `source-options='{"tree":{"path":"above"}}'`;
    const { api, chooser } = await chooserOf(PAGES, `${LANGUAGE} ${options} tree="parent" value="4"`);
    await becomes(() => textsOf(chooser, 'title'), ['Open day']);
    const paths = [];
    api.intercept = ({ url }) => void paths.push(new URL(url).pathname);
    await chooser.open();
    await becomes(() => [textsOf(chooser, 'crumb').slice(1), rowTitles(chooser)], [['Home', 'News'], ['Open day']]);
    expect(paths.filter((path) => /\/[23]\/$/.test(path))).to.deep.equal([]);
    (await until(() => all(chooser, '[part=filters] select')[0])).focus();
    await press('ArrowUp');
    await becomes(() => rowTitles(chooser), ['Start']);
  });
});

describe('A closed chooser', () => {
  it('has no handles where the order is not stored', async () => {
    const { chooser } = await chooserOf(numbered(2), 'multiple unordered values="[1,2]"');
    await becomes(() => [parts(chooser, 'remove').length, parts(chooser, 'handle').length], [2, 0]);
  });

  it('names a pick that is not on offer only if its option has a note', async () => {
    const inner = `<select multiple name="pick"><option value="8" data-note="Biology" selected>Finches</option>
      <option value="9" selected>Secret</option></select>`;
    const { chooser } = await chooserOf(numbered(1), '', { inner });
    await becomes(() => all(chooser, 'li .named').map(textOf), ['Finches Biology', '9 Unavailable']);
  });

  it('follows an optional link where the page has that field, and does without it elsewhere', async () => {
    const links = `linked-fields='{"language":{"name":"language","optional":true}}'`;
    for (const [before, count] of [
      ['<input name="language" value="de">', 1],
      ['', 4],
    ]) {
      const { chooser } = await chooserOf(PAGES, links, { before });
      await chooser.open();
      await becomes(() => [parts(chooser, 'row').length, part(chooser, 'error')], [count, undefined]);
      await press('Escape');
    }
  });
});

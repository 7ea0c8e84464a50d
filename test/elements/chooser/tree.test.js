import { memorySource, openChooser } from '../../../src/index.ts';
import { chooserOf, rowTitles, textsOf } from '../../support/choosers.js';
import {
  all,
  backend,
  becomes,
  bringFiles,
  byText,
  click,
  clickPart,
  expect,
  expectAccessible,
  focused,
  json,
  numbered,
  part,
  parts,
  press,
  retype,
  says,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { contextFor } from '../../support/samples.js';

const page = (id, title, parent, more) => ({ id, title, parent, live: true, ...more });
const PAGES = [
  page(1, 'Physics', null),
  page(2, 'News', 1, { live: false }),
  page(3, 'Open day', 2, { child_count: 0 }),
  page(4, 'People', 1),
  page(5, 'History', null),
  page(6, 'Open secrets', 5),
];

const lists = (chooser, titles) =>
  until(() => !all(chooser, '[aria-busy=true]').length && expect(rowTitles(chooser)).to.deep.equal(titles));

/** By keyboard, since WebKit's driver makes a double click of two clicks in one place. */
async function descend(chooser, title) {
  (await until(() => parts(chooser, 'descend').find(({ ariaLabel }) => ariaLabel.endsWith(title)))).focus();
  await press('Enter');
}

async function opened(attributes = '', options, rows = PAGES) {
  const setUp = await chooserOf(rows, `tree="parent" ${attributes}`, options);
  await setUp.chooser.open();
  return setUp;
}

describe('A tree chooser', () => {
  it('descends apart from choosing, goes back by a crumb, and reopens at the pick’s parent', async () => {
    const { main, chooser } = await opened();
    await lists(chooser, ['Physics', 'History']);
    await clickPart(chooser, 'descend');
    await lists(chooser, ['News', 'People']);
    await descend(chooser, 'News');
    await lists(chooser, ['Open day']);
    expect([chooser.value, part(chooser, 'descend')]).to.deep.equal(['', undefined]);
    await expectAccessible(main);
    await clickPart(chooser, 'row');
    await chooser.open();
    await lists(chooser, ['Open day']);
    expect([chooser.value, textsOf(chooser, 'crumb')]).to.deep.equal(['3', ['Top level', 'Physics', 'News']]);
    await click(parts(chooser, 'crumb')[1]);
    await lists(chooser, ['News', 'People']);
  });

  it('bars a record and all below it, in a level and in a search, and creates nothing there', async () => {
    const { chooser } = await opened(`not-under="2" creatable create-fields='[{"name":"title"}]'`);
    const barred = () => all(chooser, '.pick[aria-disabled=true] bdi:first-of-type').map(textOf);
    await descend(chooser, 'Physics');
    await lists(chooser, ['News', 'People']);
    await becomes(() => [barred(), parts(chooser, 'tab').length], [['News'], 2]);
    await descend(chooser, 'News');
    await lists(chooser, ['Open day']);
    await clickPart(chooser, 'row');
    expect([chooser.value, parts(chooser, 'tab').length]).to.deep.equal(['', 0]);
    await retype(part(chooser, 'search'), 'Open');
    await lists(chooser, ['Open day', 'Open secrets']);
    for (const row of parts(chooser, 'row')) await click(row);
    expect(chooser.value).to.equal('6');
  });

  it('bars everything if `not-under` is above its root', async () => {
    const { chooser } = await opened('root="2" not-under="1"');
    await lists(chooser, ['Open day']);
    expect([all(chooser, '.pick')[0].ariaDisabled, all(chooser, '.choose-level')]).to.deep.equal(['true', []]);
  });

  it('reopens where its pick has been moved to', async () => {
    const { api, chooser } = await opened('value="3"');
    await lists(chooser, ['Open day']);
    await press('Escape');
    api.tables.rows[2].parent = 5;
    await chooser.open();
    await lists(chooser, ['Open day', 'Open secrets']);
  });

  it('is walked by keyboard, with ticks from several levels, past a row that cannot be picked', async () => {
    const { chooser } = await opened(`multiple pickable='{"live":true}'`);
    const on = (title) => becomes(() => focused().ariaLabel, title);
    await lists(chooser, ['Physics', 'History']);
    await press('ArrowDown', 'Space', 'ArrowRight');
    await on('News');
    await press('Space', 'Tab', 'Enter');
    await on('Open day');
    await press('Enter', 'ArrowLeft');
    await on('News');
    await clickPart(chooser, 'confirm');
    expect(chooser.values).to.deep.equal(['1', '3']);
  });

  it('is left by keyboard from a level that is empty, and keeps the focus through Retry', async () => {
    const { api, chooser } = await opened('value="4"');
    await lists(chooser, ['News', 'People']);
    await press('ArrowDown', 'ArrowDown', 'ArrowRight');
    await says(chooser, /nothing here yet/);
    await press('ArrowLeft');
    await becomes(() => textOf(focused()), 'People');
    api.intercept = () => json({}, { status: 500 });
    await press('ArrowUp', 'ArrowRight');
    (await until(() => part(chooser, 'retry'))).focus();
    api.intercept = undefined;
    await press('Enter');
    await lists(chooser, ['Open day']);
    await press('ArrowDown', 'Enter');
    expect(chooser.value).to.equal('3');
  });

  it('goes from the pick’s level straight to the top', async () => {
    const { chooser } = await opened('value="3"');
    await lists(chooser, ['Open day']);
    await clickPart(chooser, 'crumb');
    await lists(chooser, ['Physics', 'History']);
  });

  it('uploads a file that is dropped on the closed field into the level that it opens at', async () => {
    const { chooser } = await chooserOf([], 'tree="parent" root="2" upload="file"');
    chooser.source = memorySource(PAGES);
    await chooser.updateComplete;
    bringFiles(part(chooser, 'field'), 'drop', new File(['x'], 'Plan.pdf'));
    await becomes(() => chooser.items.map(({ title, parent }) => [title, parent]), [['Plan', 2]]);
  });

  it('searches the whole tree, shows each path, and descends from a hit', async () => {
    const { chooser } = await opened('value="4"');
    await lists(chooser, ['News', 'People']);
    await type('open');
    await becomes(() => textsOf(chooser, 'row'), ['Open day Physics › News', 'Open secrets History']);
    await retype(part(chooser, 'search'), 'news');
    await lists(chooser, ['News']);
    await descend(chooser, 'News');
    await lists(chooser, ['Open day']);
    expect([part(chooser, 'search').value, textsOf(chooser, 'crumb')]).to.deep.equal([
      '',
      ['Top level', 'Physics', 'News'],
    ]);
  });

  it('shows nothing from outside the site’s root, in rows, hits, suggestions or the field', async () => {
    const context = contextFor();
    [context.sites[0].home, context.sites[1].home] = [1, 5];
    const { main, chooser } = await opened('root="site.home" value="6" typeahead', { context });
    await lists(chooser, ['News', 'People']);
    await type('open');
    await becomes(() => textsOf(chooser, 'row'), ['Open day Physics › News']);
    await says(chooser, /1–1 of 1/);
    await press('Escape');
    await clickPart(chooser, 'input');
    await type('open');
    await becomes(() => textsOf(chooser, 'option'), ['Open day Physics › News', 'Show all results']);
    expect([chooser.value, chooser.items, /secrets|History/.test(chooser.shadowRoot.innerHTML)]).to.deep.equal([
      '6',
      [],
      false,
    ]);
    await press('Escape');

    await chooser.open();
    await click(byText(chooser, 'button', 'Choose Physics'));
    await becomes(() => textsOf(chooser, 'title'), ['Physics']);
    await chooser.open();
    main.firstChild.context = { ...context, site: 2 };
    await lists(chooser, ['Open secrets']);
    await becomes(() => [textsOf(chooser, 'crumb'), textsOf(chooser, 'title')], [['History'], ['1']]);
  });

  for (const [attributes, message] of Object.entries({
    'root="site.home"': /"site.home" names no record/,
    'root=""': /"" names no record/,
    'root="99"': /root, record 99, could not be found/,
  })) {
    it(`lists nothing with ${attributes}`, async () => {
      const { chooser } = await opened(attributes);
      await until(() => expect(textOf(all(chooser, 'dialog [part=error]')[0])).to.match(message));
      expect(parts(chooser, 'row')).to.deep.equal([]);
    });
  }

  it('refuses a backend that ignores the parent', async () => {
    const { chooser } = await opened('root="1"', { server: { ignore: ['parent'] } });
    await says(chooser, /ignores the filter "parent"/);
    expect(parts(chooser, 'row')).to.deep.equal([]);
  });

  it('says so where parents go in a circle or are missing, and can still be used', async () => {
    const rows = [...PAGES, page(7, 'Hen', 8), page(8, 'Egg', 7), page(9, 'Orphan', 99)];
    const { chooser } = await opened('value="7"', undefined, rows);
    await says(chooser, /Hen is inside itself/);
    await lists(chooser, ['Physics', 'History']);
    await type('orphan');
    await becomes(() => textsOf(chooser, 'row'), ['Orphan The parent of Orphan could not be found.']);
    await retype(part(chooser, 'search'), 'egg');
    await lists(chooser, ['Egg']);
    await descend(chooser, 'Egg');
    await descend(chooser, 'Hen');
    await descend(chooser, 'Egg');
    await becomes(() => textsOf(chooser, 'warning'), ['Egg is inside itself, so its path cannot be shown.']);
  });

  it('opens a tree of 100,000 rows with as many requests as a small one', async () => {
    const counts = [];
    for (const size of [100, 100_000]) {
      const source = memorySource(numbered(size, (id) => ({ parent: id === 1 ? null : Math.min(id - 1, 2) })));
      let requests = 0;
      const counted =
        (method) =>
        (...given) => (requests++, source[method](...given));
      const { main, chooser } = await chooserOf([], 'tree="parent"');
      Object.assign(chooser, { source: { list: counted('list'), get: counted('get') }, value: '50' });
      await until(() => chooser.items.length);
      await chooser.open();
      await becomes(() => [parts(chooser, 'row').length, parts(chooser, 'crumb').length], [20, 3]);
      counts.push(requests);
      main.remove();
    }
    expect(counts).to.deep.equal([4, 4]);
  });

  it('follows a linked field, and creates in the level on show', async () => {
    const before = '<input id="lang" value="en">';
    const rows = [...PAGES.map((one) => ({ ...one, lang: 'en' })), page(7, 'Leute', 1, { lang: 'de' })];
    const attributes = `linked-fields='{"lang":"#lang"}' creatable create-fields='[{"name":"title"}]'`;
    const { api, chooser } = await opened(attributes, { before }, rows);
    await descend(chooser, 'Physics');
    await lists(chooser, ['News', 'People']);
    await click(byText(chooser, '[part=tab]', 'Create'));
    await retype(await until(() => all(chooser, 'pipit-form')[0]?.shadowRoot.querySelector('input')), 'Jobs');
    await press('Enter');
    await becomes(() => api.writes()[0]?.body, { title: 'Jobs', lang: 'en', parent: 1, site: 1 });
  });

  it('works with no field', async () => {
    backend({ rows: PAGES });
    const picked = openChooser({ src: '/api/rows/', tree: 'parent', root: 2 });
    await clickPart(await until(() => document.querySelector('pipit-chooser')), 'row');
    expect(await picked).to.deep.equal([PAGES[2]]);
  });
});

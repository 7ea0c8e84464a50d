import {
  all,
  becomes,
  byText,
  click,
  clickPart,
  expect,
  expectAccessible,
  focused,
  numbered,
  part,
  parts,
  press,
  retype,
  says,
  textOf,
  until,
} from '../../support/page.js';
import { downloads, setUp } from './setup.js';

const page = (id, name, parent, site = 1) => ({ id, name, parent, site });
const PAGES = [
  page(1, 'Home', null),
  page(2, 'About', 1),
  page(3, 'News', 1),
  page(4, 'Archive', null),
  page(5, 'Their home', null, 2),
  page(6, 'Their news', 5, 2),
  ...numbered(5).map(({ id }) => page(10 + id, `Story ${id}`, 3)),
];
const data = PAGES.map((row) => ({ ...row, child_count: PAGES.filter(({ parent }) => parent === row.id).length }));
const rowTexts = (listing) => all(listing, '.branch > div').map(textOf);
const crumbs = (listing) => parts(listing, 'crumb').map(textOf);
const opened = (attributes = '', search = '') => {
  history.replaceState(null, '', search || location.pathname);
  return setUp(`tree="parent" sync-url per-page="3" ${attributes}`, { data });
};

describe('A listing as a tree', () => {
  const files = downloads();

  it('drills down by keyboard, and Back returns to the level and its page', async () => {
    const { listing, main } = await opened();
    expect(rowTexts(listing)).to.deep.equal(['Home', 'Archive']);
    part(listing, 'descend').focus();
    await press('Enter');
    await becomes(() => rowTexts(listing), ['About', 'News']);
    await clickPart(listing, 'descend');
    await becomes(() => crumbs(listing), ['Top level', 'Home', 'News']);
    await click(byText(listing, '[part=page]', '2'));
    await becomes(() => location.search, '?list.parent=3&list.page=2');
    await expectAccessible(main);
    await click(byText(listing, '[part=crumb]', 'Home'));
    await becomes(() => focused().ariaLabel, 'Browse inside News: 5');
    history.back();
    await becomes(() => [crumbs(listing).at(-1), rowTexts(listing)], ['News', ['Story 4', 'Story 5']]);
  });

  it('opens a link at its level, and searches the whole of its root, with paths', async () => {
    const { listing } = await opened('root="1"', '?list.parent=3&list.order=-name');
    expect([crumbs(listing), rowTexts(listing)[0]]).to.deep.equal([['Home', 'News'], 'Story 5']);
    await retype(part(listing, 'search'), 'a');
    await becomes(() => rowTexts(listing), ['About Home']);
  });

  it('filters the whole of its root, with paths, until a level is entered', async () => {
    const { listing } = await opened(`root="1" filters='[{"field": "name"}]'`, '?list.f.name=e');
    await becomes(() => rowTexts(listing), ['Home', 'News Home']);
    await retype(await until(() => all(listing, '[part=filters] input')[0]), 'y 4');
    await press('Enter');
    await becomes(() => rowTexts(listing), ['Story 4 Home › News']);
    await clickPart(listing, 'crumb');
    await becomes(() => [rowTexts(listing), parts(listing, 'chip'), location.search], [['About', 'News'], [], '']);
  });

  for (const [what, parent] of [
    ['outside the root', 4],
    ['of another site', 5],
    ['that is gone', 99],
  ]) {
    it(`opens a link to a record ${what} at the first level`, async () => {
      const { listing } = await opened('root="1"', `?list.parent=${parent}`);
      await says(listing, /could not be found/);
      expect([crumbs(listing), rowTexts(listing), location.search]).to.deep.equal([['Home'], ['About', 'News'], '']);
    });
  }

  it('exports and selects the level on show, and drops the selection on leaving it', async () => {
    const { listing } = await opened('exportable selectable', '?list.parent=3');
    await clickPart(listing, 'export');
    await until(() => files[0]);
    expect(files[0].match(/.+/g).slice(1)).to.deep.equal([1, 2, 3, 4, 5].map((id) => `Story ${id}`));
    await clickPart(listing, 'select-all');
    await clickPart(listing, 'select-matching');
    await becomes(() => listing.selected.length, 5);
    await clickPart(listing, 'crumb');
    await becomes(() => [rowTexts(listing), listing.selected], [['Home', 'Archive'], []]);
  });

  it('stays on its level when refreshed, and starts at the top of another site', async () => {
    const { api, listing, switchSite } = await opened('', '?list.parent=3');
    api.tables.rows[2].name = 'Updates';
    listing.refresh();
    await becomes(() => [crumbs(listing).at(-1), rowTexts(listing).length], ['Updates', 3]);
    switchSite(2);
    await becomes(() => [crumbs(listing), rowTexts(listing), location.search], [['Top level'], ['Their home'], '']);
    expect(part(listing, 'warning')).to.equal(undefined);
  });

  it('lists nothing under a root that names no record', async () => {
    const { api, listing } = await setUp('tree="parent" root="site.home"', { data, ready: false });
    await says(listing, /"site.home" names no record/);
    expect(api.requests).to.deep.equal([]);
  });
});

describe('A tree’s actions', () => {
  for (const [name, tree] of Object.entries({ 'its rows count': data, 'are asked for': PAGES }))
    it(`mention the children of a row that is to be deleted, which ${name}`, async () => {
      const { main, listing } = await setUp(`tree="parent" actions='["delete"]'`, { data: tree });
      await clickPart(listing, 'action');
      await becomes(
        () => textOf(part(listing, 'warning')),
        'Records directly below: 2. They, and anything under them, may be deleted too.',
      );
      await expectAccessible(main);
      await clickPart(listing, 'cancel');
      await click(parts(listing, 'action')[1]);
      await becomes(() => [!!part(listing, 'confirm'), part(listing, 'warning')], [true, undefined]);
    });

  it('put no row under itself', async () => {
    const { api, listing } = await opened(
      `selectable actions='[{"id": "move", "only": "bulk", "set": {"parent": 11}}]'`,
    );
    await clickPart(listing, 'select-all');
    await clickPart(listing, 'action');
    await says(listing, /1 done\. 1 failed\. Home: Parent: A record cannot be put under itself/);
    expect([api.tables.rows[0].parent, api.tables.rows[3].parent]).to.deep.equal([null, 11]);
  });
});

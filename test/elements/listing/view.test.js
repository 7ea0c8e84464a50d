import { html } from 'lit';
import {
  all,
  becomes,
  byText,
  choose,
  click,
  clickPart,
  clickRow,
  expect,
  expectAccessible,
  focused,
  frame,
  json,
  mount,
  part,
  parts,
  press,
  record,
  retype,
  rowTexts,
  says,
  textOf,
  until,
} from '../../support/page.js';
import { contextFor } from '../../support/samples.js';
import { attribute, names, setUp } from './setup.js';

const FILTERS = [
  { field: 'name' },
  { field: 'kind', type: 'multi-choice', options: ['talk', 'tour', 'gala'] },
  { field: 'live', type: 'boolean' },
  { field: 'seats', type: 'number-range' },
  { field: 'day', type: 'date-range' },
  { field: 'editor', label: 'Edited by', src: '/api/people/' },
];
const control = (listing, label) => until(() => all(listing, `[aria-label="${label}"]`)[0]);
const headings = (listing) => all(listing, 'th').map(textOf);

describe('A listing', () => {
  it('formats each type of column', async () => {
    const data = [
      {
        id: 1,
        name: '<b>A</b>',
        price: '1234.5',
        day: '2026-03-01',
        live: false,
        state: 'd',
        url: 'https://example.edu/',
        owner: { name: 'Ada' },
        tags: ['x', 'y'],
        none: null,
        vague: '01/02/2026',
      },
    ];
    const { main, listing } = await setUp('lang="en-GB" edit-url="/rows/{id}/"', { data });
    listing.columns = [
      'name',
      { field: 'price', type: 'number', options: { style: 'currency', currency: 'EUR' } },
      { field: 'day', type: 'date', options: { dateStyle: 'medium', timeZone: 'Pacific/Honolulu' } },
      { field: 'live', type: 'boolean' },
      { field: 'state', type: 'badge', options: { d: { label: 'Draft', tone: 'warning' } } },
      { field: 'url', type: 'link' },
      'owner.name',
      'tags',
      { field: 'none', type: 'date' },
      { field: 'vague', type: 'date' },
      { label: 'Custom', render: ({ id }) => html`<i>#${id}</i>` },
    ];
    await becomes(
      () => [...part(listing, 'row').cells].map(textOf),
      [
        '<b>A</b>',
        '€1,234.50',
        '1 Mar 2026',
        'No',
        'Draft',
        'https://example.edu/',
        'Ada',
        'x, y',
        '',
        '01/02/2026',
        '#1',
      ],
    );
    expect(all(listing, 'a').map((link) => link.getAttribute('href'))).to.deep.equal([
      '/rows/1/',
      'https://example.edu/',
    ]);
    await expectAccessible(main);
  });

  it('pages with no total, and changes its page size', async () => {
    const { listing } = await setUp('per-page="10"', { style: 'cursor' });
    await says(listing, /More than 10 results/);
    await clickPart(listing, 'next');
    await says(listing, /11–20/);
    await clickPart(listing, 'next');
    await says(listing, /21–24 of 24/);
    expect([part(listing, 'next').ariaDisabled, focused() === part(listing, 'next')]).to.deep.equal(['true', true]);
    choose(all(listing, 'select')[0], '50');
    await becomes(() => rowTexts(listing).length, 24);
  });

  it('hides and shows columns, but never the last one', async () => {
    const { listing } = await setUp(attribute('columns', ['name', 'kind', { field: 'seats', hidden: true }]));
    await click(byText(listing, 'summary', 'Columns'));
    for (const name of ['Name', 'Kind', 'Seats']) await click(byText(listing, 'details label', name));
    expect(headings(listing)).to.deep.equal(['Kind', 'Seats']);
    await press('Escape');
    expect(all(listing, 'details')[0].open).to.equal(false);
  });

  it('filters by every kind of control, with a chip for each', async () => {
    const { main, listing } = await setUp(attribute('filters', FILTERS));
    await retype(await control(listing, 'Name'), '1');
    await press('Enter');
    await click(await control(listing, 'Kind: Any'));
    for (const kind of ['talk', 'tour']) await click(byText(listing, 'details label', kind));
    choose(await control(listing, 'Live'), 'true');
    choose(await control(listing, 'Seats: From'), '20');
    choose(await control(listing, 'Day: To'), '2026-03-19');
    await until(async () => (await control(listing, 'Edited by')).length > 1);
    choose(await control(listing, 'Edited by'), '2');
    await becomes(() => rowTexts(listing), names(13, 15, 19));
    expect(parts(listing, 'chip').map((chip) => textOf(chip).slice(0, -1))).to.deep.equal([
      'Name: 1',
      'Kind: talk, tour',
      'Live: Yes',
      'Seats: ≥ 20',
      'Day: ≤ Mar 19, 2026',
      'Edited by: Emmy',
    ]);
    await expectAccessible(main);
    await click(byText(listing, '[part=chip]', 'Seats'));
    await becomes(() => rowTexts(listing), names(1, 13, 15, 19));
    await click(byText(listing, 'button', 'Clear filters'));
    await says(listing, /24 results/);
    expect(
      all(listing, '[part=filters] :is(input, select)')
        .map(({ value }) => value)
        .join(''),
    ).to.equal('');
  });

  it('filters by a record chooser that is scoped too', async () => {
    const { listing } = await setUp(attribute('filters', [{ field: 'editor', type: 'chooser', src: '/api/people/' }]));
    const chooser = await until(() => all(listing, 'pipit-chooser')[0]);
    await clickPart(chooser, 'open');
    await becomes(() => rowTexts(chooser), ['Ada', 'Emmy']);
    await clickRow(chooser, 'Ada');
    await says(listing, /12 results/);
    await click(byText(listing, '[part=chip]', 'Editor: Ada'));
    await becomes(() => chooser.value, '');
  });

  it('offers columns and filters by their rules, and never the site as a filter', async () => {
    const rule = { permission: 'delete' };
    const settings = `${attribute('columns', ['name', { field: 'seats', rule }])} ${attribute('filters', [{ field: 'name' }, { field: 'kind', rule }, { field: 'site' }, { field: 'site__name' }])}`;
    const { main, listing } = await setUp(settings, { context: contextFor(['Editors']) });
    const offered = () => [headings(listing), all(listing, '[part=filters] input').map(({ ariaLabel }) => ariaLabel)];
    await becomes(offered, [['Name'], ['Name']]);
    main.firstChild.context = contextFor(['Admins']);
    await becomes(offered, [
      ['Name', 'Seats'],
      ['Name', 'Kind'],
    ]);
  });

  it('can name each row’s site when unscoped', async () => {
    const { listing } = await setUp(
      `unscoped order="-id" per-page="7" ${attribute('columns', [{ field: 'site', type: 'site' }])}`,
    );
    await becomes(() => rowTexts(listing).slice(-2), ['History', 'Physics']);
  });

  it('shows no row of the old site again, from a late reply or while the new one loads', async () => {
    const { api, listing, switchSite } = await setUp();
    const release = api.hold();
    await clickPart(listing, 'next');
    switchSite(2);
    await frame();
    expect(rowTexts(listing)).to.deep.equal([]);
    release();
    await becomes(() => rowTexts(listing), names(25, 26, 27, 28, 29, 30));
  });

  it('keeps foreign rows out of lists and options when the backend ignores the site, and warns', async () => {
    const errors = record(document, 'pipit-error');
    const { listing } = await setUp(`order="-id" per-page="4" ${attribute('filters', FILTERS.slice(-1))}`, {
      ignore: ['site'],
    });
    await says(listing, /backend is not filtering by site/);
    expect([rowTexts(listing), errors[0].detail.error.kind]).to.deep.equal([names(24, 23, 22, 21), 'scope']);
    await becomes(
      () => all(listing, '[part=filters] select').flatMap(({ options }) => [...options].map(textOf)),
      ['Any', 'Ada', 'Emmy'],
    );
  });

  it('shows a failure with Retry', async () => {
    const { api, listing } = await setUp();
    api.intercept = () => json({ detail: 'Down for repair.' }, { status: 500 });
    listing.refresh();
    await says(listing, /Down for repair/);
    api.intercept = undefined;
    await clickPart(listing, 'retry');
    await until(() => part(listing, 'row'));
  });

  it('names a filter that the server refuses by its label', async () => {
    const { api, listing } = await setUp(attribute('filters', [{ field: 'name', label: 'Heading' }]));
    api.intercept = () => json({ name__icontains: ['Too short.'] }, { status: 400 });
    await retype(await until(() => all(listing, '[part=filters] input')[0]), 'R');
    await press('Enter');
    await becomes(() => textOf(all(listing, '[part=error] span')[0]), 'Heading: Too short.');
  });

  it('fits in 360 px', async () => {
    const { main, listing } = await setUp(
      `selectable exportable columns="name,kind,day,seats" ${attribute('filters', FILTERS)}`,
    );
    main.style.width = '360px';
    await control(listing, 'Live');
    expect(main.scrollWidth).to.equal(360);
  });
});

describe('A listing with sync-url', () => {
  const settings = `sync-url columns="name,seats" per-page="3" ${attribute('filters', FILTERS)}`;
  const ownParameters = () =>
    decodeURIComponent(location.search)
      .split('&')
      .filter((pair) => /^\w+\./.test(pair))
      .join('&');
  const visit = (query) => history.replaceState({ host: 1 }, '', `${location.search}&${query}#top`);

  it('writes the view, keeps the host’s parameters, and follows Back', async () => {
    visit('q=a%20b&page=9&flag');
    const before = location.href;
    const { listing } = await setUp(settings);
    await retype(part(listing, 'search'), '1');
    await press('Enter');
    choose(await control(listing, 'Live'), 'true');
    await click(byText(listing, '[part=sort]', 'Seats'));
    await clickPart(listing, 'next');
    await becomes(() => rowTexts(listing), names(15, 17, 19));
    expect(location.href).to.equal(before.replace('#', '&list.q=1&list.f.live=true&list.order=seats&list.page=2#'));
    expect(history.state).to.deep.equal({ host: 1 });
    history.go(-3);
    await becomes(
      () => [ownParameters(), rowTexts(listing), parts(listing, 'chip')],
      ['list.q=1', names(1, 10, 11), []],
    );
  });

  // Links like this are in people's bookmarks. It must open whole in every release.
  it('opens a stored link', async () => {
    visit(
      'list.q=row&list.f.kind=talk&list.f.kind=gala&list.f.seats=30&list.f.seats=&list.f.day=&list.f.day=2026-03-20&list.order=-seats&list.page=2&list.size=2&list.hide=seats',
    );
    const { listing } = await setUp(settings);
    await becomes(
      () => [rowTexts(listing), headings(listing), parts(listing, 'chip').length, part(listing, 'search').value],
      [names(17, 15), ['Name'], 3, 'row'],
    );
    expect(part(listing, 'warning')).to.equal(undefined);
  });

  it('ignores nonsense with a notice, and holds its site whatever the address says', async () => {
    visit(
      'site=2&list.f.site=2&list.page=-1&list.order=secret&list.f.kind=x&list.f.day=2026-02-31&list.f.day=&list.size=1e9&list.q=2',
    );
    const { api, listing } = await setUp(settings);
    await says(listing, /ignored: list.f.site, list.page, list.order, list.f.kind, list.f.day, list.size/);
    expect([rowTexts(listing), api.requests.every(({ params }) => params.site === '1')]).to.deep.equal([
      names(2, 12, 20),
      true,
    ]);
  });

  for (const style of ['page', 'offset', 'cursor']) {
    it(`shows the last page for a page beyond the end (${style})`, async () => {
      visit('list.page=50');
      const { listing } = await setUp(settings, { style });
      await becomes(() => [rowTexts(listing), ownParameters()], [names(22, 23, 24), 'list.page=8']);
    });
  }

  it('keeps two listings apart', async () => {
    const { listing } = await setUp(settings);
    const others = [
      ...(
        await mount(
          '<pipit-listing sync-url per-page="2" src="/api/rows/"></pipit-listing><pipit-listing sync-url="b" per-page="2" src="/api/rows/"></pipit-listing>',
        )
      ).children,
    ];
    for (const one of [...others, listing]) {
      await until(() => part(one, 'row'));
      await clickPart(one, 'next');
    }
    await becomes(ownParameters, 'list2.page=2&b.page=2&list.page=2');
    await becomes(() => [listing, ...others].map((one) => rowTexts(one)[0]), names(4, 3, 3));
  });
});

import {
  all,
  becomes,
  byText,
  choose,
  click,
  clickPart,
  expect,
  expectAccessible,
  focused,
  holding,
  part,
  parts,
  press,
  record,
  rowTexts,
  says,
  textOf,
  until,
} from '../../support/page.js';
import { attribute, setUp } from './setup.js';

describe('A listing’s controls', () => {
  it('sort by several columns with Shift, by mouse and by keyboard', async function () {
    const { api, listing, main } = await setUp('sync-url columns="name,kind,seats"');
    const heading = (text) => byText(listing, '[part=sort]', text)();
    const order = () => new URLSearchParams(location.search).get('list.order');
    await click(heading('Kind'));
    await holding(this, 'Shift', () => click(heading('Seats')));
    await becomes(order, 'kind,seats');
    await holding(this, 'Shift', () => press('Enter'));
    await becomes(() => api.requests.at(-1).params.ordering, 'kind,-seats');
    expect(all(listing, 'th').map(({ ariaSort }) => ariaSort)).to.deep.equal([null, 'ascending', null]);
    expect([heading('Seats').dataset.rank, heading('Seats').title]).to.deep.equal(['2', 'Sort 2, descending']);
    await expectAccessible(main);
    await holding(this, 'Shift', () => press('Space'));
    await becomes(order, 'kind');
    await click(heading('Name'));
    await becomes(order, 'name');
  });

  it('have numbered pages', async () => {
    const { listing } = await setUp('per-page="2"');
    expect(parts(listing, 'page').map(textOf)).to.deep.equal(['1', '2', '3', '4', '5', '12']);
    await click(parts(listing, 'page').at(-1));
    await becomes(() => rowTexts(listing), ['Row 23', 'Row 24']);
  });

  it('say nothing of an empty selection, and do not move the table for one', async () => {
    const { listing } = await setUp('selectable per-page="3"');
    const top = () => part(listing, 'table').getBoundingClientRect().top + scrollY;
    const before = top();
    expect(textOf(listing.shadowRoot)).not.to.contain('0 selected');
    await clickPart(listing, 'select-all');
    await says(listing, /3 selected/);
    expect(top()).to.equal(before);
  });

  it('keep the keyboard’s focus out from under the selection’s bar', async () => {
    const { listing } = await setUp('selectable per-page="24" style="--pipit-listing-height:none"');
    parts(listing, 'row')[0].querySelector('input').focus();
    await press('Space');
    await says(listing, /1 selected/);
    const isClear = () => focused().getBoundingClientRect().bottom <= part(listing, 'bar').getBoundingClientRect().top;
    for (let row = 2; row <= 24; row++) {
      await press('Tab');
      await becomes(() => [focused().ariaLabel, isClear()], [`Select Row ${row}`, true]);
    }
  });

  it('put more than two row actions in a menu, which works by keyboard', async () => {
    const actions = ['copy', 'move', { id: 'publish', set: { live: true } }];
    const { listing, main } = await setUp('per-page="2"');
    listing.actions = actions.with(2, { ...actions[2], when: ({ live }) => !live });
    const events = record(main, 'pipit-after-action');
    const more = await until(() => part(listing, 'more'));
    expect([parts(listing, 'action').map(textOf), more.ariaLabel]).to.deep.equal([['Copy', 'Move'], 'Actions: Row 2']);
    more.focus();
    await press('Enter');
    await becomes(() => [focused().role, textOf(focused()), more.ariaExpanded], ['menuitem', 'Copy', 'true']);
    await expectAccessible(main);
    await press('Escape');
    await becomes(() => [focused() === more, all(listing, '[role=menu]').length], [true, 0]);
    await click(more);
    await until(() => focused().role === 'menuitem');
    await press('ArrowUp', 'Enter');
    await becomes(() => events.map(({ detail }) => [detail.action, detail.results[0].item.id]), [['publish', 2]]);
  });

  it('drop a filter on one site’s person when the site changes, and keep the others', async () => {
    const filters = [
      { field: 'editor', src: '/api/people/' },
      { field: 'kind', options: ['talk', 'tour'] },
    ];
    history.replaceState(null, '', '?list.f.kind=talk');
    const { api, listing, switchSite } = await setUp(`sync-url ${attribute('filters', filters)}`);
    const chips = () => parts(listing, 'chip').map((chip) => textOf(chip).slice(0, -1));
    choose(await until(() => all(listing, 'select').find((one) => one.ariaLabel === 'Editor' && one.length > 1)), '2');
    await becomes(chips, ['Editor: Emmy', 'Kind: talk']);
    switchSite(2);
    await becomes(
      () => [chips(), location.search, rowTexts(listing)],
      [['Kind: talk'], '?list.f.kind=talk', ['Row 27', 'Row 30']],
    );
    expect(api.requests.filter(({ params }) => params.site === '2' && params.editor)).to.deep.equal([]);
  });

  it('do not name another site’s person that a link filters by', async () => {
    history.replaceState(null, '', '?list.f.editor=3');
    const { listing } = await setUp(`sync-url ${attribute('filters', [{ field: 'editor', src: '/api/people/' }])}`, {
      ready: false,
    });
    await becomes(() => textOf(part(listing, 'chip')), 'Editor: Unavailable✕');
  });
});

import {
  all,
  becomes,
  byText,
  click,
  clickPart,
  clickRow,
  expect,
  expectAccessible,
  focused,
  frame,
  holding,
  json,
  numbered,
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
import { attribute, downloads, names, setUp } from './setup.js';

const selected = (listing) => listing.selected.map(({ id }) => id);
const act = (listing, label) => click(byText(listing, '[part=action]', label));

async function deleteSelected(listing) {
  await act(listing, 'Delete');
  await clickPart(listing, 'confirm');
}

describe('Selection', () => {
  it('takes a range with Shift', async function () {
    const { listing } = await setUp('selectable per-page="6"');
    await clickRow(listing, 'Row 2');
    await holding(this, 'Shift', () => clickRow(listing, 'Row 5'));
    expect([selected(listing), part(listing, 'select-all').indeterminate]).to.deep.equal([[2, 3, 4, 5], true]);
  });

  it('lasts across pages, and clears when the search or the site changes', async () => {
    const { listing, switchSite } = await setUp('selectable per-page="3"');
    part(listing, 'row').querySelector('input').focus();
    await press('Space');
    await clickPart(listing, 'next');
    await clickRow(listing, 'Row 4');
    expect(selected(listing)).to.deep.equal([1, 4]);
    await retype(part(listing, 'search'), '2');
    await becomes(() => selected(listing), []);
    await clickRow(listing, 'Row 2');
    await act(listing, 'Delete');
    await until(() => part(listing, 'dialog'));
    switchSite(2);
    await becomes(() => [selected(listing), part(listing, 'dialog')], [[], undefined]);
  });
});

describe('Actions', () => {
  for (const ignore of [[], ['site']]) {
    it(`delete all that match on this site, skipping none, when the backend ignores [${ignore}]`, async () => {
      const { api, main, listing } = await setUp(`selectable per-page="5" filter='{"live":true}'`, {
        ignore,
        maxSize: 5,
      });
      await clickPart(listing, 'select-all');
      await clickPart(listing, 'select-matching');
      await says(listing, /12 selected/);
      await act(listing, 'Delete');
      await says(listing, /Delete: 12 records\?/);
      expect(focused() === all(listing, 'dialog [part=cancel]')[0]).to.equal(true);
      await expectAccessible(main);
      await clickPart(listing, 'confirm');
      await says(listing, /12 done/);
      expect(api.tables.rows.filter(({ live }) => live).map(({ id }) => id)).to.deep.equal([25, 27, 29]);
      expect(api.tables.rows.length).to.equal(18);
    });
  }

  it('show the last page that exists once the last row is deleted', async () => {
    const { listing } = await setUp(`per-page="23" actions='["delete"]'`);
    await clickPart(listing, 'next');
    await becomes(() => rowTexts(listing), names(24));
    await act(listing, 'Delete');
    await says(listing, /Delete: “Row 24”\?/);
    await clickPart(listing, 'confirm');
    await says(listing, /1–23 of 23/);
  });

  it('name the rows that failed, and keep them selected', async () => {
    const { api, main, listing } = await setUp('selectable per-page="10"');
    api.intercept = ({ method, url }) =>
      method === 'DELETE' && /\/[37]\/$/.test(url.pathname) ? json({ detail: 'In use.' }, { status: 409 }) : undefined;
    await clickPart(listing, 'select-all');
    await deleteSelected(listing);
    await says(listing, /8 done\. 2 failed\./);
    expect([
      selected(listing),
      all(listing, '[part=error] li').map((line) => /^Row \d|In use/.test(textOf(line)) && textOf(line).slice(0, 5)),
    ]).to.deep.equal([[3, 7], names(3, 7)]);
    await until(() => !all(listing, '[aria-busy=true]').length);
    await expectAccessible(main);
  });

  it('say which field the server refused, in a translation too', async () => {
    const { listing } = await setUp(attribute('actions', [{ id: 'grow', set: { max_seats: 9 } }]), {
      context: { ...contextFor(['Admins']), locale: 'de' },
      validate: () => ({ max_seats: ['Zu viele.'] }),
    });
    await clickPart(listing, 'action');
    await says(listing, /fehlgeschlagen.*Row 1: Max seats: Zu viele\./i);
  });

  it('can be cancelled, and the rows not started stay selected', async () => {
    const { api, listing } = await setUp('selectable per-page="10"');
    const release = api.hold(({ method }) => method === 'DELETE');
    await clickPart(listing, 'select-all');
    await deleteSelected(listing);
    await until(() => api.writes().length === 3 && part(listing, 'progress'));
    await clickPart(listing, 'cancel');
    release();
    await says(listing, /3 done\. 7 not started\./);
    expect(selected(listing)).to.deep.equal([4, 5, 6, 7, 8, 9, 10]);
  });

  it('write nothing more once the site has changed', async () => {
    const { api, listing, switchSite } = await setUp('selectable per-page="10"');
    const after = record(listing, 'pipit-after-action');
    const release = api.hold(({ url }) => /\d\/$/.test(url.pathname));
    await clickPart(listing, 'select-all');
    await deleteSelected(listing);
    switchSite(2);
    await frame();
    release();
    await until(() => after.length);
    await says(listing, /7 not started/);
    await becomes(() => [api.writes(), rowTexts(listing)[0], part(listing, 'error')], [[], 'Row 25', undefined]);
  });

  it('do not call a write failed that a change of site cut short', async () => {
    const { api, listing, switchSite } = await setUp('selectable per-page="10"');
    const release = api.hold(({ method }) => method === 'DELETE');
    await clickPart(listing, 'select-all');
    await deleteSelected(listing);
    await until(() => api.writes().length === 3);
    switchSite(2);
    await says(listing, /Delete: 3 interrupted, and may have been changed\. 7 not started\./);
    release();
  });

  it('follow their rules row by row, and can be stopped by a listener', async () => {
    const data = numbered(3, (id) => ({ site: 1, owner: id === 2 ? 8 : 7, live: false }));
    const actions = [
      { id: 'delete', rule: { permission: 'delete' } },
      { id: 'publish', rule: { action: 'edit' }, set: { live: true } },
    ];
    const { api, listing } = await setUp(`selectable ${attribute('actions', actions)}`, {
      data,
      context: contextFor(['Editors']),
    });
    const after = record(listing, 'pipit-after-action');
    expect(parts(listing, 'action').map(({ ariaLabel }) => ariaLabel)).to.deep.equal([
      'Publish: Row 1',
      'Publish: Row 3',
    ]);
    let stopped;
    listing.addEventListener('pipit-before-action', (event) => ((stopped = event.detail), event.preventDefault()), {
      once: true,
    });
    await act(listing, 'Publish');
    await becomes(() => [stopped, api.writes(), selected(listing)], [{ action: 'publish', items: [data[0]] }, [], []]);
    await clickPart(listing, 'select-all');
    await act(listing, 'Publish');
    await becomes(() => after[0]?.detail.results.map(({ status }) => status), ['done', 'failed', 'done']);
    expect(api.tables.rows.map(({ live }) => live)).to.deep.equal([true, false, true]);
  });

  it('are not offered for a source that cannot do them', async () => {
    const { listing } = await setUp(
      `selectable actions='["delete",{"id":"hide","set":{"live":false}}]' source-options='{"readOnly":true}'`,
    );
    await clickPart(listing, 'select-all');
    expect(parts(listing, 'action')).to.deep.equal([]);
  });
});

describe('Export', () => {
  const files = downloads();

  it('gives every matching row of the site, as text that a spreadsheet will not run', async () => {
    const cells = [
      '=1+1',
      '+33 1',
      '-a',
      '@x',
      ' =pad',
      '\tTab',
      'say "hi", then\nleave',
      -5,
      '-12.50',
      'Łódź',
      null,
      true,
    ];
    const data = [
      ...cells.map((value, index) => ({ id: index + 1, name: 'Row', site: 1, value })),
      { id: 98, name: 'Other', site: 1 },
      { id: 99, name: 'Row', site: 2, value: 'Secret' },
    ];
    const columns = [
      { field: 'value', label: '=Value' },
      { field: 'id', type: 'number' },
      { field: 'name', hidden: true },
    ];
    const { listing } = await setUp(`exportable per-page="2" ${attribute('columns', columns)}`, {
      data,
      maxSize: 5,
      ignore: ['site'],
    });
    await retype(part(listing, 'search'), 'row');
    await press('Enter');
    await clickPart(listing, 'export');
    const wanted = [
      "'=1+1",
      "'+33 1",
      "'-a",
      "'@x",
      "' =pad",
      `"'\tTab"`,
      '"say ""hi"", then\nleave"',
      '-5',
      '-12.50',
      'Łódź',
      '',
      'Yes',
    ];
    await becomes(
      () => files,
      [`\ufeff'=Value,Id\r\n${wanted.map((cell, index) => `${cell},${index + 1}\r\n`).join('')}`],
    );
    await says(listing, /12 rows exported/);
  });

  for (const [count, message] of [
    [200_001, /More than 200,000 rows match/],
    [99, /list changed/],
  ]) {
    it(`refuses rather than truncate, when the server promises ${count} rows and sends 3`, async () => {
      const { api, listing } = await setUp('exportable');
      api.intercept = () => json({ count, next: null, results: numbered(3) });
      await clickPart(listing, 'export');
      await says(listing, message);
      expect(files).to.deep.equal([]);
    });
  }

  it('says that a change of site has stopped it', async () => {
    const { api, listing, switchSite } = await setUp('exportable per-page="5"', { maxSize: 5 });
    const release = api.hold(({ params }) => params.page === '3');
    await clickPart(listing, 'export');
    await until(() => api.requests.some(({ params }) => params.page === '3'));
    switchSite(2);
    release();
    await becomes(() => rowTexts(listing)[0], 'Row 25');
    await says(listing, /Export CSV: The list changed/);
    expect([part(listing, 'progress'), files]).to.deep.equal([undefined, []]);
  });

  it('gives no file when it fails part-way or is cancelled', async () => {
    const { api, listing } = await setUp('exportable per-page="5"', { maxSize: 5 });
    api.intercept = ({ params }) => (params.page === '3' ? json({}, { status: 500 }) : undefined);
    await clickPart(listing, 'export');
    await says(listing, /server failed/);
    const release = api.hold(({ params }) => params.page === '3');
    await clickPart(listing, 'export');
    await clickPart(listing, 'cancel');
    release();
    await becomes(() => [part(listing, 'progress'), part(listing, 'error'), files], [undefined, undefined, []]);
  });
});

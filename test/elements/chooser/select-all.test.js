import { chooserOf } from '../../support/choosers.js';
import { kindsOf, openTab } from '../../support/kinds.js';
import {
  all,
  becomes,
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
  until,
} from '../../support/page.js';

const rowsOf = (count) => numbered(count, (id) => ({ site: 1, even: id % 2 === 0 }));
const countOf = (chooser) => textOf(all(chooser, '.count')[0]);
const selectAll = (chooser) => click(() => all(chooser, '[part=select-all][aria-disabled=false]')[0]);

async function opened(rows, attributes = '') {
  const shown = await chooserOf(rows, `multiple per-page="5" ${attributes}`);
  await shown.chooser.open();
  await until(() => parts(shown.chooser, 'row').length);
  return shown;
}

describe('Select all', () => {
  it('ticks the matches of every page that can be picked, after those ticked before, and can be undone', async () => {
    const rows = [...rowsOf(30), { id: 32, name: 'Row 100', site: 2, even: true }];
    const { main, chooser } = await opened(rows, `values="[12, 3]" pickable='{"even":true}'`);
    await retype(part(chooser, 'search'), 'Row 1');
    await says(chooser, /11 results/);
    await selectAll(chooser);
    await becomes(() => countOf(chooser), '6 selected');
    await expectAccessible(main);
    expect(textOf(focused())).to.equal('Undo select all');
    await press('Enter');
    await becomes(() => countOf(chooser), '2 selected');
    await press('Enter');
    await becomes(() => countOf(chooser), '6 selected');
    await clickPart(chooser, 'confirm');
    expect(chooser.values).to.deep.equal(['12', '3', '10', '14', '16', '18']);
  });

  for (const [attributes, total, count] of [
    ['max="7"', 30, 7],
    ['', 900, 500],
  ]) {
    it(`stops at ${count}, and says so`, async () => {
      const { chooser, api } = await opened(rowsOf(total), attributes);
      await selectAll(chooser);
      await becomes(() => textOf(part(chooser, 'warning')), `Stopped at ${count} selected. More rows match.`);
      await clickPart(chooser, 'confirm');
      expect([chooser.values.length, chooser.items.length]).to.deep.equal([count, count]);
      expect(api.requests.length).to.be.below(12);
    });
  }

  it('does not warn when the matches just fit', async () => {
    const { chooser } = await opened(rowsOf(7), 'max="7"');
    await selectAll(chooser);
    await says(chooser, /7 selected/);
    expect(part(chooser, 'warning')).to.equal(undefined);
  });

  it('ticks nothing if a page fails, and tries again', async () => {
    const { chooser, api } = await opened(rowsOf(130));
    api.intercept = ({ params }) => (params.page === '2' ? json({}, { status: 400 }) : undefined);
    await selectAll(chooser);
    await until(() => part(chooser, 'retry'));
    expect(countOf(chooser)).to.equal('0 selected');
    api.intercept = undefined;
    await clickPart(chooser, 'retry');
    await becomes(() => countOf(chooser), '130 selected');
  });

  it('is given up when the search changes', async () => {
    const { chooser, api } = await opened(rowsOf(130));
    const release = api.hold(({ params }) => !params.search);
    await selectAll(chooser);
    await retype(part(chooser, 'search'), 'Row 13');
    await says(chooser, /2 results/);
    release();
    await selectAll(chooser);
    await becomes(() => countOf(chooser), '2 selected');
  });

  it('ticks the level of a tree, and the tab of a kind', async () => {
    const { chooser } = await kindsOf(`multiple max="3" values='["page:3"]'`);
    await chooser.open();
    await selectAll(chooser);
    await becomes(() => countOf(chooser), '2 selected');
    await openTab(chooser, 'Document');
    await selectAll(chooser);
    await says(chooser, /Stopped at 3 selected/);
    await clickPart(chooser, 'confirm');
    expect(chooser.values).to.deep.equal(['page:3', 'page:2', 'document:1']);
  });
});

import { daysOf } from '../../../src/core/lists/days.ts';
import {
  all,
  becomes,
  choose,
  expect,
  part,
  parts,
  press,
  rowTexts,
  textOf,
  typeDate,
  until,
} from '../../support/page.js';
import { attribute, names, setUp } from './setup.js';

const LINK = '?list.f.at=2026-03-10&list.f.at=2026-03-11';
const LOCAL_TIMES = ['2026-03-09T23:59:59', '2026-03-10T00:00:00', '2026-03-11T23:59:59', '2026-03-12T00:00:00'];

const rowsAt = (times) => times.map((at, index) => ({ id: index + 1, name: `Row ${index + 1}`, at }));
const instants = rowsAt(LOCAL_TIMES.map((time) => new Date(time).toISOString()));
const filters = (more) => attribute('filters', [{ field: 'at', type: 'date-range', ...more }]);
const ranges = (api) => api.requests.map(({ params }) => [params.at__gte, params.at__lte].join().replace(/^,$/, 'all'));

describe('A date range', () => {
  const wholeDays = `${instants[1].at},${instants[2].at.replace('.000', '.999999')}`;

  for (const [how, settings, asked] of [
    ['`time`', filters({ time: true }), [wholeDays]],
    ['its column', `${filters()} ${attribute('columns', ['name', { field: 'at', type: 'datetime' }])}`, [wholeDays]],
    ['a sample of the rows', filters(), ['all', wholeDays]],
  ]) {
    it(`from a link covers both days whole, as it learns from ${how}`, async () => {
      history.replaceState(null, '', LINK);
      const { api, listing } = await setUp(`sync-url ${settings}`, { data: instants });
      expect([rowTexts(listing), ranges(api), location.search]).to.deep.equal([names(2, 3), asked, LINK]);
    });
  }

  it('sends no zone to a server that has none, and bare days for a field of days', async () => {
    for (const [times, range] of [
      [LOCAL_TIMES, '2026-03-10T00:00:00,2026-03-11T23:59:59.999999'],
      [LOCAL_TIMES.map((time) => time.slice(0, 10)), '2026-03-10,2026-03-11'],
    ]) {
      history.replaceState(null, '', LINK);
      const { api, listing, main } = await setUp(`sync-url ${filters()}`, { data: rowsAt(times) });
      expect([rowTexts(listing), ranges(api).at(-1)]).to.deep.equal([names(2, 3), range]);
      main.remove();
    }
  });

  it('makes one query and one step of history for a typed date', async function () {
    const { api, listing } = await setUp(`sync-url ${filters({ time: false })}`, { data: instants });
    const steps = [];
    const { pushState } = history;
    history.pushState = (...args) => steps.push(pushState.apply(history, args));
    (await until(() => all(listing, '[type=date]')[0])).focus();
    try {
      await typeDate(this, '03032026');
      await until(() => part(listing, 'chip'));
      await press('Tab');
    } finally {
      delete history.pushState;
    }
    expect([ranges(api), steps.length]).to.deep.equal([['all', '2026-03-03,'], 1]);
  });

  it('offers presets, which fill in the days', async () => {
    const { listing } = await setUp(`sync-url ${filters()}`, {
      data: rowsAt([new Date().toISOString(), instants[0].at]),
    });
    const preset = await until(() => part(listing, 'preset'));
    expect([...preset.options].map(textOf).slice(0, 4)).to.deep.equal(['Any', 'Today', 'Yesterday', 'Last 7 days']);
    choose(preset, preset.options[3].value);
    await becomes(() => rowTexts(listing), names(1));
    expect(all(listing, '[type=date]').map(({ value }) => value)).to.deep.equal(daysOf({ days: -7 }));
    choose(all(listing, '[type=date]')[0], '2020-01-01');
    await becomes(() => textOf(preset.selectedOptions[0]), 'Other dates');
    choose(preset, '');
    await becomes(() => [parts(listing, 'chip').length, location.search.includes('list.')], [0, false]);
  });
});

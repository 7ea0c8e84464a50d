import { chooserOf, rowTitles, textsOf } from '../../support/choosers.js';
import {
  becomes,
  choose,
  click,
  clickPart,
  clickRow,
  entries,
  expect,
  focused,
  mount,
  part,
} from '../../support/page.js';

const ROWS = [
  { id: 1, name: 'Lyon', country: 'FR' },
  { id: 2, name: 'Bonn', country: 'DE' },
];

describe('A wrapped control', () => {
  for (const control of ['<select name="city"><option></select>', '<input type="hidden" name="city">']) {
    it(`is found between the inputs of another widget: ${control}`, async () => {
      const inner = `<div><input id="theirs"></div>${control}<input type="search">`;
      const { main, form, chooser } = await chooserOf(ROWS, '', { inner, before: '<label for="theirs">City</label>' });
      chooser.removeAttribute('aria-label');
      await click(main.querySelector('label'));
      await becomes(() => focused().ariaLabel, 'Choose: City');
      await clickPart(chooser, 'open');
      await clickRow(chooser, 'Bonn');
      expect([entries(form), main.querySelector('#theirs').value]).to.deep.equal(['city=2', '']);
    });
  }
});

describe("A host's own blank", () => {
  const SELECT = '<select name="pick"><option value="__None"></option><option>1</select>';
  for (const [how, inner] of Object.entries({ 'wrapping a select': SELECT, standalone: '' })) {
    it(`is nothing chosen, and is what an emptied chooser submits (${how})`, async () => {
      const { api, form, chooser } = await chooserOf(ROWS, 'blank-value="__None" value="__None" required', { inner });
      const state = () => [chooser.value, entries(form), form.checkValidity(), textsOf(chooser, 'title')];
      const EMPTY = ['', 'pick=__None', false, []];
      expect(state()).to.deep.equal(EMPTY);
      chooser.value = '1';
      await becomes(state, ['1', 'pick=1', true, ['Lyon']]);
      await clickPart(chooser, 'clear');
      await becomes(state, EMPTY);
      expect(form.querySelectorAll('option')).to.have.length(inner ? 2 : 0);
      expect(JSON.stringify(api.requests)).not.to.include('__None');
    });
  }

  const COUNTRY = '<select id="country"><option>__None<option>DE</select>';
  for (const [how, before, lookup] of [
    ['its lookup', COUNTRY, '{"id":"country","blank":"__None"}'],
    [
      'a chooser around it',
      `<pipit-chooser src="/api/rows/" blank-value="__None">${COUNTRY}</pipit-chooser>`,
      '"#country"',
    ],
  ]) {
    it(`is no filter in a linked field, when ${how} names it`, async () => {
      const { form } = await chooserOf(ROWS, `linked-fields='{"country":${lookup}}'`, { before });
      const [country, chooser] = [form.querySelector('select'), form.lastChild];
      await clickPart(chooser, 'open');
      await becomes(() => rowTitles(chooser), ['Lyon', 'Bonn']);
      choose(country, 'DE');
      await becomes(() => rowTitles(chooser), ['Bonn']);
    });
  }

  it("is not filled, to a panel's condition", async () => {
    const main = await mount(
      `${COUNTRY}<pipit-panel when='{"id":"country","blank":"__None","filled":true}' heading="Visa"></pipit-panel>`,
    );
    const shows = () => !!part(main.lastChild, 'heading');
    expect(shows()).to.equal(false);
    choose(main.firstChild, 'DE');
    await becomes(shows, true);
  });
});

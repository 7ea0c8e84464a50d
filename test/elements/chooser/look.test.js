import { sendMouse } from '@web/test-runner-commands';
import { chooserOf, rowTitles, textsOf } from '../../support/choosers.js';
import {
  all,
  becomes,
  centreOf,
  click,
  clickPart,
  expect,
  expectAccessible,
  focused,
  frame,
  json,
  mount,
  numbered,
  part,
  parts,
  press,
  record,
  retype,
  says,
  textOf,
  type,
  until,
} from '../../support/page.js';

const FACE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>';
const PEOPLE = [
  { id: 1, first: 'Zoë', last: 'Ng', name: 'Zoë Ng', job: { name: 'Chemist' }, face: { url: FACE }, active: true },
  { id: 2, first: 'Max '.repeat(60), last: '<b>', name: 'Max', job: null, face: null, active: false },
];
const KNOWN = 'title-field="{first} {last}" description-field="job.name" image-field="face"';

describe('A closed chooser', () => {
  it("is as tall as a form's input, and its actions stay put whatever the title", async () => {
    const { main, chooser } = await chooserOf(
      PEOPLE,
      `${KNOWN} value="1" edit-url="/{id}" style="display:inline-block"`,
    );
    const form = (await mount(`<pipit-form src="/api/rows/" fields='[{"name":"a"}]'></pipit-form>`)).firstChild;
    const places = () =>
      ['field', 'open', 'clear', 'edit'].map((name) => JSON.stringify(part(chooser, name).getBoundingClientRect()));
    await becomes(() => textOf(part(chooser, 'field')).slice(0, 14), 'Zoë Ng Chemist');
    expect([part(chooser, 'field').offsetHeight, part(chooser, 'image').src]).to.deep.equal([
      part(form, 'input').offsetHeight,
      new URL(FACE).href,
    ]);
    await expectAccessible(main.firstChild);
    const before = places();
    chooser.value = '2';
    await says(chooser, /Max <b>/);
    expect(places()).to.deep.equal(before);
  });

  it('gives a narrow field’s spare room to its title', async () => {
    const { chooser } = await chooserOf(PEOPLE, 'value="2" style="width:220px"');
    await says(chooser, /Max/);
    const title = part(chooser, 'title');
    expect(title.scrollWidth).to.equal(title.clientWidth);
    chooser.titleField = 'first';
    await says(chooser, /Max Max/);
    const [titleBox, clearBox] = [title, part(chooser, 'clear')].map((one) => one.getBoundingClientRect());
    expect(clearBox.left - titleBox.right).to.be.within(-1, 1);
  });

  it('takes an icon, and opens at a click on its title', async () => {
    const { chooser } = await chooserOf(PEOPLE, 'value="1"', { inner: '<i slot="icon">*</i>' });
    expect(chooser.querySelector('i').checkVisibility()).to.equal(true);
    await clickPart(chooser, 'title');
    await until(() => part(chooser, 'row'));
  });

  it('with typeahead shows the pick in its combobox, but not while typing', async () => {
    const { chooser } = await chooserOf(PEOPLE, `${KNOWN} value="1" typeahead`);
    const showsPick = () => part(chooser, 'title').checkVisibility({ opacityProperty: true });
    await until(() => part(chooser, 'input') && showsPick());
    await clickPart(chooser, 'title');
    await type('zo');
    await becomes(() => [textsOf(chooser, 'option')[0], showsPick()], ['Zoë Ng Chemist', false]);
    await press('Tab');
    await becomes(() => [chooser.value, showsPick()], ['1', true]);
  });

  it('with typeahead shows several picks as tokens, to drag and to take back', async () => {
    const { main, chooser } = await chooserOf(numbered(3), 'multiple values="[1,2,3]" typeahead');
    await becomes(() => textsOf(chooser, 'title'), ['Row 1', 'Row 2', 'Row 3']);
    await until(
      () => part(chooser, 'input') && new Set(parts(chooser, 'item').map(({ offsetTop }) => offsetTop)).size === 1,
    );
    await expectAccessible(main);
    await sendMouse({ type: 'move', position: centreOf(part(chooser, 'handle')) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: centreOf(parts(chooser, 'item')[2]) });
    await sendMouse({ type: 'up' });
    await becomes(() => chooser.values, ['2', '3', '1']);
    await click(parts(chooser, 'remove')[2]);
    await says(chooser, /Row 1 removed/);
    expect(chooser.values).to.deep.equal(['2', '3']);
  });
});

describe("A chooser's modal", () => {
  it('numbers its pages where the total is known', async () => {
    const { api, chooser } = await chooserOf(numbered(200), 'per-page="10"');
    await chooser.open();
    await becomes(() => textsOf(chooser, 'page'), ['1', '2', '3', '4', '5', '20']);
    await click(parts(chooser, 'page')[4]);
    await becomes(
      () => [rowTitles(chooser)[0], textsOf(chooser, 'page'), textOf(focused())],
      ['Row 41', ['1', '4', '5', '6', '20'], '5'],
    );
    api.config.total = false;
    await retype(part(chooser, 'search'), 'row');
    await becomes(() => [rowTitles(chooser)[0], parts(chooser, 'page')], ['Row 1', []]);
  });

  it('marks the search words, whatever their accents', async () => {
    const { api, chooser } = await chooserOf(PEOPLE, KNOWN);
    api.intercept = ({ params }) => params.search && json([PEOPLE[0]]);
    await chooser.open();
    await type('zoe HEM');
    await becomes(() => all(chooser, 'mark').map(textOf), ['Zoë', 'hem']);
  });

  it('shows what is ticked on other pages, and unticks it', async () => {
    const { chooser } = await chooserOf(numbered(30), 'multiple values="[25,2]"');
    await chooser.open();
    await becomes(() => all(chooser, '.ticked button').map(textOf), ['Row 25', 'Row 2']);
    await click(all(chooser, '.ticked button')[0]);
    await clickPart(chooser, 'confirm');
    expect(chooser.values).to.deep.equal(['2']);
  });

  for (const pickable of [{ active: true }, ({ active }) => active]) {
    it(`shows a row that is not pickable by a ${typeof pickable}, but does not pick it`, async () => {
      const { chooser } = await chooserOf(PEOPLE, 'typeahead');
      chooser.pickable = pickable;
      await clickPart(chooser, 'input');
      await click(() => parts(chooser, 'option')[2] && parts(chooser, 'option')[1]);
      await chooser.open();
      await click(() => parts(chooser, 'row')[1]);
      expect(chooser.value).to.equal('');
      await clickPart(chooser, 'row');
      expect(chooser.value).to.equal('1');
    });
  }

  it('names a field of `pickable` that no row has', async () => {
    const { chooser } = await chooserOf(PEOPLE, `pickable='{"actve":true}'`);
    await chooser.open();
    await says(chooser, /pickable attribute is not valid.*actve/);
  });
});

describe('An editable chooser', () => {
  const server = { fields: { name: { type: 'string', max_length: 20 } } };
  const nameInput = (chooser) => until(() => all(chooser, 'pipit-form')[0]?.shadowRoot.querySelector('[name=name]'));

  it('edits the pick in a dialog, which keeps its typing through Escape', async () => {
    const { api, main, chooser } = await chooserOf(PEOPLE, 'editable value="1"', { server });
    const events = record(main, 'change', 'pipit-after-save');
    await clickPart(chooser, 'edit');
    await retype(await nameInput(chooser), 'Zoë Li');
    await expectAccessible(main);
    await press('Escape');
    expect(focused()).to.equal(part(chooser, 'edit'));
    await press('Enter');
    (await nameInput(chooser)).focus();
    await press('Enter');
    await becomes(() => [textsOf(chooser, 'title'), part(chooser, 'dialog')], [['Zoë Li'], undefined]);
    expect([api.tables.rows[0].name, events]).to.deep.equal(['Zoë Li', []]);
  });

  it('offers it only to a user who may', async () => {
    for (const [attributes, options] of [
      [`edit-rule='{"permission":"delete"}'`, { server }],
      ['readonly', { server }],
      ['', {}],
    ]) {
      const { main, chooser } = await chooserOf(PEOPLE, `editable value="1" ${attributes}`, options);
      await until(() => chooser.items.length);
      for (let frames = 0; frames < 5; frames++) await frame();
      expect(part(chooser, 'edit'), attributes).to.equal(undefined);
      main.remove();
    }
  });
});

import { formOf, notesOn } from '../../support/forms.js';
import {
  becomes,
  centreOf,
  choose,
  click,
  expect,
  focused,
  press,
  retype,
  says,
  type,
  until,
} from '../../support/page.js';
import { memorySource } from '../../../src/index.ts';

const NEW = { attributes: '' };
const inLanguage = (lang, more) => ({ attributes: `item-id="1" lang="${lang}"`, ...more });
const described = (fields) => ({ server: { fields } });

async function typeAtEnd(control, text) {
  control.focus();
  control.setSelectionRange(control.value.length, control.value.length);
  await type(text);
}

describe("A form's text", () => {
  for (const [name, text] of Object.entries({ LF: 'One\n\nTwo', CRLF: 'One\r\nTwo', mixed: '\nOne\r\nTwo\rThree' })) {
    it(`keeps ${name} line ends through an edit, whatever control was asked for`, async () => {
      const fields = { body: { type: 'string' }, short: { type: 'string', max_length: 99 } };
      const { form, field, sent } = await formOf({ body: text, short: text }, undefined, described(fields));
      for (const name of ['body', 'short']) await typeAtEnd(field(name), '!');
      await form.save();
      expect(sent()).to.deep.equal([{ body: `${text}!`, short: `${text}!` }]);
    });
  }

  it('is null when emptied only where the field is nullable', async () => {
    const fields = [{ name: 'a', nullable: true }, { name: 'b' }, { name: 'c', nullable: true }, { name: 'd' }];
    const { form, field, sent } = await formOf({ a: 'x', b: 'x', c: '', d: null }, fields);
    for (const name of ['a', 'b']) await retype(field(name), '');
    // Typed and taken back, these two are as they were.
    for (const name of ['c', 'd']) await retype(field(name), 'y').then(() => press('Backspace'));
    await form.save();
    expect(sent()).to.deep.equal([{ a: null, b: '' }]);
  });

  it("is locked, with the reason, where the author's control cannot hold it", async () => {
    const inner = '<input name="body"><input name="day" type="date"><input name="title">';
    const { form, field, sent } = await formOf({ body: 'One\nTwo', day: 'spring', title: 'A' }, undefined, { inner });
    expect([field('body').disabled, field('day').disabled]).to.deep.equal([true, true]);
    expect(notesOn(field('day'))).to.match(/cannot hold the stored value.*spring/);
    await retype(field('title'), 'B');
    await form.save();
    expect(sent()).to.deep.equal([{ title: 'B' }]);
  });

  it('keeps its leading zeros where a number was stored', async () => {
    const { form, field, sent } = await formOf({ zip: 12345 }, [{ name: 'zip' }]);
    await retype(field('zip'), '01234');
    await form.save();
    expect(sent()).to.deep.equal([{ zip: '01234' }]);
  });

  it('asks browsers not to fill in a password', async () => {
    const fields = [
      { name: 'a', type: 'password' },
      { name: 'b', type: 'password', autocomplete: 'current-password' },
    ];
    const { field } = await formOf({}, fields);
    expect([field('a').autocomplete, field('b').autocomplete]).to.deep.equal(['new-password', 'current-password']);
  });
});

describe("A form's structured values", () => {
  it('get a control that fits what is stored', async () => {
    const fields = { data: { type: 'field' }, team: { type: 'field' }, city: { type: 'field' } };
    const { form, field, sent } = await formOf({ data: { a: 1 }, team: [1, 2], city: 4 }, undefined, described(fields));
    expect(['data', 'team'].map((name) => JSON.parse(field(name).value))).to.deep.equal([{ a: 1 }, [1, 2]]);
    await retype(field('data'), '{"a": 2}');
    await retype(field('team'), '[1, 2, 3]');
    await retype(field('city'), '5');
    await form.save();
    expect(sent()).to.deep.equal([{ data: { a: 2 }, team: [1, 2, 3], city: 5 }]);
  });

  it("read nested records by a chooser's id field", async () => {
    const source = memorySource(
      [
        { uuid: 'u1', name: 'Ann' },
        { uuid: 'u2', name: 'Bo' },
      ],
      { idField: 'uuid' },
    );
    const { form, field, sent } = await formOf({ team: [{ uuid: 'u1' }] }, [{ name: 'x' }], { context: null });
    form.fields = [{ name: 'team', type: 'chooser', multiple: true, attributes: { source, 'id-field': 'uuid' } }];
    await becomes(() => field('team').items.map(({ name }) => name), ['Ann']);
    field('team').value = ['u1', 'u2'];
    await form.save();
    expect(sent()).to.deep.equal([{ team: ['u1', 'u2'] }]);
  });
});

describe("A form's booleans", () => {
  const fields = [
    { name: 'title' },
    { name: 'live', type: 'boolean' },
    { name: 'paid', type: 'boolean', nullable: true },
  ];

  it("leave a new record's defaults to the server, unless they are touched", async () => {
    const { form, field, sent } = await formOf({}, fields, NEW);
    await retype(field('title'), 'A');
    await form.save();
    await click(field('live'));
    await click(field('live'));
    choose(field('paid'), 'false');
    await form.save();
    choose(field('paid'), '');
    await form.save();
    expect(sent()).to.deep.equal([{ title: 'A', site: 1 }, { live: false, paid: false }, { paid: null }]);
  });

  it('are false when untouched if the server has no default', async () => {
    const validate = (event) => ('live' in event ? undefined : { live: ['This field is required.'] });
    const { form } = await formOf({}, fields, { ...NEW, server: { validate } });
    expect(await form.save()).to.deep.equal({ id: 2, live: false, site: 1 });
  });
});

describe("A form's numbers", () => {
  const PRICE = [{ name: 'price', type: 'decimal' }];

  it("are shown and read in the page's language", async () => {
    const { form, field, sent } = await formOf({ price: '9.50' }, PRICE, inLanguage('de'));
    expect(field('price').value).to.equal('9,50');
    for (const text of ['12,50', ' 1.234,5 ']) await retype(field('price'), text).then(() => form.save());
    expect(sent()).to.deep.equal([{ price: '12.50' }, { price: '1234.5' }]);
  });

  it("keep a comma that is typed into the author's number input", async () => {
    const inner = '<input name="price" type="number" step="any">';
    const { form, field, sent } = await formOf({ price: '9.50' }, undefined, inLanguage('de', { inner }));
    await retype(field('price'), '12,50');
    await form.save();
    expect([sent(), field('price').type]).to.deep.equal([[{ price: '12.50' }], 'number']);
  });

  it('are refused, and kept, when they are ambiguous, out of bounds or not whole', async () => {
    const fields = [...PRICE, { name: 'seats', type: 'integer' }, { name: 'rank', type: 'number', max: 9.5 }];
    const { form, field, sent } = await formOf({ price: '9.50', seats: 1, rank: 1 }, fields);
    const typed = { price: '12,50', seats: '1.5', rank: '10' };
    for (const [name, text] of Object.entries(typed)) await retype(field(name), text);
    await press('Enter');
    await until(() => focused() === field('price') && field('price').ariaInvalid);
    expect(Object.keys(typed).map((name) => [field(name).value, notesOn(field(name))])).to.deep.equal([
      ['12,50', 'This is not clearly a number. Write it like 1234.5.'],
      ['1.5', 'Enter a whole number.'],
      ['10', 'Enter 9.5 or less.'],
    ]);
    expect([sent(), form.dirty]).to.deep.equal([[], true]);
  });

  it('do not follow the wheel', async () => {
    const { field } = await formOf({ seats: 5 }, undefined, { inner: '<input name="seats" type="number">' });
    await click(field('seats'));
    const [clientX, clientY] = centreOf(field('seats'));
    const wheel = new WheelEvent('wheel', { deltaY: 100, clientX, clientY, bubbles: true, cancelable: true });
    expect(field('seats').dispatchEvent(wheel)).to.equal(false);
  });
});

describe("A form's dates and times", () => {
  const startsIn = (timeZone, type = 'datetime') => [{ name: 'starts', type, timeZone }];

  it('name their zone, and stay in the same one of two hours that are alike', async () => {
    const { form, field, sent } = await formOf({ starts: '2026-10-25T01:30:00Z' }, startsIn('Europe/Berlin'));
    expect([field('starts').value, notesOn(field('starts'))]).to.deep.equal([
      '2026-10-25T02:30',
      'Time zone: Europe/Berlin',
    ]);
    choose(field('starts'), '2026-10-25T02:45');
    await form.save();
    choose(field('starts'), '2026-03-29T02:30');
    await form.save();
    await says(form, /The clocks skip this time/);
    expect(sent()).to.deep.equal([{ starts: '2026-10-25T01:45:00.000Z' }]);
  });

  it('are sent as they are written to a server without zones', async () => {
    const { form, field, sent } = await formOf({ starts: null }, startsIn('none'));
    choose(field('starts'), '2026-07-01T14:00');
    await form.save();
    expect([sent(), notesOn(field('starts'))]).to.deep.equal([[{ starts: '2026-07-01T14:00:00' }], '']);
  });

  it('show an instant as its day in the zone, and keep its time', async () => {
    const { form, field, sent } = await formOf({ starts: '2026-05-09T22:00:00Z' }, startsIn('Europe/Berlin', 'date'));
    expect(field('starts').value).to.equal('2026-05-10');
    choose(field('starts'), '2026-05-11');
    await form.save();
    expect(sent()).to.deep.equal([{ starts: '2026-05-10T22:00:00.000Z' }]);
  });
});

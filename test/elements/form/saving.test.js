import { formOf, notesOn } from '../../support/forms.js';
import {
  all,
  becomes,
  byText,
  click,
  clickPart,
  expect,
  expectAccessible,
  focused,
  json,
  part,
  parts,
  press,
  record,
  retype,
  says,
  textOf,
  until,
} from '../../support/page.js';

const FIELDS = [{ name: 'title' }, { name: 'note' }, { name: 'seats', type: 'integer' }];
const EVENT = { title: 'Open day', note: 'Bring tea', seats: 40 };

/** Has the server pass each write through `change` first. */
function storeAs(api, change) {
  api.intercept = (request) => void (request.body &&= change({ ...request.body }));
}

describe('A save that the server did not take', () => {
  it('names the field, and keeps its typing', async () => {
    const { api, form, field, stored } = await formOf(EVENT, FIELDS);
    const saves = record(form, 'pipit-after-save');
    storeAs(api, ({ title }) => ({ title }));
    await retype(field('title'), 'New');
    await retype(field('seats'), '50');
    expect(await form.save()).to.equal(undefined);
    await says(form, /Only part of this was saved/);
    expect([stored.title, field('seats').value, notesOn(field('seats')), form.dirty, saves]).to.deep.equal([
      'New',
      '50',
      'The server did not take this change.',
      true,
      [],
    ]);
    api.intercept = undefined;
    await form.save();
    await says(form, /Saved\./);
    expect(api.writes().at(-1).body).to.deep.equal({ seats: 50 });
  });

  it('is found out when the reply echoes it', async () => {
    const { api, form, field, stored } = await formOf(EVENT, FIELDS);
    api.intercept = ({ body }) => body && json({ ...stored, ...body });
    await retype(field('title'), 'New');
    await form.save();
    await says(form, /Not saved[^]*did not take/);
  });

  it('is not a value that was tidied, or a field that is write-only', async () => {
    const fields = [...FIELDS, { name: 'price', type: 'decimal' }, { name: 'token' }];
    const { api, form, field } = await formOf({ ...EVENT, price: '9.50' }, fields);
    storeAs(api, ({ title, note }) => ({ title: title.trim(), note: note.toUpperCase(), price: '9.50' }));
    const typed = { title: ' Open day ', note: 'quiet', price: '9.501', token: 'abc' };
    for (const [name, text] of Object.entries(typed)) await retype(field(name), text);
    await form.save();
    await says(form, /Saved\./);
    expect([field('title').value, field('note').value, form.dirty]).to.deep.equal(['Open day', 'QUIET', false]);
  });

  it('names a tick that a new record came back without', async () => {
    const { api, form, field } = await formOf({}, [{ name: 'live', type: 'boolean' }], { attributes: '' });
    storeAs(api, (body) => ({ ...body, live: false }));
    await click(field('live'));
    await form.save();
    await says(form, /did not take/);
  });

  for (const status of [201, 504])
    it(`is not made twice when a ${status} does not say what was made`, async () => {
      const { api, form, field, sent } = await formOf({}, FIELDS, { attributes: '' });
      api.intercept = ({ body }) => body && json({ ok: true }, { status });
      await retype(field('title'), 'New');
      await form.save();
      await says(form, /may have been saved/);
      await form.save();
      expect(sent()).to.have.length(1);
      await click(byText(form, 'button', 'Create it again anyway'));
      await becomes(() => sent().length, 2);
    });
});

describe('Two editors', () => {
  it('both keep their changes to different fields, also within one nested value', async () => {
    const fields = [...FIELDS, { name: 'venue', fields: [{ name: 'room' }, { name: 'floor' }] }];
    const { form, field, stored } = await formOf({ ...EVENT, venue: { room: 'A', floor: '1' } }, fields);
    Object.assign(stored, { note: 'Theirs', seats: 41, venue: { room: 'A', floor: '2' } });
    await retype(field('title'), 'Mine');
    await retype(field('seats'), '41');
    await retype(field('venue.room'), 'B');
    await form.save();
    expect(stored).to.deep.include({ title: 'Mine', note: 'Theirs', seats: 41, venue: { room: 'B', floor: '2' } });
    expect([field('note').value, form.dirty]).to.deep.equal(['Theirs', false]);
  });

  it('choose by keyboard for each field that both changed, and nothing is saved until then', async () => {
    const { main, form, field, stored, sent } = await formOf(EVENT, FIELDS);
    Object.assign(stored, { title: '<b>Theirs</b>', note: '' });
    for (const [name, text] of Object.entries({ title: 'Mine', note: 'My note', seats: '9' }))
      await retype(field(name), text);
    await press('Enter');
    await becomes(() => all(form, '[part=conflict] bdi').map(textOf), ['Mine', '<b>Theirs</b>', 'My note', '(empty)']);
    await expectAccessible(main);
    expect([await form.save(), sent()]).to.deep.equal([undefined, []]);
    await press('Tab', 'Tab', 'Enter');
    await becomes(() => parts(form, 'conflict').length, 1);
    await press('Tab', 'Enter');
    await until(() => focused() === part(form, 'save'));
    await press('Enter');
    await says(form, /Saved\./);
    expect([sent(), field('title').value]).to.deep.equal([[{ note: 'My note', seats: 9 }], '<b>Theirs</b>']);
  });

  it('are asked again if the field changes once more', async () => {
    const { form, field, stored, sent } = await formOf(EVENT, FIELDS);
    await retype(field('title'), 'Mine');
    for (const title of ['Second', 'Third']) {
      stored.title = title;
      await clickPart(form, 'save');
      await says(form, new RegExp(title));
      await click(byText(form, 'button', 'Keep yours'));
    }
    expect([sent(), field('title').value]).to.deep.equal([[], 'Mine']);
  });

  it("see a chooser's records by their titles, and a list of rows as one field", async () => {
    const fields = [
      { name: 'city', type: 'chooser', attributes: { src: '/api/cities/' } },
      { name: 'talks', type: 'repeat', fields: [{ name: 'title' }] },
    ];
    const { form, field, stored } = await formOf({ city: 1, talks: [{ title: 'A' }] }, fields);
    await until(() => field('city').items?.length);
    Object.assign(stored, { city: 2, talks: [{ title: 'A' }, { title: 'B' }] });
    field('city').value = '3';
    await retype(field('talks.0.title'), 'C');
    await form.save();
    await until(() => expect(parts(form, 'conflict').map(textOf).join()).to.match(/Nice.*Lyon.*,Talks.*C.*A.*B/));
  });

  it('are not checked with conflicts="ignore"', async () => {
    const { form, field, stored } = await formOf(EVENT, FIELDS, { attributes: 'item-id="1" conflicts="ignore"' });
    stored.title = 'Theirs';
    await retype(field('title'), 'Mine');
    await form.save();
    expect(stored.title).to.equal('Mine');
  });

  it('lose nothing when the record has been deleted', async () => {
    const { api, form, field, sent } = await formOf(EVENT, FIELDS);
    await retype(field('title'), 'Mine');
    api.tables.events.length = 0;
    await form.save();
    await says(form, /Not saved/);
    expect([field('title').value, sent()]).to.deep.equal(['Mine', []]);
  });
});

describe('A server with ETags', () => {
  /** `justBefore` runs once, between the form's reading and its writing. */
  async function versioned(prefix, justBefore) {
    const setUp = await formOf(EVENT, FIELDS);
    const { api, stored } = setUp;
    const tag = () => `${prefix}"${stored.title}-${stored.note}"`;
    const matches = [];
    api.intercept = ({ method, headers }) => {
      if (method === 'GET') return json(stored, { headers: { etag: tag() } });
      if (!matches.length) justBefore?.(stored);
      matches.push(new Headers(headers).get('if-match'));
      if (![null, tag()].includes(matches.at(-1))) return json({}, { status: 412 });
    };
    await retype(setUp.field('title'), 'Mine');
    await setUp.form.save();
    return { ...setUp, matches };
  }

  it('gets If-Match for a strong one only', async () => {
    expect((await versioned('')).matches).to.deep.equal(['"Open day-Bring tea"']);
    expect((await versioned('W/')).matches).to.deep.equal([null]);
  });

  it('has the save merged again if another field changes at the last moment', async () => {
    const { stored, matches } = await versioned('', (event) => (event.note = 'Late'));
    expect([stored.title, stored.note, matches]).to.deep.equal([
      'Mine',
      'Late',
      ['"Open day-Bring tea"', '"Open day-Late"'],
    ]);
  });

  it('has the editor asked if the same field does', async () => {
    const { form, stored } = await versioned('', (event) => (event.title = 'Late'));
    expect([stored.title, parts(form, 'conflict').length]).to.deep.equal(['Late', 1]);
  });
});

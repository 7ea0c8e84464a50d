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
  json,
  part,
  press,
  record,
  retype,
  rowTexts,
  says,
  until,
} from '../../support/page.js';
import { contextFor } from '../../support/samples.js';
import { attribute, rows, setUp } from './setup.js';

const FIELDS = [
  { name: 'kind', options: ['talk', 'tour'] },
  { name: 'seats', type: 'integer', min: 1 },
  { name: 'live', type: 'boolean' },
  { name: 'editor', type: 'chooser', attributes: { src: '/api/people/' } },
];

async function asked(fields = FIELDS, options, more) {
  const found = await setUp(
    `selectable per-page="3" ${attribute('actions', [{ id: 'edit', only: 'bulk', fields, ...more }])}`,
    options,
  );
  const { listing, api } = found;
  await clickPart(listing, 'select-all');
  await clickPart(listing, 'action');
  const form = await until(() => all(listing, 'pipit-form').find((one) => part(one, 'field')));
  const control = (name) => all(form, `[name="${name}"]`)[0];
  return { ...found, form, control, sent: () => api.writes().map(({ body }) => body) };
}

describe('A bulk edit', () => {
  it('asks once, and saves only what was filled in on each row', async () => {
    const { listing, main, control, sent } = await asked(FIELDS, undefined, { set: { day: '2027-01-01' } });
    const events = record(main, 'pipit-before-action', 'pipit-before-save');
    await until(() => control('editor').shadowRoot);
    await expectAccessible(main);
    await clickPart(control('editor'), 'open');
    await becomes(() => rowTexts(control('editor')), ['Ada', 'Emmy']);
    await clickRow(control('editor'), 'Emmy');
    await retype(control('seats'), '5');
    await press('Enter');
    await says(listing, /Edit: 3 done/);
    expect(sent()).to.deep.equal(Array(3).fill({ day: '2027-01-01', seats: 5, editor: 2 }));
    expect(events.map(({ detail }) => detail.changes)).to.deep.equal([{ seats: 5, editor: 2 }]);
  });

  it('refuses no change, a bad value and a contradiction, and empties a field when told to', async () => {
    const { listing, form, control, sent } = await asked();
    await clickPart(listing, 'confirm');
    await says(listing, /at least one field/);
    await retype(control('seats'), '0');
    await clickPart(listing, 'confirm');
    await until(() => part(form, 'error'));
    await retype(control('seats'), '2');
    await click(byText(form, 'label.box', 'Seats'));
    await clickPart(listing, 'confirm');
    await says(listing, /Seats is both filled in and ticked/);
    expect(sent()).to.deep.equal([]);
    await retype(control('seats'), '');
    await clickPart(listing, 'confirm');
    await says(listing, /3 done/);
    expect(sent()).to.deep.equal(Array(3).fill({ seats: null }));
  });

  it('names the rows that failed, and keeps the typing for another try', async () => {
    const validate = ({ id }) => id === 2 && { kind: ['Not for this one.'] };
    const { listing, control, form } = await asked(FIELDS.with(0, { ...FIELDS[0], label: 'Format' }), { validate });
    choose(control('kind'), 'tour');
    // The focus returns to the action's button.
    await press('Escape');
    await until(() => focused() === part(listing, 'action'));
    await press('Enter');
    await clickPart(listing, 'confirm');
    await says(listing, /2 done. 1 failed. Row 2: Format: Not for this one/);
    await clickPart(listing, 'action');
    await becomes(() => form.isConnected && control('kind').value, 'tour');
  });

  it('asks for a boolean as yes, no or blank, and saves none that was put back to blank', async () => {
    const { listing, control, sent } = await asked();
    choose(control('live'), control('live').options[1].value);
    choose(control('live'), '');
    await retype(control('seats'), '5');
    await press('Enter');
    await says(listing, /3 done/);
    expect(sent()).to.deep.equal(Array(3).fill({ seats: 5 }));
  });

  it('saves a boolean that is set to no', async () => {
    const { listing, control, sent } = await asked();
    choose(control('live'), [...control('live').options].find(({ text }) => text === 'No').value);
    await clickPart(listing, 'confirm');
    await says(listing, /3 done/);
    expect(sent()).to.deep.equal(Array(3).fill({ live: false }));
  });

  for (const [when, leave] of [
    ['Cancel', (listing) => clickPart(listing, 'cancel')],
    [
      'a change to other rows',
      async (listing) => {
        await press('Escape');
        await clickPart(listing, 'clear');
        await clickPart(listing, 'next');
        await becomes(() => rowTexts(listing)[0], 'Row 4');
        await clickPart(listing, 'select-all');
      },
    ],
  ]) {
    it(`starts blank again after ${when}`, async () => {
      const { listing, control, sent } = await asked();
      await retype(control('seats'), '5');
      await leave(listing);
      await clickPart(listing, 'action');
      await until(() => all(listing, 'pipit-form').find((one) => part(one, 'field')));
      await clickPart(listing, 'confirm');
      await says(listing, /at least one field/);
      expect(sent()).to.deep.equal([]);
    });
  }

  it('locks or hides restricted fields, and never sends them or the site', async () => {
    const rule = { permission: 'delete' };
    const fields = ['name', 'site', { name: 'seats', rule, default: 1 }, { name: 'kind', rule, denied: 'hide' }];
    const { listing, form, control, sent } = await asked(fields, { context: contextFor(['Editors']) });
    expect([control('seats').readOnly, control('kind'), control('site'), all(form, 'label.box').length]).to.deep.equal([
      true,
      undefined,
      undefined,
      1,
    ]);
    await says(form, /Read-only\. You do not have permission to change this/);
    control('seats').value = '9';
    await retype(control('name'), 'Same');
    await clickPart(listing, 'confirm');
    await says(listing, /3 done/);
    expect(sent()).to.deep.equal(Array(3).fill({ name: 'Same' }));
  });

  it('decides a field’s rule row by row, and keeps the rest of a nested value', async () => {
    const data = rows.map((row) => ({ ...row, owner: row.id === 2 ? 8 : 7, room: { name: `R${row.id}`, floor: 1 } }));
    const fields = [
      'kind',
      { name: 'room', fields: [{ name: 'name' }, { name: 'floor', type: 'integer', rule: { action: 'edit' } }] },
    ];
    const { listing, control, sent } = await asked(fields, { data });
    await retype(control('room.floor'), '4');
    await clickPart(listing, 'confirm');
    await says(listing, /Row 2: Floor: You may not/);
    expect(sent()).to.deep.equal(['R1', 'R3'].map((name) => ({ room: { name, floor: 4 } })));
  });

  it('is not offered where every field is denied, and is withdrawn when the site changes', async () => {
    const { listing, control, sent, switchSite } = await asked(['name']);
    await retype(control('name'), 'Ours');
    switchSite(2);
    await becomes(() => [all(listing, 'dialog').length, rowTexts(listing)[0]], [0, 'Row 25']);
    listing.actions = [{ id: 'edit', fields: [{ name: 'name', rule: { superuser: true } }] }];
    await clickPart(listing, 'select-all');
    await until(() => part(listing, 'clear'));
    expect([part(listing, 'action'), sent()]).to.deep.equal([undefined, []]);
  });
});

describe('A bulk edit’s save', () => {
  const TAGS = { name: 'tags', type: 'multi-choice', options: ['a', 'b', 'c'] };
  const data = rows.map((row) => ({ ...row, tags: ['a', 'b'], seo: { owner: 'Ada', words: row.name } }));
  const firstThree = (api, field) => api.tables.rows.slice(0, 3).map((row) => row[field]);

  it('keeps the keys of a group as they are stored now, in three requests a row, whatever the reply', async () => {
    const { api, listing, control } = await asked(
      [{ name: 'seo', fields: [{ name: 'owner' }] }],
      { data },
      { set: { seo: { seen: true } } },
    );
    api.tables.rows[0].seo.words = 'Theirs';
    api.intercept = ({ url, body }) =>
      body && url.pathname.includes('2')
        ? Object.assign(api.tables.rows[1], body) && new Response(null, { status: 204 })
        : undefined;
    api.requests.length = 0;
    await retype(control('seo.owner'), 'Emmy');
    await press('Enter');
    await says(listing, /3 done/);
    expect(firstThree(api, 'seo')).to.deep.equal(
      ['Theirs', 'Row 2', 'Row 3'].map((words) => ({ owner: 'Emmy', words, seen: true })),
    );
    expect(api.requests.filter(({ url }) => /\d/.test(url.pathname))).to.have.length(9);
  });

  it('tells done, in conflict and not stored apart, and replaces a change that it has shown', async () => {
    const { api, main, listing, control } = await asked(['name']);
    const events = record(main, 'pipit-after-action');
    api.tables.rows[1].name = 'Theirs';
    api.intercept = (request) => void (request.url.pathname.includes('3') && (request.body &&= {}));
    await retype(control('name'), 'Mine');
    await press('Enter');
    await says(
      listing,
      /1 done\. 1 in conflict\. 1 failed\..*Row 2: Name: Someone else has changed this to “Theirs”.*Row 3: Name: The server did not take/,
    );
    expect(events[0].detail.results.map(({ status, error }) => [status, error?.kind])).to.deep.equal([
      ['done', undefined],
      ['failed', 'conflict'],
      ['failed', 'validation'],
    ]);
    expect(firstThree(api, 'name')).to.deep.equal(['Mine', 'Theirs', 'Row 3']);
    api.intercept = undefined;
    await until(() => rowTexts(listing)[1] === 'Theirs');
    await clickPart(listing, 'action');
    await clickPart(listing, 'confirm');
    await says(listing, /Edit: 2 done/);
    expect(firstThree(api, 'name')).to.deep.equal(['Mine', 'Mine', 'Mine']);
  });

  it('finds out what a write that answered 504 has stored', async () => {
    const { api, listing, control } = await asked(['name']);
    api.intercept = ({ url, body }) => {
      if (body && url.pathname.includes('1')) Object.assign(api.tables.rows[0], body);
      return body && json({}, { status: 504 });
    };
    await retype(control('name'), 'Mine');
    await press('Enter');
    await says(listing, /1 done\. 2 failed\./);
  });

  for (const [presses, mode, expected] of [
    [0, 'add', ['a', 'b', 'theirs', 'c']],
    [1, 'remove', ['a', 'theirs']],
    [2, 'replace', ['b', 'c']],
  ])
    it(`can ${mode} a list’s items, chosen by keyboard`, async () => {
      const { api, main, listing, form } = await asked([TAGS], { data });
      const events = record(main, 'pipit-before-action');
      if (mode !== 'replace') api.tables.rows[0].tags.push('theirs');
      await expectAccessible(main);
      all(form, '[value=b]')[0].focus();
      await press('Space', 'Tab', 'Space', 'Tab', ...Array(presses).fill('ArrowDown'));
      await clickPart(listing, 'confirm');
      await says(listing, /3 done/);
      expect(api.tables.rows[0].tags).to.deep.equal(expected);
      expect(events[0].detail).to.deep.include({ changes: { tags: ['b', 'c'] }, lists: { tags: mode } });
    });

  it('does not add to a list that the server does not show', async () => {
    const { listing, control, sent } = await asked([TAGS]);
    await click(control('tags'));
    await clickPart(listing, 'confirm');
    await says(listing, /3 failed.*can only be replaced/);
    expect(sent()).to.deep.equal([]);
  });

  it('gives an action’s own run the whole group and the whole list', async () => {
    const { listing } = await setUp('per-page="1"', { data });
    const given = [];
    listing.actions = [
      {
        id: 'edit',
        fields: [TAGS, { name: 'seo', fields: [{ name: 'owner' }] }],
        run: (_, { values }) => given.push(values),
      },
    ];
    await clickPart(listing, 'action');
    const form = await until(() => all(listing, 'pipit-form').find((one) => part(one, 'field')));
    await click(all(form, '[value=c]')[0]);
    await retype(all(form, '[name="seo.owner"]')[0], 'Emmy');
    await press('Enter');
    await becomes(() => given, [{ tags: ['a', 'b', 'c'], seo: { owner: 'Emmy', words: 'Row 1' } }]);
  });

  it('keeps its rows and its typing when the token changes, also half-way', async () => {
    const { api, listing, control } = await asked(['name']);
    await retype(control('name'), 'Mine');
    listing.sourceOptions = { headers: { authorization: 'second' } };
    const release = api.hold(({ url }) => /\d/.test(url.pathname));
    await clickPart(listing, 'confirm');
    await until(() => part(listing, 'progress'));
    listing.sourceOptions = { headers: { authorization: 'third' } };
    await listing.updateComplete;
    release();
    await says(listing, /3 done/);
    expect(api.writes().map(({ headers }) => headers.authorization)).to.deep.equal(Array(3).fill('third'));
  });
});

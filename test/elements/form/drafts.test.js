import { formOf, mountForm } from '../../support/forms.js';
import {
  becomes,
  bringFiles,
  clickPart,
  expect,
  expectAccessible,
  frame,
  mount,
  part,
  parts,
  press,
  retype,
  says,
  until,
} from '../../support/page.js';
import { contextFor } from '../../support/samples.js';

const FIELDS = [
  { name: 'title' },
  { name: 'seats', type: 'integer' },
  { name: 'secret', type: 'password' },
  { name: 'talks', type: 'repeat', fields: [{ name: 'title' }] },
];
const EVENT = { title: 'Open day', seats: 40, talks: [] };
const DRAFTS = { attributes: 'item-id="1" drafts' };

const kept = () => Object.values(localStorage).map((text) => JSON.parse(text));

/** Leaves as a crash would, and opens the form again. */
async function reopen({ main }, options = DRAFTS) {
  main.remove();
  const opened = await mountForm(FIELDS, options);
  await frame();
  return opened;
}

async function typedInto(options = DRAFTS) {
  const opened = await formOf(EVENT, FIELDS, options);
  await retype(opened.field('title'), 'Typed');
  await until(() => kept()[0]?.edits.title === 'Typed');
  return opened;
}

describe("A form's draft", () => {
  afterEach(() => localStorage.clear());

  it('is offered back with rows and half-typed values, but no password, and goes once saved', async () => {
    const first = await typedInto();
    await retype(first.field('secret'), 'hunter2');
    await retype(first.field('seats'), '4o');
    await clickPart(first.form, 'add-row');
    await retype(await until(() => first.field('talks.0.title')), 'Talk');
    await until(() => kept()[0].edits.talks?.[0].title === 'Talk');
    expect(JSON.stringify(kept())).not.to.contain('hunter2');

    const { main, form, field } = await reopen(first);
    await says(form, /You have unsaved changes from/);
    await expectAccessible(main);
    expect(field('title').value).to.equal('Open day');
    await clickPart(form, 'restore');
    await becomes(
      () => ['title', 'seats', 'secret', 'talks.0.title'].map((name) => field(name)?.value),
      ['Typed', '4o', '', 'Talk'],
    );
    await retype(field('seats'), '41');
    await form.save();
    await frame();
    expect([first.sent(), kept()]).to.deep.equal([[{ title: 'Typed', seats: 41, talks: [{ title: 'Talk' }] }], []]);
  });

  it('opens from version 1 of the format', async () => {
    const key = `pipit-draft:["${location.origin}/api/events/","1","7","1"]`;
    const draft = `{"version":1,"time":${Date.now()},"edits":{"title":"Old","seats":{"$typed":"4o"}},"base":{"title":"Open day","seats":40}}`;
    localStorage.setItem(key, draft);
    const { form, field } = await formOf(EVENT, FIELDS, DRAFTS);
    await clickPart(form, 'restore');
    await becomes(() => [field('title').value, field('seats').value], ['Old', '4o']);
  });

  it('stays until it is answered, and can be discarded', async () => {
    const second = await reopen(await typedInto());
    await until(() => part(second.form, 'restore'));
    await retype(second.field('seats'), '7');
    await becomes(() => kept()[0].edits, { title: 'Typed', seats: 7 });
    const { form, field } = await reopen(second);
    await clickPart(form, 'discard');
    await becomes(() => [kept(), part(form, 'restore'), field('title').value], [[], undefined, 'Open day']);
  });

  for (const [record, options] of Object.entries({ stored: DRAFTS, new: { attributes: 'drafts' } }))
    it(`stays on offer, and whole, when its field is typed in and saved (a ${record} record)`, async () => {
      const second = await reopen(await typedInto(options), options);
      await until(() => part(second.form, 'restore'));
      await retype(second.field('title'), 'Saved instead');
      await second.form.save();
      await becomes(
        () => [kept().map(({ edits }) => edits), parts(second.form, 'restore').length],
        [[{ title: 'Typed' }], 1],
      );
      const { form, field } = await reopen(second, options);
      await clickPart(form, 'restore');
      await becomes(() => field('title').value, 'Typed');
    });

  it('and newer typing in the same field are both offered, and restoring one puts the other aside', async () => {
    const second = await reopen(await typedInto());
    await retype(second.field('title'), 'Newer');
    await until(() => kept()[0].parts?.[1].edits.title === 'Newer');
    const { main, form, field } = await reopen(second);
    await becomes(() => parts(form, 'restore').length, 2);
    await expectAccessible(main);
    for (const title of ['Typed', 'Newer', 'Typed']) {
      part(form, 'restore').focus();
      await press('Enter');
      await becomes(() => [field('title').value, parts(form, 'restore').length], [title, 1]);
    }
  });

  it('of another tab outlives a save in this one', async () => {
    const { form } = await typedInto();
    const other = await mountForm(FIELDS, DRAFTS);
    await retype(other.field('seats'), '9');
    await until(() => kept()[0].edits.seats === 9);
    other.main.remove();
    await form.save();
    await becomes(() => kept()[0].edits, { seats: 9 });
  });

  it('is not offered for another site, user, record or form', async () => {
    let opened = await typedInto({ attributes: 'drafts' });
    const others = [
      { attributes: 'drafts', context: contextFor([], { site: 2, user: { id: 7, sites: { 2: ['Editors'] } } }) },
      { attributes: 'drafts', context: contextFor([], { user: { id: 8, sites: { 1: ['Editors'] } } }) },
      { attributes: 'drafts="quick"' },
      { attributes: '' },
      DRAFTS,
    ];
    for (const options of others) {
      opened = await reopen(opened, options);
      expect(parts(opened.form, 'restore')).to.deep.equal([]);
    }
    const { form, field } = await reopen(opened, { attributes: 'drafts' });
    await clickPart(form, 'restore');
    await becomes(() => field('title').value, 'Typed');
    await form.save();
    await becomes(kept, []);
  });

  it('meets what someone else has saved since as a conflict', async () => {
    const first = await typedInto();
    first.stored.title = 'Theirs';
    const { form } = await reopen(first);
    await clickPart(form, 'restore');
    await clickPart(form, 'save');
    await until(() => part(form, 'conflict'));
    expect(first.stored.title).to.equal('Theirs');
  });

  it("holds no row's password, and gives each row its own password and file back", async () => {
    const fields = [
      {
        name: 'rows',
        type: 'repeat',
        fields: [{ name: 'name' }, { name: 'key', type: 'password' }, { name: 'file', type: 'file' }],
      },
    ];
    const rows = ['a', 'b'].map((name) => ({ name, key: `secret-${name}`, file: `/${name}.pdf` }));
    const first = await formOf({ rows }, fields, DRAFTS);
    await clickPart(first.form, 'remove-row');
    await until(() => kept()[0]?.edits.rows.length === 1);
    bringFiles(first.field('rows.0.file').parentElement, 'drop', new File(['x'], 'new.pdf'));
    await retype(first.field('rows.0.name'), 'c');
    await until(() => kept()[0].edits.rows[0].name === 'c');
    expect(JSON.stringify(kept())).not.to.contain('secret');
    first.main.remove();
    const { form } = await mountForm(fields, DRAFTS);
    await clickPart(form, 'restore');
    await form.save();
    expect(first.sent()).to.deep.equal([{ rows: [{ ...rows[1], name: 'c' }] }]);
  });

  it('is written again when another tab has deleted it', async () => {
    await typedInto();
    const otherTab = (await mount('<iframe></iframe>')).firstChild.contentWindow;
    otherTab.localStorage.removeItem(localStorage.key(0));
    await becomes(() => kept()[0]?.edits, { title: 'Typed' });
  });

  it('does no harm when storage is full', async () => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    try {
      const { form, field, sent } = await formOf(EVENT, FIELDS, DRAFTS);
      await retype(field('title'), 'Typed');
      await form.save();
      expect(sent()).to.deep.equal([{ title: 'Typed' }]);
    } finally {
      Storage.prototype.setItem = setItem;
    }
  });
});

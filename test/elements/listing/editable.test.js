import { memorySource } from '../../../src/core/data/index.ts';
import {
  all,
  becomes,
  byText,
  centreOf,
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
  says,
  secondClick,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { contextFor } from '../../support/samples.js';
import { attribute, cells, rows, setUp } from './setup.js';

const NAME = { field: 'name', editable: true };
const SEATS = { field: 'seats', type: 'number', editable: true };
const EDITOR = { field: 'editor', type: 'relation', src: '/api/people/', editable: true };

const FIELDS = {
  name: { type: 'string', required: true, max_length: 12 },
  seats: { type: 'integer', min_value: 1 },
  live: { type: 'boolean' },
  kind: { type: 'choice', choices: ['gala', 'talk', 'tour'].map((value) => ({ value, display_name: value })) },
  editor: { type: 'field' },
  note: { type: 'string' },
  day: { type: 'date', read_only: true },
};

async function table(columns = [NAME, SEATS], { attributes = '', ...options } = {}) {
  const found = await setUp(`per-page="3" ${attribute('columns', columns)} ${attributes}`, {
    fields: FIELDS,
    ...options,
  });
  const { listing, api } = found;
  const button = (name) => all(listing, `[part=edit-cell][aria-label="Edit ${name}"]`)[0];
  const form = () => all(listing, 'pipit-form')[0];
  const control = () => form()?.shadowRoot.querySelector('[name]');
  const isOpen = (name) =>
    until(() => part(listing, 'editor')?.ariaLabel === `Edit ${name}` && !button(name) && control().matches(':focus'));
  return {
    ...found,
    button,
    form,
    control,
    isOpen,
    isClosed: () => until(() => !part(listing, 'editor')),
    open: (name) => click(() => button(name)).then(() => isOpen(name)),
    sent: () => api.writes().map(({ url, body }) => [url.pathname.split('/')[3], body]),
    stored: api.tables.rows,
  };
}

const names = (listing) => cells(listing).map((row) => row.match(/Row \d+/)?.[0]);

function isWarnedOfLeaving() {
  const event = new Event('beforeunload', { cancelable: true });
  return !dispatchEvent(event);
}

describe('An editable cell', () => {
  it('opens by double click, Enter or F2, saves its field alone on Enter, and cancels on Escape', async () => {
    const { listing, main, button, isOpen, isClosed, sent } = await table(undefined, { attributes: 'selectable' });
    const events = record(main, 'pipit-before-action', 'pipit-after-action', 'pipit-before-save', 'keydown');
    const cell = (await until(() => button('Seats: Row 2'))).parentElement;
    const boxes = () => all(listing, 'td,th').map((one) => JSON.stringify(one.getBoundingClientRect()));
    const before = boxes();
    cell.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    await isOpen('Seats: Row 2');
    expect(boxes()).to.deep.equal(before);
    await expectAccessible(main);
    await type('25');
    await press('Enter');
    await until(() => focused() === button('Seats: Row 2'));
    for (const key of ['Enter', 'F2']) {
      await press(key);
      await isOpen('Seats: Row 2');
      await type('99');
      await click(focused());
      await press('Escape');
      await isClosed();
    }
    expect([cells(listing)[1], sent(), listing.selected]).to.deep.equal(['Row 2|25', [['2', { seats: 25 }]], []]);
    expect(events.map(({ detail }) => [detail.action, detail.changes ?? detail.results?.[0].status])).to.deep.equal([
      ['edit-cell', { seats: 25 }],
      ['edit-cell', 'done'],
    ]);
    await expectAccessible(main);
  });

  it('is reached by a click and by the arrow keys', async () => {
    const { button } = await table();
    await click(() => button('Name: Row 1')?.parentElement);
    const visited = [];
    for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowLeft']) {
      await press(key);
      visited.push(focused().ariaLabel.slice(5));
    }
    expect(visited).to.deep.equal(['Name: Row 2', 'Seats: Row 2', 'Seats: Row 2', 'Seats: Row 1', 'Name: Row 1']);
  });

  it('saves and moves on with Tab, and back with Shift', async function () {
    const { open, isOpen, sent } = await table();
    await open('Seats: Row 1');
    await type('11');
    await press('Tab');
    await isOpen('Name: Row 2');
    await holding(this, 'Shift', () => press('Tab'));
    await isOpen('Seats: Row 1');
    expect(sent()).to.deep.equal([['1', { seats: 11 }]]);
  });

  it('gives each cell its own keys when the typist is quicker than the server', async () => {
    const { api, open, isClosed, sent } = await table();
    await open('Name: Row 1');
    const release = api.hold();
    await type('One');
    await press('Tab', '1', '7', 'Backspace', '2', 'Tab', 'T', 'w', 'o', 'Enter');
    release();
    await becomes(sent, [
      ['1', { name: 'One' }],
      ['1', { seats: 12 }],
      ['2', { name: 'Two' }],
    ]);
    await isClosed();
  });

  it('takes its field from the source, and refuses one that is read-only there', async () => {
    const columns = ['name', ...['kind', 'live', 'note', 'day'].map((field) => ({ field, editable: true }))];
    const { listing, open, isOpen, isClosed, sent } = await table(columns, { data: [{ ...rows[0], note: 'a' }] });
    await open('Kind: Row 1');
    await press('ArrowUp', 'Tab');
    await isOpen('Live: Row 1');
    await press('Space', 'Tab');
    await isOpen('Note: Row 1');
    expect(focused().localName).to.equal('textarea');
    await type('b');
    await press('Tab');
    await until(() => textOf(part(listing, 'error')) === 'Read-only.' && focused() === part(listing, 'cancel'));
    await press('Escape');
    await isClosed();
    expect(sent().map(([, body]) => body)).to.deep.equal([{ kind: 'talk' }, { live: false }, { note: 'b' }]);
  });

  it('takes the focus when its record comes before its field, and says so when that cannot be read', async () => {
    const { api, listing, button, form, isOpen } = await table();
    const release = api.hold(({ method }) => method === 'OPTIONS');
    await click(() => button('Seats: Row 1'));
    await until(() => part(form(), 'save'));
    secondClick(centreOf(part(listing, 'cancel')));
    release();
    await isOpen('Seats: Row 1');
    api.intercept = ({ method, url }) =>
      method === 'GET' && /2\/$/.test(url.pathname) ? json({}, { status: 404 }) : undefined;
    await press('Tab');
    await until(() => focused() === part(form(), 'retry'));
    api.intercept = undefined;
    await press('Enter');
    await isOpen('Name: Row 2');
  });

  it('goes by the column where the source describes nothing, and keeps the rest of a group', async () => {
    const { listing, open, isOpen, isClosed } = await table([SEATS]);
    listing.source = memorySource([{ ...rows[0], seo: { title: 'Old', index: true } }]);
    listing.columns = [SEATS, { field: 'seo.title', label: 'SEO', editable: true }];
    await becomes(() => cells(listing), ['10|Old']);
    await open('Seats: Row 1');
    await type('1.5');
    await press('Tab');
    await isOpen('SEO: Row 1');
    await type('New');
    await press('Enter');
    await isClosed();
    expect(await listing.source.get(1)).to.deep.include({ seats: 1.5, seo: { title: 'New', index: true } });
  });

  it('edits the whole of a value that the list shortens', async () => {
    const { api, listing, open, isClosed, stored } = await table();
    const short = () => stored.slice(0, 3).map((row) => ({ ...row, name: row.name.slice(0, 5) }));
    api.intercept = ({ url }) =>
      url.pathname === '/api/rows/' ? json({ count: 3, next: null, results: short() }) : undefined;
    stored[0].name = 'Row 1, whole';
    await open('Name: Row 1');
    expect(focused().value).to.equal('Row 1, whole');
    await type('Much longer');
    await press('Enter');
    await isClosed();
    await becomes(() => [cells(listing)[0], stored[0].name], ['Much|10', 'Much longer']);
  });

  it('picks a relation with a chooser, whose modal keeps its own keys', async () => {
    const { listing, form, control, open, isOpen, sent } = await table(['name', EDITOR]);
    await open('Editor: Row 1');
    await press('Enter');
    await until(() => part(control(), 'row'));
    await press('Escape');
    await until(() => !part(control(), 'dialog'));
    await press('Enter');
    await clickRow(control(), 'Ada');
    await until(() => focused() === part(form(), 'save'));
    await press('Tab');
    await isOpen('Editor: Row 2');
    await press('Tab');
    expect(focused()).to.equal(part(control(), 'clear'));
    await press('Tab', 'Tab');
    await isOpen('Editor: Row 3');
    expect([sent(), cells(listing)[0]]).to.deep.equal([[['1', { editor: 1 }]], 'Row 1|Ada']);
  });

  it('suggests, filtered by another field of its row', async () => {
    const attributes = { typeahead: true, 'linked-fields': { id: { name: 'team' } } };
    const { control, open, isClosed, sent } = await table(['name', { ...EDITOR, editable: { attributes } }], {
      data: [{ ...rows[0], team: 1 }],
    });
    await open('Editor: Row 1');
    await until(() => focused().role === 'combobox');
    await press('ArrowDown');
    await becomes(() => parts(control(), 'option').map(textOf).slice(0, -1), ['Ada']);
    await click(byText(control(), '[part=option]', 'Ada'));
    await press('Enter');
    await isClosed();
    expect(sent()).to.deep.equal([['1', { editor: 1 }]]);
  });

  it('cannot put a record under itself', async () => {
    const data = numbered(2, (id) => ({ site: 1, parent: id === 2 ? 1 : null }));
    const parent = { field: 'parent', editable: { type: 'integer' } };
    const { form, control, open, sent } = await table(['name', parent], { data, attributes: 'tree="parent"' });
    await open('Parent: Row 1');
    control().value = '2';
    await clickPart(form(), 'save');
    await says(form(), /cannot be put under itself|Choose/);
    expect(sent()).to.deep.equal([]);
  });

  it('shows what is wrong, keeps the typing, and does not move on', async () => {
    const validate = ({ seats }) => seats === 13 && { seats: ['Unlucky.'] };
    const { api, form, control, open, isClosed, stored } = await table(undefined, { validate });
    await open('Seats: Row 1');
    for (const [text, message] of [
      ['0', /1 or more/],
      ['13', /Unlucky/],
    ]) {
      control().select();
      await type(text);
      await press('Tab');
      await says(form(), message);
      await becomes(() => [focused(), focused().value], [control(), text]);
    }
    api.intercept = ({ method }) => (method === 'PATCH' ? json({ detail: 'Not now.' }, { status: 403 }) : undefined);
    await press('End', '0', 'Enter');
    await says(form(), /Not now/);
    api.intercept = undefined;
    await press('Enter');
    await isClosed();
    expect(stored[0].seats).to.equal(130);
  });

  it('asks before it replaces a colleague’s change, and shows theirs if cancelled', async () => {
    const { listing, form, control, open, isClosed, sent, stored } = await table();
    for (const [at, key] of ['Escape', 'Enter'].entries()) {
      await open(`Seats: Row ${at + 1}`);
      await type('5');
      stored[at].seats = 77;
      await press('Enter');
      await says(form(), /Someone else[^]*77/);
      expect([control().value, sent()]).to.deep.equal(['5', []]);
      if (key === 'Enter') await press('Tab', 'Enter').then(() => until(() => focused() === part(form(), 'save')));
      await press(key);
      await isClosed();
    }
    await becomes(() => cells(listing).slice(0, 2), ['Row 1|77', 'Row 2|5']);
    await clickPart(listing, 'undo');
    await becomes(() => stored[1].seats, 77);
  });

  it('is locked row by row, and decided again by the record and on saving', async () => {
    const data = rows.map((row) => ({ ...row, owner: row.id === 2 ? 8 : 7, grants: { owner: ['edit'] } }));
    const columns = ['name', { ...SEATS, editable: { rule: { action: 'edit' } } }, { field: 'site', editable: true }];
    const { listing, main, button, control, open, isOpen, sent, stored } = await table(columns, { data });
    await open('Seats: Row 1');
    expect(parts(listing, 'edit-cell').map((one) => one.ariaLabel)).to.deep.equal(['Edit Seats: Row 3']);
    await press('Tab');
    await isOpen('Seats: Row 3');
    await type('1');
    main.firstChild.context = contextFor([], { user: { id: 7 } });
    listing.columns = ['name', { ...SEATS, editable: { rule: { superuser: true } } }];
    await press('Enter');
    await until(() => /Read-only/.test(textOf(part(listing, 'error'))));
    expect(control().value).to.equal('1');
    await press('Escape');
    listing.columns = columns;
    stored[0].owner = 8;
    await click(() => button('Seats: Row 1'));
    await until(() => /Read-only/.test(textOf(part(listing, 'error'))) && !control());
    expect(sent()).to.deep.equal([]);
  });

  it('can be stopped by the page, and names a mistake in its column', async () => {
    const { listing, main, control, open, sent } = await table();
    const asked = new Promise((resolve) =>
      main.addEventListener('pipit-before-action', (event) => resolve(event.preventDefault())),
    );
    await open('Seats: Row 1');
    await press('5', 'Enter');
    await asked;
    await frame();
    expect([control().value, sent()]).to.deep.equal(['5', []]);
    listing.columns = [{ value: () => 1, editable: true }];
    await says(listing, /editable needs a field/);
    await says(listing, /Your edit of Seats is not saved/);
  });
});

describe('An open edit', () => {
  it('keeps its place, its typing and the focus through a refresh that takes its row away', async () => {
    const { listing, control, open, isClosed, stored } = await table(undefined, { attributes: 'order="seats"' });
    await open('Name: Row 2');
    await type('Ty');
    stored[1].seats = 999;
    listing.refresh();
    await becomes(() => names(listing), ['Row 1', 'Row 2', 'Row 3', 'Row 4']);
    await type('ped');
    expect(control().value).to.equal('Typed');
    await press('Enter');
    await isClosed();
    expect([stored[1].name, stored[1].seats]).to.deep.equal(['Typed', 999]);
    await until(() => focused().ariaLabel === 'Edit Name: Row 3');
  });

  it('stays through paging and sorting, with a word, unless nothing was typed', async () => {
    const { listing, form, open, isClosed, sent } = await table(undefined, { attributes: 'selectable' });
    await open('Seats: Row 1');
    await clickPart(listing, 'next');
    await isClosed();
    await open('Seats: Row 5');
    await type('7');
    await clickPart(listing, 'next');
    await becomes(() => names(listing), ['Row 7', 'Row 5', 'Row 8', 'Row 9']);
    await says(listing, /Row 5, Seats: Not saved yet/);
    await clickRow(listing, 'Row 8');
    await clickRow(listing, 'Row 5');
    expect(listing.selected.map(({ id }) => id)).to.deep.equal([8]);
    await clickPart(listing, 'sort');
    await becomes(() => names(listing), ['Row 1', 'Row 5', 'Row 10', 'Row 11']);
    expect([listing.dirty, isWarnedOfLeaving()]).to.deep.equal([true, true]);
    await clickPart(form(), 'save');
    await isClosed();
    expect([sent(), listing.dirty, isWarnedOfLeaving()]).to.deep.equal([[['5', { seats: 7 }]], false, false]);
  });

  it('does not move its row when saved, and is saved when another cell is opened', async () => {
    const { listing, open } = await table(undefined, { attributes: 'order="seats"' });
    await open('Seats: Row 1');
    await type('999');
    await open('Name: Row 3');
    expect(cells(listing).slice(0, 2)).to.deep.equal(['Row 1|999', 'Row 2|20']);
  });

  it('is set aside on another site, shows nothing of itself there, and returns', async () => {
    const { api, listing, main, form, control, open, isClosed, sent, switchSite } = await table();
    const errors = record(main, 'pipit-error');
    await open('Name: Row 1');
    await type('Secret');
    switchSite(2);
    await becomes(() => names(listing), ['Row 25', 'Row 26', 'Row 27']);
    await says(listing, /Physics: Your edit of Name is not saved/);
    expect(listing.shadowRoot.innerHTML).not.to.match(/Row 1|Secret|pipit-form/);
    expect(isWarnedOfLeaving()).to.equal(true);
    switchSite(1);
    await becomes(() => control().value, 'Secret');
    await clickPart(form(), 'save');
    await isClosed();
    expect([sent(), api.writes()[0].params.site, errors]).to.deep.equal([[['1', { name: 'Secret' }]], '1', []]);
    switchSite(2);
    await open('Name: Row 25');
    expect(part(listing, 'undo')).to.equal(undefined);
    await type('Other');
    switchSite(1);
    await clickPart(listing, 'discard');
    await until(() => !listing.dirty && !part(listing, 'warning'));
  });

  it('ends its save on its own site when the site changes meanwhile', async () => {
    const { api, listing, open, stored, switchSite } = await table();
    await open('Name: Row 1');
    const release = api.hold(({ method }) => method === 'PATCH');
    await press('A', 'Tab');
    await until(() => api.writes().length);
    switchSite(2);
    await becomes(() => names(listing), ['Row 25', 'Row 26', 'Row 27']);
    release();
    await until(() => stored[0].name === 'A' && !listing.dirty);
    await frame();
    expect(['editor', 'undo', 'warning'].flatMap((name) => parts(listing, name))).to.deep.equal([]);
  });
});

describe('The last change to a cell', () => {
  async function changed() {
    const found = await table();
    await found.open('Seats: Row 1');
    await press('5', 'Enter');
    await found.isClosed();
    return found;
  }

  it('is undone by its button, which gives the focus back', async () => {
    const { listing, button, sent } = await changed();
    await clickPart(listing, 'undo');
    await says(listing, /Row 1, Seats: The change was undone/);
    expect([sent()[1], cells(listing)[0]]).to.deep.equal([['1', { seats: 10 }], 'Row 1|10']);
    expect([focused(), part(listing, 'undo')]).to.deep.equal([button('Seats: Row 1'), undefined]);
  });

  it('is undone by Ctrl+Z', async function () {
    const { stored } = await changed();
    await holding(this, 'Control', () => press('z'));
    await becomes(() => stored[0].seats, 10);
  });

  it('is not undone over a colleague’s, even one that the list shows', async () => {
    const { listing, sent, stored } = await changed();
    stored[0].seats = 77;
    listing.refresh();
    await becomes(() => cells(listing)[0], 'Row 1|77');
    await clickPart(listing, 'undo');
    await says(listing, /Undo: Someone else has changed this to “77”/);
    expect(sent()).to.have.length(1);
  });
});

describe('A long page', () => {
  it('can be edited in its first row and its last, and its links keep the focus while the buttons come', async () => {
    const data = numbered(150, () => ({ site: 1 }));
    const { listing, button } = await table(undefined, { data, maxSize: 200, attributes: 'edit-url="#{id}"' });
    part(listing, 'edit').focus();
    const link = focused();
    listing.perPage = 150;
    await until(() => button('Name: Row 150') && button('Name: Row 1'));
    expect(focused()).to.equal(link);
  });
});

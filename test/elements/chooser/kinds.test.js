import { memorySource, openChooser } from '../../../src/index.ts';
import { rowTitles, textsOf } from '../../support/choosers.js';
import { KINDS, kindsOf, openTab, picksOf, selectedTab, TABLES, tickRow, typeAddress } from '../../support/kinds.js';
import {
  all,
  backend,
  becomes,
  bringFiles,
  byText,
  choose,
  click,
  clickPart,
  entries,
  expect,
  expectAccessible,
  focused,
  frame,
  json,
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
import { contextFor } from '../../support/samples.js';

const [PAGE, DOCUMENT, URL_KIND] = KINDS;
const isOpen = (chooser) => !!part(chooser, 'dialog');

describe('A chooser with kinds', () => {
  it('has a tab for each, with its own source and look, and reopens on the tab of its pick', async () => {
    const { main, form, chooser } = await kindsOf('', [PAGE, { ...DOCUMENT, columns: 'name,year' }, URL_KIND]);
    const changes = record(chooser, 'change');
    await clickPart(chooser, 'open');
    await becomes(() => textsOf(chooser, 'tab'), ['Page', 'Document', 'Web address']);
    await becomes(() => rowTitles(chooser), ['Home']);
    await openTab(chooser, 'Page');
    await press('ArrowRight');
    await becomes(() => rowTitles(chooser), ['Prospectus', 'Map']);
    expect(all(chooser, 'th').map(textOf).join()).to.match(/Year/);
    expect(parts(chooser, 'descend')).to.have.length(0);
    await expectAccessible(main);
    await press('Tab', 'ArrowDown', 'ArrowDown', 'Enter');
    await becomes(() => picksOf(chooser), ['Document: Map']);
    expect([entries(form), changes.length, focused()]).to.deep.equal(['link=document:2', 1, part(chooser, 'open')]);
    expect(chooser.items).to.deep.equal([
      { value: 'document:2', kind: 'document', id: '2', title: 'Map', record: TABLES.documents[1] },
    ]);
    await press('Enter');
    await becomes(() => selectedTab(chooser), 'Document');
    await becomes(() => all(chooser, '[aria-current=true]').map(textOf), ['Map']);
  });

  it('opens a tree at its pick, and does not take another kind’s id for it', async () => {
    const { chooser } = await kindsOf('value="page:2"');
    await becomes(() => picksOf(chooser), ['Page: About']);
    await chooser.open();
    await becomes(() => rowTitles(chooser), ['About', 'News']);
    await openTab(chooser, 'Document');
    await becomes(() => rowTitles(chooser), ['Prospectus', 'Map']);
    expect(all(chooser, '[aria-current=true]')).to.have.length(0);
  });

  it('scopes each kind by itself, and follows a switch of site', async () => {
    const kinds = [DOCUMENT, { ...DOCUMENT, name: 'any', unscoped: true }];
    const { main, chooser, form } = await kindsOf(`multiple values='["document:3","any:3"]'`, kinds);
    await becomes(() => picksOf(chooser), ['Document: 3 Unavailable', 'Any: Secret']);
    expect(entries(form)).to.equal('link=document:3&link=any:3');
    await chooser.open();
    await becomes(() => rowTitles(chooser), ['Prospectus', 'Map', 'Secret']);
    await openTab(chooser, 'Document');
    await becomes(() => rowTitles(chooser), ['Prospectus', 'Map']);
    main.querySelector('pipit-context').context = contextFor([], { site: 2 });
    await becomes(() => rowTitles(chooser), ['Secret']);
  });

  it('gives a kind the chooser’s attributes, unless it has its own', async () => {
    const kinds = [{ name: 'old' }, { name: 'new', filter: { year: 2025 } }, { name: 'all', filter: null }];
    const { chooser } = await kindsOf(`src="/api/documents/" filter='{"year":2024}'`, kinds);
    await chooser.open();
    for (const [tab, rows] of Object.entries({ Old: ['Prospectus'], New: ['Map'], All: ['Prospectus', 'Map'] })) {
      await openTab(chooser, tab);
      await becomes(() => rowTitles(chooser), rows);
    }
  });

  it('filters and clears only the kind that a changed field is linked to', async () => {
    const before = '<select name="year" aria-label="Year"><option>2024<option>2025<option></select>';
    const linked = { ...DOCUMENT, linkedFields: { year: { name: 'year', required: true } } };
    const { chooser, form } = await kindsOf(`multiple values='["document:1","page:1"]'`, [PAGE, linked], { before });
    await becomes(() => picksOf(chooser), ['Document: Prospectus', 'Page: Home']);
    choose(form.year, '2025');
    await says(chooser, /Cleared because Year changed/);
    expect(chooser.values).to.deep.equal(['page:1']);
    choose(form.year, '2024');
    await becomes(() => chooser.values, ['page:1', 'document:1']);
    form.year.value = '';
    await chooser.open();
    await openTab(chooser, 'Document');
    await says(chooser, /Fill in Year first/);
    expect(chooser.values).to.deep.equal(['page:1']);
  });

  it('keeps and marks a value of an unknown kind, or of none', async () => {
    const { chooser, form, api } = await kindsOf(`multiple src="/api/pages/" values='["video:7:a","12","page:"]'`);
    await becomes(() => picksOf(chooser), ['video:7:a Unknown kind', '12 Unknown kind', 'page: Unknown kind']);
    expect(api.requests).to.have.length(0);
    await chooser.open();
    await openTab(chooser, 'Page');
    await tickRow(chooser, 'Home');
    await clickPart(chooser, 'confirm');
    expect(entries(form)).to.equal('link=video:7:a&link=12&link=page:&link=page:1');
  });

  it('names a mistake in its kinds, offers nothing, and keeps its value', async () => {
    const { chooser, form } = await kindsOf('value="page:1"');
    const mistakes = [
      [[{ ...PAGE, 'linked-fields': {} }], /cannot have "linked-fields". Write "linkedFields"/],
      [[{ ...PAGE, unscoped: 'false' }], /"unscoped" of the kind "page" must be a JSON boolean/],
      [[PAGE, PAGE], /two kinds are named "page"/],
      [[{ name: 'a:b' }], /has a colon/],
      [[{ name: 'a', type: 'text' }], /"text" is not a type/],
      [['page'], /"page" is not a kind/],
      [[{ name: 'page' }], /Page: Set the src attribute/],
      [[], /it has no kinds/],
    ];
    for (const [kinds, message] of mistakes) {
      chooser.kinds = kinds;
      await says(chooser, message);
    }
    await chooser.open();
    expect([parts(chooser, 'tab').length, entries(form)]).to.deep.equal([0, 'link=page:1']);
  });

  it('says which kind failed, and tries again', async () => {
    const { chooser, api } = await kindsOf('');
    api.intercept = () => json({}, { status: 400 });
    chooser.value = 'document:1';
    await until(() => expect(textOf(part(chooser, 'error'))).to.match(/^Document: /));
    api.intercept = undefined;
    await clickPart(chooser, 'retry');
    await becomes(() => picksOf(chooser), ['Document: Prospectus']);
  });

  it('keeps its tab and its ticks when a framework sets equal kinds again', async () => {
    const { chooser } = await kindsOf('multiple');
    await chooser.open();
    await openTab(chooser, 'Document');
    await tickRow(chooser, 'Map');
    chooser.kinds = structuredClone(KINDS);
    await frame();
    await clickPart(chooser, 'confirm');
    expect(chooser.values).to.deep.equal(['document:2']);
  });

  it('lists a kind that takes another’s place while the modal is open', async () => {
    const { chooser } = await kindsOf('', [PAGE]);
    await chooser.open();
    await becomes(() => rowTitles(chooser), ['Home']);
    chooser.kinds = [DOCUMENT];
    await becomes(() => rowTitles(chooser), ['Prospectus', 'Map']);
  });

  it('wraps a select, resets, and survives being cloned', async () => {
    const inner = '<select name="to" required><option value="page:2" selected>About</option></select>';
    const { chooser, form } = await kindsOf('', KINDS, { inner });
    await chooser.open();
    await typeAddress(chooser, 'Web address', 'example.org/a,b');
    await becomes(() => entries(form), 'to=url:https://example.org/a,b');
    const clone = form.parentNode.appendChild(form.cloneNode(true));
    await becomes(() => picksOf(clone.querySelector('pipit-chooser')), ['Web address: https://example.org/a,b']);
    await clickPart(chooser, 'clear');
    expect(form.checkValidity()).to.equal(false);
    form.reset();
    await becomes(() => picksOf(chooser), ['Page: About']);
  });

  it('creates and edits a record of one kind', async () => {
    const writing = { creatable: true, editable: true, createFields: [{ name: 'name' }] };
    const { chooser, api } = await kindsOf(`multiple values='["page:1"]'`, [
      { ...PAGE, ...writing },
      { ...DOCUMENT, ...writing },
    ]);
    api.config.fields = { name: { type: 'string' } };
    const nameBox = () => all(chooser, 'pipit-form')[0]?.shadowRoot?.querySelector('[name=name]');
    await chooser.open();
    await openTab(chooser, 'Document');
    await click(byText(chooser, '[part=tab]', 'Create'));
    await retype(await until(nameBox), 'Rules');
    await press('Enter');
    await becomes(() => picksOf(chooser), ['Page: Home', 'Document: Rules']);
    await click(() => parts(chooser, 'edit')[1]);
    await until(() => nameBox()?.value === 'Rules');
    await retype(nameBox(), 'Laws');
    await press('Enter');
    await becomes(() => picksOf(chooser), ['Page: Home', 'Document: Laws']);
    expect(api.tables.documents.at(-1)).to.include({ id: 4, name: 'Laws' });
  });

  it('serves openChooser, which says the kind of each pick', async () => {
    backend(TABLES);
    const picked = openChooser({ kinds: KINDS, multiple: true, values: ['video:1', 'document:2'] });
    const chooser = await until(() => document.querySelector('body > pipit-chooser'));
    await becomes(() => selectedTab(chooser), 'Document');
    await typeAddress(chooser, 'Phone number', '020 7946 0000');
    await clickPart(chooser, 'confirm');
    expect((await picked).map(({ kind, id, title, record }) => [kind, id, title, record?.year])).to.deep.equal([
      ['video', '1', '1', undefined],
      ['document', '2', 'Map', 2025],
      ['tel', '020 7946 0000', '020 7946 0000', undefined],
    ]);
  });
});

describe('A typed kind', () => {
  it('refuses a script URL, keeps the typing, and makes the site’s own address relative', async () => {
    const { main, chooser, form } = await kindsOf('');
    await chooser.open();
    await typeAddress(chooser, 'Web address', ' JavaScript:alert(1)');
    await says(chooser, /Enter an address that starts with/);
    expect([chooser.value, focused().ariaInvalid]).to.deep.equal(['', 'true']);
    await expectAccessible(main);
    await press('Escape');
    await chooser.open();
    await openTab(chooser, 'Web address');
    await becomes(() => part(chooser, 'address')?.value, ' JavaScript:alert(1)');
    await typeAddress(chooser, 'Web address', 'https://www.one.example/news/?a=b:c');
    await becomes(() => entries(form), 'link=url:/news/?a=b:c');
    expect([isOpen(chooser), main.submitted.length]).to.deep.equal([false, 0]);
    await press('Enter');
    await becomes(() => focused().value, '/news/?a=b:c');
    await typeAddress(chooser, 'Web address', 'https://two.example/news/');
    await becomes(() => chooser.value, 'url:https://two.example/news/');
  });

  it('links a stored address, but never a script URL, which it keeps as text', async () => {
    const values = [
      'url:javascript:alert("<b>")',
      'url:data:text/html,x',
      'url:/a',
      'email:a@b.org',
      'tel:+1 555 0100',
    ];
    const { chooser } = await kindsOf(`multiple values='${JSON.stringify(values)}'`);
    await becomes(() => picksOf(chooser)[0], 'Web address: javascript:alert("<b>") Not a valid address');
    const links = all(chooser, 'a').map((link) => link.getAttribute('href'));
    expect(links).to.deep.equal(['/a', 'mailto:a@b.org', 'tel:+15550100']);
    expect(chooser.values).to.deep.equal(values);
  });
});

describe('Several picks of several kinds', () => {
  it('keep the order of their ticks across tabs, under one max', async () => {
    const { main, chooser } = await kindsOf('multiple max="4"');
    await chooser.open();
    await openTab(chooser, 'Document');
    await tickRow(chooser, 'Map');
    await openTab(chooser, 'Page');
    await tickRow(chooser, 'Home');
    await typeAddress(chooser, 'E-mail address', 'ada@example.org');
    await openTab(chooser, 'Document');
    await tickRow(chooser, 'Prospectus');
    await typeAddress(chooser, 'Web address', '/more');
    await until(() => expect(textOf(part(chooser, 'error'))).to.equal('Choose at most 4.'));
    await expectAccessible(main);
    await click(byText(chooser, '.chip', 'Document: Map'));
    await openTab(chooser, 'Page');
    await clickPart(chooser, 'confirm');
    expect(chooser.values).to.deep.equal(['page:1', 'email:ada@example.org', 'document:1', 'url:/more']);
    await click(() => parts(chooser, 'move-up')[2]);
    await says(chooser, /Document: Prospectus is now 2 of 4/);
  });

  it('do not gain an address that was left in its tab when the modal was last closed', async () => {
    const { chooser } = await kindsOf('multiple');
    await chooser.open();
    await openTab(chooser, 'Web address');
    await retype(part(chooser, 'address'), '/abandoned');
    await press('Escape');
    await chooser.open();
    await tickRow(chooser, 'Home');
    await clickPart(chooser, 'confirm');
    expect(chooser.values).to.deep.equal(['page:1']);
  });

  it('are not confirmed while an address is refused, such as one that a wrapped input would split', async () => {
    const { chooser, form } = await kindsOf('multiple', KINDS, { inner: '<input name="to" value="page:1">' });
    await chooser.open();
    await openTab(chooser, 'Web address');
    await retype(await until(() => part(chooser, 'address')), '/a,b');
    await openTab(chooser, 'Page');
    await clickPart(chooser, 'confirm');
    await says(chooser, /has a comma/);
    await typeAddress(chooser, 'Web address', '/a');
    await clickPart(chooser, 'confirm');
    expect(entries(form)).to.equal('to=page:1,url:/a');
  });
});

describe('Uploads among kinds', () => {
  async function uploading() {
    const [images, files] = [memorySource([]), memorySource([])];
    const { chooser, form } = await kindsOf('');
    chooser.kinds = [
      URL_KIND,
      { name: 'image', source: images, upload: 'file', accept: 'image/*', layout: 'grid' },
      { name: 'file', source: files, upload: 'file' },
    ];
    await frame();
    const count = async (source) =>
      (await source.list({ filter: {}, search: '', order: [], offset: 0, limit: 9 })).items.length;
    return { chooser, form, files, counts: () => Promise.all([images, files].map(count)) };
  }
  const file = (name, mediaType) => new File(['x'], name, { type: mediaType });

  it('go to the kind that accepts them, or to the tab on show and no other', async () => {
    const { chooser, counts } = await uploading();
    bringFiles(part(chooser, 'field'), 'drop', file('notes.txt', 'text/plain'));
    await becomes(() => picksOf(chooser), ['File: notes']);
    await until(() => !isOpen(chooser));
    await chooser.open();
    await openTab(chooser, 'Image');
    await until(() => part(chooser, 'upload'));
    bringFiles(part(chooser, 'search'), 'paste', file('owl.png', 'image/png'));
    await becomes(() => picksOf(chooser), ['Image: owl']);
    expect(await counts()).to.deep.equal([1, 1]);
  });

  it('hold the form back, and do not replace a later pick of another kind', async () => {
    const { chooser, form, files, counts } = await uploading();
    const { promise, resolve } = Promise.withResolvers();
    const source = { ...files, create: (...given) => promise.then(() => files.create(...given)) };
    chooser.kinds = [URL_KIND, { name: 'file', source, upload: 'file' }];
    await frame();
    bringFiles(part(chooser, 'field'), 'drop', file('notes.txt', 'text/plain'));
    await until(() => part(chooser, 'cancel'));
    await typeAddress(chooser, 'Web address', '/later');
    await until(() => !isOpen(chooser) && part(chooser, 'cancel'));
    expect(form.checkValidity()).to.equal(false);
    resolve();
    await until(() => form.checkValidity());
    expect([chooser.value, await counts()]).to.deep.equal(['url:/later', [0, 1]]);
  });
});

describe('A typeahead with kinds', () => {
  it('suggests records of every kind, and what is typed if that is an address', async () => {
    const { main, chooser } = await kindsOf('typeahead multiple');
    await clickPart(chooser, 'input');
    await type('m');
    await becomes(() => textsOf(chooser, 'option'), ['Page: Home', 'Document: Map', 'Show all results']);
    await expectAccessible(main);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await type('ada@example.org');
    await becomes(() => textsOf(chooser, 'option'), ['E-mail address: ada@example.org', 'Show all results']);
    await press('ArrowDown', 'Enter');
    await becomes(() => chooser.values, ['document:2', 'email:ada@example.org']);
    await type('javascript:map');
    await says(chooser, /Nothing matches/);
    await retype(focused(), 'pros');
    await click(byText(chooser, '[part=option]', 'Show all results'));
    await openTab(chooser, 'Document');
    await becomes(() => rowTitles(chooser), ['Prospectus']);
  });
});

import { memorySource, openChooser } from '../../../src/index.ts';
import {
  all,
  backend,
  becomes,
  byText,
  centreOf,
  choose,
  click,
  clickPart,
  clickRow,
  entries,
  expect,
  expectAccessible,
  focused,
  frame,
  json,
  mount,
  part,
  parts,
  press,
  record,
  retype,
  rowTexts,
  says,
  secondClick,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { cities, countries, inContext } from '../../support/samples.js';

async function setUp(attributes = '', { rows = cities, wrap = (markup) => markup, ...server } = {}) {
  const api = backend({ cities: rows, countries }, server);
  const main = await mount(
    wrap(
      `<form><label for="city">City</label><pipit-chooser id="city" name="city" src="/api/cities/" ${attributes}></pipit-chooser><button>Save</button></form>`,
    ),
  );
  return { api, main, form: main.querySelector('form'), chooser: main.querySelector('pipit-chooser') };
}

async function opened(...settings) {
  const page = await setUp(...settings);
  await page.chooser.open();
  await until(() => part(page.chooser, 'row'));
  return page;
}

describe('A chooser', () => {
  it('shows the title of its saved id, with an edit link, and can be cleared', async () => {
    const { main, chooser, form } = await setUp('value="2" edit-url="/cities/{id}/?in={country}"');
    await becomes(
      () => [textOf(part(chooser, 'title')), part(chooser, 'edit').getAttribute('href')],
      ['Lyon', '/cities/2/?in=FR'],
    );
    expect(chooser.items).to.deep.equal([cities[1]]);
    await expectAccessible(main);
    await clickPart(chooser, 'clear');
    expect([entries(form), focused() === part(chooser, 'open')]).to.deep.equal(['city=', true]);
  });

  it('searches, sorts and pages, and announces the count', async () => {
    const { main, chooser, form } = await opened('columns="name,size" per-page="3" order="name"');
    expect(rowTexts(chooser)).to.deep.equal(['Berlin', 'Bonn', 'Brest']);
    await expectAccessible(main);
    await type('n');
    await becomes(() => textOf(all(chooser, 'dialog [role=status]')[0]), 'City: 5 results');
    await clickPart(chooser, 'sort');
    await becomes(() => rowTexts(chooser), ['Nice', 'Nantes', 'Lyon']);
    expect(all(chooser, 'th')[0].ariaSort).to.equal('descending');
    await clickPart(chooser, 'next');
    await says(chooser, /4–5 of 5/);
    await clickRow(chooser, 'Bonn');
    expect([entries(form), part(chooser, 'dialog'), textOf(part(chooser, 'title'))]).to.deep.equal([
      'city=9',
      undefined,
      'Bonn',
    ]);
  });

  it('keeps the second half of a double click on a row from the page underneath', async () => {
    const { chooser } = await opened();
    const position = centreOf(part(chooser, 'row'));
    await clickPart(chooser, 'row');
    const clicks = record(document, 'click');
    secondClick(position);
    expect([chooser.value, clicks]).to.deep.equal(['1', []]);
  });

  it('lets a new double click through straight after a pick', async () => {
    const { chooser, form } = await setUp();
    await clickPart(chooser, 'open');
    await clickPart(chooser, 'row');
    const clicks = record(document, 'click');
    form.dispatchEvent(new MouseEvent('mousedown', { detail: 1, bubbles: true }));
    form.dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true }));
    expect(clicks).to.have.length(1);
  });

  it('works by keyboard alone', async () => {
    const { chooser, form } = await setUp();
    chooser.focus();
    await press('Enter');
    await until(() => part(chooser, 'row') && focused() === part(chooser, 'search'));
    await press('ArrowDown', 'End', 'Home', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter');
    expect([entries(form), focused() === part(chooser, 'open')]).to.deep.equal(['city=2', true]);
    await press('Enter');
    await until(() => part(chooser, 'row'));
    await type('x');
    await press('Escape');
    expect([entries(form), part(chooser, 'dialog'), focused() === part(chooser, 'open')]).to.deep.equal([
      'city=2',
      undefined,
      true,
    ]);
  });

  it('keeps the reply to the later search, whichever arrives last', async () => {
    const { chooser } = await setUp();
    const source = memorySource(cities);
    let release;
    const list = (request) =>
      request.search === 'l'
        ? new Promise((resolve) => (release = () => resolve({ items: cities })))
        : source.list(request);
    chooser.source = { list };
    await chooser.open();
    await type('l');
    await until(() => release);
    await type('y');
    await becomes(() => rowTexts(chooser), ['Lyon']);
    release();
    await frame();
    expect(rowTexts(chooser)).to.deep.equal(['Lyon']);
  });

  it('never submits the form, picks or leaks events from the search box', async () => {
    const { main, chooser } = await opened();
    const events = record(main, 'input', 'change', 'keydown');
    await type('lyon');
    await press('Enter');
    await becomes(() => rowTexts(chooser), ['Lyon']);
    part(chooser, 'search').dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }),
    );
    await frame();
    expect([main.submitted, events, chooser.value, !!part(chooser, 'dialog')]).to.deep.equal([[], [], '', true]);
  });

  it('closes alone on Escape inside another modal', async () => {
    const { main, chooser } = await setUp('', { wrap: (markup) => `<dialog>${markup}</dialog>` });
    main.querySelector('dialog').showModal();
    await clickPart(chooser, 'open');
    await until(() => part(chooser, 'row'));
    await type('ki');
    await becomes(() => rowTexts(chooser), ['Kiel']);
    await press('Escape');
    expect([
      main.querySelector('dialog').open,
      part(chooser, 'dialog'),
      focused() === part(chooser, 'open'),
    ]).to.deep.equal([true, undefined, true]);
  });

  it('shows a failure with Retry, and keeps the value and the typed text', async () => {
    const { api, chooser } = await opened('value="1"');
    api.intercept = () => json({}, { status: 500 });
    await type('ni');
    await says(chooser, /server failed \(500\)/);
    expect([rowTexts(chooser), part(chooser, 'search').value, chooser.value]).to.deep.equal([[], 'ni', '1']);
    api.intercept = undefined;
    await clickPart(chooser, 'retry');
    await becomes(() => rowTexts(chooser), ['Nice']);
  });

  it('tells an empty list from a search with no match', async () => {
    const { chooser } = await setUp('', { rows: [] });
    await chooser.open();
    await says(chooser, /nothing here yet/);
    await type('x');
    await says(chooser, /Nothing matches/);
  });

  it('marks a saved id that is gone, forbidden or another site’s as unavailable, and still submits it', async () => {
    const { api, chooser, form } = await setUp('', {
      rows: [{ id: 3, name: 'Secret', site: 2 }],
      ignore: ['site'],
      wrap: inContext,
    });
    api.intercept = ({ url }) => (url.pathname.endsWith('/2/') ? json({}, { status: 403 }) : undefined);
    for (const id of ['1', '2', '3']) {
      chooser.value = id;
      await says(chooser, new RegExp(`${id} ?Unavailable`));
      expect(entries(form)).to.equal(`city=${id}`);
    }
  });

  it('offers Retry when the title cannot be fetched', async () => {
    const { api, chooser } = await setUp();
    api.intercept = () => json({}, { status: 401 });
    chooser.value = 1;
    await says(chooser, /sign-in has expired/);
    api.intercept = undefined;
    await clickPart(chooser, 'retry');
    await becomes(() => [textOf(part(chooser, 'title')), part(chooser, 'error')], ['Paris', undefined]);
  });

  it('submits unusual ids exactly', async () => {
    const { api, chooser, form } = await setUp();
    api.intercept = () =>
      new Response('[{"id":0,"name":"Zero"},{"id":"a/b c","name":"Path"},{"id":9007199254740993,"name":"Big"}]');
    for (const [name, id] of Object.entries({ Zero: '0', Path: 'a/b c', Big: '9007199254740993' })) {
      await chooser.open();
      await clickRow(chooser, name);
      expect([entries(form), textOf(part(chooser, 'title'))]).to.deep.equal([`city=${id}`, name]);
    }
  });

  it('shows markup as text, and makes no link or image of a script URL', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const columns = `columns='["name",{"field":"url","type":"link"},{"field":"url","type":"image"}]'`;
    const { chooser } = await opened(`value="1" edit-url="{url}" ${columns}`, {
      rows: [{ id: 1, name, url: ' Java\nScript:alert(1)' }],
    });
    await becomes(() => [rowTexts(chooser), textOf(part(chooser, 'title'))], [[name], name]);
    expect(chooser.shadowRoot.querySelector('a, img')).to.equal(null);
  });

  for (const [attribute, value] of [
    ['filter', '{broken'],
    ['filter', '[1]'],
    ['columns', '[{"field":'],
    ['source-options', '3'],
    ['linked-fields', '{"c":"##"}'],
    ['linked-fields', '{"c":{"match":"("}}'],
    ['linked-fields', '{"c":{}}'],
    ['values', '[1,'],
  ]) {
    it(`names ${attribute}='${value}' as the mistake, lists nothing, and keeps its value`, async () => {
      const { api, chooser, form } = await setUp(`value="1" ${attribute}='${value}'`);
      await chooser.open();
      await says(chooser, new RegExp(`The ${attribute} attribute is not valid`));
      expect([entries(form), api.requests.filter(({ url }) => url.pathname === '/api/cities/')]).to.deep.equal([
        'city=1',
        [],
      ]);
      chooser.removeAttribute(attribute);
      await until(() => part(chooser, 'row'));
    });
  }

  it('draws computed columns and thumbnails, and sorts only by what the source allows', async () => {
    const { chooser } = await setUp(`source-options='{"orderFields":["name"]}'`);
    const picture = 'data:image/gif;base64,R0lGODlhAQABAAAAACw=';
    chooser.columns = [
      { label: 'Picture', type: 'image', value: () => picture },
      'name',
      'size',
      { label: 'Code', value: (row) => `${row.country}-${row.id}` },
    ];
    await chooser.open();
    const row = await until(() => part(chooser, 'row'));
    expect([
      [...row.cells].map(textOf),
      row.querySelector('img').src,
      parts(chooser, 'sort').map(textOf),
    ]).to.deep.equal([['', 'Paris', '0', 'FR-1'], picture, ['Name']]);
  });

  it('has filter controls, which cannot lift the fixed filter', async () => {
    const filters = `filters='[{"field":"country","src":"/api/countries/"},{"field":"language","type":"locale","options":["fr","de"]}]'`;
    const { main, chooser } = await opened(`filter='{"country":"DE"}' ${filters}`);
    await becomes(
      () => all(chooser, 'select').map((select) => [...select.options].map(textOf)),
      [
        ['Any', 'France', 'Germany'],
        ['Any', 'French', 'German'],
      ],
    );
    choose(all(chooser, 'select')[0], 'FR');
    await says(chooser, /Nothing matches/);
    await expectAccessible(main);
    await click(byText(chooser, '[part=chip]', 'Country: France'));
    await becomes(() => rowTexts(chooser), ['Berlin', 'Bonn', 'Kiel']);
  });

  it('uses a wrapped select’s own label when the API has no detail endpoint', async () => {
    const api = backend({});
    const main = await mount(
      '<pipit-chooser src="/api/cities/" dialect="select2"><select><option value="4" selected>Lille</option></select></pipit-chooser>',
    );
    expect([textOf(part(main.firstChild, 'title')), api.requests]).to.deep.equal(['Lille', []]);
  });

  it('notices a value that a script puts into its wrapped input', async () => {
    backend({ cities });
    const main = await mount('<pipit-chooser src="/api/cities/"><input value="1"></pipit-chooser>');
    main.querySelector('input').value = '3';
    await becomes(() => textOf(part(main.firstChild, 'title')), 'Nice');
  });

  it('fetches its first page on focus, and reuses it when opened', async () => {
    const { api, chooser } = await setUp('', { size: 20 });
    chooser.focus();
    await until(() => api.requests.length);
    await press('Enter');
    await until(() => part(chooser, 'row'));
    await retype(part(chooser, 'search'), '');
    expect(api.requests.length).to.equal(1);
  });
});

describe('openChooser', () => {
  const dialogHost = () =>
    until(() => [...document.querySelectorAll('pipit-chooser')].find((one) => part(one, 'dialog')));

  it('resolves to the picks, within the page’s site, and leaves nothing behind', async () => {
    const api = backend({ cities });
    const main = await mount(`<button>Insert</button>${inContext('')}`);
    main.firstChild.focus();
    const picks = openChooser({ src: '/api/cities/', multiple: true });
    const host = await dialogHost();
    expect(part(host, 'open')).to.equal(undefined);
    await clickRow(host, 'Nice');
    await clickRow(host, 'Paris');
    await clickPart(host, 'confirm');
    expect((await picks).map(({ name }) => name)).to.deep.equal(['Nice', 'Paris']);
    expect([
      host.isConnected,
      focused() === main.firstChild,
      api.requests.every(({ params }) => params.site === '1'),
    ]).to.deep.equal([false, true, true]);
  });

  it('resolves to nothing when closed', async () => {
    const picks = openChooser({ source: memorySource(cities) });
    await dialogHost();
    await press('Escape');
    expect(await picks).to.deep.equal([]);
  });
});

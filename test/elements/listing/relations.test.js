import {
  backend,
  becomes,
  clickPart,
  expect,
  expectAccessible,
  json,
  mount,
  numbered,
  part,
  parts,
  says,
  textOf,
  until,
} from '../../support/page.js';
import { contextFor, inContext } from '../../support/samples.js';
import { attribute, cells, downloads, people } from './setup.js';

const PEOPLE = { type: 'relation', src: '/api/people/', sourceOptions: { bulkParam: 'id__in' } };

async function setUp(rows, columns, { attributes = '', tables, ...server } = {}) {
  const api = backend({ rows, people, ...tables }, { maxSize: 1000, ...server });
  const main = await mount(
    inContext(
      `<pipit-listing src="/api/rows/" exportable ${attribute('columns', columns)} ${attributes}></pipit-listing>`,
    ),
  );
  const asked = () =>
    api.requests
      .filter(({ url }) => url.pathname.includes('people'))
      .map(({ url, params }) => params.id__in ?? url.pathname);
  return { api, main, asked, listing: main.querySelector('pipit-listing') };
}

describe('A relation column', () => {
  const files = downloads();

  it('shows titles for ids, lists, URLs and nested records, with one request for all', async () => {
    const rows = [
      { id: 1, name: 'A', author: 1, editors: [2, 1] },
      { id: 2, name: 'B', author: 'https://elsewhere.test/api/people/2/', editors: [] },
      { id: 3, name: 'C', author: { id: 9, name: 'Nested', site: 1 }, editors: [{ id: 2 }, 404] },
      { id: 4, name: 'D', author: null },
    ];
    const columns = ['name', { field: 'author', ...PEOPLE, href: '/people/{id}/' }, { field: 'editors', ...PEOPLE }];
    const { listing, main, asked } = await setUp(rows, columns);
    await becomes(() => cells(listing), ['A|Ada|Emmy, Ada', 'B|Emmy|', 'C|Nested|Emmy, Unavailable', 'D||']);
    expect(asked()).to.deep.equal(['1,2,404']);
    expect([...listing.shadowRoot.querySelectorAll('td a')].map(({ pathname }) => pathname)).to.deep.equal([
      '/people/1/',
      '/people/2/',
      '/people/9/',
    ]);
    expect(parts(listing, 'sort').map(textOf)).to.deep.equal(['Name']);
    await expectAccessible(main);
  });

  it('asks for each id once, across pages and the export, which has the titles', async () => {
    const many = numbered(130, () => ({ site: 1 }));
    const rows = numbered(240, (id) => ({ author: Math.ceil(id / 2) }));
    const { listing, asked } = await setUp(rows, ['name', { field: 'author', ...PEOPLE }], {
      attributes: 'per-page="150"',
      tables: { people: many },
    });
    await becomes(() => cells(listing)[149], 'Row 150|Row 75');
    expect(asked()).to.have.length(1);
    await clickPart(listing, 'export');
    await until(() => files[0]);
    expect(files[0].split('\r\n').at(-2)).to.equal('Row 240,Row 120');
    expect(asked().join().split(',').map(Number)).to.deep.equal(many.slice(0, 120).map(({ id }) => id));
  });

  for (const [name, sourceOptions, ignore] of [
    ['singly', {}, []],
    ['in a batch', PEOPLE.sourceOptions, []],
    ['from a backend that ignores the site', PEOPLE.sourceOptions, ['site']],
    ['from a backend that ignores the ids', PEOPLE.sourceOptions, ['id__in']],
  ]) {
    it(`never names another site’s record, read ${name}`, async () => {
      const authors = [2, 3, { id: 3, name: 'Outsider', site: 2 }, { id: 3, name: 'Outsider' }];
      const rows = authors.map((author, at) => ({ id: at + 1, author }));
      const { listing } = await setUp(rows, [{ field: 'author', ...PEOPLE, sourceOptions, href: '/{name}' }], {
        ignore,
      });
      await becomes(() => cells(listing), ['Emmy', 'Unavailable', 'Unavailable', 'Unavailable']);
      await clickPart(listing, 'export');
      await until(() => files[0]);
      expect(files[0] + listing.shadowRoot.innerHTML).not.to.contain('Outsider');
    });
  }

  it('reads its titles again for another site, where an id may be another record', async () => {
    const { api, listing, main } = await setUp([{ id: 1, author: 1 }], [{ field: 'author', ...PEOPLE }]);
    await becomes(() => cells(listing), ['Ada']);
    api.tables.people = [{ id: 1, name: 'Clio', site: 2 }];
    const release = api.hold(({ url }) => url.pathname.includes('people'));
    main.firstChild.context = contextFor([], { site: 2 });
    await becomes(() => cells(listing), ['…']);
    release();
    await becomes(() => cells(listing), ['Clio']);
  });

  it('shows the id and a way to retry when a look-up fails, and exports no file', async () => {
    const { api, listing } = await setUp(
      [{ id: 1, author: 1 }],
      [{ field: 'author', ...PEOPLE, titleField: '{name} ({id})' }],
    );
    await becomes(() => cells(listing), ['Ada (1)']);
    api.intercept = ({ url }) =>
      url.pathname.includes('people') ? json({ detail: 'Down' }, { status: 500 }) : undefined;
    listing.refresh();
    await says(listing, /Down/);
    expect(cells(listing)).to.deep.equal(['1']);
    await clickPart(listing, 'export');
    await becomes(() => parts(listing, 'error').length, 2);
    await says(listing, /Export CSV: The server failed/);
    expect(files).to.deep.equal([]);
    api.intercept = undefined;
    await clickPart(listing, 'retry');
    await becomes(() => cells(listing), ['Ada (1)']);
  });

  it('works in a chooser’s modal too', async () => {
    backend({ rows: [{ id: 1, name: 'A', author: 2 }], people });
    const main = await mount(
      `<pipit-chooser src="/api/rows/" ${attribute('columns', ['name', { field: 'author', ...PEOPLE }])}></pipit-chooser>`,
    );
    await clickPart(main.firstChild, 'open');
    await becomes(() => cells(main.firstChild), ['A|Emmy']);
    expect(part(main.firstChild, 'error')).to.equal(undefined);
  });
});

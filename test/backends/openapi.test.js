/** Listings and forms from the documents of real generators. After each save, the database is read back. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { query, restSource } from '../../dist/browser/data.js';
import { runCommand, useServer } from '../conformance/backend.js';
import { attribute, usePageOn } from '../conformance/in-browser.js';
import { click, eventually, fill, found, texts, watchRequests } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { library } from '../servers/library/dataset.js';
import { startDjango, startFastApi } from '../servers/library/server.js';
import { chooseFile, picture, PNG } from '../support/files.js';
import { enter, field, formText, inForm, inListing, save, titles } from './support/library-pages.js';

const signedIn = (name) => ({ authorization: `Basic ${btoa(`${name}:${name}`)}` });
const spectacular = { list: (name) => `/api/${name}/`, prefix: '/api/', schema: '/api/schema/', isDrf: true };

const GENERATORS = {
  'drf-spectacular, OpenAPI 3.0': { ...spectacular, start: () => startDjango() },
  'drf-spectacular, OpenAPI 3.1 with split requests': {
    ...spectacular,
    start: () => startDjango({ OAS_VERSION: '3.1.0', COMPONENT_SPLIT_REQUEST: true }),
  },
  'Django Ninja': {
    start: () => startDjango(),
    list: (name) => `/ninja/${name}`,
    prefix: '/ninja/',
    schema: '/ninja/openapi.json',
    isNinja: true,
  },
  FastAPI: { start: () => startFastApi(), list: (name) => `/api/${name}/`, prefix: '/api/', schema: '/openapi.json' },
};

for (const [generator, { start, list, prefix, schema, isDrf, isNinja }] of Object.entries(GENERATORS)) {
  describe(`A library described by ${generator}`, () => {
    const server = useServer(async () => ({ ...(await start()), headers: signedIn('admin') }));
    const openPage = usePageOn(server);
    const targets = { country: 'countries', publisher: 'publishers', editor: 'authors', authors: 'authors' };
    const relations = Object.fromEntries(Object.entries(targets).map(([name, model]) => [name, list(model)]));
    const context = (api) =>
      `<pipit-context global><script type="application/json">${JSON.stringify({ apis: { [prefix]: api } })}</script></pipit-context>`;
    const open = (tag, model, attributes = '', api = { schema, relations }) =>
      openPage(`${context(api)}<pipit-${tag} src="${list(model)}" ${attributes}></pipit-${tag}>`);
    const source = (model) =>
      restSource({ url: server.origin + list(model), schema: server.origin + schema, headers: server.headers });
    const stored = (model, key) => server.stored()[model].find((row) => (row.id ?? row.code) === key);

    it('pages, searches, sorts and filters, and refuses a filter that the API lacks', async () => {
      const books = query(source('books'));
      const idsOf = async (some) => (await some.toArray()).map(({ id }) => id);
      const wanted = (test) => library.books.filter(test).map(({ id }) => id);
      assert.deepEqual(await idsOf(books), wanted(Boolean));
      assert.deepEqual(await idsOf(books.slice(48, 53)), [49, 50, 51, 52, 53]);
      assert.deepEqual(
        await idsOf(books.search('botany 02')).then((ids) => ids.slice(0, 2)),
        isDrf ? [2, 20] : [20, 23],
      );
      assert.equal((await books.orderBy('-pages').first()).pages, 230);
      assert.deepEqual(
        await idsOf(books.filter({ status: ['draft', 'in_review'], in_print: false, publisher: 2 })),
        wanted((book) => book.status !== 'live' && !book.in_print && book.publisher_id === 2),
      );
      assert.deepEqual(
        await idsOf(books.filter({ published__gte: '2025-01-03', published__lte: '2025-01-05' })),
        [3, 4, 5],
      );
      await assert.rejects(
        books.filter({ stauts: 'live' }).toArray(),
        /Cannot filter by "stauts".*no such filter.*status/,
      );
      const byPublishers = books.filter({ publisher: [1, 2] }).count();
      if (isDrf) assert.equal(await byPublishers, 130);
      else await assert.rejects(byPublishers, /one value only/);
      await assert.rejects(query(source('publishers')).search('Lark').toArray(), /Cannot search/);
      assert.equal((await query(source('countries')).get('NO')).name, 'Norway');
    });

    it('shows a listing with columns, titles and working filters, from one copy of the document', async () => {
      const page = await openPage('');
      const requests = watchRequests(page);
      const markup = `${context({ schema, relations })}<pipit-listing src="${list('books')}" sync-url></pipit-listing>`;
      await page.$eval('body', (body, html) => (body.innerHTML = html), markup);
      await eventually(
        async () => (await texts(page, inListing('[part=row]')))[1],
        /^Botany 002 .*Jan 2, 2025.*(Nordlys|Lise)/,
      );
      assert.equal((await texts(page, inListing('th'))).length, 6);
      assert.equal(requests.filter(({ pathname }) => pathname === schema).length, 1);
      if (!isNinja) {
        await click(page, inListing('[aria-label^=Status]'));
        await click(page, inListing('.menu label'), isDrf ? 'Being reviewed' : 'In review');
        await page.keyboard.press('Escape');
      }
      await (await page.$(inListing('select[aria-label="In print"]'))).select('false');
      const expected = isNinja ? ['Algebra 001', 'Chemistry 006'] : ['Chemistry 006', 'Botany 026'];
      await eventually(async () => (await titles(page)).slice(0, 2), expected);

      // The address alone brings the same rows back.
      const again = await openPage(markup);
      await again.goto(page.url());
      await eventually(async () => (await titles(again)).slice(0, 2), expected);
      assert.deepEqual(await texts(again, inListing('[part=warning]')), []);
    });

    it('creates a book with relations, rows and a file, and goes on to edit it', async (test) => {
      const page = await open('form', 'books');
      await enter(page, {
        title: 'Drawing',
        isbn: '979-1',
        price: '7.5',
        publisher: 'Nordlys',
        authors: ['Emmy', 'Lise'],
      });
      assert.match(await formText(page), /ISBN \* As on the <b>back<\/b> cover\./);
      await click(page, inForm('[part=add-row]'));
      await enter(page, { 'chapters.0.title': 'Lines', 'chapters.0.pages': '12' });
      await chooseFile(test, page, field('cover'), picture());
      await save(page);
      const blank = {
        binding: '',
        pages: null,
        published: null,
        summary: '',
        size: null,
        editor_id: null,
        updated: undefined,
      };
      const made = {
        ...blank,
        id: 131,
        title: 'Drawing',
        isbn: '979-1',
        status: 'draft',
        price: 7.5,
        in_print: true,
        cover: PNG,
        publisher_id: 2,
        authors: [2, 4],
        chapters: [{ title: 'Lines', pages: 12 }],
      };
      assert.deepEqual(stored('books', 131), made);
      // Only FastAPI's update leaves the ISBN out.
      await eventually(() => page.$eval(field('isbn'), (input) => input.readOnly), !isDrf && !isNinja);
      await enter(page, { editor: 'Grace' });
      await save(page);
      await eventually(() => stored('books', 131), { ...made, editor_id: 3 });
    });

    it('stores each edit of a book, and nothing else', async () => {
      const page = await open('form', 'books', 'item-id="2"');
      const edits = [
        [{ title: 'Ecology' }, { title: 'Ecology' }],
        [{ status: 'live' }, { status: 'live' }],
        [{ binding: '' }, { binding: '' }],
        [{ summary: '' }, { summary: '' }],
        [{ pages: '' }, { pages: null }],
        [{ published: '2026-02-28' }, { published: '2026-02-28' }],
        [{ in_print: true }, { in_print: false }],
        [{ publisher: 'Larkspur' }, { publisher_id: 1 }],
        [{ editor: 'Ada' }, { editor_id: 1 }],
        [{ authors: ['Grace'] }, { authors: [1, 2, 3] }],
        [{ 'chapters.0.pages': '11' }, { chapters: [{ title: 'Opening', pages: 11 }] }],
        ...(isDrf ? [] : [[{ 'size.width': '13' }, { size: { width: 13, height: 19 } }]]),
        isDrf ? [{ size: '' }, { size: null }] : [{ 'size.width': '', 'size.height': '' }, { size: null }],
      ];
      for (const [entries, changes] of edits) {
        const before = stored('books', 2);
        await enter(page, entries);
        await save(page);
        await eventually(() => stored('books', 2), { ...before, ...changes });
      }
    });

    it('removes a stored file, or says that the API cannot', async () => {
      await source('books').update(3, { cover: picture() });
      const page = await open('form', 'books', 'item-id="3"');
      await click(page, inForm('[part=remove-file]'));
      await click(page, inForm('[part=save]'));
      await eventually(
        () => formText(page),
        isNinja ? /replace the file, but not remove it/ : isDrf ? /may not be null/ : /Saved\./,
      );
      assert.equal(stored('books', 3).cover, isNinja || isDrf ? PNG : null);
    });

    it('asks for a password only in a new record, and keeps it through an edit', async () => {
      const page = await open('form', 'authors');
      await enter(page, { name: 'Maryam', email: 'maryam@example.org' });
      await click(page, inForm('[part=save]'));
      await eventually(() => texts(page, inForm('[part=field-error]')), ['Please fill out this field.']);
      await enter(page, { password: 'secret' });
      await save(page);
      await eventually(
        () => page.$eval(field('password'), ({ type, required }) => [type, required]),
        ['password', false],
      );
      await enter(page, { country: 'Norway' });
      await save(page);
      const expected = { id: 5, name: 'Maryam', email: 'maryam@example.org', bio: '', born: null, country_id: 'NO' };
      await eventually(() => stored('authors', 5), { ...expected, password: 'secret' });
    });

    it('keeps a relation that goes in under another name, through PUT too', async () => {
      const page = await open('form', 'publishers', 'item-id="1"');
      await eventually(chooserAt(page, field('country')).titles, ['France']);
      await enter(page, { name: 'Larkspur & Co' });
      await save(page);
      assert.deepEqual(stored('publishers', 1), { ...library.publishers[0], name: 'Larkspur & Co' });
      await enter(page, { country: 'Germany' });
      await save(page);
      await eventually(() => stored('publishers', 1).country_id, 'DE');
    });

    it('creates, edits and deletes a record whose key is its code', async () => {
      const page = await open('form', 'countries');
      await enter(page, { code: 'IS', name: 'Island' });
      await save(page);
      await eventually(() => page.$eval(field('code'), (input) => input.readOnly));
      await enter(page, { name: 'Iceland' });
      await save(page);
      await eventually(() => stored('countries', 'IS'), { code: 'IS', name: 'Iceland' });
      const listing = await open('listing', 'countries', 'selectable');
      await click(listing, inListing('[part=row]'), 'Iceland');
      await click(listing, inListing('[part=action]'), 'Delete');
      await click(listing, inListing('[part=confirm]'));
      await eventually(
        () =>
          server
            .stored()
            .countries.map(({ code }) => code)
            .sort(),
        ['DE', 'FR', 'NO'],
      );
    });

    it('leaves ids as ids unless it is told, and takes the rest of an entry from the schema', async () => {
      const editor = { name: isDrf || isNinja ? 'editor' : 'editor_id', label: 'Edited by' };
      const fields = attribute(['title', editor, 'updated', 'cover']);
      const page = await open('form', 'books', `item-id="4" fields=${fields}`, { schema });
      await found(page, field('title'));
      const controls = await page.$$eval(inForm('input'), (all) =>
        all.map((one) => [one.type, one.required, one.disabled, one.maxLength]),
      );
      assert.deepEqual(controls, [
        ['text', true, false, 120],
        ['text', false, false, -1],
        ['datetime-local', false, true, -1],
        ['file', false, false, -1],
      ]);
      await fill(page, field('editor'), '2');
      await save(page);
      assert.equal(stored('books', 4).editor_id, 2);
    });

    it('puts a refusal at its field', async () => {
      const page = await open('form', 'publishers', `item-id="2" fields='[{"name": "name", "maxLength": 200}]'`);
      await enter(page, { name: 'n'.repeat(81) });
      await click(page, inForm('[part=save]'));
      await eventually(async () => (await texts(page, inForm('[part=field-error]'))).join(), /80 characters/);
    });

    it('is reported on by check --schema', async () => {
      const header = `Authorization: ${server.headers.authorization}`;
      const { status, output } = await runCommand('check', '--schema', server.origin + schema, '-H', header);
      assert.match(output, /record +\S+countries\/\{\w*code\}\/?, by code/);
      assert.match(output, /filters .*status \(several, repeated\)/);
      assert.match(output, /editor(_id)?: no list is named like it/);
      assert.ok(output.includes(`{"apis":{"${prefix}":{"schema":"${schema}"}}}`), output);
      assert.ok(output.includes(`<pipit-form src="${list('books')}"></pipit-form>`));
      assert.doesNotMatch(output, /disagrees|Basic/);
      assert.equal(/failed +search +.*ignores "search"/.test(output), !!isDrf);
      assert.equal(status, isDrf ? 1 : 0);
    });

    if (!isDrf) return;
    it('offers an ordinary editor only what the server lets them write', async (test) => {
      server.headers = signedIn('editor');
      test.after(() => (server.headers = signedIn('admin')));
      const adding = await open('form', 'books');
      await eventually(async () => (await texts(adding, inForm('[part=error]'))).join(), /permission/);
      const page = await open('form', 'books', 'item-id="5"');
      await enter(page, { title: 'By an editor' });
      assert.equal(await page.$(field('price')), null);
      await save(page);
      assert.equal(stored('books', 5).title, 'By an editor');
      const named = await open('form', 'books', `item-id="5" fields='["title", "price"]'`);
      assert.equal(await (await found(named, field('price'))).evaluate((input) => input.readOnly), true);
    });
  });
}

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { assertChangesOnly, assertRefused, changesBy } from '../conformance/unchanged.js';
import { start } from '../servers/strapi/server.js';
import { call, useEditor } from './editing.js';

const shared = {
  dialect: 'strapi',
  // Strapi keeps `status` for itself, and re-encodes pictures.
  names: { status: 'state' },
  file: () => new File(['notes'], 'notes.txt', { type: 'text/plain' }),
  fileBytes: btoa('notes'),
};

const PENDING = { kind: 'conflict', message: /has a draft.*status=draft/ };

let made = 0;

/** A live article in English and French. Of its authors, the second is not published. */
async function liveArticle({ server }) {
  const post = async (path, data) => (await call(server, 'POST', path, { data })).data.documentId;
  const [ada, hidden, lise] = [
    await post('/api/authors', { name: 'Ada' }),
    await post('/api/authors?status=draft', { name: 'Hidden' }),
    await post('/api/authors', { name: 'Lise' }),
  ];
  const slug = `article-${++made}-${Date.now()}`;
  const section = (heading) => ({ heading, links: [{ label: `More on ${heading}` }], quoted: [ada, hidden] });
  const content = (title) => ({
    title,
    slug,
    summary: 'Summary',
    authors: [ada, hidden],
    reviewer: hidden,
    seo: { label: 'Label', url: '/a' },
    sections: [section('One'), section('Two')],
    blocks: [
      { __component: 'article.link', label: 'Link' },
      { __component: 'article.section', ...section('Block') },
    ],
  });
  const id = await post('/api/articles', { ...content('English'), price: 5 });
  const colleague = (search, data) => call(server, 'PUT', `/api/articles/${id}?${search}`, { data });
  await colleague('locale=fr', content('Français'));
  const stored = async (version) => (await server.everything()).article[`${id} ${version}`];
  return { id, slug, ada, hidden, lise, colleague, stored };
}

function testArticles(backend, user) {
  const articles = (search = '', as = user) =>
    backend.source({ headers: backend.server.headersOf(as) }, `/api/articles?${search}`);
  /** A live record's draft changes with it. */
  const changesOnly = (work, change, places = 2) => assertChangesOnly(backend, work, change, places);

  it('changes one field of a live record in one locale, again and again', async () => {
    const { id } = await liveArticle(backend);
    await changesOnly(() => articles().update(id, { title: 'New' }), ['English', 'New']);
    await changesOnly(() => articles().update(id, { title: 'Newer' }), ['New', 'Newer']);
    const french = articles('locale=fr');
    await changesOnly(
      async () => french.update(id, { ...(await french.get(id)), title: 'Neuf' }),
      ['Français', 'Neuf'],
    );
  });

  it('neither publishes nor overwrites a colleague’s draft, even one made since the record was read', async () => {
    const { id, colleague } = await liveArticle(backend);
    const source = articles('fields[0]=title&filters[summary]=Summary');
    await source.update(id, { title: 'Read' });
    await colleague('status=draft', { summary: 'Unapproved' });
    for (const values of [{ title: 'Mine' }, { summary: 'Mine' }, {}, { title: 'Mine', cover: shared.file() }])
      await assertRefused(backend, () => source.update(id, values), PENDING);
    await changesOnly(() => articles('locale=fr').update(id, { title: 'Neuf' }), ['Français', 'Neuf']);
    await changesOnly(() => articles('status=draft').update(id, { title: 'Mine' }), ['Read', 'Mine'], 1);
  });

  it('does not publish a record that has never been, nor a translation of it', async () => {
    const { documentId: id } = await articles('status=draft').create({ title: 'Unborn', price: 1 });
    for (const search of ['', 'locale=fr'])
      await assertRefused(backend, () => articles(search).update(id, { title: 'Out' }), /is a draft.*status=draft/);
    await articles('status=draft').remove(id);
    assert.equal((await backend.everything()).article[`${id} en draft`], undefined);
  });

  it('does not take a shared field back to what another locale’s draft still has', async () => {
    const { id, stored } = await liveArticle(backend);
    await articles().update(id, { price: 9 });
    await articles('locale=fr').update(id, { title: 'Neuf' });
    for (const version of ['en draft', 'en published', 'fr draft', 'fr published'])
      assert.equal((await stored(version)).price, 9, version);
  });

  it('finds a draft deep in a component, after another locale has been published over its time', async () => {
    const { id, colleague } = await liveArticle(backend);
    const [first, second] = (await articles('status=draft&locale=fr').get(id)).sections;
    await colleague('status=draft&locale=fr', { sections: [{ ...first, links: [{ label: 'Unapproved' }] }, second] });
    await articles().update(id, { price: 9 });
    await colleague('status=draft', { price: 8 });
    await colleague('', { price: 8, title: 'Published' });
    await assertRefused(backend, () => articles('locale=fr').update(id, { title: 'Neuf' }), PENDING);
  });

  it('keeps the links to unpublished records, which a live record does not show', async () => {
    const { id, ada, hidden, lise, stored } = await liveArticle(backend);
    const linked = async () => (await stored('en draft')).authors.map((name) => name.split(' ')[0]);
    const source = articles();
    await source.update(id, { authors: [...(await source.get(id)).authors, lise] });
    assert.deepEqual(await linked(), [ada, hidden, lise]);
    await source.update(id, { authors: [lise, ada], reviewer: null });
    assert.deepEqual(await linked(), [lise, hidden, ada]);
    await source.update(id, { authors: [] });
    assert.deepEqual([await linked(), (await stored('en draft')).reviewer], [[hidden], `${hidden} draft`]);
    await assertRefused(backend, () => source.update(id, { reviewer: ada }), /reviewer to an unpublished record/);
  });

  it('keeps them in a type that has no drafts of its own', async () => {
    const { ada, hidden, lise } = await liveArticle(backend);
    const cities = backend.source({ headers: backend.server.headersOf(user) }, '/api/cities');
    const { documentId: id } = await cities.create({ name: 'Nice', country: 'FR', guides: [ada, hidden] });
    await cities.update(id, { guides: [...(await cities.get(id)).guides, lise] });
    const { guides } = (await backend.everything()).city[`${id} published`];
    const expected = [`${ada} draft`, `${ada} published`, `${hidden} draft`, `${lise} draft`, `${lise} published`];
    assert.deepEqual(guides.sort(), expected.sort());
  });

  it('goes on saving a record whose links were given by their numeric ids', async () => {
    const { id, lise } = await liveArticle(backend);
    const { data: added } = await call(backend.server, 'GET', `/api/authors/${lise}`);
    const source = articles();
    await source.update(id, { authors: [...(await source.get(id)).authors, added].map((author) => author.id) });
    const { title, authors } = await source.update(id, { title: 'Still fine' });
    assert.deepEqual([title, authors.map(({ name }) => name)], ['Still fine', ['Ada', 'Lise']]);
  });

  it('keeps the links that the URL’s populate filters out', async () => {
    const { id, ada, hidden, lise, stored } = await liveArticle(backend);
    await articles('populate[authors][filters][name]=Lise').update(id, { authors: [lise] });
    assert.deepEqual((await stored('en draft')).authors, [`${ada} draft`, `${hidden} draft`, `${lise} draft`]);
  });

  it('does not publish a link that was made or broken in another record’s draft', async () => {
    for (const isMade of [true, false]) {
      const { id, ada, lise } = await liveArticle(backend);
      const [author, data] = isMade ? [lise, { articles: [id] }] : [ada, { articles: [] }];
      await call(backend.server, 'PUT', `/api/authors/${author}?status=draft`, { data });
      await assertRefused(backend, () => articles().update(id, { title: 'Mine' }), /has a draft.*\(authors\)/);
    }
  });

  it('edits a component’s row, and keeps what is inside it, from a record or a list at any depth', async () => {
    const { id, slug } = await liveArticle(backend);
    const retitled = (rows, heading) => rows.map((row) => (row === rows[1] ? { ...row, heading } : row));
    const edits = (source, values) => () => source.update(id, values);
    const [source, deep] = [articles(), articles('populate[sections][populate]=*')];
    const { sections, blocks, seo } = await source.get(id);
    await changesOnly(edits(source, { sections: retitled(sections, 'A') }), ['Two', 'A']);
    await changesOnly(edits(source, { blocks: retitled(blocks, 'B') }), ['Block', 'B']);
    await changesOnly(edits(source, { seo: { ...seo, url: '/b' } }), ['/a', '/b']);
    const [listed] = await query(deep).filter({ slug }).toArray();
    await changesOnly(edits(deep, { sections: retitled(listed.sections, 'C') }), ['A', 'C']);
  });

  it('saves a file with values', async () => {
    const { id, stored } = await liveArticle(backend);
    if (user !== 'admin') return assertRefused(backend, () => articles().update(id, { cover: shared.file() }), /403/);
    await articles().update(id, { title: 'Covered', cover: shared.file() });
    const { title, cover } = await stored('en published');
    assert.deepEqual([title, cover], ['Covered', (await stored('en draft')).cover ?? assert.fail('No file.')]);
  });

  it('refuses a token that may not read drafts, and tells it how to save', async () => {
    const { id } = await liveArticle(backend);
    for (const token of ['proofreader', 'intern', 'robot']) {
      const error = { kind: 'forbidden', message: /findOne/ };
      await assertRefused(backend, () => articles('', token).update(id, { title: 'Blind' }), error);
    }
    assert.equal((await articles('', 'proofreader').get(id)).title, 'English');
    await changesOnly(() => articles('status=draft', 'robot').update(id, { title: 'Blind' }), ['English', 'Blind'], 1);
  });

  it('deletes both versions of one locale, and no other', async () => {
    const { id } = await liveArticle(backend);
    const changes = await changesBy(backend, () => articles('locale=fr').remove(id));
    const rows = Object.keys(changes).flatMap((path) => /^\/article\/([^/]+)/.exec(path)?.[1] ?? []);
    assert.deepEqual([...new Set(rows)].sort(), [`${id} fr draft`, `${id} fr published`]);
  });

  it('tells text of 24 letters from a documentId', async () => {
    const { id, ada, colleague } = await liveArticle(backend);
    const slug = `internationalconferenc${user.slice(0, 2)}`;
    await colleague('', { slug });
    await call(backend.server, 'PUT', `/api/authors/${ada}`, { data: { name: slug } });
    for (const filter of [{ slug }, { slug: [slug, 'a'.repeat(24)] }, { authors__name: slug }, { authors: ada }]) {
      const rows = await query(articles()).filter(filter).toArray();
      assert.deepEqual(
        rows.map(({ documentId }) => documentId),
        [id],
      );
    }
  });
}

function testEditing(backend) {
  const { openForm, bulkEdit } = useEditor(backend);
  const fields = [{ name: 'title' }, { name: 'sections', type: 'repeat', fields: [{ name: 'heading' }] }];

  it('saves a row after a colleague has published another field, and stops at their draft', async () => {
    const { id, colleague } = await liveArticle(backend);
    const save = await openForm('/api/articles', id, fields);
    await colleague('', { summary: 'Published' });
    await assertChangesOnly(backend, () => save({ 'sections.1.heading': 'Mine' }), ['Two', 'Mine'], 2);
    await colleague('status=draft', { summary: 'Unapproved' });
    assert.deepEqual(await changesBy(backend, () => save({ title: 'Mine' }, /Not saved.*has a draft/)), {});
  });

  it('fails only the row of a bulk edit that has a draft', async () => {
    const [plain, drafted] = [await liveArticle(backend), await liveArticle(backend)];
    await drafted.colleague('status=draft', { title: 'Unapproved' });
    const src = `/api/articles?filters[slug][$in][0]=${plain.slug}&filters[slug][$in][1]=${drafted.slug}`;
    const edit = () => bulkEdit(src, { summary: 'Bulk' }, /1 done\. 1 failed\..*has a draft/);
    await assertChangesOnly(backend, edit, ['Summary', 'Bulk'], 2);
  });
}

testConformance('Strapi', start, shared, { pages: { events: '/api/events', cities: '/api/cities' } }, (backend) => {
  it('takes a numeric id for a documentId', async () => {
    const source = backend.source();
    const { documentId } = await source.update(7, { title: 'By number' });
    assert.equal((await backend.events()).find(({ id }) => id === documentId).title, 'By number');
    await source.remove(7);
    assert.ok(!(await backend.events()).some(({ id }) => id === documentId));
    for (const id of [7, documentId]) await assert.rejects(source.remove(id), { kind: 'not-found' });
  });

  it('takes a record back as it gave it', async () => {
    const source = backend.source();
    const [, before] = await backend.events();
    await source.update(before.id, await source.get(before.id));
    assert.deepEqual((await backend.events())[1], before);
  });

  for (const user of ['admin', 'editor']) describe(`articles, as ${user}`, () => testArticles(backend, user));
  describe('articles in a browser', () => testEditing(backend));
});

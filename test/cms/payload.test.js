import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { assertChangesOnly, assertRefused, changesBy } from '../conformance/unchanged.js';
import { start } from '../servers/payload/server.js';
import { picture } from '../support/files.js';
import { call, useEditor } from './editing.js';

const variants = { pages: { events: '/api/events', cities: '/api/cities' } };

const PENDING = { kind: 'conflict', message: /newer draft.*draft=true/ };

/** A live article in English, of which only the title is translated. */
async function liveArticle({ server }, more) {
  const { doc } = await call(server, 'POST', '/api/articles', {
    _status: 'published',
    title: 'English',
    slug: 'english',
    summary: 'Summary',
    seo: { heading: 'Heading', blurb: 'Blurb' },
    sections: [{ heading: 'One' }, { heading: 'Two' }],
    layout: [{ blockType: 'quote', text: 'Quote' }],
    ...more,
  });
  const colleague = (search, values) => call(server, 'PATCH', `/api/articles/${doc.id}?${search}`, values);
  if (!more) await colleague('locale=fr', { title: 'Français' });
  const stored = async (version = '') => (await server.everything()).articles[`${doc.id} ${version}`.trim()];
  return { id: doc.id, colleague, stored };
}

/** The French text that `work` stores, in the live document and its newest version. Nothing else may gain or lose any. */
async function frenchStoredBy(backend, work) {
  const changes = Object.entries(await changesBy(backend, work)).filter(([, pair]) => pair.some((one) => one != null));
  assert.deepEqual(
    changes.filter(([path]) => !path.endsWith('/fr')),
    [],
  );
  return changes.map(([, [, text]]) => text);
}

function testArticles(backend, user) {
  const articles = (search = '', as = user) =>
    backend.source({ headers: backend.server.headersOf(as) }, `/api/articles?${search}`);
  /** A document's newest version changes with it. */
  const changesOnly = (work, change, places = 2) => assertChangesOnly(backend, work, change, places);

  it('changes one field of a live record in one locale, again and again', async () => {
    const { id } = await liveArticle(backend);
    await changesOnly(() => articles().update(id, { title: 'New' }), ['English', 'New']);
    await changesOnly(() => articles().update(id, { title: 'Newer' }), ['New', 'Newer']);
    await changesOnly(() => articles('locale=fr').update(id, { title: 'Neuf' }), ['Français', 'Neuf']);
  });

  it('neither unpublishes a record nor publishes a colleague’s draft, in whatever locale that is', async () => {
    const { id, colleague } = await liveArticle(backend);
    const source = articles('select[title]=true&where[slug][equals]=english');
    await source.update(id, { title: 'Read' });
    await colleague('draft=true&locale=fr', { slug: 'unapproved' });
    for (const values of [{ title: 'Mine' }, { slug: 'mine' }, { _status: 'published' }, {}, { cover: picture() }])
      await assertRefused(backend, () => source.update(id, values), PENDING);
    await changesOnly(() => articles('draft=true').update(id, { title: 'Mine' }), ['Read', 'Mine'], 1);
  });

  it('saves a record that was never published, until it has a newer draft than the one shown', async () => {
    const { id } = await articles('draft=true').create({ title: 'Unborn' });
    await changesOnly(() => articles().update(id, { title: 'Mine' }), ['Unborn', 'Mine']);
    await articles('draft=true').update(id, { title: 'Theirs' });
    await assertRefused(backend, () => articles().update(id, { title: 'Mine again' }), PENDING);
  });

  it('refuses someone from whom a draft is hidden, and nobody else', async () => {
    const { id, colleague } = await liveArticle(backend);
    await changesOnly(() => articles('', 'proofreader').update(id, { title: 'Fine' }), ['English', 'Fine']);
    await colleague('draft=true', { summary: 'Unapproved' });
    for (const [search, as] of [
      ['', 'proofreader'],
      ['draft=true', 'proofreader'],
      ['', 'robot'],
    ]) {
      const error = { kind: 'forbidden', message: /read access/ };
      await assertRefused(backend, () => articles(search, as).update(id, { summary: 'Blind' }), error);
    }
    const people = backend.source({ headers: backend.server.headersOf('robot') }, '/api/people');
    await changesOnly(
      () => people.update(4, { name: user }),
      [(await backend.server.stored()).people[3].name, user],
      1,
    );
  });

  it('stores no fallback text as a translation: from rows, a group or a whole record', async () => {
    const { id } = await liveArticle(backend);
    const source = articles('locale=fr');
    const [listed] = await query(source).filter({ id }).toArray();
    const stores = async (values, text) =>
      assert.deepEqual(await frenchStoredBy(backend, () => source.update(id, values)), [text, text]);
    await stores({ sections: listed.sections.with(0, { ...listed.sections[0], heading: 'Un' }) }, 'Un');
    await stores({ seo: { ...listed.seo, blurb: 'Texte' } }, 'Texte');
    await stores({ ...(await source.get(id)), title: 'Neuf' }, 'Neuf');
    await stores({ summary: 'Summary' }, 'Summary');
  });

  it('names the way to translate required rows, and rows that are a locale’s own', async () => {
    const { id, stored } = await liveArticle(backend, { steps: [{ text: 'Mix' }, { text: 'Bake' }] });
    const source = articles('locale=fr');
    const { steps, layout } = await source.get(id);
    const edited = (rows) => rows.with(0, { ...rows[0], text: 'Traduit' });
    for (const values of [{ steps: edited(steps) }, { layout: edited(layout) }])
      await assertRefused(backend, () => source.update(id, { title: 'T', ...values }), /fallback-locale=none/);
    await articles('locale=fr&fallback-locale=none').update(id, { title: 'T', steps: edited(steps) });
    assert.deepEqual(
      (await stored()).steps.map(({ text }) => text.fr),
      ['Traduit', 'Bake'],
    );
  });

  it('keeps the links to a record in the bin', async () => {
    const [binned, kept, added] = [await liveArticle(backend), await liveArticle(backend), await liveArticle(backend)];
    const { id, stored } = await liveArticle(backend, {
      related: [binned.id, kept.id],
      sections: [
        {
          heading: 'One',
          link: binned.id,
          sources: [
            { relationTo: 'articles', value: binned.id },
            { relationTo: 'cities', value: 1 },
          ],
        },
      ],
    });
    const source = articles();
    await source.update(binned.id, { deletedAt: new Date() });
    await source.update(id, { related: [...(await source.get(id)).related, added.id] });
    assert.deepEqual((await stored()).related, [binned.id, kept.id, added.id]);
    const [row] = (await source.get(id)).sections;
    await changesOnly(() => source.update(id, { sections: [{ ...row, heading: 'New' }] }), ['One', 'New']);
  });

  it('deletes past the bin, and saves deletedAt to put a record in it', async () => {
    const [deleted, binned] = [await liveArticle(backend), await liveArticle(backend)];
    await articles().remove(deleted.id);
    await articles().update(binned.id, { deletedAt: '2026-01-01T00:00:00.000Z' });
    assert.deepEqual(
      [await deleted.stored(), (await binned.stored()).deletedAt],
      [undefined, '2026-01-01T00:00:00.000Z'],
    );
  });

  it('searches titles, however many of the newest drafts have none', async () => {
    const { id } = await liveArticle(backend, { title: `Findable by ${user}` });
    for (let count = 1; count <= 21; count++) {
      await call(backend.server, 'POST', '/api/articles?draft=true', { slug: 'untitled' });
      if (count !== 1 && count !== 21) continue;
      for (const search of ['', 'draft=true']) {
        const rows = await query(articles(search)).search(`findable by ${user}`).toArray();
        assert.deepEqual(
          rows.map((row) => row.id),
          [id],
        );
      }
    }
  });
}

function testEditing(backend) {
  const { openForm, bulkEdit } = useEditor(backend);
  const fields = [{ name: 'title' }, { name: 'sections', type: 'repeat', fields: [{ name: 'heading' }] }];

  it('translates one row, and stops at a colleague’s draft', async () => {
    const { id, colleague } = await liveArticle(backend);
    const save = await openForm('/api/articles?locale=fr', id, fields);
    assert.deepEqual(await frenchStoredBy(backend, () => save({ 'sections.1.heading': 'Deux' })), ['Deux', 'Deux']);
    await colleague('draft=true', { summary: 'Unapproved' });
    assert.deepEqual(await changesBy(backend, () => save({ title: 'Mine' }, /Not saved.*newer draft/)), {});
  });

  it('translates one key of a group in a bulk edit, and fails only the row that has a draft', async () => {
    const [plain, drafted] = [await liveArticle(backend), await liveArticle(backend)];
    await drafted.colleague('draft=true', { title: 'Unapproved' });
    const src = `/api/articles?locale=fr&where[id][in]=${plain.id},${drafted.id}`;
    const edit = () => bulkEdit(src, { seo: { blurb: 'Texte' } }, /1 done\. 1 failed\..*newer draft/);
    assert.deepEqual(await frenchStoredBy(backend, edit), ['Texte', 'Texte']);
  });

  it('puts records in the bin with a bulk edit', async () => {
    const { id, stored } = await liveArticle(backend);
    await bulkEdit(`/api/articles?where[id][equals]=${id}`, { deletedAt: '2026-01-01T00:00:00.000Z' }, /1 done\./);
    assert.equal((await stored()).deletedAt, '2026-01-01T00:00:00.000Z');
  });
}

testConformance('Payload', start, { dialect: 'payload' }, variants, (backend) => {
  it('adds a file to an upload collection', async () => {
    const media = backend.source({}, '/api/media');
    const { id } = await media.create({ file: picture() });
    assert.match((await media.get(id)).filename, /^map.*\.png$/);
  });

  it('puts the library’s refusal of a file on the file’s field, and saves nothing', async () => {
    const photo = new File(['not a picture'], 'fake.png', { type: 'image/png' });
    const error = await backend
      .source()
      .update(5, { note: 'Lost?', photo })
      .catch((caught) => caught);
    assert.deepEqual(
      [Object.keys(error.fieldErrors), error.saved, (await backend.events())[4].note],
      [['photo'], undefined, null],
    );
  });

  for (const user of ['admin', 'editor']) describe(`articles, as ${user}`, () => testArticles(backend, user));
  describe('articles in a browser', () => testEditing(backend));
});

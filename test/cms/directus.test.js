import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { assertChangesOnly, assertRefused, changesBy } from '../conformance/unchanged.js';
import { click } from '../integration/support/browser-pages.js';
import { start } from '../servers/directus/server.js';
import { picture } from '../support/files.js';
import { call, useEditor } from './editing.js';

const variants = { offsets: { events: '/items/events', cities: '/items/cities' } };

/** An article with every kind of list. An editor cannot read its second comment. */
async function article({ server }, more) {
  const { data } = await call(server, 'POST', '/items/articles', {
    title: 'Article',
    authors: [
      { people_id: 1, role: 'Writer', sort: 1 },
      { people_id: 2, role: 'Artist', sort: 2 },
    ],
    translations: [
      { languages_code: 'en', summary: 'English' },
      { languages_code: 'fr', summary: 'Français' },
    ],
    blocks: ['cities', 'people'].map((collection) => ({ collection, item: '1' })),
    comments: [{ text: 'Shown' }, { text: 'Held', status: 'draft' }],
    ...more,
  });
  const rowsOf = async (table, ...columns) =>
    (await server.everything())[table]
      .filter((row) => (row.articles_id ?? row.article) === data.id)
      .sort((a, b) => a.sort - b.sort)
      .map((row) => columns.map((column) => row[column]).join());
  return { id: data.id, rowsOf };
}

function testArticles(backend, user) {
  const articles = (search = '', as = user) =>
    backend.source({ headers: backend.server.headersOf(as) }, `/items/articles?${search}`);
  const addsOnly = async (work) =>
    assert.deepEqual(
      Object.values(await changesBy(backend, work)).filter(([before]) => before !== undefined),
      [],
    );

  it('changes one field of a record that is sent back whole', async () => {
    const { id } = await article(backend);
    const source = articles();
    const record = await source.get(id);
    await assertChangesOnly(backend, () => source.update(id, { ...record, title: 'New' }), ['Article', 'New']);
  });

  it('keeps what a junction holds as picks are added, moved and removed', async () => {
    const { id, rowsOf } = await article(backend);
    const source = articles();
    await addsOnly(() => source.update(id, { authors: ['1', '2', '3'] }));
    assert.deepEqual(await rowsOf('articles_people', 'people_id', 'role'), ['1,Writer', '2,Artist', '3,']);
    assert.deepEqual((await source.update(id, { authors: [4, 2, 1] })).authors, [4, 2, 1]);
    await source.update(id, { authors: [{ people_id: 4, role: 'Critic' }, 2] });
    assert.deepEqual(await rowsOf('articles_people', 'people_id', 'role'), ['4,Critic', '2,Artist']);
  });

  it('adds a translation and edits one, and leaves the others', async () => {
    const { id, rowsOf } = await article(backend);
    const source = articles();
    const { translations } = await source.get(id);
    const german = { languages_code: 'de', summary: 'Deutsch' };
    await addsOnly(() => source.update(id, { translations: [...translations, german] }));
    const edit = () => source.update(id, { translations: ['en', { languages_code: 'fr', summary: 'Neuf' }, 'de'] });
    await assertChangesOnly(backend, edit, ['Français', 'Neuf']);
    assert.deepEqual(await rowsOf('articles_translations', 'summary'), ['English', 'Neuf', 'Deutsch']);
    const found = await query(source).filter({ id, translations: 'de', translations__summary: 'Deutsch' }).count();
    assert.equal(found, 1);
  });

  it('adds to a many-to-any, and to rows of which some are hidden', async () => {
    const { id, rowsOf } = await article(backend);
    const source = articles();
    const { blocks, comments } = await source.get(id);
    const added = {
      blocks: [...blocks, { collection: 'cities', item: '2' }],
      comments: [...comments, { text: 'New' }],
    };
    await addsOnly(() => source.update(id, added));
    assert.deepEqual(await rowsOf('articles_blocks', 'collection', 'item'), ['cities,1', 'people,1', 'cities,2']);
    assert.deepEqual(await rowsOf('comments', 'text'), ['Shown', 'Held', 'New']);
  });

  it('keeps the rows of a list past its hundredth', async () => {
    const { id, rowsOf } = await article(backend, { comments: Array.from({ length: 105 }, () => ({ text: 'Many' })) });
    const source = articles();
    const { comments } = await source.get(id);
    await source.update(id, { comments: comments.slice(1) });
    assert.deepEqual([comments.length, (await rowsOf('comments', 'id')).length], [105, 104]);
  });

  it('refuses a list whose rows it cannot tell apart', async () => {
    const { id } = await article(backend);
    const robot = articles('', 'robot');
    for (const [field, key] of [
      ['translations', 'summary'],
      ['comments', 'text'],
    ]) {
      const save = () => articles(`fields=id,${field}.${key}`).update(id, { [field]: [{ [key]: 'Edited' }] });
      await assertRefused(backend, save, new RegExp(`${field}.id to fields`));
    }
    assert.deepEqual((await articles('fields=id,authors.people_id').update(id, { authors: [1, 2] })).authors, [1, 2]);
    await assertRefused(
      backend,
      () => articles('fields=*').update(id, { authors: [1] }),
      /authors\.people_id to fields/,
    );
    await assertRefused(backend, () => robot.update(id, { authors: [1, 2] }), /directus_relations/);
    await assertRefused(backend, () => robot.create({ title: 'Thief', authors: [1] }), /directus_relations/);
    for (const keywords of [['a'], [], ['b', 1]])
      assert.deepEqual((await robot.update(id, { keywords })).keywords, keywords);
  });

  it('leaves a version alone, and does not save what it shows to the live item', async () => {
    const { id } = await article(backend);
    const version = { key: 'next', collection: 'articles', item: String(id) };
    const { data } = await call(backend.server, 'POST', '/versions', version);
    await call(backend.server, 'POST', `/versions/${data.id}/save`, { title: 'Unapproved' });
    for (const values of [{ title: 'Mine' }, { cover: picture() }])
      await assertRefused(backend, () => articles('version=next').update(id, values), /its version "next"/);
    await assertChangesOnly(backend, () => articles().update(id, { title: 'Live' }), ['Article', 'Live']);
  });
}

function testEditing(backend) {
  const { openForm, bulkEdit } = useEditor(backend);

  it('edits a translation and ticks an author', async () => {
    const { id, rowsOf } = await article(backend);
    const save = await openForm('/items/articles', id, [
      { name: 'translations', type: 'repeat', fields: [{ name: 'summary' }] },
      { name: 'authors', type: 'multi-choice', options: [1, 2, 3, 4] },
    ]);
    await click(save.page, 'pipit-form >>> [name=authors][value="3"]');
    await save({ 'translations.1.summary': 'Neuf' });
    assert.deepEqual(await rowsOf('articles_translations', 'languages_code', 'summary'), ['en,English', 'fr,Neuf']);
    assert.deepEqual(await rowsOf('articles_people', 'people_id', 'role'), ['1,Writer', '2,Artist', '3,']);
  });

  it('replaces the authors in a bulk edit, and keeps the role of one who stays', async () => {
    const { id, rowsOf } = await article(backend);
    await bulkEdit(`/items/articles?filter[id][_eq]=${id}`, { authors: [2, 4] }, /1 done\./);
    assert.deepEqual(await rowsOf('articles_people', 'people_id', 'role'), ['2,Artist', '4,']);
  });
}

testConformance('Directus', start, { dialect: 'directus' }, variants, (backend) => {
  it('reads, filters and writes a many-to-many by the related ids, and takes nothing from other records', async () => {
    const source = backend.source();
    const before = await backend.events();
    assert.deepEqual((await source.get(5)).speakers, before[4].speakers);
    assert.equal(
      await query(source).filter({ speakers: 3 }).count(),
      before.filter(({ speakers }) => speakers.includes(3)).length,
    );
    await source.update(5, { speakers: [1, 2] });
    assert.deepEqual(await backend.events(), before.with(4, { ...before[4], speakers: [1, 2] }));
  });

  it('adds to its files, with the fields that multipart would drop', async () => {
    const { id } = await backend.source({}, '/files').create({ file: picture(), description: 'A map' });
    const { filename_download: name, description } = await backend.source({}, '/files').get(id);
    assert.deepEqual([name, description], ['map.png', 'A map']);
  });

  it('keeps one page size with only rowsPath and totalPath', async () => {
    const options = { dialect: undefined, rowsPath: 'data', totalPath: 'meta.filter_count' };
    const rows = await query(backend.source(options, '/items/events?meta=filter_count')).slice(20, 40).toArray();
    assert.deepEqual(
      rows.map(({ id }) => id),
      (await backend.events()).slice(20, 40).map(({ id }) => id),
    );
  });

  for (const user of ['admin', 'editor']) describe(`articles, as ${user}`, () => testArticles(backend, user));
  describe('articles in a browser', () => testEditing(backend));
});

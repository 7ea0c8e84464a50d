import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { everything } from '../../dist/core/source/read-range.js';
import { Tree } from '../../dist/core/trees/tree.js';
import { testConformance } from '../conformance/index.js';
import { assertChangesOnly, assertRefused } from '../conformance/unchanged.js';
import { start } from '../servers/wordpress/server.js';
import { picture } from '../support/files.js';
import { call } from './editing.js';

const inMeta = Object.fromEntries(['seats', 'note', 'site', 'details', 'talks'].map((name) => [name, `meta.${name}`]));

const shared = {
  dialect: 'wordpress',
  names: {
    ...inMeta,
    starts: 'date',
    featured: 'sticky',
    city: 'categories',
    speakers: 'tags',
    photo: 'featured_media',
  },
  spell: {
    status: (status) => ({ live: 'publish', archived: 'private' })[status] ?? status,
    starts: (day) => `${day}T12:00:00`,
    city: (id) => (id === null ? [] : [id]),
  },
  cannot: ['order with ties', 'a number range', 'an open range', 'contains', 'filter by site'],
  lacks: ['JSON lists'],
  cityIsList: true,
  link: { param: 'parent', FR: 2, DE: 3 },
  cities: '/wp-json/wp/v2/categories',
};

const variants = {
  'pretty permalinks': { events: '/wp-json/wp/v2/posts?status=any' },
  'plain permalinks': { events: '/?rest_route=/wp/v2/posts&status=any' },
};

testConformance('WordPress', start, shared, variants, (backend) => {
  it('gives plain text in a list, and what was typed for a form', async () => {
    const source = backend.source();
    const { id } = await source.create({ title: 'R&D <b>now</b>', content: '<p>A &amp; B</p>' });
    const [listed] = await query(source).filter({ id }).toArray();
    const { title, content } = await source.get(id);
    assert.deepEqual(
      [listed.title, listed.content, title, content],
      ['R&D now', 'A & B', 'R&D <b>now</b>', '<p>A &amp; B</p>'],
    );
  });

  it('reads categories as a tree', async () => {
    const tree = await Tree.open(backend.source({}, shared.cities), 'parent');
    const under = async (parent) => (await tree.read({ ...everything, limit: 20 }, parent)).items;
    const top = await under();
    const [city] = await under(top.find(({ id }) => id === shared.link.DE));
    assert.deepEqual([top.map(({ parent }) => parent).filter(Boolean), city.name], [[], 'Berlin']);
    assert.deepEqual(
      (await tree.pathTo(city)).map(({ id }) => id),
      [shared.link.DE],
    );
  });

  it('does not take the list’s own filter for a value to save', async () => {
    await backend.source({}, '/wp-json/wp/v2/posts?status=publish').update(3, { title: 'Still a draft' });
    assert.equal((await backend.events())[2].status, 'draft');
  });

  it('reads a published post for someone who is not signed in', async () => {
    assert.equal(
      (await backend.source({ headers: {} }, '/wp-json/wp/v2/posts').get(4)).title,
      (await backend.events())[3].title,
    );
  });

  it('adds, renames and deletes a term and a media item', async () => {
    const [tags, media] = ['tags', 'media'].map((name) => backend.source({}, `/wp-json/wp/v2/${name}`));
    const tag = await tags.create({ name: 'Q&A' });
    const item = await media.create({ file: picture(), title: 'A map' });
    assert.deepEqual([(await tags.get(tag.id)).name, (await media.get(item.id)).title], ['Q&A', 'A map']);
    await assert.rejects(media.update(item.id, { file: picture() }), /cannot replace the file/);
    await Promise.all([tags.remove(tag.id), media.remove(item.id)]);
    await assert.rejects(tags.get(tag.id), { kind: 'not-found' });
  });

  const as = (user, search = '') =>
    backend.source({ headers: backend.server.headersOf(user) }, `/wp-json/wp/v2/posts?${search}`);
  const post = async (values) =>
    (await call(backend.server, 'POST', '/wp-json/wp/v2/posts', { title: 'Post', status: 'publish', ...values })).id;

  for (const user of ['admin', 'editor']) {
    it(`keeps markup, unset meta and a colleague’s autosave when ${user} saves a row of the list`, async () => {
      const id = await post({ content: '<p>A <b>bold</b> claim</p>', meta: { seats: 3 } });
      await call(backend.server, 'POST', `/wp-json/wp/v2/posts/${id}/autosaves`, { content: 'Unapproved' });
      const source = as(user);
      const [row] = await query(source).filter({ id }).toArray();
      await assertChangesOnly(backend, () => source.update(id, { ...row, title: 'New' }), ['Post', 'New']);
      await assertChangesOnly(backend, () => source.update(id, { meta: { ...row.meta, seats: 4 } }), ['3', '4']);
    });
  }

  it('does not let an author’s save strip an embed that an editor added', async () => {
    const author = as('author');
    const { id } = await author.create({ title: 'Mine', content: '<p>Text</p>', status: 'publish' });
    await assertChangesOnly(backend, () => author.update(id, { title: 'Plain' }), ['Mine', 'Plain']);
    await as('editor').update(id, { content: '<p>Text</p><iframe src="/map"></iframe>' });
    for (const values of [{ title: 'Lossy' }, { meta: { seats: 1 } }, { featured_media: picture() }])
      await assertRefused(backend, () => author.update(id, values), /remove <iframe>.*unfiltered_html/);
    await assertChangesOnly(backend, () => as('editor').update(id, { title: 'Whole' }), ['Plain', 'Whole']);
    assert.equal((await author.update(id, { content: '<p>No map</p>' })).content, '<p>No map</p>');
  });

  it('deletes past the bin, unless the URL has force=false', async () => {
    const [deleted, binned] = [await post(), await post()];
    await as('editor').remove(deleted);
    await as('editor', 'force=false').remove(binned);
    const { posts } = await backend.everything();
    const statusOf = (id) => posts.find(({ ID }) => +ID === id)?.post_status;
    assert.deepEqual([statusOf(deleted), statusOf(binned)], [undefined, 'trash']);
  });
});

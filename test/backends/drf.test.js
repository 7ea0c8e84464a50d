import assert from 'node:assert/strict';
import { it } from 'node:test';
import { query, scopeToSite } from '../../dist/browser/data.js';
import { testConformance } from '../conformance/index.js';
import { start } from '../servers/django/server.js';
import { picture } from '../support/files.js';

const under = (prefix, readOnly = true) => ({
  events: `/drf/${prefix}/events/`,
  cities: `/drf/${prefix}/cities/`,
  readOnly,
});

const variants = {
  'page numbers': under('page', false),
  'pages of a fixed size': under('fixed'),
  'limit and offset': under('offset'),
  cursors: under('cursor'),
  'no pagination': under('unpaged'),
};

testConformance('Django REST Framework', start, { dialect: 'drf' }, variants, (backend) => {
  const at = (path, options) => backend.source(options, `/drf/${path}/`);
  const read = async (path) => (await fetch(`${backend.server.origin}/drf/${path}/`)).json();

  it('reads an unpaged list in one request, whatever its length', async () => {
    const requests = [];
    const source = at('unpaged/events', { fetch: (url, init) => (requests.push(url), fetch(url, init)) });
    const twenty = query(source).filter({ seats__gte: 101, seats__lte: 120 });
    assert.deepEqual([(await twenty.slice(0, 20).toArray()).length, requests.length], [20, 1]);
  });

  it('fails where cursors give up among ties, or lose their place among nulls', async () => {
    await assert.rejects(query(at('cursor/ties')).orderBy('rank').toArray(), {
      message: /cursor does not move on|two pages/,
    });
    assert.equal((await query(at('cursor/ties')).toArray()).length, 1500);
    for (const order of ['note', '-note']) {
      await assert.rejects(query(at('cursor/events')).orderBy(order).toArray(), { message: /"note", which has nulls/ });
    }
  });

  it('keeps to a site that a hyperlinked serializer gives as a URL', async () => {
    const ours = (await backend.events()).filter(({ site }) => site === 2);
    const source = scopeToSite(at('hyperlinked/events'), { site: 2, onForeignRows: assert.fail });
    assert.equal((await query(source).toArray()).length, ours.length);
    await source.create({ title: 'Linked' });
    await source.create({ title: 'Linked', photo: picture() });
    // With no row to learn from, the site's URL is taken to be beside the list's.
    await scopeToSite(backend.source({}, '/drf/hyperlinked/events/?seats__gt=999'), { site: 2 }).create({
      title: 'Linked',
    });
    const made = (await backend.events()).filter(({ title }) => title === 'Linked');
    assert.deepEqual(
      made.map(({ site }) => site),
      [2, 2, 2],
    );
  });

  it('describes a viewset that has PATCH but no PUT', async () => {
    assert.ok((await at('patch-only/events').describe(1)).some(({ name }) => name === 'title'));
  });

  it('creates a record whose file and JSON are both required', async () => {
    for (const keywords of [[1, 2, 3], ['a', 'b'], 'text', '12', { a: null }, [{ a: 1 }], []]) {
      const { id } = await at('documents').create({ file: picture(), keywords, summary: 'Two\nlines' });
      const { file, ...stored } = await read(`documents/${id}`);
      assert.deepEqual(stored, { id, keywords, public: true, summary: 'Two\nlines' });
      assert.match(file, /map.*\.png$/);
    }
  });

  it('creates with a file for a user who may not update, and says what it could not store', async () => {
    const source = at('create-only/documents');
    assert.deepEqual((await source.create({ file: picture(), keywords: { a: 1 }, summary: 'A\nB' })).keywords, {
      a: 1,
    });
    const { saved, message } = await source
      .create({ file: picture(), keywords: [1, 2] })
      .then(assert.fail, (error) => error);
    assert.match(message, new RegExp(`Record ${saved.id} was saved with file, but not with keywords\\.$`));
  });

  it('says what was stored when the file is refused after the other values', async () => {
    const empty = new File([], 'empty.txt');
    const error = await at('page/events')
      .update(5, { note: 'Kept', photo: empty })
      .then(assert.fail, (caught) => caught);
    assert.deepEqual([error.saved.fields, Object.keys(error.fieldErrors)], [['note'], ['photo']]);
    assert.equal((await backend.events())[4].note, 'Kept');
  });
});

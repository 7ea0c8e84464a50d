import assert from 'node:assert/strict';
import { it } from 'node:test';
import { scopeToSite } from '../../dist/browser/data.js';
import { picture, PNG } from '../support/files.js';
import { assertChangesOnly } from './unchanged.js';

export function testWriting(backend) {
  const { nameOf, cannot, has, file = picture, fileBytes = PNG } = backend;
  const idOf = (source, record) => record[source.idField ?? 'id'];
  const stored = async (id) => (await backend.events()).find((event) => String(event.id) === String(id));

  async function assertStored(id, values) {
    const event = await stored(id);
    const fields = Object.keys(values).filter(has);
    const pick = (row) => Object.fromEntries(fields.map((field) => [field, row[field]]));
    assert.deepEqual(pick(event), pick(values));
  }

  async function everyKindOfValue(title) {
    const { cities, people } = await backend.server.stored();
    return {
      title,
      status: 'live',
      seats: 12,
      starts: '2025-06-07',
      featured: false,
      note: 'Two\nlines, & <b>“quotes”</b>',
      city: cities[2].id,
      speakers: [people[0].id, people[1].id].sort((a, b) => (a > b ? 1 : -1)),
      details: has('JSON lists') ? [1, 2, 3] : { rooms: [1, 2], open: true },
      talks: [
        { title: 'One', minutes: 5 },
        { title: 'Two', minutes: 15 },
      ],
    };
  }
  const emptied = { note: null, city: null, speakers: [], talks: [], featured: true, seats: 0 };

  async function created(title) {
    const source = backend.source();
    const values = await everyKindOfValue(title);
    return { source, values, id: idOf(source, await source.create(backend.values(values))) };
  }

  it('creates, and stores every kind of value', async () => {
    const { id, values } = await created('Created');
    await assertStored(id, values);
  });

  it('updates one field and touches nothing else; then empties lists and sets nulls', async () => {
    const { source, id, values } = await created('To update');
    assert.equal((await source.update(id, { title: 'Updated', [nameOf('status')]: undefined })).title, 'Updated');
    await assertStored(id, { ...values, title: 'Updated' });
    await source.update(id, backend.values(emptied));
    await assertStored(id, { ...values, title: 'Updated', ...emptied });
  });

  it('changes one field, and everything else in the database, in every version and locale, is as it was', async () => {
    const seeded = (await backend.events())[11];
    const { source, id, values } = await created('To retitle');
    for (const one of [seeded, { id, ...values }]) {
      const title = `${one.title}!`;
      await assertChangesOnly(backend, () => source.update(one.id, { title }), [one.title, title]);
    }
  });

  it('changes one nested row of a record as it was read', async () => {
    const { source, id } = await created('Rows');
    const talks = nameOf('talks')
      .split('.')
      .reduce((value, key) => value[key], await source.get(id));
    await source.update(
      id,
      backend.values({
        talks: [
          { ...talks[1], title: 'Kept' },
          { title: 'Added', minutes: 1 },
        ],
      }),
    );
    await assertStored(id, {
      talks: [
        { title: 'Kept', minutes: 15 },
        { title: 'Added', minutes: 1 },
      ],
    });
  });

  if (cannot('upload')) {
    it('refuses a file before sending anything', async () => {
      const source = backend.source({ fetch: () => assert.fail('It was sent.') });
      await assert.rejects(source.create({ title: 'A', photo: file() }), { kind: 'format', message: /takes no files/ });
      assert.equal(source.supports({ upload: true }), false);
    });
  } else {
    it('creates with a file, and stores everything else too', async () => {
      const source = backend.source();
      const values = await everyKindOfValue('With a file');
      const progress = [];
      const onProgress = (sent, total) => progress.push(sent / total);
      const record = await source.create(backend.values({ ...values, photo: file() }), { onProgress });
      await assertStored(idOf(source, record), { ...values, photo: fileBytes });
      assert.equal(progress.at(-1), 1);
    });

    it('leaves a boolean to its default beside a file', async () => {
      const source = backend.source();
      const [plain, withFile] = [
        await source.create({ title: 'Plain' }),
        await source.create(backend.values({ title: 'Default', photo: file() })),
      ];
      const { featured } = await stored(idOf(source, plain));
      await assertStored(idOf(source, withFile), { featured, photo: fileBytes });
    });

    it('updates with a file, while it empties lists and sets nulls', async () => {
      const { source, id, values } = await created('To be given a file');
      await source.update(id, backend.values({ ...emptied, photo: file() }));
      await assertStored(id, { ...values, ...emptied, photo: fileBytes });
    });
  }

  if (has('validation')) {
    it('puts errors on their fields, nested ones too', async () => {
      const { source, id, values } = await created('Valid');
      const fieldsRefused = (changes) =>
        source.update(id, backend.values(changes)).then(assert.fail, (error) => {
          assert.equal(error.kind, 'validation', error.message);
          return Object.keys(error.fieldErrors);
        });
      assert.deepEqual(await fieldsRefused({ seats: -1 }), [nameOf('seats')]);
      const talks = [
        { title: 'Fine', minutes: 1 },
        { title: '', minutes: 1 },
      ];
      assert.deepEqual(await fieldsRefused({ talks }), [`${nameOf('talks')}.1.title`]);
      await assertStored(id, values);
    });

    it('either creates nothing when a nested row is refused, or says what it did create', async () => {
      const { length } = await backend.events();
      const values = backend.values({ title: 'Half made', talks: [{ title: '', minutes: 1 }] });
      const { saved, fieldErrors } = await backend
        .source()
        .create(values)
        .then(assert.fail, (error) => error);
      const made = (await backend.events()).slice(length);
      assert.deepEqual(Object.keys(fieldErrors), [`${nameOf('talks')}.0.title`]);
      assert.deepEqual(
        made.map(({ id }) => [String(id), ['title']]),
        saved ? [[String(saved.id), saved.fields]] : [],
      );
    });
  }

  if (has('site')) {
    it('stamps the site, and will not touch another site’s record', async () => {
      const source = scopeToSite(backend.source({ siteField: nameOf('site') }), { site: 2 });
      const id = idOf(source, await source.create({ title: 'Ours' }));
      await source.update(id, { title: 'Still ours' });
      await assertStored(id, { title: 'Still ours', site: 2 });
      const foreign = (await backend.events()).find(({ site }) => site === 1);
      await assert.rejects(source.remove(foreign.id));
      assert.deepEqual(await stored(foreign.id), foreign);
    });
  }

  it('deletes one record and no other', async () => {
    const { source, id } = await created('To delete');
    const before = await backend.events();
    await source.remove(id);
    assert.deepEqual(
      await backend.events(),
      before.filter((event) => String(event.id) !== String(id)),
    );
    await assert.rejects(source.remove(undefined), /id is needed/);
  });
}

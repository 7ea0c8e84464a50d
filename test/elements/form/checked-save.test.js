import { restSource } from '../../../src/index.ts';
import { formOf, notesOn } from '../../support/forms.js';
import {
  all,
  becomes,
  bringFiles,
  byText,
  click,
  clickPart,
  clickRow,
  expect,
  expectAccessible,
  focused,
  json,
  part,
  parts,
  press,
  retype,
  says,
  textOf,
  type,
  until,
} from '../../support/page.js';

const FIELDS = [{ name: 'title' }, { name: 'note' }, { name: 'seo', fields: [{ name: 'owner' }, { name: 'words' }] }];
const EVENT = { title: 'Open day', note: 'Tea', seo: { owner: 'Ada', words: 'day' } };

/** The server passes the next write to `store`, and then fails. */
function failOnce(api, store, reply = () => json({}, { status: 504 })) {
  api.intercept = ({ body }) => {
    if (!body) return;
    api.intercept = undefined;
    store(body);
    return reply();
  };
}

const conflicts = (form) => all(form, '[part=conflict] bdi').map(textOf);

describe('After a write whose outcome is unknown', () => {
  const replies = {
    504: undefined,
    500: () => json({}, { status: 500 }),
    'no reply': () => Promise.reject(new TypeError()),
  };
  for (const [name, reply] of Object.entries(replies))
    it(`the old values can be saved again (${name})`, async () => {
      const { api, form, field, stored } = await formOf({ ...EVENT, note: undefined }, FIELDS);
      failOnce(api, (body) => Object.assign(stored, body), reply);
      for (const path of ['title', 'note', 'seo.owner']) await retype(field(path), 'Oops');
      await form.save();
      await says(form, /may have been saved/);
      for (const [path, text] of [
        ['title', 'Open day'],
        ['note', ''],
        ['seo.owner', 'Ada'],
      ])
        await retype(field(path), text);
      expect(form.dirty).to.equal(true);
      await form.save();
      await says(form, /Saved\./);
      expect([stored, form.dirty]).to.deep.equal([{ id: 1, site: 1, ...EVENT, note: '' }, false]);
    });

  it('the editor’s own value is no conflict, though a colleague’s is', async () => {
    const { api, form, field, stored } = await formOf(EVENT, FIELDS);
    failOnce(api, ({ title }) => Object.assign(stored, { title: title.trim(), note: 'Theirs' }));
    for (const path of ['title', 'note']) await retype(field(path), 'First ');
    await form.save();
    await retype(field('title'), 'Second');
    await retype(field('note'), 'Tea');
    await form.save();
    await becomes(() => conflicts(form), ['Tea', 'Theirs']);
  });

  for (const wasStored of [true, false])
    it(`a record is created once (${wasStored ? 'stored' : 'not stored'} the first time)`, async () => {
      const { api, form, field } = await formOf(EVENT, FIELDS, { attributes: '' });
      failOnce(api, (body) => wasStored && api.tables.events.push({ id: 2, ...body }), replies[500]);
      await retype(field('title'), 'New');
      await form.save();
      await form.save();
      await says(form, wasStored ? /has just been created.*Create it again anyway/ : /Saved\./);
      expect(api.tables.events.map(({ title }) => title)).to.deep.equal(['Open day', 'New']);
    });
});

describe('Linked fields', () => {
  const city = {
    name: 'city',
    type: 'chooser',
    attributes: { src: '/api/cities/', 'linked-fields': { country: { name: 'country' } } },
  };

  async function lyonPicked(country = {}) {
    const setUp = await formOf({ country: 'FR', city: null, note: '' }, [
      { name: 'country', options: ['FR', 'DE'], ...country },
      city,
    ]);
    await until(() => setUp.field('city')?.shadowRoot);
    await clickPart(setUp.field('city'), 'open');
    await clickRow(setUp.field('city'), 'Lyon');
    return setUp;
  }

  for (const [choice, expected] of Object.entries({ 'Keep yours': ['FR', 2], 'Use theirs': ['DE', null] }))
    it(`are one question: ${choice}`, async () => {
      const { main, form, stored, sent } = await lyonPicked();
      stored.country = 'DE';
      await form.save();
      await becomes(() => conflicts(form), ['Country: FR City: Lyon', 'Country: DE City: (empty)']);
      await expectAccessible(main);
      expect(sent()).to.deep.equal([]);
      await click(byText(form, 'button', choice));
      await form.save();
      expect([stored.country, stored.city]).to.deep.equal(expected);
    });

  it('cannot be kept by someone who may not change one of them', async () => {
    const { form, stored } = await lyonPicked({ rule: { superuser: true } });
    stored.country = 'DE';
    await form.save();
    await becomes(() => all(form, '[part=conflict] button').map(({ disabled }) => disabled), [true, false]);
  });

  it('are saved when someone has changed another field', async () => {
    const { form, stored } = await lyonPicked();
    stored.note = 'Theirs';
    await form.save();
    expect(stored).to.include({ city: 2, note: 'Theirs' });
  });
});

describe('What the server stored', () => {
  const picks = [{ name: 'cities', type: 'chooser', multiple: true, attributes: { src: '/api/cities/' } }];
  for (const [kept, outcome] of [
    [[1, 2], /Saved\./],
    [[2], /did not take/],
  ])
    it(`may be in another order, but must have every pick: ${kept}`, async () => {
      const { api, form, field } = await formOf({ cities: [1, 2] }, picks);
      await until(() => field('cities')?.items?.length);
      api.intercept = (request) => void (request.body &&= { cities: kept });
      field('cities').values = [2, 1];
      await form.save();
      await says(form, outcome);
    });

  it('is read again after a create', async () => {
    const { api, form, field } = await formOf(EVENT, FIELDS, { attributes: '' });
    failOnce(
      api,
      (body) => api.tables.events.push({ id: 2, ...body }),
      () => json({ id: 2 }, { status: 201 }),
    );
    await retype(field('note'), 'Kept');
    await form.save();
    expect([field('note').value, form.dirty]).to.deep.equal(['Kept', false]);
  });

  it('is not a text that it has cut', async () => {
    const { api, form, field } = await formOf(EVENT, FIELDS);
    api.intercept = (request) => void (request.body &&= { title: request.body.title.slice(0, 6) });
    await retype(field('title'), 'A longer title');
    await form.save();
    expect([field('title').value, notesOn(field('title'))]).to.deep.equal([
      'A longer title',
      'The server did not take this change.',
    ]);
  });
});

describe('Text beyond a field’s limit', () => {
  const markups = {
    generated: [[{ name: 'title', maxLength: 5 }]],
    own: [undefined, { inner: '<label>Title <textarea name="title" maxlength="5"></textarea></label>' }],
  };
  for (const [name, setUp] of Object.entries(markups))
    it(`is kept whole, with a message, and is not saved (${name})`, async () => {
      const { form, field, sent } = await formOf({ title: '' }, ...setUp);
      await retype(field('title'), 'Eight ch');
      const message = 'This has 8 characters, and the limit is 5.';
      await becomes(
        () => [field('title').value, notesOn(field('title')), field('title').maxLength],
        ['Eight ch', message, 5],
      );
      expect([await form.save(), sent(), notesOn(field('title'))]).to.deep.equal([undefined, [], message]);
      await retype(field('title'), 'Five!');
      await form.save();
      expect(sent()).to.deep.equal([{ title: 'Five!' }]);
    });
});

describe('New headers', () => {
  const ways = {
    options: (headers) => ({ sourceOptions: { headers } }),
    function: (headers) => ({ sourceOptions: { headers: () => headers } }),
    source: (headers) => ({ source: restSource({ url: '/api/events/', headers }) }),
  };
  for (const [name, settingsFor] of Object.entries(ways))
    it(`leave typing and its caret alone, and go with the next save (${name})`, async () => {
      const { api, form, field, stored } = await formOf(EVENT, FIELDS);
      api.intercept = ({ headers }) => (headers.authorization === 'new' ? undefined : json({}, { status: 401 }));
      await retype(field('title'), 'Mie');
      await form.save();
      await says(form, /sign-in has expired/);
      await retype(field('title'), 'Mie');
      await press('ArrowLeft');
      Object.assign(form, settingsFor({ authorization: 'new' }));
      await type('n');
      await press('Enter');
      await says(form, /Saved\./);
      expect(stored.title).to.equal('Mine');
    });

  it('that name another tenant take no typing there, and give it back on return', async () => {
    const { form, field } = await formOf(EVENT, FIELDS, {
      attributes: `item-id="1" source-options='{"headers": {"X-Tenant": "a"}}'`,
    });
    await retype(field('title'), 'Mine');
    for (const [tenant, title] of Object.entries({ b: 'Open day', a: 'Mine' })) {
      form.sourceOptions = { headers: { 'X-Tenant': tenant } };
      await becomes(() => field('title')?.value, title);
    }
  });

  it('bring their own values to a form that is untouched', async () => {
    const { form, field, stored } = await formOf(EVENT, FIELDS);
    stored.title = 'Portes ouvertes';
    form.sourceOptions = { headers: { 'accept-language': 'fr' } };
    await becomes(() => [field('title').value, form.dirty], ['Portes ouvertes', false]);
  });
});

describe('A save’s reply', () => {
  async function whileSaving(setUp, act) {
    const release = setUp.api.hold(({ body }) => body && !(body instanceof FormData));
    await retype(setUp.field('title'), 'Mine');
    const saving = setUp.form.save();
    await until(() => setUp.sent().length);
    await act();
    release();
    await saving;
  }

  it('does not turn a colleague’s changes into the editor’s', async () => {
    const setUp = await formOf(EVENT, FIELDS);
    const { form, field, stored } = setUp;
    await whileSaving(setUp, async () => {
      Object.assign(stored, { note: 'Theirs', seo: { owner: 'Emmy', words: 'day' } });
      for (const path of ['note', 'seo.words']) await retype(field(path), 'Later');
    });
    expect([field('seo.owner').value, focused()]).to.deep.equal(['Emmy', field('seo.words')]);
    await form.save();
    await becomes(() => conflicts(form), ['Later', 'Theirs']);
  });

  it('does not stop an upload that has begun meanwhile', async () => {
    const attributes = { src: '/api/cities/', upload: 'file', 'create-fields': [{ name: 'name' }] };
    const setUp = await formOf({ ...EVENT, city: null }, [FIELDS[0], { name: 'city', type: 'chooser', attributes }]);
    const { api, field } = setUp;
    let finish;
    await until(() => field('city')?.shadowRoot);
    await whileSaving(setUp, async () => {
      api.intercept = ({ method }) => (method === 'POST' ? new Promise((resolve) => (finish = resolve)) : undefined);
      bringFiles(part(field('city'), 'field'), 'drop', new File(['x'], 'map.png'));
      await until(() => finish);
    });
    finish(json({ id: 3, name: 'map' }, { status: 201 }));
    await becomes(() => field('city').value, '3');
  });
});

describe('A form over a tree', () => {
  const chooser = (name) => ({ name, type: 'chooser', attributes: { src: '/api/events/', tree: 'parent' } });

  async function opened() {
    const setUp = await formOf({ title: 'Home', parent: null, related: null }, [chooser('parent'), chooser('related')]);
    setUp.api.tables.events.push(
      { id: 2, site: 1, title: 'Child', parent: 1 },
      { id: 3, site: 1, title: 'Other', parent: null },
    );
    await until(() => parts(setUp.form, 'field').length && setUp.field('parent').notUnder);
    return setUp;
  }

  it('bars its record’s branch as a parent, but not as any other link', async () => {
    const { field } = await opened();
    expect([field('parent').notUnder, field('related').notUnder]).to.deep.equal(['1', undefined]);
  });

  it('refuses a parent that has been moved under its record since it was picked', async () => {
    const { api, form, field, sent } = await opened();
    await clickPart(field('parent'), 'open');
    await clickRow(field('parent'), 'Other');
    api.tables.events[2].parent = 2;
    await form.save();
    await says(form, /cannot be put under itself/);
    expect(sent()).to.deep.equal([]);
  });
});

import { memorySource, openChooser } from '../../../src/index.ts';
import { chooserOf, rowTitles, textsOf } from '../../support/choosers.js';
import {
  all,
  becomes,
  bringFiles,
  click,
  clickPart,
  expect,
  expectAccessible,
  focused,
  frame,
  json,
  numbered,
  part,
  parts,
  press,
  retype,
  says,
  textOf,
  until,
} from '../../support/page.js';
import { contextFor } from '../../support/samples.js';

const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>';
const GRID = 'layout="grid" image-field="file"';
const FIELDS = {
  title: { type: 'string', required: true, max_length: 12 },
  file: { type: 'file upload', required: true },
  album: { type: 'string', max_length: 9 },
};
const fileNamed = (name, type = 'image/png') => new File(['x'], name, { type });

describe('A grid', () => {
  it('has lazy pictures, and an icon for a file with none, one that fails, and a script', async () => {
    const files = [PICTURE, '/media/a.pdf?v=1', 'data:image/png,broken', 'javascript:alert(1)', null];
    const { main, chooser } = await chooserOf(
      numbered(5, (id) => ({ file: files[id - 1] })),
      GRID,
    );
    await chooser.open();
    const shown = (tile) =>
      tile.querySelector('svg').checkVisibility()
        ? (tile.querySelector('.picture').dataset.kind ?? 'icon')
        : tile.querySelector('img').loading;
    await becomes(() => parts(chooser, 'row').map(shown), ['lazy', 'pdf', 'icon', 'icon', 'icon']);
    await expectAccessible(main);
  });

  it('shows its pick large enough to recognise', async () => {
    const { chooser } = await chooserOf([{ id: 1, file: PICTURE }], `${GRID} value="1"`);
    await until(() => expect(part(chooser, 'image').getBoundingClientRect().width).to.be.above(120));
  });

  for (const [direction, forward] of Object.entries({ ltr: 'ArrowRight', rtl: 'ArrowLeft' })) {
    it(`moves in two dimensions (${direction})`, async () => {
      const { chooser } = await chooserOf(numbered(20), `${GRID} dir="${direction}"`);
      await chooser.open();
      const tiles = await until(() => parts(chooser, 'row').length && parts(chooser, 'row'));
      const across = tiles.filter(({ offsetTop }) => offsetTop === tiles[0].offsetTop).length;
      expect(across).to.be.within(2, 9);
      await press('ArrowDown', 'ArrowUp');
      expect(focused()).to.equal(part(chooser, 'search'));
      await press('ArrowDown', forward, 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter');
      expect(chooser.value).to.equal(String(across + 2));
    });
  }
});

describe('Uploads', () => {
  /** The backend stores each multipart body as a record, unless `answer` gives a reply or holds it back. */
  async function opened(attributes, { answer, fields = FIELDS, ...options } = {}) {
    const setUp = await chooserOf(
      [{ id: 1, title: 'Old', site: 1, album: 'a' }],
      `${GRID} upload="file" ${attributes}`,
      { server: { fields }, ...options },
    );
    const { api, chooser } = setUp;
    api.intercept = async ({ method, body, signal }) => {
      if (method !== 'POST') return;
      const sent = Object.fromEntries(body);
      const reply = await answer?.(sent, signal);
      if (reply) return reply;
      api.tables.rows.push({
        ...sent,
        id: api.tables.rows.length + 1,
        site: +sent.site,
        file: `/media/${sent.file.name}.pdf`,
      });
      return json(api.tables.rows.at(-1), { status: 201 });
    };
    await chooser.open();
    await until(() => part(chooser, 'upload') && part(chooser, 'row'));
    const drop = (...files) => bringFiles(part(chooser, 'dialog'), 'drop', ...files);
    return { ...setUp, drop, picked: () => chooser.items.map(({ title }) => title) };
  }

  it('make a record of a pasted file, with its title, the site and the link, and pick it', async () => {
    const { api, chooser } = await opened(`linked-fields='{"album":"#album"}'`, {
      before: '<input id="album" value="a">',
    });
    bringFiles(part(chooser, 'search'), 'paste', fileNamed('A very long name.v2.png'));
    await becomes(() => [chooser.value, part(chooser, 'dialog')], ['2', undefined]);
    expect(api.tables.rows[1]).to.include({ title: 'A very long ', site: 1, album: 'a' });
  });

  it('go by the extension of a file with no type, and say so if that tells nothing', async () => {
    const types = [];
    const { chooser, drop, picked } = await opened('multiple accept="image/*"', {
      answer: ({ file }) => void types.push(file.type),
    });
    drop(...['IMG_1.HEIC', 'notes.pdf', 'scan'].map((name) => fileNamed(name, '')));
    await becomes(picked, ['IMG_1']);
    await says(chooser, /notes\.pdf is not of an accepted type[^]*The type of scan cannot be told/);
    expect(types).to.deep.equal(['image/heic']);
  });

  it('fail where the record comes back without its file, and then complete that record', async () => {
    const { api, chooser, drop, picked } = await opened('multiple');
    api.intercept = ({ method }) => {
      if (method === 'POST')
        return json(api.tables.rows[api.tables.rows.push({ id: 2, site: 1, title: 'a', file: null }) - 1]);
      if (method === 'PATCH') return json(Object.assign(api.tables.rows[1], { file: '/a.png' }));
    };
    drop(fileNamed('a.png'));
    await says(chooser, /did not store this file/);
    await clickPart(chooser, 'retry');
    await becomes(() => [picked(), api.tables.rows.length], [['a'], 2]);
  });

  it('name a detail that the server did not take, and complete the record once it does', async () => {
    const { api, chooser, drop, picked } = await opened('multiple', {
      answer: () =>
        json(api.tables.rows[api.tables.rows.push({ id: 2, site: 1, title: 'a', file: '/a.png', album: '' }) - 1]),
    });
    const { intercept } = api;
    api.intercept = (request) => (request.body?.album === 'Sky' ? json(api.tables.rows[1]) : intercept(request));
    await clickPart(chooser, 'details');
    drop(fileNamed('a.png'));
    const album = await until(() => all(chooser, 'pipit-form')[0]?.shadowRoot.querySelector('[name=album]'));
    await retype(album, 'Sky');
    await press('Enter');
    await says(chooser, /Album: The server did not take this change/);
    await retype(album, 'Sea');
    await press('Enter');
    await becomes(() => [picked(), api.tables.rows.map((row) => row.album)], [['a'], ['a', 'Sea']]);
  });

  it('go on when the token changes', async () => {
    let release;
    const { chooser, drop, picked } = await opened('multiple', {
      answer: () => new Promise((resolve) => (release = resolve)),
    });
    drop(fileNamed('a.png'));
    await until(() => release);
    chooser.sourceOptions = { headers: { authorization: 'new' } };
    await chooser.updateComplete;
    release();
    await becomes(picked, ['a']);
  });

  it('are offered beside a Create tab where OPTIONS answers 405', async () => {
    const { api, chooser } = await chooserOf([{ id: 1, title: 'Old', site: 1 }], 'upload="file" creatable');
    api.intercept = ({ method }) => (method === 'OPTIONS' ? json({}, { status: 405 }) : undefined);
    await chooser.open();
    await until(() => part(chooser, 'upload') && part(chooser, 'row'));
    await click(() => parts(chooser, 'tab')[1]);
    await retype(await until(() => all(chooser, 'pipit-form')[0]?.shadowRoot.querySelector('[name=title]')), 'New');
    await press('Enter');
    await becomes(() => chooser.items[0]?.title, 'New');
  });

  it('take the choice that the list is filtered by, or else its default', async () => {
    const choices = ['a', 'b'].map((value) => ({ value, display_name: value }));
    const fields = { ...FIELDS, album: { type: 'choice', choices, default: 'b' } };
    const filters = `filters='[{"field":"album","options":["a","b"],"default":"a"}]'`;
    const { api, chooser, drop, picked } = await opened(`multiple ${filters}`, { fields });
    drop(fileNamed('first.png'));
    await becomes(picked, ['first']);
    all(chooser, '[part=filters] select')[0].focus();
    await press('ArrowUp');
    await becomes(() => parts(chooser, 'chip').length, 0);
    drop(fileNamed('second.png'));
    await becomes(() => api.tables.rows.slice(1).map(({ album }) => album), ['a', 'b']);
  });

  it('wait for their details only when that is asked for', async () => {
    const { api, main, chooser, drop, picked } = await opened('multiple');
    drop(fileNamed('quick.png'));
    await becomes(picked, ['quick']);
    await clickPart(chooser, 'details');
    drop(fileNamed('slow.png'));
    const form = await until(() =>
      all(chooser, 'pipit-form')
        .map(({ shadowRoot }) => shadowRoot)
        .find((one) => one.querySelector('[name=album]')),
    );
    await becomes(() => [...form.querySelectorAll('input')].map(({ value }) => value), ['slow', '']);
    await expectAccessible(main);
    await retype(form.querySelector('[name=title]'), 'Sunset');
    await retype(form.querySelector('[name=album]'), 'Sky');
    await press('Enter');
    await becomes(picked, ['quick', 'Sunset']);
    expect(api.tables.rows[2]).to.include({ title: 'Sunset', album: 'Sky' });
  });

  for (const [button, value, stored] of [
    ['use-stored', '1', 1],
    ['retry', '2', 2],
  ]) {
    it(`offer the stored twin of a file, and go by the editor’s answer (${button})`, async () => {
      const answer = (sent) => sent.duplicate_of !== '1' && json({ duplicate_of: ['1'] }, { status: 409 });
      const { api, main, chooser, drop } = await opened('', { answer });
      drop(fileNamed('again.png'));
      await until(() => expect(textsOf(chooser, 'warning').join()).to.contain('stored already, as “Old”'));
      expect([chooser.value, chooser.checkValidity()]).to.deep.equal(['', false]);
      await expectAccessible(main);
      await clickPart(chooser, button);
      await becomes(() => [chooser.value, part(chooser, 'dialog'), api.tables.rows.length], [value, undefined, stored]);
    });
  }

  it('each have their own error and retry, and are picked in the order given', async () => {
    let failures = 1;
    const answer = ({ title }) =>
      title === 'b' && failures-- > 0 && json({ file: ['It is damaged.'] }, { status: 400 });
    const { main, chooser, drop, picked } = await opened('multiple values="[1]" accept="image/*"', { answer });
    drop(fileNamed('a.png'), fileNamed('b.png'), fileNamed('x.txt', 'text/plain'), fileNamed('c.png'));
    await becomes(picked, ['Old', 'a', 'c']);
    expect(textsOf(chooser, 'error')).to.deep.equal([
      'File: It is damaged.',
      'x.txt is not of an accepted type: image/*',
    ]);
    await expectAccessible(main);
    await clickPart(chooser, 'retry');
    await becomes(picked, ['Old', 'a', 'b', 'c']);
    await becomes(() => rowTitles(chooser).sort(), ['Old', 'a', 'b', 'c']);
    await clickPart(chooser, 'confirm');
    expect(picked()).to.deep.equal(['Old', 'a', 'b', 'c']);
  });

  for (const first of ['a', 'b']) {
    it(`beyond max are stored, but push out no pick, when ${first} arrives first`, async () => {
      const gate = Promise.withResolvers();
      const answer = ({ title }) => title !== first && gate.promise;
      const { api, chooser, drop, picked } = await opened('multiple values="[1]" max="2"', { answer });
      drop(fileNamed('a.png'), fileNamed('b.png'));
      await becomes(picked, ['Old', first]);
      gate.resolve();
      await becomes(() => [api.tables.rows.length, parts(chooser, 'progress').length], [3, 0]);
      expect(picked()).to.deep.equal(['Old', first]);
    });
  }

  it('say once that they may have been saved, after a server’s fault', async () => {
    const { chooser, drop } = await opened('multiple', { answer: () => new Response('', { status: 502 }) });
    drop(fileNamed('a.png'));
    await says(chooser, /Create it again anyway/);
    expect(textsOf(chooser, 'error')[0].match(/may have been saved/g)).to.have.length(1);
  });

  it('can be cancelled one by one, go on when the modal closes, and hold the form until then', async () => {
    const gate = Promise.withResolvers();
    const answer = (_, signal) => gate.promise.then(() => signal.throwIfAborted());
    const { api, form, chooser, drop, picked } = await opened('multiple', { answer });
    drop(...['a', 'b', 'c', 'd', 'e'].map((name) => fileNamed(`${name}.png`)));
    await becomes(() => [parts(chooser, 'progress').length, api.writes().length], [5, 3]);
    await click(parts(chooser, 'cancel')[3]);
    await becomes(() => textsOf(chooser, 'error'), ['The upload was cancelled.']);
    await clickPart(chooser, 'cancel');
    await says(chooser, /may have been saved[^]*Create it again anyway/);
    await press('Escape');
    await becomes(() => [parts(chooser, 'progress').length, form.checkValidity()], [3, false]);
    gate.resolve();
    await becomes(() => [picked(), form.checkValidity()], [['b', 'c', 'e'], true]);
  });

  for (const [how, fields] of Object.entries({
    'that the source describes': { ...FIELDS, credit: { type: 'string', required: true, max_length: 9 } },
    'that the server asks for': FIELDS,
  })) {
    it(`ask for a further field ${how}`, async () => {
      const answer = ({ credit }) =>
        credit !== 'Me' && json({ credit: [credit ? 'Who?' : 'Needed.'] }, { status: 400 });
      const { api, chooser, drop } = await opened('', { answer, fields });
      drop(fileNamed('a.png'));
      const credit = await until(() => all(chooser, 'pipit-form')[0]?.shadowRoot.querySelector('[name=credit]'));
      expect(api.writes()).to.have.length(fields.credit ? 0 : 1);
      await retype(credit, 'X');
      await press('Enter');
      await until(() => credit.ariaInvalid);
      await retype(credit, 'Me');
      await press('Enter');
      await becomes(() => chooser.items.map(({ title, credit }) => [title, credit]), [['a', 'Me']]);
    });
  }

  it('are not picked, or shown, once the site has changed', async () => {
    const gate = Promise.withResolvers();
    const { api, main, chooser, drop } = await opened('', { answer: () => gate.promise });
    drop(fileNamed('secret.png'));
    await until(() => api.writes().length);
    main.firstChild.context = contextFor([], { site: 2 });
    await frame();
    gate.resolve();
    await until(() => api.tables.rows[1]);
    await frame();
    expect([chooser.value, api.tables.rows[1].site, /secret/.test(textOf(chooser.shadowRoot))]).to.deep.equal([
      '',
      1,
      false,
    ]);
  });

  for (const [what, interrupt, value] of [
    ['a value set by code, as when a form turns to another record', ({ chooser }) => (chooser.value = '1'), '1'],
    ['a reset', ({ form }) => form.reset(), ''],
    ["the editor's own later pick", ({ chooser }) => clickPart(chooser, 'row'), '1'],
  ]) {
    it(`give way to ${what}`, async () => {
      const gate = Promise.withResolvers();
      const setUp = await opened('', { answer: () => gate.promise });
      setUp.drop(fileNamed('a.png'));
      await until(() => setUp.api.writes().length);
      await interrupt(setUp);
      gate.resolve();
      await until(() => setUp.api.tables.rows[1] && setUp.form.checkValidity());
      await frame();
      expect(setUp.chooser.value).to.equal(value);
    });
  }

  it('hold the form while one waits for a field, and cannot be sent from a locked field', async () => {
    const { form, chooser, drop } = await opened(`create-fields='[{"name":"alt","required":true}]'`);
    drop(fileNamed('a.png'));
    await until(() => all(chooser, 'pipit-form').length);
    await press('Escape');
    await becomes(() => [form.checkValidity(), all(chooser, 'pipit-form').length], [false, 1]);
    chooser.readonly = true;
    await becomes(() => all(chooser, 'pipit-form'), []);
  });

  it('are waited for by openChooser, as are the picks that it was given', async () => {
    const source = memorySource([{ id: 1, title: 'Old' }]);
    const gate = Promise.withResolvers();
    const late =
      (method) =>
      (...given) =>
        gate.promise.then(() => source[method](...given));
    const slow = { list: source.list, get: late('get'), create: late('create') };
    const picking = openChooser({ source: slow, multiple: true, values: [1, 'gone'], upload: 'file' });
    const chooser = await until(() => document.querySelector('pipit-chooser'));
    await until(() => part(chooser, 'upload'));
    bringFiles(part(chooser, 'dialog'), 'drop', fileNamed('a.png'));
    await until(() => part(chooser, 'progress'));
    await clickPart(chooser, 'confirm');
    gate.resolve();
    expect((await picking).map(({ id, title }) => [id, title])).to.deep.equal([
      [1, 'Old'],
      ['gone', undefined],
      [2, 'a'],
    ]);
  });

  it('are not offered to a user who may not add', async () => {
    const { api, chooser, drop } = await opened('');
    chooser.createRule = { permission: 'delete' };
    await until(() => !part(chooser, 'upload'));
    drop(fileNamed('a.png'));
    await frame();
    expect(api.writes()).to.deep.equal([]);
  });

  it('take a drop on the closed field', async () => {
    const { chooser, picked } = await opened('');
    await press('Escape');
    bringFiles(part(chooser, 'field'), 'drop', fileNamed('a.png'), fileNamed('b.png'));
    await becomes(() => [picked(), part(chooser, 'dialog')], [['a'], undefined]);
  });

  it('work with no field', async () => {
    const picking = openChooser({ source: memorySource([]), layout: 'grid', upload: 'file' });
    const chooser = await until(() => document.querySelector('pipit-chooser'));
    await until(() => part(chooser, 'upload'));
    const file = fileNamed('a.png');
    bringFiles(part(chooser, 'dialog'), 'drop', file);
    expect(await picking).to.deep.equal([{ id: 1, title: 'a', file }]);
  });
});

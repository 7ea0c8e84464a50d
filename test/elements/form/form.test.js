import { sendMouse } from '@web/test-runner-commands';
import {
  all,
  backend,
  becomes,
  byText,
  centreOf,
  choose,
  click,
  clickPart,
  clickRow,
  expect,
  expectAccessible,
  focused,
  frame,
  json,
  mount,
  part,
  parts,
  press,
  record,
  retype,
  says,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { cities, contextFor, countries, inContext } from '../../support/samples.js';

const events = [
  {
    id: 1,
    site: 1,
    title: 'Open day',
    slug: 'open-day',
    seats: 40,
    price: '9.50',
    live: true,
    day: '2026-03-01',
    starts: '2026-03-01T09:30:00.123456Z',
    kind: 2,
    tags: ['a', 'gone'],
    city: 1,
    note: null,
    talks: [
      { id: 11, title: 'First' },
      { id: 12, title: 'Second' },
    ],
  },
  { id: 2, site: 2, title: 'Secret', slug: 'secret' },
];
const TITLE = { name: 'title', required: true };
const TALKS = { name: 'talks', type: 'repeat', min: 1, max: 3, fields: [TITLE] };
const EVERY = [
  TITLE,
  { name: 'slug', type: 'slug', attributes: { from: { name: 'title' } } },
  {
    type: 'row',
    fields: [
      { name: 'seats', type: 'integer' },
      { name: 'price', type: 'decimal', help: 'In euros.' },
    ],
  },
  { name: 'live', type: 'boolean' },
  {
    label: 'When',
    fields: [
      { name: 'day', type: 'date' },
      { name: 'starts', type: 'datetime' },
    ],
  },
  {
    name: 'kind',
    options: [
      { value: 1, label: 'Talk' },
      { value: 2, label: 'Tour' },
    ],
  },
  { name: 'tags', type: 'multi-choice', options: ['a', 'b'] },
  { name: 'city', type: 'chooser', attributes: { src: '/api/cities/' } },
  { name: 'note', type: 'textarea' },
  TALKS,
];

async function setUp(fields, attributes = 'item-id="1"', { inner = '', ready = true, ...server } = {}) {
  const api = backend({ events, cities, countries }, server);
  const main = await mount(
    inContext(
      `<pipit-form src="/api/events/" ${fields ? `fields='${JSON.stringify(fields)}'` : ''} ${attributes}>${inner}</pipit-form>`,
    ),
  );
  const form = main.querySelector('pipit-form');
  if (ready) await until(() => all(form, 'form')[0]);
  if (JSON.stringify([fields, server]).match(/repeat|child/)) await until(() => part(form, 'add-row'));
  const field = (name) => form.shadowRoot.querySelector(`[name="${name}"]`) ?? form.querySelector(`[name="${name}"]`);
  return { api, main, form, field, sent: () => api.writes().map(({ body }) => body) };
}
const messageOn = (control) =>
  textOf(control.getRootNode().getElementById(control.getAttribute('aria-describedby')?.split(' ')[0]));

describe('A form', () => {
  it('opens a record, and sends nothing when nothing was changed', async () => {
    const { main, form, field, sent } = await setUp(EVERY);
    expect(
      ['title', 'slug', 'price', 'day', 'kind', 'city', 'talks.1.title'].map((name) => field(name).value),
    ).to.deep.equal(['Open day', 'open-day', '9.50', '2026-03-01', '2', '1', 'Second']);
    await expectAccessible(main);
    expect([form.dirty, await form.save(), sent()]).to.deep.equal([false, events[0], []]);
  });

  it('sends only what changed, with its JSON types', async () => {
    const { form, field, sent } = await setUp(EVERY);
    await retype(field('seats'), '');
    await retype(field('price'), '10.10');
    await click(field('live'));
    choose(field('kind'), '1');
    choose(field('starts'), '2026-04-01T10:00');
    await click(all(form, '[name=tags]')[1]);
    await clickPart(field('city'), 'open');
    await clickRow(field('city'), 'Nice');
    expect(form.dirty).to.equal(true);
    await clickPart(form, 'save');
    await says(form, /Saved\./);
    expect(sent()).to.deep.equal([
      {
        seats: null,
        price: '10.10',
        live: false,
        starts: new Date('2026-04-01T10:00').toISOString(),
        kind: 1,
        tags: ['a', 'b', 'gone'],
        city: 3,
      },
    ]);
    expect(form.dirty).to.equal(false);
  });

  it('creates within the site, once for a double click, and then edits that record', async () => {
    const { api, form, field, sent } = await setUp([...EVERY.slice(0, 4), { name: 'site' }], '');
    await retype(field('title'), 'New Day');
    expect(field('site')).to.equal(null);
    const release = api.hold(({ method }) => method === 'POST');
    await clickPart(form, 'save');
    await sendMouse({ type: 'click', position: centreOf(part(form, 'save')) });
    await until(() => sent().length);
    await retype(field('seats'), '5');
    release();
    await becomes(() => [form.itemId, field('seats').value, form.dirty], ['3', '5', true]);
    await form.save();
    expect(sent()).to.deep.equal([{ title: 'New Day', slug: 'new-day', site: 1 }, { seats: 5 }]);
  });

  it('keeps chosen values after "Save and add another"', async () => {
    const { form, field, sent } = await setUp([TITLE, { name: 'seats', type: 'integer', keep: true }], 'add-another');
    await retype(field('title'), 'One');
    await retype(field('seats'), '8');
    await clickPart(form, 'add-another');
    await becomes(
      () => [field('title').value, field('seats').value, form.dirty, focused() === field('title')],
      ['', '8', false, true],
    );
    await type('Two');
    await press('Enter');
    await becomes(sent, [
      { title: 'One', seats: 8, site: 1 },
      { title: 'Two', seats: 8, site: 1 },
    ]);
  });

  it('adds, reorders and removes rows within their limits, keeping what was typed', async () => {
    const { form, field, sent } = await setUp([TALKS]);
    await retype(field('talks.0.title'), 'Edited');
    await clickPart(form, 'add-row');
    await type('Third');
    await clickPart(form, 'add-row');
    await clickPart(form, 'move-down');
    await press('Enter');
    await clickPart(form, 'remove-row');
    await form.save();
    expect(sent()).to.deep.equal([{ talks: [{ title: 'Third' }, { id: 11, title: 'Edited' }] }]);
    part(form, 'remove-row').focus();
    await press('Enter', 'Enter');
    expect(all(form, 'input').map(({ value }) => value)).to.deep.equal(['Edited']);
  });

  it('links a chooser in a row to that row’s own field', async () => {
    const city = {
      name: 'city',
      type: 'chooser',
      attributes: { src: '/api/cities/', 'linked-fields': { country: { name: 'country' } } },
    };
    const stops = [
      { country: 'FR', city: 1 },
      { country: 'DE', city: 8 },
    ];
    const { form, field, sent } = await setUp(
      [{ name: 'stops', type: 'repeat', fields: [{ name: 'country', options: ['FR', 'DE'] }, city] }],
      `defaults='${JSON.stringify({ stops })}'`,
    );
    await clickPart(form, 'move-down');
    choose(field('stops.1.country'), 'DE');
    await form.save();
    expect(sent()[0].stops).to.deep.equal([
      { country: 'DE', city: 8 },
      { country: 'DE', city: null },
    ]);
  });

  it('puts server errors on their fields, nested ones too, with a summary', async () => {
    const validate = () => ({
      title: ['Too dull.'],
      talks: [{}, { title: ['Taken.'] }],
      other: ['Odd.'],
      non_field_errors: ['Think again.'],
    });
    const { main, form, field } = await setUp([TITLE, TALKS], 'item-id="1"', { validate });
    await retype(field('title'), 'Typed');
    expect(await form.save()).to.equal(undefined);
    expect([messageOn(field('title')), messageOn(field('talks.1.title')), field('title').value]).to.deep.equal([
      'Too dull.',
      'Taken.',
      'Typed',
    ]);
    expect(all(form, '[part=error] li').map(textOf)).to.deep.equal([
      'Think again.',
      'Title: Too dull.',
      'Talks 2, Title: Taken.',
      'Other: Odd.',
    ]);
    await expectAccessible(main);
    await click(byText(form, '[part=error] button', 'Taken'));
    await type('x');
    expect([field('talks.1.title').ariaInvalid, parts(form, 'field-error').length]).to.deep.equal([null, 1]);
  });

  for (const [status, message] of [
    [409, /conflicts/],
    [500, /server failed/],
    [401, /sign-in has expired/],
  ]) {
    it(`keeps what was typed after a ${status}`, async () => {
      const { api, form, field } = await setUp([TITLE]);
      await retype(field('title'), 'Typed');
      api.intercept = ({ method }) => (method === 'PATCH' ? json({}, { status }) : undefined);
      await press('Enter');
      await says(form, message);
      api.intercept = undefined;
      expect([form.dirty, (await form.save()).title, part(form, 'error')]).to.deep.equal([true, 'Typed', undefined]);
    });
  }

  it('reports a duplicate within the site on its field, found by itself or by the server', async () => {
    const validate = ({ slug }) =>
      slug === 'raced' ? { non_field_errors: ['The fields site, slug must make a unique set.'] } : undefined;
    const { form, field } = await setUp([{ name: 'slug', unique: true }], '', { validate });
    for (const slug of ['open-day', 'raced']) {
      await retype(field('slug'), slug);
      await form.save();
      expect(messageOn(field('slug'))).to.match(/already has this value/);
    }
    await retype(field('slug'), 'secret');
    expect((await form.save()).slug).to.equal('secret');
  });

  it('opens the tab of an invalid field, and gives it the focus', async () => {
    const tabs = {
      type: 'tabs',
      fields: [
        { label: 'Main', fields: [{ name: 'note' }] },
        { label: 'More', fields: [TITLE, { name: 'extra', type: 'json' }] },
      ],
    };
    const { main, form, field, sent } = await setUp([tabs], '');
    field('extra').value = '{broken';
    await clickPart(form, 'save');
    await until(() => focused() === field('title'));
    expect([sent(), messageOn(field('extra'))]).to.deep.equal([[], 'This is not valid JSON.']);
    await expectAccessible(main);
    parts(form, 'tab')[1].focus();
    await press('ArrowRight');
    expect(field('note').checkVisibility()).to.equal(true);
  });

  it('neither sends nor validates a field that the user may not change', async () => {
    const admins = { permission: 'delete' };
    const fields = [
      TITLE,
      { name: 'live', type: 'boolean', rule: admins },
      { label: 'Money', rule: admins, denied: 'hide', fields: [{ name: 'price', required: true }] },
      { name: 'code', rule: { stage: 'create' } },
    ];
    const { form, field, sent } = await setUp(fields, '');
    expect([field('price').checkVisibility(), field('code').readOnly]).to.deep.equal([false, false]);
    await retype(field('title'), 'New');
    field('live').checked = true;
    await form.save();
    await until(() => field('code').readOnly);
    expect(sent()).to.deep.equal([{ title: 'New', site: 1 }]);
  });

  it('does not open another site’s record, even if the backend hands it over', async () => {
    const { form } = await setUp([TITLE], 'item-id="2"', { ignore: ['site'], ready: false });
    await says(form, /belongs to another site/);
    expect([form.shadowRoot.querySelector('input'), await form.save()]).to.deep.equal([null, undefined]);
  });

  it('drops a record when the site changes, and has the unsaved typing when it changes back', async () => {
    const { main, form, field } = await setUp(null, 'item-id="1"', {
      inner: '<input aria-label="Title" name="title">',
    });
    await retype(field('title'), 'Typed');
    main.firstChild.context = contextFor([], { site: 2 });
    await says(form, /Not found/);
    expect(field('title').value).to.equal('');
    main.firstChild.context = contextFor();
    await becomes(() => [field('title').value, form.dirty], ['Typed', true]);
  });

  it('has the typing in a panel of the author’s own, too, when the site changes back', async () => {
    const inner = '<pipit-panel permission="change" denied="readonly"><input name="title"></pipit-panel>';
    const { main, form, field, sent } = await setUp(null, 'item-id="1"', { inner });
    await retype(field('title'), 'Typed');
    main.firstChild.context = contextFor([], { site: 2 });
    await says(form, /Not found/);
    main.firstChild.context = contextFor();
    await until(() => form.dirty);
    await form.save();
    expect(sent()).to.deep.equal([{ title: 'Typed' }]);
  });

  it('edits a record whose creation ended while another site was on show', async () => {
    const { api, main, form, field, sent } = await setUp([TITLE], '');
    const release = api.hold(({ method }) => method === 'POST');
    await retype(field('title'), 'Slow');
    const saving = form.save();
    await until(() => sent().length);
    main.firstChild.context = contextFor([], { site: 2 });
    await frame();
    release();
    await saving;
    expect([form.itemId, field('title').value]).to.deep.equal([undefined, '']);
    main.firstChild.context = contextFor();
    await becomes(() => [form.itemId, field('title')?.value, form.dirty], ['3', 'Slow', false]);
  });

  it('saves again when asked to after more typing during a slow save', async () => {
    const { api, field, sent } = await setUp([TITLE]);
    const release = api.hold(({ method }) => method === 'PATCH');
    await retype(field('title'), 'a');
    await press('Enter');
    await until(() => sent().length);
    await type('b');
    await press('Enter');
    release();
    await becomes(sent, [{ title: 'a' }, { title: 'ab' }]);
  });

  it('stays on the record when it was typed in during "Save and add another"', async () => {
    const { api, form, field, sent } = await setUp([TITLE], 'add-another');
    const release = api.hold(({ method }) => method === 'POST');
    await retype(field('title'), 'First');
    await clickPart(form, 'add-another');
    await until(() => sent().length);
    await retype(field('title'), 'More');
    release();
    await becomes(() => [form.itemId, field('title').value, form.dirty], ['3', 'More', true]);
  });

  it('denies a field whose rule is misspelt', async () => {
    const { field } = await setUp([{ name: 'title', rules: { permission: 'change' } }]);
    await frame();
    expect(field('title').readOnly).to.equal(true);
  });

  it('keeps what was typed when it is moved, or given new fields', async () => {
    const { main, form, field } = await setUp([TITLE]);
    await retype(field('title'), 'Typed');
    main.firstChild.append(form);
    form.fields = [{ name: 'seats', type: 'integer' }, TITLE];
    await frame();
    expect([field('title').value, field('seats').value, form.dirty]).to.deep.equal(['Typed', '40', true]);
  });

  it('warns on leaving only while there are unsaved changes', async () => {
    const { form, field } = await setUp([TITLE]);
    const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    const before = warns();
    await retype(field('title'), 'Typed');
    const during = warns();
    await form.save();
    expect([before, during, warns()]).to.deep.equal([false, true, false]);
  });

  it('lets a listener stop a save, and reports one that was made', async () => {
    const { form, field, sent } = await setUp([TITLE]);
    const saved = record(form, 'pipit-after-save');
    await retype(field('title'), 'Typed');
    form.addEventListener('pipit-before-save', (event) => event.preventDefault(), { once: true });
    await form.save();
    expect(sent()).to.deep.equal([]);
    await form.save();
    expect(saved.map(({ detail }) => [detail.item.title, detail.created])).to.deep.equal([['Typed', false]]);
  });

  it('takes its fields from an OPTIONS reply', async () => {
    const fields = {
      id: { type: 'integer', read_only: true },
      title: { type: 'string', label: 'Headline', max_length: 9 },
      live: { type: 'boolean', required: true },
      talks: { type: 'field', child: { type: 'nested object', children: { title: { type: 'string' } } } },
    };
    const { form, field } = await setUp(null, 'item-id="1"', { fields });
    expect([
      all(form, '[name]').map(({ name }) => name),
      field('title').maxLength,
      field('live').required,
    ]).to.deep.equal([['title', 'live', 'talks.0.title', 'talks.1.title'], 9, false]);
  });

  it('names a mistake in its fields', async () => {
    await says(
      (await setUp([{ name: 'a', type: 'colour' }], '', { ready: false })).form,
      /fields attribute is not valid: "colour" is not a type/,
    );
  });

  const own = `<label>Title <input name="title"></label><label>Seats <input type="number" name="seats" value="3"></label>
    <input type="hidden" name="live" value="0"><label>Live <input type="checkbox" name="live"></label><input type="hidden" name="site" value="2">
    <label>Talk <input name="talks[0][title]"></label><pipit-panel stage="edit" permission="delete"><input name="slug"></pipit-panel>`;
  for (const [kind, inner] of Object.entries({ bare: own, 'in a form': `<form>${own}<button>Go</button></form>` })) {
    it(`edits through the author’s own markup, ${kind}`, async () => {
      const { form, field, sent } = await setUp(null, 'item-id="1"', {
        inner,
        validate: ({ seats }) => (seats > 50 ? { seats: ['Too many.'] } : undefined),
      });
      expect([
        field('title').value,
        form.querySelector('[type=checkbox]').checked,
        field('talks[0][title]').value,
      ]).to.deep.equal(['Open day', true, 'First']);
      await retype(field('talks[0][title]'), 'Changed');
      await retype(field('seats'), '99');
      await press('Enter');
      await becomes(() => messageOn(field('seats')), 'Too many.');
      await retype(field('seats'), '9');
      await click(form.querySelector('button') ?? part(form, 'save'));
      await becomes(() => sent()[1], {
        seats: 9,
        talks: [
          { id: 11, title: 'Changed' },
          { id: 12, title: 'Second' },
        ],
      });
    });

    it(`creates through the author’s own markup, ${kind}`, async () => {
      const { form, field, sent } = await setUp(null, '', { inner });
      expect(form.dirty).to.equal(false);
      await retype(field('title'), 'New');
      await form.save();
      expect(sent()).to.deep.equal([{ title: 'New', seats: 3, live: false, site: 1 }]);
    });
  }
});

import { memorySource } from '../../src/core/data/index.ts';
import {
  all,
  backend,
  becomes,
  byText,
  click,
  clickPart,
  expect,
  expectAccessible,
  focused,
  json,
  mount,
  part,
  parts,
  press,
  retype,
  rowTexts,
  says,
  textOf,
  until,
} from '../support/page.js';
import { arrayOf, crud, documentOf, integer, key, object, ref, text } from '../support/openapi.js';

const STATUS = { enum: ['draft', 'live'], description: '* `draft` - <i>Draft</i>\n* `live` - Published' };
const EVENT = object(
  {
    id: key,
    site: integer,
    title: { ...text, description: '<img src=x onerror=alert(1)>' },
    summary: text,
    status: STATUS,
    host: { ...integer, nullable: true },
    starts: { ...text, format: 'date' },
    place: object({ room: { ...integer, maximum: 9 } }),
  },
  { required: ['title', 'site'] },
);
const query = { site: integer, status: arrayOf(STATUS), host: integer, starts_after: text, starts_before: text };
const DOCUMENT = documentOf(
  { ...crud('events', EVENT, { query }), ...crud('people', ref('Person'), { create: null }) },
  { Person: object({ id: key, site: integer, username: text }) },
);
let documents = 0;

/** Within site 1, with the document given once through the context. */
async function show(markup) {
  const event = { site: 1, summary: '', status: 'draft', host: 1, starts: '2026-03-01', place: { room: 1 } };
  const api = backend({
    events: [
      { ...event, id: 1, title: 'Ours' },
      { ...event, id: 2, title: 'Ours too', status: 'live', host: 2 },
      { ...event, id: 3, title: 'Theirs', site: 2 },
    ],
    people: [
      { id: 1, site: 1, username: 'ada' },
      { id: 2, site: 2, username: 'stranger' },
    ],
  });
  const schema = `/api/schema-${++documents}/`;
  api.intercept = ({ url }) => (url.pathname === schema ? json(DOCUMENT) : undefined);
  const context = {
    site: 1,
    sites: [{ id: 1 }, { id: 2 }],
    apis: { '/api/': { schema, relations: { host: '/api/people/' } } },
  };
  const main = await mount(
    `<pipit-context><script type="application/json">${JSON.stringify(context)}</script>${markup}</pipit-context>`,
  );
  const [listing, form] = ['listing', 'form'].map((tag) => main.querySelector(`pipit-${tag}`));
  const field = (name) => until(() => form.shadowRoot.querySelector(`[name="${name}"]`));
  return {
    api,
    main,
    listing,
    form,
    field,
    fetches: () => api.requests.filter(({ url }) => url.pathname === schema).length,
  };
}

const headings = (listing) => all(listing, 'th').map(textOf);

describe('elements with a schema', () => {
  it('need only their src, share one document, and keep to the site', async () => {
    const { api, main, listing, form, field, fetches } = await show(
      '<pipit-listing src="/api/events/"></pipit-listing><pipit-form src="/api/events/"></pipit-form>',
    );
    await becomes(
      () => parts(listing, 'row').map((row) => [...row.cells].slice(0, 3).map(textOf)),
      [
        ['Ours', '<i>Draft</i>', 'ada'],
        ['Ours too', 'Published', 'Unavailable'],
      ],
    );
    expect(headings(listing)).to.deep.equal(['Title', 'Status', 'Host', 'Starts']);
    await until(() => all(listing, '[part=filters] [type=date]').length === 2);
    await retype(await field('title'), 'New');
    expect(form.shadowRoot.querySelector('[name=site],img')).to.equal(null);
    await clickPart(form, 'save');
    await says(form, /Saved\./);
    expect([api.writes()[0].body, fetches()]).to.deep.equal([{ title: 'New', site: 1 }, 1]);
    await expectAccessible(main);
  });

  it('open at the filter in the address, and never ask for the longer list', async () => {
    history.replaceState(null, '', '?list.f.status=live');
    const { api, listing } = await show('<pipit-listing src="/api/events/" sync-url></pipit-listing>');
    await becomes(() => rowTexts(listing), ['Ours too']);
    const lists = api.requests.filter(({ url }) => url.pathname === '/api/events/');
    expect([lists.map(({ params }) => params.status), part(listing, 'warning')]).to.deep.equal([['live'], undefined]);
  });

  it('fill in the entries that they are given', async () => {
    const { listing, form, field } = await show(`
      <pipit-listing src="/api/events/" columns='[{"field": "host", "label": "By"}, {"field": "status", "type": "text"}]'
        filters='[{"field": "host"}]'></pipit-listing>
      <pipit-form src="/api/events/" item-id="1"
        fields='[{"type": "row", "fields": ["title", {"name": "status", "type": "radio"}]}, "place.room", {"name": "extra", "type": "date"}]'></pipit-form>`);
    await becomes(() => [...(part(listing, 'row')?.cells ?? [])].map(textOf), ['ada', 'draft']);
    expect(headings(listing)).to.deep.equal(['By', 'Status']);
    await until(() => all(listing, '[part=filters] pipit-chooser').length);
    expect([
      (await field('title')).required,
      (await field('place.room')).max,
      (await field('extra')).type,
    ]).to.deep.equal([true, '9', 'date']);
    expect(all(form, 'label.box').map(textOf)).to.deep.equal(['<i>Draft</i>', 'Published']);
  });

  it('name a field or a filter that the API lacks', async () => {
    const { listing, form } =
      await show(`<pipit-listing src="/api/events/" filters='[{"field": "stauts"}]'></pipit-listing>
      <pipit-form src="/api/events/" fields='["titel"]'></pipit-form>`);
    await says(listing, /schema has no such filter for "stauts"/);
    await says(form, /schema has no field "titel".*title, summary/);
  });

  it('offer no action that the API lacks, and title a record by what it has', async () => {
    const { listing } = await show('<pipit-listing src="/api/people/" selectable></pipit-listing>');
    await becomes(() => rowTexts(listing), ['ada']);
    await clickPart(listing, 'select-all');
    await says(listing, /1 selected/);
    expect([parts(listing, 'action'), parts(listing, 'search')]).to.deep.equal([[], []]);
  });

  it('show a record that the API cannot change, with nothing to save', async () => {
    const { form, field } = await show('<pipit-form src="/api/people/" item-id="1"></pipit-form>');
    const name = await field('username');
    await becomes(
      () => [name.value, name.readOnly, part(form, 'save'), part(form, 'error')],
      ['ada', true, undefined, undefined],
    );
  });

  it('do not ask a source of the page’s own whether it can change records', async () => {
    const { form } = await show('<pipit-form item-id="1" fields=\'["name"]\'></pipit-form>');
    form.source = { ...memorySource([{ id: 1, name: 'One' }]), supports: () => false };
    await until(() => part(form, 'save'));
  });

  it('edit a cell with the schema’s own control', async () => {
    const columns = JSON.stringify(['title', { field: 'status', editable: true }]);
    const { api, listing } = await show(`<pipit-listing src="/api/events/" columns='${columns}'></pipit-listing>`);
    (await until(() => listing.shadowRoot.querySelector('[part=edit-cell]'))).focus();
    await press('Enter');
    await until(() => focused().localName === 'select');
    expect([...focused().options].map(textOf)).to.deep.equal(['', '<i>Draft</i>', 'Published']);
    await press('ArrowDown', 'Enter');
    await becomes(() => api.writes().map(({ body }) => body), [{ status: 'live' }]);
  });

  it('give a bulk edit its controls, and demand none of them', async () => {
    const actions = JSON.stringify([{ id: 'edit', fields: ['title', 'status'], only: 'bulk' }]);
    const { api, listing } = await show(
      `<pipit-listing src="/api/events/" selectable actions='${actions}'></pipit-listing>`,
    );
    await becomes(() => rowTexts(listing), ['Ours', 'Ours too']);
    await clickPart(listing, 'select-all');
    await click(byText(listing, '[part=action]', 'Edit'));
    const select = await until(() => listing.shadowRoot.querySelector('pipit-form').shadowRoot.querySelector('select'));
    select.value = 'live';
    await clickPart(listing, 'confirm');
    await becomes(
      () => api.tables.events.map(({ title, status }) => `${title} ${status}`),
      ['Ours live', 'Ours too live', 'Theirs draft'],
    );
  });
});

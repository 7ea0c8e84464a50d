import { defineApi, restSource } from '../../src/index.ts';
import { mountForm } from '../support/forms.js';
import {
  backend,
  becomes,
  clickPart,
  expect,
  json,
  mount,
  part,
  retype,
  rowTexts,
  says,
  textOf,
  until,
} from '../support/page.js';
import { cities, contextFor, inContext } from '../support/samples.js';
import { attribute, cells, people } from './listing/setup.js';

/** A backend that takes only `state.valid` for a token. */
function guarded() {
  const events = [{ id: 1, title: 'Open day', site: 1, host: 2, city: cities[0].id }];
  const api = backend({ events, people, cities }, { maxSize: 1000 });
  const state = { valid: 'first' };
  api.intercept = ({ headers, url }) => {
    if (headers.authorization !== state.valid) return json({ detail: 'No' }, { status: 401 });
    if (url.pathname === '/api/context/') return json(contextFor());
  };
  return { api, state };
}

const contextWith = (token) => ({ ...contextFor(), apis: { '/api/': { headers: { Authorization: token } } } });

const FIELDS = [{ name: 'title' }, { name: 'city', type: 'chooser', attributes: { src: '/api/cities/' } }];

describe('An API that is defined once', () => {
  afterEach(() => defineApi('/api/', {}));

  it('serves a listing, its relation column and its filter’s options, from the context', async () => {
    guarded();
    const columns = attribute('columns', ['title', { field: 'host', type: 'relation', src: '/api/people/' }]);
    const filters = attribute('filters', [{ field: 'host', src: '/api/people/' }]);
    const markup = `<pipit-listing src="/api/events/" ${columns} ${filters}></pipit-listing>`;
    const listing = (await mount(inContext(markup, contextWith('first')))).querySelector('pipit-listing');
    await becomes(() => cells(listing), ['Open day|Emmy']);
    await until(() =>
      expect([...listing.shadowRoot.querySelectorAll('option')].map(textOf)).to.include.members(['Ada', 'Emmy']),
    );
  });

  it('serves a chooser inside a form, and keeps the typing when the context has a new token', async () => {
    const { api, state } = guarded();
    const { main, form, field } = await mountForm(FIELDS, { context: contextWith('first') });
    await says(field('city'), new RegExp(cities[0].name));
    await retype(field('title'), 'Typed');
    state.valid = 'second';
    main.firstChild.context = contextWith('second');
    await clickPart(form, 'save');
    await says(form, /Saved\./);
    expect(api.tables.events[0].title).to.equal('Typed');
  });

  it('drops the typing’s record when a header picks another tenant', async () => {
    backend({ events: [{ id: 1, title: 'Open day', site: 1 }] });
    const ofTenant = (name) => ({ ...contextFor(), apis: { '/api/': { headers: { 'X-Tenant': name } } } });
    const { main, field } = await mountForm([{ name: 'title' }], { context: ofTenant('a') });
    await retype(field('title'), 'For a');
    main.firstChild.context = ofTenant('b');
    await becomes(() => field('title')?.value, 'Open day');
  });

  it('renews the token in the middle of a save', async () => {
    const { api, state } = guarded();
    let [token, renewals] = ['first', 0];
    defineApi('/api/', {
      headers: () => ({ Authorization: token }),
      renewAuth: async () => (renewals++, (token = state.valid)),
    });
    const { form, field } = await mountForm(FIELDS);
    await retype(field('title'), 'Typed');
    state.valid = 'second';
    await clickPart(form, 'save');
    await says(form, /Saved\./);
    expect([api.tables.events[0].title, renewals]).to.deep.equal(['Typed', 1]);
  });

  it('reaches a context and elements that had already asked without it', async () => {
    guarded();
    const main = await mount(`<pipit-listing src="/api/events/"></pipit-listing>
      <pipit-context src="/api/context/"><pipit-listing src="/api/people/"></pipit-listing></pipit-context>`);
    const listings = [...main.querySelectorAll('pipit-listing')];
    await until(() => listings.every((listing) => part(listing, 'error')));
    defineApi('/api/', { headers: { Authorization: 'first' } });
    await becomes(() => listings.map(rowTexts), [['Open day'], ['Ada', 'Emmy']]);
  });

  it('fails the context if it is not valid', async () => {
    const context = { apis: { '/api/': 'laravel' } };
    const main = await mount(inContext('<pipit-listing src="/api/events/"></pipit-listing>', context));
    await says(main.querySelector('pipit-listing'), /The API "\/api\/" is not valid/);
  });
});

describe('A CSRF token for an API on another origin', () => {
  before(() => (document.cookie = 'XSRF-TOKEN=a%3D'));
  after(() => (document.cookie = 'XSRF-TOKEN=; max-age=0'));

  async function tokenSent(options) {
    let sent;
    const fetch = async (_, { headers }) => ((sent = new Headers(headers).get('x-xsrf-token')), json({ id: 1 }));
    await restSource({ url: 'https://api.example.test/events/', fetch, ...options }).update(1, { title: 'A' });
    return sent;
  }

  it('is sent only if the source names it, and only to that origin', async () => {
    const csrf = { cookie: 'XSRF-TOKEN', header: 'X-XSRF-TOKEN' };
    expect(await tokenSent({ csrf })).to.equal('a=');
    expect(await tokenSent({})).to.equal(null);
    expect(await tokenSent({ csrf, detailUrl: 'https://other.example.test/{id}' })).to.equal(null);
  });
});

describe('A column whose field no row has', () => {
  const { warn } = console;
  afterEach(() => (console.warn = warn));

  it('is warned of once, unlike one behind an empty relation', async () => {
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    backend({ events: [{ id: 1, title: 'Open day', host: null }] });
    const listing = (await mount('<pipit-listing src="/api/events/" columns="title,titel,host.name"></pipit-listing>'))
      .firstChild;
    await becomes(() => cells(listing), ['Open day||']);
    listing.requestUpdate();
    await listing.updateComplete;
    expect(warnings).to.deep.equal([
      'Pipit: no row has the field "titel", so its column is blank. Rows have: id, title, host.',
    ]);
  });
});

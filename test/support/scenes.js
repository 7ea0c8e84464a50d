/** Pages with each element's main task on them, for the tests by speech, by accessibility tree and on a phone. */
import { after, before } from 'node:test';
import { htmlPage, serve } from '../../scripts/serve.js';
import { fakeApi, json, numbered } from './fake-api.js';
import { cities, contextFor, countrySelect, inContext } from './samples.js';

const named = (...names) => names.map((name, at) => ({ id: at + 1, name }));
const quoted = (value) => `'${JSON.stringify(value)}'`;

const TABLES = {
  cities,
  people: named('Ada', 'Emmy', 'Lise'),
  images: named('Atrium', 'Bridge', 'Cloister', 'Dome'),
  pages: [
    { id: 1, name: 'Home', parent: null },
    { id: 2, name: 'News', parent: 1 },
    { id: 3, name: 'Staff', parent: 1 },
    { id: 4, name: 'Open day', parent: 2 },
    ...Array.from({ length: 13 }, (_, at) => ({
      id: 10 + at,
      name: `Department ${at + 1}`,
      parent: at ? 9 + at : null,
    })),
  ],
  events: numbered(30, (id) => ({
    name: `Lecture ${id}`,
    slug: `lecture-${id}`,
    site: 1,
    venue: 'Great Lecture Theatre',
    day: `2026-03-${String(id).padStart(2, '0')}`,
    seats: id * 10,
    speaker: 'Emmy Noether',
  })),
};

const chooser = (label, attributes, inner = '') =>
  `<label for="pick">${label}</label><pipit-chooser id="pick" ${attributes}>${inner}</pipit-chooser>`;
const CITY = `name="city" src="/api/cities/" linked-fields='{"country":"#country"}'`;
const PEOPLE = 'name="people" src="/api/people/" multiple values="[1,2,3]"';
const KINDS = `kinds=${quoted([
  { name: 'page', src: '/api/pages/', tree: 'parent' },
  { name: 'city', src: '/api/cities/' },
  { name: 'url', type: 'url' },
])}`;
const COLUMNS = ['name', 'venue', { field: 'day', type: 'date' }, { field: 'seats', type: 'number' }, 'speaker'];
const ACTIONS = ['delete', { id: 'close', set: { seats: 0 } }, { id: 'enlarge', set: { seats: 500 } }];
const listing = (attributes) =>
  inContext(`<pipit-listing label="Events" src="/api/events/" selectable ${attributes}></pipit-listing>`);
const WIDE = `columns=${quoted(COLUMNS)} edit-url="#{id}" exportable`;
const FIELDS = [{ name: 'name', required: true }, { name: 'venue' }, { name: 'seats', type: 'integer' }];
const EDITABLE = [
  { field: 'name', editable: { type: 'text' } },
  { field: 'seats', type: 'number', editable: { type: 'integer' } },
];
const TALKS = [{ name: 'talks', type: 'repeat', fields: [{ name: 'title' }] }];
const locked = (attributes) =>
  inContext(
    `<pipit-panel permission="app.promote" denied="readonly" ${attributes}>
      <label>Budget <input name="budget" value="450"></label>${chooser('City', 'name="city" src="/api/cities/" value="2" unscoped')}
    </pipit-panel>`,
    contextFor(['Editors'], { permissionLabels: { 'app.promote': 'Can promote events' } }),
  );

const SCENES = {
  required: `<form>${chooser('City', 'name="city" src="/api/cities/" required')}<button>Send</button></form>`,
  wrapped: `<label for="city">City</label><pipit-chooser src="/api/cities/">
    <select id="city" name="city" required aria-invalid="true" aria-errormessage="why" aria-describedby="help"><option></option></select>
    </pipit-chooser><p id="why">That city is full.</p><p id="help">Where it takes place.</p>`,
  typeahead: chooser('City', 'name="city" src="/api/cities/" typeahead required'),
  linked: countrySelect + chooser('City', `${CITY} value="2"`),
  several: chooser('Speakers', PEOPLE),
  tokens: chooser('Speakers', `${PEOPLE} typeahead`),
  tree: chooser('Page', 'name="page" src="/api/pages/" tree="parent"'),
  deep: chooser('Page', 'name="page" src="/api/pages/" tree="parent" value="22"'),
  kinds: chooser('Link', `name="link" value="city:2" ${KINDS}`),
  severalKinds: chooser('Links', `name="links" multiple max="1" ${KINDS}`),
  tiles: chooser('Picture', 'name="picture" src="/api/images/" layout="grid" upload="file"'),
  slug: inContext(`<label>Title <input id="title"></label><label for="slug">Address</label>
    <pipit-slug id="slug" name="slug" from="#title" src="/api/events/" required aria-describedby="help"></pipit-slug>
    <p id="help">Keep it short.</p>`),
  panel: locked('heading="Promotion"'),
  barePanel: locked(''),
  omittingPanel: locked('submit="omit"'),
  form: inContext(`<pipit-form src="/api/events/" item-id="1" fields=${quoted(FIELDS)}></pipit-form>`),
  listing: listing(`${WIDE} actions=${quoted(ACTIONS)}`),
  plainListing: listing(WIDE),
  scrollingListing: listing(`${WIDE} narrow="scroll"`),
  editableListing: inContext(`<pipit-listing label="Events" src="/api/events/" filter='{"id":1}'
    columns=${quoted(EDITABLE)}></pipit-listing>`),
  rows: `<pipit-form src="/api/events/" defaults='{"talks":[{"title":"Welcome"}]}' fields=${quoted(TALKS)}></pipit-form>`,
  slimListing: listing('columns="name"'),
  treeListing: '<pipit-listing label="Pages" src="/api/pages/" tree="parent" columns="name"></pipit-listing>',
};

const HEAD = `<meta name="viewport" content="width=device-width"><style>body{font:14px/1.4 sans-serif}</style>
  <link rel="stylesheet" href="/pipit/pipit.css"><script type="module" src="/pipit/pipit.js"></script>`;

function freshApi() {
  const validate = ({ seats }) => (seats < 0 ? { seats: ['Seats cannot be negative.'] } : undefined);
  const api = fakeApi(TABLES, { size: 20, maxSize: 100, validate });
  api.intercept = ({ url, method }) => {
    if (url.pathname !== '/api/images/' || method === 'GET') return;
    return method === 'POST' ? json({ detail: 'The disk is full.' }, { status: 400 }) : json({ actions: { POST: {} } });
  };
  return api;
}

/** Serves the build and the scenes. Each scene that is asked for starts with fresh rows in `api`. */
export async function serveScenes() {
  const scenes = {};
  const server = await serve({
    folders: { '/pipit/': 'dist/browser' },
    handle(url, init) {
      if (url.pathname.startsWith('/api/'))
        return scenes.api.fetch(url, { ...init, body: /^\{/.test(init.body) ? init.body : undefined });
      const scene = SCENES[url.pathname.slice(1)];
      if (!scene) return;
      scenes.api = freshApi();
      const body = `<main><button id="start">Start</button><div>${scene}</div><button>End</button></main>`;
      return htmlPage(body, { head: HEAD });
    },
  });
  return Object.assign(scenes, { url: (name) => `${server.origin}/${name}`, close: server.close });
}

export function useScenes() {
  const scenes = {};
  let served;
  before(async () => (served = await serveScenes()));
  after(() => served?.close());
  return Object.defineProperties(scenes, { api: { get: () => served.api }, url: { get: () => served.url } });
}

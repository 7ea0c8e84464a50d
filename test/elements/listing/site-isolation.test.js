import fc from 'fast-check';
import { backend, expect, frame, mount, numbered, part, parts, textOf, until } from '../../support/page.js';
import { contextFor } from '../../support/samples.js';
import { attribute, downloads } from './setup.js';

const siteOf = (id) => (id % 2) + 1;
/** Rows 1 to 10 are at the top. A row's author is as often of the other site as of its own. */
const rows = numbered(24, (id) => ({
  site: siteOf(id),
  name: `site${siteOf(id)} row ${id}`,
  parent: id > 10 ? (id % 4) + 2 : null,
  author: (id % 3) + 1,
}));
const people = numbered(3, (id) => ({ site: siteOf(id), name: `site${siteOf(id)} person ${id}` }));

const SETTINGS = [
  'per-page="4" selectable export-formats="csv,xlsx"',
  attribute('columns', [
    'name',
    { field: 'author', type: 'relation', src: '/api/people/', sourceOptions: { bulkParam: 'id__in' } },
  ]),
  attribute('actions', [
    { id: 'delete', only: 'bulk' },
    { id: 'edit', only: 'bulk', fields: [{ name: 'note', default: 'Seen' }] },
  ]),
].join(' ');

const BUTTONS = [
  '[part=next]',
  '[data-format=csv]',
  '[data-format=xlsx]',
  '[part=select-matching]',
  '[part=descend]',
  '[part=crumb]',
];

const step = fc.oneof(
  fc.record({ site: fc.constantFrom(1, 2) }),
  fc.record({ search: fc.constantFrom('', '1', 'row 2', 'site1', 'site2') }),
  { weight: 3, arbitrary: fc.record({ press: fc.constantFrom(...BUTTONS) }) },
  { weight: 2, arbitrary: fc.record({ act: fc.constantFrom('nothing', 'delete', 'edit') }) },
  fc.record({ deliver: fc.nat(5) }),
);

const namesIn = (text) => text.match(/site\d (row|person) \d+/g) ?? [];

describe('Over random site switches, searches, moves in a tree and delayed replies', () => {
  const files = downloads();

  it('no foreign row or related record is ever rendered, exported or written', async function () {
    this.timeout(240_000);
    const seen = { rendered: 0, related: 0, crumbs: 0, csv: 0, xlsx: 0, DELETE: 0, PATCH: 0 };
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 8, maxLength: 14 }),
      fc.record({ leaky: fc.boolean(), tree: fc.boolean() }),
      async (steps, { leaky, tree }) => {
        const api = backend({ rows, people }, { maxSize: 8, ignore: leaky ? ['site'] : [] });
        const main = await mount(
          `<pipit-context><pipit-listing src="/api/rows/" ${SETTINGS} ${tree ? 'tree="parent"' : ''}></pipit-listing></pipit-context>`,
        );
        const [context, listing] = [main.firstChild, main.firstChild.firstChild];
        // A write that outlasts this run must not reach the next run's backend, where another site may be current.
        listing.sourceOptions = { ...listing.sourceOptions, fetch: api.fetch };
        const find = (selector) => listing.shadowRoot.querySelector(selector);
        let site = 1;
        const foreign = [];
        const check = (what, names, within = site) => {
          seen[what] += names.length;
          foreign.push(...names.filter((name) => !name.startsWith(`site${within}`)).map((name) => `${what} ${name}`));
        };
        context.context = contextFor([], { site });
        await until(() => part(listing, 'row'));
        const waiting = [];
        api.intercept = ({ method, url }) => {
          if (method !== 'GET') check(method, [rows[url.pathname.split('/')[3] - 1].name]);
          // Every fifth reply is late, and comes only when a step delivers it.
          if (api.requests.length % 5 === 0) return new Promise((resolve) => waiting.push(resolve));
        };
        const observer = new MutationObserver(() => {
          const names = namesIn(listing.shadowRoot.innerHTML);
          check('rendered', names);
          check(
            'related',
            names.filter((name) => name.includes('person')),
          );
          check('crumbs', namesIn(parts(listing, 'crumb').map(textOf).join()));
        });
        observer.observe(listing.shadowRoot, { subtree: true, childList: true, characterData: true });
        files.onFile = (read, format) => {
          const within = site;
          read.then((text) => check(format, namesIn(text), within));
        };

        for (const { site: next, search, press, act, deliver } of steps) {
          if (next) context.context = contextFor([], { site: (site = next) });
          if (search !== undefined) {
            part(listing, 'search').value = search;
            part(listing, 'search').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
          }
          if (press) find(press)?.click();
          if (deliver !== undefined) waiting.splice(deliver % waiting.length, 1)[0]?.();
          for (const selector of act ? ['[part=select-all]', `[data-action=${act}]`, '[part=confirm]'] : []) {
            find(selector)?.click();
            await frame();
          }
          await frame();
          await frame();
        }
        api.intercept = undefined;
        waiting.forEach((resolve) => resolve());
        await frame();
        await Promise.all(files.pending);
        observer.disconnect();
        main.remove();
        expect(foreign).to.deep.equal([]);
      },
    );
    await fc.assert(property, { seed: 2026, numRuns: 30, includeErrorInReport: true });
    expect(
      Object.values(seen).every((count) => count > 0),
      JSON.stringify(seen),
    ).to.equal(true);
  });
});

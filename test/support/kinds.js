/** What the tests of choosers with `kinds` share. */
import { rowTitles } from './choosers.js';
import { all, backend, byText, click, mount, part, parts, press, retype, textOf, until } from './page.js';
import { inContext } from './samples.js';

/** Ids repeat from one table to the other, as they do in a database. */
export const TABLES = {
  pages: [
    { id: 1, name: 'Home', parent: null, site: 1 },
    { id: 2, name: 'About', parent: 1, site: 1 },
    { id: 3, name: 'News', parent: 1, site: 1 },
  ],
  documents: [
    { id: 1, name: 'Prospectus', year: 2024, site: 1 },
    { id: 2, name: 'Map', year: 2025, site: 1 },
    { id: 3, name: 'Secret', year: 2025, site: 2 },
  ],
};

export const KINDS = [
  { name: 'page', src: '/api/pages/', tree: 'parent' },
  { name: 'document', src: '/api/documents/' },
  ...['url', 'email', 'tel'].map((type) => ({ name: type, type })),
];

const SITES = [
  { id: 1, hostname: 'one.example', aliases: ['www.one.example'] },
  { id: 2, hostname: 'two.example' },
];

/** Shows a chooser of these kinds in a form, within a site. */
export async function kindsOf(attributes, kinds = KINDS, { before = '', inner = '' } = {}) {
  const api = backend(TABLES);
  const markup = `<pipit-chooser name="link" aria-label="Link" kinds='${JSON.stringify(kinds)}' ${attributes}>${inner}</pipit-chooser>`;
  const main = await mount(inContext(`<form>${before}${markup}</form>`, { site: 1, sites: SITES }));
  const chooser = main.querySelector('pipit-chooser');
  await until(() => chooser.byKind);
  return { api, main, chooser, form: main.querySelector('form') };
}

/** Each pick as the closed field shows it. */
export const picksOf = (chooser) => parts(chooser, 'title').map((title) => textOf(title.parentNode));

export const selectedTab = (chooser) => textOf(all(chooser, '[part=tab][aria-selected=true]')[0]);

export async function openTab(chooser, name) {
  await click(byText(chooser, '[part=tab]', name));
  await until(() => selectedTab(chooser) === name);
}

export const tickRow = (chooser, title) =>
  click(
    () =>
      !all(chooser, '[aria-busy=true]').length &&
      parts(chooser, 'row')[rowTitles(chooser).indexOf(title)]?.querySelector('td'),
  );

export async function typeAddress(chooser, tab, text) {
  await openTab(chooser, tab);
  await retype(part(chooser, 'address'), text);
  await press('Enter');
}

/** Searching, drawing and exporting many rows. */
import { memorySource, query } from '/dist/browser/index.js';
import { cities, eventually, find, longestTask, main, make, timed, until } from './timing.js';

const WORDS = 'san,berg,a,zur,ville,new y,kov,pur,saint,o,lond,xq,bad,sao p,ton,el'.split(',');
const COLUMNS = ['id', 'name', 'country', 'population', 'kind'];

let source, tomSelect;

export function prepareSearch(count, withPeer) {
  // An even sample, so that a smaller set has the same mix of names.
  const rows = Array.from({ length: count }, (_, index) => cities[Math.floor((index * cities.length) / count)]);
  source = memorySource(rows, { searchFields: ['name'] });
  if (withPeer)
    tomSelect = new window.TomSelect(document.body.appendChild(make('select')), {
      options: rows,
      valueField: 'id',
      labelField: 'name',
      searchField: ['name'],
    });
}

async function search(word) {
  const found = query(source).search(word);
  return [await found.slice(0, 20).toArray(), await found.count()];
}

export const pipitSearch = (round) => timed(() => search(WORDS[round]));
export const tomSelectSearch = (round) => timed(() => tomSelect.search(WORDS[round]).items.slice(0, 20));

/** Another word comes first, so that neither can answer from its last search. */
const prefixSearch = (searchFor) => async (round, prefix) => {
  await searchFor('xq');
  return timed(() => searchFor(prefix));
};
export const pipitPrefix = prefixSearch(search);
export const tomSelectPrefix = prefixSearch((word) => tomSelect.search(word).items.slice(0, 20));

export const pipitSearches = () =>
  timed(async () => {
    for (const word of WORDS) await search(word);
  });

const page = cities.slice(0, 1000);

const EDITABLE_COLUMNS = COLUMNS.map((field) => ({ field, editable: field !== 'id' }));

const addListing = (columns = COLUMNS) =>
  main.appendChild(make('pipit-listing', { source: memorySource(page), columns, perPage: 1000 }));
const rowsIn = (listing) => listing.shadowRoot.querySelectorAll('[part=row]').length;

export const pipitFirstRows = () =>
  timed(async () => {
    const listing = addListing();
    await until(() => find(listing, '[part=row]'));
  });

/** The rows are held back until the listing has all its code, as they would be by a network. Only drawing them is timed. */
const firstRowsOf = (columns) => async () => {
  const rows = memorySource(page);
  const { promise: arrival, resolve: arrive } = Promise.withResolvers();
  const source = { ...rows, list: (request) => arrival.then(() => rows.list(request)) };
  main.replaceChildren();
  const listing = main.appendChild(make('pipit-listing', { source, columns, perPage: 1000 }));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)));
  const start = performance.now();
  arrive();
  await until(() => find(listing, '[part=row]'));
  main.getBoundingClientRect();
  return performance.now() - start;
};

export const plainLateRows = firstRowsOf(COLUMNS);
export const editableLateRows = firstRowsOf(EDITABLE_COLUMNS);

export const editableFirstRows = () =>
  timed(async () => {
    const listing = addListing(EDITABLE_COLUMNS);
    await until(() => find(listing, '[part=row]'));
  });

export async function pipitAllRows(editable) {
  main.replaceChildren();
  const start = performance.now();
  const longest = await longestTask(async () => {
    const listing = addListing(editable ? EDITABLE_COLUMNS : COLUMNS);
    await eventually(() => rowsIn(listing) === page.length);
  });
  return { time: performance.now() - start, longest };
}

export const plainTable = () =>
  timed(() => {
    const table = make('table');
    table
      .createTHead()
      .insertRow()
      .append(...COLUMNS.map((textContent) => make('th', { textContent })));
    const body = table.createTBody();
    for (const city of page) {
      const row = body.appendChild(document.createElement('tr'));
      for (const column of COLUMNS) row.appendChild(document.createElement('td')).textContent = city[column];
    }
    main.appendChild(make('div', { className: 'plain' })).append(table);
  });

export const tabulator = () =>
  timed(async () => {
    const table = new window.Tabulator(main.appendChild(make('div')), {
      data: page,
      height: '75vh',
      columns: COLUMNS.map((field) => ({ field, title: field })),
    });
    await until(() => main.querySelector('.tabulator-row'));
    return () => table.destroy();
  });

async function startExport(from, exportFormats) {
  const listing = main.appendChild(
    make('pipit-listing', { source: from, columns: COLUMNS, exportable: true, exportFormats }),
  );
  await until(() => listing.shadowRoot.querySelector('[part=row]'));
  listing.shadowRoot.querySelector('[part=export]').click();
}

/** Gives the file's URL. */
const download = (format) =>
  new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = function () {
      resolve(this.href);
    };
    startExport(source, format);
  });

export const pipitExport = (round, format) => timed(() => download(format));

export async function watchedExport(format) {
  main.replaceChildren();
  let url;
  const start = performance.now();
  const longest = await longestTask(async () => (url = await download(format)));
  return { time: performance.now() - start, longest, size: (await (await fetch(url)).blob()).size };
}

/** Leaves an export waiting for its last page, when it holds the most. */
export const exportUpToLastPage = (format) =>
  new Promise((resolve) => {
    const list = async (request) => {
      const reply = await source.list(request);
      return request.offset + request.limit < reply.total
        ? reply
        : new Promise((release) => resolve(void (window.release = release)));
    };
    startExport({ list }, format);
  });

/** Runs a `set` action on every row. It gives the time, and how often the source was asked for each row. */
export async function bulkEdit(count) {
  const rows = memorySource(cities.slice(0, count));
  let requests = 0;
  const counted =
    (method) =>
    (...given) => (requests++, rows[method](...given));
  const actions = [{ id: 'edit', only: 'bulk', set: { kind: 'edited' } }];
  const from = { ...rows, get: counted('get'), update: counted('update') };
  main.replaceChildren();
  const listing = main.appendChild(
    make('pipit-listing', { source: from, columns: COLUMNS, selectable: true, actions }),
  );
  await eventually(() => find(listing, '[part=row]'));
  for (const part of ['select-all', 'select-matching']) {
    await eventually(() => find(listing, `[part=${part}]`));
    find(listing, `[part=${part}]`).click();
  }
  await eventually(() => listing.selected.length === count && find(listing, '[part=action]'));
  const start = performance.now();
  find(listing, '[part=action]').click();
  await eventually(() => find(listing, '.outcome').textContent.includes(`${count.toLocaleString('en')} done`));
  return { time: performance.now() - start, requests: requests / count };
}

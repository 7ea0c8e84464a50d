import { readXlsx } from 'hucre/xlsx';
import { backend, mount, numbered, part, parts, textOf, until } from '../../support/page.js';
import { contextFor, inContext } from '../../support/samples.js';

/** Rows 1 to 24 are on site 1 and 25 to 30 on site 2. Odd ones are live. */
export const rows = numbered(30, (id) => ({
  site: id > 24 ? 2 : 1,
  live: id % 2 === 1,
  seats: id * 10,
  kind: ['talk', 'tour', 'gala'][id % 3],
  day: `2026-03-${String(id).padStart(2, '0')}`,
  editor: (id % 2) + 1,
}));

export const people = [
  { id: 1, name: 'Ada', site: 1 },
  { id: 2, name: 'Emmy', site: 1 },
  { id: 3, name: 'Outsider', site: 2 },
];

export const names = (...ids) => ids.map((id) => `Row ${id}`);

/** Each row's cells, with a bar between them. */
export const cells = (listing) =>
  parts(listing, 'row').map((row) => [...row.querySelectorAll('td:not(.lead,.trail)')].map(textOf).join('|'));

export const attribute = (name, value) => `${name}='${JSON.stringify(value)}'`;

export async function setUp(
  attributes = '',
  { context = contextFor(['Admins']), data = rows, ready = true, ...server } = {},
) {
  const api = backend({ rows: data, people }, { maxSize: 100, ...server });
  const main = await mount(inContext(`<pipit-listing src="/api/rows/" ${attributes}></pipit-listing>`, context));
  const listing = main.querySelector('pipit-listing');
  if (ready) await until(() => part(listing, 'row'));
  return { api, main, listing, switchSite: (site) => (main.firstChild.context = { ...context, site }) };
}

/** A workbook's cells as JSON, and any other file as its bytes read as UTF-8. */
async function textIn(blob, format) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  if (format === 'xlsx') return JSON.stringify((await readXlsx(bytes)).sheets[0].rows);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

/** Collects the text of the files that the page offers for download. `onFile` hears of one at once, before it has been read. */
export function downloads() {
  const files = [];
  const original = { create: URL.createObjectURL, click: HTMLAnchorElement.prototype.click };
  beforeEach(() => {
    files.length = 0;
    Object.defineProperties(files, { pending: { value: [], configurable: true }, onFile: { writable: true } });
    URL.createObjectURL = (blob) => {
      const format = blob.type.includes('csv') ? 'csv' : 'xlsx';
      const read = textIn(blob, format);
      files.onFile?.(read, format);
      files.pending.push(read.then((text) => files.push(text)));
      return 'blob:test';
    };
    HTMLAnchorElement.prototype.click = () => {};
  });
  afterEach(() => {
    URL.createObjectURL = original.create;
    HTMLAnchorElement.prototype.click = original.click;
  });
  return files;
}

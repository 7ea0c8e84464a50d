import fc from 'fast-check';
import { html } from 'lit';
import { memorySource } from '../../../src/index.ts';
import { becomes, click, clickPart, expect, mount, part, parts, says, textOf, until } from '../../support/page.js';
import { attribute, cells, downloads, setUp } from './setup.js';

const TYPES = [undefined, 'number', 'date', 'datetime', 'boolean', 'badge', 'link', 'image', 'site', 'relation'];

describe('A listing’s cells and files', () => {
  const files = downloads();

  it('keep every digit of a number, unless the column rounds', async () => {
    const data = [0.0004, '51.507351', '12345678901234567890.123456789', 1e-7].map((size, at) => ({
      id: at + 1,
      size,
    }));
    const columns = [{}, { style: 'unit', unit: 'meter' }, { maximumFractionDigits: 1 }].map((options) => ({
      field: 'size',
      type: 'number',
      options,
    }));
    const { listing } = await setUp(attribute('columns', columns), { data });
    expect(cells(listing).slice(0, 2)).to.deep.equal(['0.0004|0.0004 m|0', '51.507351|51.507351 m|51.5']);
    expect(
      cells(listing)
        .slice(2)
        .map((row) => row.split('|')[0]),
    ).to.deep.equal(['12,345,678,901,234,567,890.123456789', '0.0000001']);
  });

  it('never show a value as code, whatever its shape', async () => {
    const key = fc.constantFrom('id', 'name', 'url', 'en', 'x');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, '', 'a', 7, true),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(key, tie('value'), { maxKeys: 2, noNullPrototype: true }),
      ),
    }));
    const rows = fc.sample(value, { seed: 2026, numRuns: 300 }).map((one, at) => ({ id: at + 1, value: one }));
    const main = await mount('<pipit-listing exportable per-page="300"></pipit-listing>');
    const listing = Object.assign(main.firstChild, {
      source: memorySource(rows),
      columns: [
        ...TYPES.map((type) => ({ field: 'value', type })),
        { label: 'Drawn', render: (row) => row.value },
        { field: 'absent' },
      ],
    });
    await until(() => parts(listing, 'row').length === 300 && !cells(listing).join().includes('…'));
    await clickPart(listing, 'export');
    await until(() => files[0]);
    for (const text of [files[0], decodeURI(listing.shadowRoot.querySelector('table').innerHTML)]) {
      expect(text.match(/.{0,30}(\[object|undefined|NaN|Invalid Date).{0,30}/)?.[0]).to.equal(undefined);
    }
  });

  it('name a filter by its field or column, and an option by its title', async () => {
    const filters = [
      { field: 'seats__gte', type: 'choice', options: [{ id: 20, name: { en: 'Twenty' } }] },
      { field: 'kind' },
    ];
    history.replaceState(null, '', '?list.f.seats__gte=20&list.f.kind=ta');
    const { listing } = await setUp(
      `sync-url ${attribute('filters', filters)} ${attribute('columns', [{ field: 'kind', label: 'Format' }])}`,
    );
    await becomes(
      () => parts(listing, 'chip').map((chip) => textOf(chip).slice(0, -1)),
      ['Seats: Twenty', 'Format: ta'],
    );
  });

  it('write CSV with the language’s marks, or those given', async () => {
    const data = [{ id: 1, name: 'v1.5', size: 1.5, price: '-12.50' }];
    const columns = attribute('columns', ['name', 'size', { field: 'price', type: 'number' }]);
    for (const csv of [
      'lang="de" csv="locale"',
      attribute('csv', { delimiter: '\t' }),
      attribute('csv', { delimiter: ',', decimal: ',' }),
    ]) {
      const { listing, main } = await setUp(`exportable ${columns} ${csv}`, { data });
      const before = files.length;
      await clickPart(listing, 'export');
      await until(() => files.length > before);
      main.remove();
    }
    expect(files.map((file) => file.split('\r\n')[1])).to.deep.equal([
      'v1.5;1,5;-12,50',
      'v1.5\t1.5\t-12.50',
      'v1.5,"1,5","-12,50"',
    ]);
  });

  it('export the text of a cell that is only drawn', async () => {
    const { listing } = await setUp('exportable', { data: [{ id: 1, name: 'A' }] });
    listing.columns = [{ label: 'Loud', render: ({ name }) => html`<b>${name}</b>!` }];
    await clickPart(listing, 'export');
    await becomes(() => files[0], '\ufeffLoud\r\nA!\r\n');
  });

  it('name a mistake in the export’s settings, and a text that Excel cannot hold', async () => {
    const { listing } = await setUp('export-formats="xlsx, pdf" csv="german"', {
      data: [{ id: 1, name: 'x'.repeat(40_000) }],
    });
    await says(listing, /"pdf" is not csv or xlsx/);
    await says(listing, /csv.*expected locale/);
    expect(parts(listing, 'export').map(textOf)).to.deep.equal(['Export Excel']);
    await click(part(listing, 'export'));
    await says(listing, /A value of Title has more than the 32,767 characters/);
    expect(files).to.deep.equal([]);
  });
});

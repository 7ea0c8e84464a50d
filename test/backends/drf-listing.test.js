/** The listing on real DRF. Its files are read back by Python's csv module and by openpyxl. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { query, restSource } from '../../dist/browser/data.js';
import { useServer } from '../conformance/backend.js';
import { attribute, usePageOn } from '../conformance/in-browser.js';
import { click, download, eventually, fill, texts, watchRequests } from '../integration/support/browser-pages.js';
import { start } from '../servers/django/server.js';
import { binFolder } from '../servers/python.js';

const READERS = {
  xlsx: `
sheet = openpyxl.load_workbook(io.BytesIO(data)).active
rows = [[f"{cell.data_type} {unescape(str(cell.value))}" if cell.value is not None else None for cell in row] for row in sheet]`,
  csv: `rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""), delimiter=";"))`,
};

const part = (name) => `pipit-listing >>> [part=${name}]`;
const cellsIn = (page, column) => texts(page, `${part('row')} > td:nth-child(${column} of :not(.lead))`);

async function exported(page, format) {
  const input = await download(page, () => click(page, `pipit-listing >>> [data-format=${format}]`), null);
  const script = `import csv, io, json, sys, openpyxl\nfrom openpyxl.utils.escape import unescape\ndata = sys.stdin.buffer.read()\n${READERS[format]}\nprint(json.dumps(rows))`;
  return JSON.parse(execFileSync(join(binFolder(), 'python'), ['-c', script], { input, maxBuffer: Infinity }));
}

describe('A listing on DRF', () => {
  const server = useServer(start);
  const open = usePageOn(server);

  for (const api of ['page', 'hyperlinked']) {
    it(`names related records with one request for each source, from the ${api} API`, async () => {
      const related = (field, list) => ({
        field,
        type: 'relation',
        src: `/drf/${api}/${list}/`,
        sourceOptions: { bulkParam: 'id__in' },
      });
      const page = await open('');
      const requests = watchRequests(page);
      const columns = attribute(['title', related('city', 'cities'), related('speakers', 'people')]);
      await page.$eval(
        'body',
        (body, html) => (body.innerHTML = html),
        `<pipit-listing src="/drf/${api}/events/" columns=${columns} export-formats="xlsx"></pipit-listing>`,
      );
      await eventually(async () => [(await cellsIn(page, 2))[0], (await cellsIn(page, 3))[0]], ['Lyon', 'Emmy, Lise']);
      const rows = await exported(page, 'xlsx');
      const { events, cities } = await server.stored();
      assert.deepEqual(
        rows.slice(1).map((row) => row[1]),
        events.map(({ city }) => `s ${cities[city - 1].name}`),
      );
      assert.equal(requests.filter(({ pathname }) => /cities|people/.test(pathname)).length, 2);
    });
  }

  it('takes in both days of a range whole, in the viewer’s zone', async () => {
    const specimens = restSource({ url: `${server.origin}/drf/specimens/` });
    const times = ['09T23:59:59.999999', '10T00:00:00', '11T23:59:59.999999', '12T00:00:00'];
    for (const time of times) await specimens.create({ char: time, datetime: `2026-03-${time}+13:00` });
    const page = await open(
      `<pipit-listing src="/drf/dated/specimens/" columns="char" sync-url filters=${attribute([{ field: 'datetime', type: 'date-range' }])}></pipit-listing>`,
      { timeZone: 'Pacific/Auckland' },
    );
    await page.goto(`${page.url()}?list.f.datetime=2026-03-10&list.f.datetime=2026-03-11`);
    await eventually(() => cellsIn(page, 1), times.slice(1, 3));
  });

  it('sorts by two columns, and edits the selection in bulk', async () => {
    const actions = attribute([
      {
        id: 'edit',
        only: 'bulk',
        fields: [
          { name: 'seats', type: 'integer' },
          { name: 'note', nullable: true },
          { name: 'featured', type: 'boolean' },
        ],
      },
    ]);
    const page = await open(
      `<pipit-listing src="/drf/page/events/" columns="title,status,starts" per-page="4" selectable actions=${actions}></pipit-listing>`,
    );
    const { events } = await server.stored();
    const first = events
      .toSorted((a, b) => a.status.localeCompare(b.status) || a.starts.localeCompare(b.starts))
      .slice(0, 4);
    await click(page, part('sort'), 'Status');
    await page.keyboard.down('Shift');
    await click(page, part('sort'), 'Starts');
    await page.keyboard.up('Shift');
    await eventually(
      () => cellsIn(page, 1),
      first.map(({ title }) => title),
    );
    await click(page, part('select-all'));
    await click(page, part('action'));
    await fill(page, 'pipit-listing >>> pipit-form >>> [name=seats]', '999');
    await click(page, 'pipit-listing >>> pipit-form >>> label.box', 'Note');
    await click(page, part('confirm'));
    await eventually(() => texts(page, 'pipit-listing >>> .outcome'), /4 done/);
    assert.deepEqual(
      (await server.stored()).events,
      events.map((event) => (first.includes(event) ? { ...event, seats: 999, note: null } : event)),
    );
  });

  it('finds records by a field whose filter reads only the last of several values', async () => {
    const cities = query(restSource({ url: `${server.origin}/drf/page/cities/` }));
    assert.equal((await cities.get({ name: 'Bonn', country: 'DE' })).id, 6);
    await assert.rejects(cities.get({ country: 'DE' }), { kind: 'conflict' });
    assert.deepEqual([...(await cities.inBulk(['Kiel', 'Oslo', 'Lyon'], { field: 'name' })).keys()], ['Kiel', 'Lyon']);
  });

  describe('with awkward values', () => {
    const COLUMNS = [
      'text',
      { field: 'size', type: 'number' },
      'id',
      { field: 'day', type: 'date' },
      { field: 'at', type: 'datetime' },
      'plain',
    ];
    const ROWS = [
      { id: 1, text: '007', size: '51.507351', day: '2026-03-10', at: '2026-07-01T22:30:00Z', plain: '2026-01-02' },
      {
        id: 123456789012345,
        text: '=1+2',
        size: '9007199254740993',
        day: '2026-05-09T22:00:00Z',
        at: '2026-03-10T09:15:00',
      },
      { id: 3, text: ' <b>&"\u0007\n;@x constructor ', size: -0.0004, day: '1850-01-01', at: 'soon' },
      { id: 4, text: '#N/A', size: '007' },
      { id: 5, text: 'a\r\nb\ufffe\uffff\ud800 _x0041_', day: '9999-12-31', at: '9999-12-31T23:59:59Z' },
    ];

    async function opened() {
      const page = await open(
        `<pipit-listing label="A/B: [x]" columns=${attribute(COLUMNS)} export-formats="csv,xlsx" csv="locale"></pipit-listing>`,
        { lang: 'de', timeZone: 'Europe/Berlin' },
      );
      await page.$eval(
        'pipit-listing',
        async (listing, rows) => (listing.source = (await import('/pipit/data.js')).memorySource(rows)),
        ROWS,
      );
      await eventually(async () => (await cellsIn(page, 1)).length, ROWS.length);
      return page;
    }

    it('types numbers and dates in Excel, and keeps the rest as text', async () => {
      assert.deepEqual((await exported(await opened(), 'xlsx')).slice(1), [
        ['s 007', 'n 51.507351', 'n 1', 'd 2026-03-10 00:00:00', 'd 2026-07-02 00:30:00', 'd 2026-01-02 00:00:00'],
        ['s =1+2', 's 9007199254740993', 's 123456789012345', 'd 2026-05-10 00:00:00', 'd 2026-03-10 09:15:00', null],
        [`s ${ROWS[2].text}`, 'n -0.0004', 'n 3', 's 1850-01-01', 's soon', null],
        ['s #N/A', 's 007', 'n 4', null, null, null],
        ['s a\nb\ufffd\ufffd\ufffd _x0041_', null, 'n 5', 'd 9999-12-31 00:00:00', 's 9999-12-31T23:59:59Z', null],
      ]);
    });

    it('writes the language’s CSV', async () => {
      assert.deepEqual(
        (await exported(await opened(), 'csv')).slice(1).map((row) => row.slice(0, 2)),
        [
          ['007', '51,507351'],
          ["'=1+2", '9007199254740993'],
          [ROWS[2].text, '-0,0004'],
          ['#N/A', '007'],
          ['a\r\nb\ufffe\uffff\ufffd _x0041_', ''],
        ],
      );
    });
  });
});

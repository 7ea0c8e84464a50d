import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { csvLine } from '../../src/core/lists/csv.ts';
import { daysOf, endOfDay, PRESETS, startOfDay } from '../../src/core/lists/days.ts';

describe('A CSV line', () => {
  it('has no formula, whichever delimiter it is split at', () => {
    const text = fc.string({ unit: fc.constantFrom(...'=+-@;,|"\t\r\n x1') });
    const property = fc.property(fc.array(text), fc.constantFrom(',', ';', '\t'), (cells, delimiter) => {
      const line = csvLine(cells, { delimiter, decimal: '.' });
      // With its own delimiter the quotes hold. With any other they may not, so all of those part it here.
      const ownCells = line.replace(/"(?:[^"]|"")*"/g, (quoted) => quoted.replaceAll(delimiter, '_'));
      for (const piece of ownCells.split(/[,;|\t\r\n]/)) assert.doesNotMatch(piece, /^[ "]*(?!-\d+[ "]*$)[=+@-]/);
    });
    fc.assert(property, { seed: 2026, numRuns: 3000 });
  });

  it('leaves harmless text and numbers as they are', () => {
    assert.equal(csvLine(['x;=1+2;y', 'a, -b', '1;-5', -3]), `"x;'=1+2;y","a, -b","1;-5",-3\r\n`);
  });
});

describe('Days', () => {
  const zone = process.env.TZ;
  after(() => (zone ? (process.env.TZ = zone) : delete process.env.TZ));

  it('are whole in the viewer’s zone, also where the clocks change at midnight', () => {
    for (const [name, day, start, end] of [
      ['Europe/Berlin', '2026-03-29', '2026-03-28T23:00:00.000Z', '2026-03-29T21:59:59.999999Z'],
      ['America/Santiago', '2026-09-06', '2026-09-06T04:00:00.000Z', '2026-09-07T02:59:59.999999Z'],
      ['America/Santiago', '2026-04-04', '2026-04-04T03:00:00.000Z', '2026-04-05T03:59:59.999999Z'],
      ['America/New_York', '9999-12-31', '9999-12-31T05:00:00.000Z', '9999-12-31T23:59:59.999999Z'],
    ]) {
      process.env.TZ = name;
      assert.deepEqual([startOfDay(day, 'instant'), endOfDay(day, 'instant')], [start, end]);
    }
  });

  it('of each preset cross months and years', () => {
    assert.deepEqual(
      PRESETS.map((preset) =>
        daysOf(preset, new Date(2028, 2, 1, 23, 30))
          .join(' ')
          .replaceAll('2028-', ''),
      ),
      [
        '03-01 03-01',
        '02-29 02-29',
        '02-24 03-01',
        '02-01 03-01',
        '03-01 03-07',
        '03-01 03-31',
        '02-01 02-29',
        '01-01 12-31',
      ],
    );
  });
});

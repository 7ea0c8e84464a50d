import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseNumber } from '../../../src/core/forms/values/number-text.js';
import { valueTypeNamed } from '../../../src/core/forms/values/value-types.js';

const READINGS = [
  ['de', '12,50', '12.50'],
  ['de', '12.50', '12.50'],
  ['de', '1.250', '1250'],
  ['de', '1,234.50', '1234.50'],
  ['en', '1,250', '1250'],
  ['en', '1.250', '1.250'],
  ['en', ' - 007.5 ', '-7.5'],
  ['en', '.5', '0.5'],
  ['en', '1e-7', '1e-7'],
  ['en-IN', '12,34,567.8', '1234567.8'],
  ['fr', '1\u202f234,5', '1234.5'],
  ['de-CH', '1’234.50', '1234.50'],
  ['ar', '\u200e−١٬٢٣٤٫٥', '-1234.5'],
  ['hi', '१२.५', '12.5'],
  ['ja', '１２．５', '12.5'],
];

for (const [language, text, plain] of READINGS)
  test(`"${text}" in ${language} is ${plain}`, () => assert.equal(parseNumber(text, language), plain));

test('what is no number, or could be two, is refused', () => {
  for (const text of ['12,50', '1,2,3', '1.2.3', '1 2', '1,23.4', '12 kg', '0x10', '1_000', '-', '.', 'Infinity'])
    assert.equal(parseNumber(text, 'en'), undefined, text);
  assert.equal(parseNumber('1.250', 'fr'), undefined);
});

test('a number keeps every digit, as text if it must', () => {
  const read = (type, text) => valueTypeNamed(type).read(text, { language: 'en' });
  assert.deepEqual(
    [
      read('number', '0.1'),
      read('integer', '12.0'),
      read('integer', '9007199254740993'),
      read('number', '0.12345678901234567891'),
    ],
    [0.1, 12, '9007199254740993', '0.12345678901234567891'],
  );
  assert.throws(() => read('json', '{"id": 9007199254740993}'), { reason: 'tooManyDigits' });
});

test("whatever a language's own formatting writes reads as the same number", () => {
  const language = fc.constantFrom(
    ...'en de fr es pt-BR ru sv pl de-CH en-IN hi bn mr ne ar-EG fa my th ja tr'.split(' '),
  );
  const property = fc.property(language, fc.integer(), fc.integer({ min: 0, max: 4 }), (locale, digits, places) => {
    const number = digits / 10 ** places;
    const text = number.toLocaleString(locale, { minimumFractionDigits: places, maximumFractionDigits: places });
    assert.equal(Number(parseNumber(text, locale)), number, `${text} in ${locale}`);
  });
  fc.assert(property, { seed: 2026, numRuns: 2000 });
});

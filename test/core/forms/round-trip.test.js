import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fittingSpec } from '../../../src/core/forms/fitting-spec.js';
import { FIELD_TYPES } from '../../../src/core/forms/field-specs.js';
import { valueTypeNamed } from '../../../src/core/forms/values/value-types.js';

const ZONES = [
  'UTC',
  'none',
  'Europe/Berlin',
  'America/St_Johns',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'America/Sao_Paulo',
];
const context = fc.record({
  language: fc.constantFrom('en', 'de', 'fr', 'ar', 'hi', 'de-CH'),
  timeZone: fc.constantFrom(...ZONES),
});

/** Half of them fall within an hour or two of a change of the clocks. */
const CHANGES = [
  '2026-10-25T01:00Z',
  '2026-03-29T01:00Z',
  '2026-11-01T04:30Z',
  '2026-04-04T15:00Z',
  '2011-12-30T10:00Z',
  '2018-11-04T03:00Z',
];
const instant = fc.oneof(
  fc.integer({ min: -2e9, max: 2e9 }).map((seconds) => new Date(seconds * 1000).toISOString()),
  fc
    .tuple(fc.constantFrom(...CHANGES), fc.integer({ min: -120, max: 120 }))
    .map(([change, minutes]) => new Date(Date.parse(change) + minutes * 60_000).toISOString()),
);
const text = fc
  .array(fc.constantFrom('a', 'é', '😀', ' ', '\n', '\r\n', '\t', '<'), { minLength: 1 })
  .map((units) => units.join(''));
const json = fc
  .jsonValue()
  .map((value) => JSON.parse(JSON.stringify(value), (_, one) => (Math.abs(one) > 2 ** 53 ? 0 : one)));

const VALUES = {
  text,
  number: fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((number) => number + 0),
  integer: fc.maxSafeInteger(),
  decimal: fc.tuple(fc.bigInt(), fc.stringMatching(/^\d{1,12}$/)).map((parts) => parts.join('.')),
  boolean: fc.constantFrom(true, false, 0, 1),
  json,
  date: fc.oneof(
    instant,
    instant.map((one) => one.slice(0, 10)),
  ),
  time: instant.map((one) => one.slice(11, 19)),
  'datetime-local': fc.oneof(
    instant,
    instant.map((one) => one.slice(0, 19)),
    instant.map((one) => `${one.slice(0, 19)}+05:45`),
  ),
};

for (const [name, values] of Object.entries(VALUES)) {
  test(`a ${name} value reads back from its control as it was stored, in any zone and language`, () => {
    const type = valueTypeNamed(name);
    const property = fc.property(values, context, (stored, settings) => {
      const given = { ...settings, stored };
      assert.ok(type.holds(stored, given));
      const read = type.read(type.show(stored, given), given);
      assert.ok(type.same(read, stored, given), `${JSON.stringify(read)} is not ${JSON.stringify(stored)}`);
      assert.equal(typeof read, typeof stored);
    });
    fc.assert(property, { seed: 2026, numRuns: 400 });
  });
}

test('a letter typed anywhere in a text is the only change to it', () => {
  const type = valueTypeNamed('text');
  const property = fc.property(text, fc.nat(), (stored, place) => {
    const shown = [...type.show(stored)];
    shown.splice(place % (shown.length + 1), 0, '!');
    assert.equal(type.read(shown.join(''), { stored }).replace('!', ''), stored);
  });
  fc.assert(property, { seed: 2026, numRuns: 400 });
});

test('any stored value gets a control that holds it', () => {
  const typed = ['text', 'textarea', 'email', 'number', 'integer', 'decimal', 'date', 'time', 'datetime', 'json'];
  const property = fc.property(fc.constantFrom(...typed), fc.oneof(...Object.values(VALUES)), (type, stored) => {
    fc.pre(stored !== null && stored !== '');
    const { value, input } = FIELD_TYPES[fittingSpec({ name: 'a', type }, stored).type];
    assert.ok(valueTypeNamed(value ?? input).holds(stored, { language: 'en' }));
    assert.ok(!input || !/[\r\n]/.test(stored));
  });
  fc.assert(property, { seed: 2026, numRuns: 1000 });
});

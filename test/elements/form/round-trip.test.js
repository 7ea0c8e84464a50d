import fc from 'fast-check';
import { formOf } from '../../support/forms.js';
import { choose, expect } from '../../support/page.js';

const instant = fc.integer({ min: 0, max: 2e9 }).map((seconds) => new Date(seconds * 1000).toISOString().slice(0, 19));

/** For each type: values as a server gives them, and an edit with what it must store. */
const TYPES = {
  text: [fc.string({ unit: 'binary' }), 'New', 'New'],
  textarea: [fc.constantFrom('a\nb', ' a ', '\n'), 'c\nd', 'c\nd'],
  integer: [fc.integer(), '77', 77],
  number: [fc.double({ noNaN: true, noDefaultInfinity: true }), '0.75', 0.75],
  decimal: [fc.integer().map((cents) => (cents / 100).toFixed(2)), '0.750', '0.750'],
  date: [instant.map((one) => one.slice(0, 10)), '2040-02-29', '2040-02-29'],
  time: [instant.map((one) => `${one.slice(11)}.123456`), '10:15:30', '10:15:30'],
  json: [fc.jsonValue({ maxDepth: 2 }), '{"a":[1]}', { a: [1] }],
  datetime: [instant.map((one) => `${one}.123456Z`)],
  boolean: [fc.constantFrom(true, false, 0, 1)],
  choice: [fc.constantFrom('a', 'gone', 2)],
  color: [fc.constantFrom('#AABBCC', 'red')],
  email: [fc.constantFrom('a@example.org', ' not one ')],
};

describe('Any stored record', () => {
  it('gets the one edit that was made to it, whatever its other fields hold, in any zone and language', async () => {
    const names = Object.keys(TYPES);
    // Any field may hold nothing, or a value that is not of its type at all.
    const anyValue = ([own]) => fc.oneof(own, own, fc.constantFrom(null, '', 'a\r\nb', 1.5, true, [1], { a: 1 }));
    const values = fc.record(Object.fromEntries(names.map((name) => [name, anyValue(TYPES[name])])));
    const edit = fc
      .constantFrom(...names.filter((name) => TYPES[name][1]))
      .chain((name) => fc.tuple(fc.constant(name), TYPES[name][0]));
    const zone = fc.constantFrom('local', 'none', 'Asia/Kathmandu', 'America/St_Johns');
    const language = fc.constantFrom('en', 'de', 'fr', 'ar');
    const property = fc.asyncProperty(values, edit, zone, language, async (others, [name, first], timeZone, lang) => {
      const record = JSON.parse(JSON.stringify({ ...others, [name]: first }));
      const fields = names.map((type) => ({
        name: type,
        type,
        timeZone,
        options: type === 'choice' ? ['a'] : undefined,
      }));
      const { main, form, field, sent } = await formOf(record, fields, { attributes: `item-id="1" lang="${lang}"` });
      const [, typed, wanted] = TYPES[name];
      expect(form.dirty).to.equal(false);
      choose(field(name), typed);
      const saved = await form.save();
      main.remove();
      expect([sent(), saved]).to.deep.equal([[{ [name]: wanted }], { id: 1, site: 1, ...record, [name]: wanted }]);
    });
    await fc.assert(property, { seed: 2026, numRuns: 60, endOnFailure: true, includeErrorInReport: true });
  }).timeout(60_000);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { titleOf } from '../../src/core/titles.ts';

const ADA = { id: 7, first: 'Ada', last: 'Lovelace', none: null, team: { name: 'Engines' }, tags: ['a', 'b'] };

for (const [setting, title] of Object.entries({
  '{first} {last}': 'Ada Lovelace',
  '{last}, {none}': 'Lovelace',
  '{none} – {first}': 'Ada',
  '{first} ({none})': 'Ada',
  '{team.name}: {tags}': 'Engines: a, b',
  'Dr {none}': '7',
  team: 'Engines',
})) {
  test(`the title field ${setting} gives "${title}"`, () => assert.equal(titleOf(ADA, setting), title));
}

test('a title in several languages is given in the nearest', () => {
  const record = { title: { en: 'Colour', en_US: 'Color', pt: ' ', de: 'Farbe' } };
  const titles = ['en-US', 'en-AU', 'de-CH', 'pt'].map((language) => titleOf(record, undefined, 'id', language));
  assert.deepEqual(titles, ['Color', 'Colour', 'Farbe', 'Colour']);
});

test('a blank title gives way to the next field', () => assert.equal(titleOf({ title: ' ', name: 0 }), '0'));

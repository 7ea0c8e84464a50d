import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { ADDRESS_TYPES, addressHref, readAddress } from '../../src/core/addresses.ts';

/** The Python package is held to the same: the type, what is typed, what is stored, and the link if that differs. */
const CASES = JSON.parse(readFileSync('integrations/django/tests/address-cases.json', 'utf8'));

test('typed addresses are stored and linked as the shared cases say', () => {
  for (const [type, typed, stored, href = stored] of CASES)
    assert.deepEqual([readAddress(type, typed) ?? null, addressHref(type, typed) ?? null], [stored, href], typed);
});

test('whatever is accepted is accepted again as it is, and leads to no script', () => {
  const pieces = [
    'javascript',
    'https',
    'mailto',
    'tel',
    ':',
    '/',
    '//',
    '\\',
    '\t',
    ' ',
    'a.bc',
    '@',
    '?',
    '#',
    '123',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((some) => some.join(''));
  const holds = (type, text) => {
    const stored = readAddress(type, text);
    if (stored === undefined) return;
    assert.equal(readAddress(type, stored), stored);
    assert.match(new URL(addressHref(type, stored), 'https://site.test/').protocol, /^(https?|mailto|tel):$/);
  };
  fc.assert(fc.property(fc.constantFrom(...ADDRESS_TYPES), texts, holds), { seed: 28, numRuns: 5000 });
});

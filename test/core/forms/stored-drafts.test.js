import assert from 'node:assert/strict';
import { test } from 'node:test';
import { draftKey, StoredDrafts } from '../../../src/core/forms/stored-drafts.js';

const DAY = 86_400_000;
const draft = (age, version = 1) => JSON.stringify({ version, time: Date.now() - age, edits: { a: 1 }, base: {} });

function storageOf(items) {
  const methods = { getItem: (key) => items[key] ?? null, removeItem: (key) => delete items[key] };
  return Object.setPrototypeOf(items, methods);
}

test('keys cannot be confused, and do not tell an id from its text', () => {
  assert.notEqual(draftKey({ source: 'a', site: '1","2' }), draftKey({ source: 'a', site: 1, user: 2 }));
  assert.notEqual(draftKey({ source: 'a', id: 'null' }), draftKey({ source: 'a' }));
  assert.equal(draftKey({ source: 'a', id: 1 }), draftKey({ source: 'a', id: '1' }));
});

test("drafts expire after a week, and a later version's is left alone", () => {
  const items = storageOf({
    'pipit-draft:fresh': draft(6 * DAY),
    'pipit-draft:old': draft(8 * DAY),
    'pipit-draft:damaged': '{"version":',
    'pipit-draft:later': draft(0, 2),
    other: 'not ours',
  });
  const drafts = new StoredDrafts(() => items);
  assert.deepEqual(
    Object.keys(items).filter((key) => drafts.read(key)),
    ['pipit-draft:fresh'],
  );
  drafts.sweep();
  assert.deepEqual(Object.keys(items), ['pipit-draft:fresh', 'pipit-draft:later', 'other']);
});

test('blocked storage holds nothing, and throws nothing', () => {
  const drafts = new StoredDrafts(() => assert.fail('Blocked'));
  drafts.write('key', { edits: { a: 1 }, base: {} });
  drafts.sweep();
  drafts.remove('key');
  assert.equal(drafts.read('key'), undefined);
});

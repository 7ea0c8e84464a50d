import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { po } from 'gettext-parser';

const PACKAGE = 'integrations/django/pipit';
const TAGS = readdirSync(join(PACKAGE, 'locale'));

/** Each `_("…")` in the package. A long one is written as several strings. */
const messages = readdirSync(PACKAGE, { recursive: true })
  .filter((name) => name.endsWith('.py'))
  .flatMap((name) => [...readFileSync(join(PACKAGE, name), 'utf8').matchAll(/\b_\(((?:\s*"[^"]*")+)\s*\)/g)])
  .map(([, strings]) => strings.trim().slice(1, -1).replace(/"\s*"/g, ''));

const placeholders = (text) => (text.match(/%\(\w+\)s/g) ?? []).sort();

test('the Python package has the languages of the elements', () => {
  const own = readdirSync('src/locales').flatMap((name) => /^([a-z]{2}(-\w+)?)\.ts$/.exec(name)?.[1] ?? []);
  const asDjango = (tag) => (tag === 'zh' ? 'zh_Hans' : tag.replace('-', '_'));
  assert.deepEqual(TAGS.toSorted(), own.map(asDjango).sort());
});

for (const tag of TAGS) {
  test(`${tag} has exactly the package’s messages, each with its placeholders`, () => {
    const { translations } = po.parse(readFileSync(join(PACKAGE, 'locale', tag, 'LC_MESSAGES/django.po')));
    const entries = Object.values(translations['']).filter(({ msgid }) => msgid);
    assert.deepEqual(entries.map(({ msgid }) => msgid).sort(), [...new Set(messages)].sort());
    for (const { msgid, msgstr } of entries) {
      assert.ok(msgstr[0], msgid);
      assert.deepEqual(placeholders(msgstr[0]), placeholders(msgid), msgid);
    }
  });
}

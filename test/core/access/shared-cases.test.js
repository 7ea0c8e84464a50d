import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { decide } from '../../../src/core/access/index.ts';

test('the cases that the Python package shares are decided as they say', (t) => {
  t.mock.method(console, 'warn', () => {});
  const shared = JSON.parse(readFileSync('integrations/django/tests/rule-cases.json', 'utf8'));
  for (const one of shared.cases) {
    const { allowed, cause = null } = decide({ ...shared.context, ...one.context }, one.rule, one.target);
    assert.deepEqual([allowed, cause], [!one.cause, one.cause], JSON.stringify(one));
  }
});

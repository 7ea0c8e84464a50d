/** Random rules, contexts and records, some of them malformed, are decided in both languages. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import { decide } from '../../src/core/access/index.ts';
import { installWheel } from './support/installed-wheel.js';

const DECIDE_ALL = `
import dataclasses, json, logging, sys
from pipit.access.decision import decide_in
logging.disable()
print(json.dumps([dataclasses.asdict(decide_in(*case)) for case in json.load(sys.stdin)]))`;

const junk = fc.constantFrom(null, '', ' ,', '\ufeff', 0, 1.5, true, [], [''], {}, { id: null }, 'constructor');
const mostly = (usual) => fc.oneof({ weight: 80, arbitrary: usual }, junk);
const some = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const few = (one, minLength = 0) => mostly(fc.array(one, { minLength, maxLength: 3 }));
const byKey = (key, value) => mostly(fc.dictionary(key.map(String), value, { maxKeys: 3, noNullPrototype: true }));
const oneOf = (...values) => fc.constantFrom(...values);

const [id, flag] = [oneOf(1, 2, '1', '2', 'é b'), mostly(fc.boolean())];
const [group, permission] = [oneOf('Admins', 'Web team', 'a,b'), oneOf('add', 'change', 'publish')];
const [feature, role, action] = [oneOf('maps', 'beta'), oneOf('owner', 'editor'), oneOf('view', 'edit', 'lock')];
const names = (one, sign) =>
  fc.oneof(
    few(one, 1),
    fc.array(one, { minLength: 1, maxLength: 2 }).map((all) => all.join(sign)),
  );

const { rule, target } = fc.letrec((tie) => {
  const leaves = {
    permission: names(permission, ' \t'),
    groups: names(group, ', '),
    superuser: flag,
    feature: mostly(feature),
    action: mostly(action),
    stage: mostly(oneOf('create', 'edit')),
  };
  const single = (shape) => fc.oneof(...Object.entries(shape).map(([key, value]) => fc.record({ [key]: value })));
  const nested = single({ all: few(tie('rule'), 1), any: few(tie('rule'), 1), not: mostly(tie('rule')) });
  const record = {
    id: mostly(id),
    owner: mostly(fc.oneof(id, fc.record({ id }))),
    members: byKey(id, fc.oneof(role, few(role))),
    grants: byKey(role, few(action)),
  };
  const site = fc.oneof(id, few(id), oneOf('/sites/1/', 'https://a.test/sites/%C3%A9%20b.json', { id: 2 }));
  return {
    rule: fc.oneof(
      { maxDepth: 3 },
      single(leaves),
      some(leaves),
      nested,
      fc.tuple(single(leaves), nested).map((parts) => Object.assign({}, ...parts)),
    ),
    target: fc.oneof({ maxDepth: 3 }, some(record), some({ ...record, parent: tie('target'), site, site_id: id })),
  };
});

const features = byKey(feature, flag);
const user = some({
  id: mostly(id),
  superuser: mostly(oneOf(false, false, true)),
  superadmin: flag,
  groups: few(group),
  permissions: few(permission),
  sites: byKey(id, few(group)),
});
const siteWith = (key) =>
  some({ groups: byKey(group, few(permission)), features }).map((site) => ({ id: key, ...site }));
const context = fc
  .tuple(
    fc.record({ user: mostly(user), features }),
    some({ site: mostly(id), sites: mostly(fc.tuple(siteWith(1), siteWith('2'), siteWith('é b'))) }),
    fc.oneof({ weight: 30, arbitrary: fc.constant({}) }, oneOf({ Sites: [] }, { stie: 1 }, { locale: 'de' })),
  )
  .map((parts) => Object.assign({}, ...parts));

test('pipit.access decides as pipit-admin/access does, and gives the same reasons', (t) => {
  t.mock.method(console, 'warn', () => {});
  const input = JSON.stringify(
    fc.sample(fc.tuple(mostly(context), mostly(rule), mostly(target)), { seed: 26, numRuns: 10_000 }),
  );
  const output = execFileSync(installWheel('django-5.2'), ['-c', DECIDE_ALL], { input, maxBuffer: 2 ** 26 });
  const inPython = JSON.parse(output);
  const counts = {};
  JSON.parse(input).forEach((one, at) => {
    const decision = { cause: null, ...decide(...one) };
    assert.deepEqual(inPython[at], { ...decision, needs: decision.needs ?? null }, JSON.stringify(one));
    counts[decision.cause] = (counts[decision.cause] ?? 0) + 1;
  });
  assert.equal(Object.values(counts).filter((count) => count >= 50).length, 10, JSON.stringify(counts));
});

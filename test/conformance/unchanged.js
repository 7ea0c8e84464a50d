/** A save changes what the editor changed, and nothing else in the database. */
import assert from 'node:assert/strict';

/** Every plain value in some JSON, by its path. */
function leavesOf(value, path = '') {
  const inner = value && typeof value === 'object' ? Object.entries(value) : [];
  return inner.length ? inner.flatMap(([key, one]) => leavesOf(one, `${path}/${key}`)) : [[path, value]];
}

/** Runs `work`, and gives what it changed in the database, as `{ '/table/row/column': [before, after] }`. */
export async function changesBy(backend, work) {
  const before = new Map(leavesOf(await backend.everything()));
  await work();
  const after = new Map(leavesOf(await backend.everything()));
  const pairs = [...new Set([...before.keys(), ...after.keys()])].map((path) => [
    path,
    [before.get(path), after.get(path)],
  ]);
  return Object.fromEntries(pairs.filter(([, [was, is]]) => JSON.stringify(was) !== JSON.stringify(is)));
}

/** Asserts that `work` turns one value into another in this many places, and changes nothing else. */
export async function assertChangesOnly(backend, work, [from, to], places = 1) {
  const changes = await changesBy(backend, work);
  const expected = Array.from({ length: places }, () => [from, to]);
  assert.deepEqual(Object.values(changes), expected, `It changed ${JSON.stringify(changes, null, 1)}`);
}

/** Asserts that `work` is refused with an error like this, and that it stores nothing. */
export async function assertRefused(backend, work, error) {
  assert.deepEqual(await changesBy(backend, () => assert.rejects(work, error)), {});
}

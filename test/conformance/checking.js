import assert from 'node:assert/strict';
import { it } from 'node:test';
import { runCommand } from './backend.js';

export function testChecking(backend) {
  it('is named by `pipit-admin check`, which finds no fault but what the server ignores', async () => {
    const { namedAs = backend.dialect, dialectFile, options } = backend;
    const { origin, headers } = backend.server;
    const before = await backend.events();
    const { status, output } = await runCommand(
      ...['check', origin + backend.eventsPath, '--filter', JSON.stringify(backend.filter({ status: 'live' }))],
      ...(dialectFile ? ['--dialect-file', dialectFile] : []),
      ...(options?.params ? ['--options', JSON.stringify(options)] : []),
      ...Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]),
    );
    assert.match(output, new RegExp(`^Dialect: ${namedAs}${dialectFile ? ', as given' : ''}\\.`), output);
    assert.match(output, new RegExp(`<pipit-listing src=".*" dialect="${namedAs}"`));
    assert.match(output, /ok +paging +All 250 rows/, output);
    assert.match(output, /ok +filter/, output);
    assert.equal(status, 0, output);
    assert.ok(Object.values(headers).every((secret) => !output.includes(secret)));
    assert.deepEqual(await backend.events(), before);
  });
}

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { checkSource, query, restSource } from '../../dist/browser/data.js';
import { runCommand, useServer } from '../conformance/backend.js';
import { start } from '../servers/feathers/server.js';
import { runExample } from './support/run-example.js';

const example = /```js\n(import \{ defineDialect[^]*?)```/.exec(readFileSync('docs/dialects.md', 'utf8'))[1];
await runExample(example);

describe('Feathers, which has no built-in dialect', () => {
  const server = useServer(start);
  const url = () => `${server.origin}/events`;
  const events = () => restSource({ url: url(), dialect: 'feathers' });

  it('is reported by `pipit-admin check`, which exits with 1', async () => {
    const { status, output } = await runCommand('check', url());
    assert.match(output, /^No dialect fits/);
    assert.match(output, /source-options='\{"rowsPath":"data","totalPath":"total"/, output);
    assert.equal(status, 1);
  });

  it('is read by that command once it is given the options', async () => {
    const params = { offset: '$skip', limit: '$limit', search: '', order: '' };
    const options = JSON.stringify({ rowsPath: 'data', totalPath: 'total', pagination: 'offset', params });
    const { status, output } = await runCommand('check', url(), '--options', options, '--filter', 'status=live');
    assert.match(output, /ok +paging +All 250 rows/, output);
    assert.equal(status, 0, output);
  });

  it('passes checkSource with the dialect in the docs', async () => {
    const { findings } = await checkSource(events(), { filter: { status: ['live', 'draft'], seats__gte: 100 } });
    assert.deepEqual(
      findings.filter(({ status }) => status !== 'ok').map(({ name, status }) => [name, status]),
      [['search', 'skipped']],
    );
  });

  it('is sorted, paged and written to with that dialect', async () => {
    const source = events();
    const truth = server.stored().events.toSorted((a, b) => b.seats - a.seats);
    assert.deepEqual(await query(source).orderBy('-seats').slice(45, 170).toArray(), truth.slice(45, 170));
    const { id } = await source.create({ title: 'New' });
    await source.update(id, { seats: 3 });
    assert.deepEqual(server.stored().events.at(-1), { id, title: 'New', seats: 3 });
    await source.remove(id);
    await assert.rejects(source.get(id), { kind: 'not-found', detail: /No record found/ });
    await assert.rejects(query(source).filter({ title__icontains: 'a' }).first(), /Feathers has no "icontains"/);
  });
});

describe('`pipit-admin`', () => {
  it('exits with 2 and its usage when it is not understood', async () => {
    for (const args of [
      [],
      ['check'],
      ['check', 'example'],
      ['check', 'http://127.0.0.1/', '--dialect', 'x'],
      ['check', 'http://127.0.0.1/', '--options', '{'],
      ['--colour'],
    ]) {
      const { status, output } = await runCommand(...args);
      assert.deepEqual([status, output.includes('Usage: pipit-admin check')], [2, true], output);
    }
    assert.equal((await runCommand('--help')).status, 0);
  });
});

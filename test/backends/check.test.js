import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { serve } from '../../scripts/serve.js';
import { runCommand } from '../conformance/backend.js';
import { json, numbered } from '../support/fake-api.js';

const ROWS = numbered(45).map(({ id, name }) => ({ ownerId: id % 3, ID: id, name }));

describe('`pipit-admin check`, on an API with ways of its own', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pipit-check-'));
  let server;
  before(async () => {
    const handle = ({ pathname, searchParams }) => {
      const [id, page] = [pathname.split('/')[2], Number(searchParams.get('page'))];
      if (id) return json(ROWS[id - 1]);
      return json({ page, totalPages: 3, itemCount: 20, totalItems: 45, items: ROWS.slice(page * 20, page * 20 + 20) });
    };
    server = await serve({ folders: {}, handle });
  });
  after(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });

  const check = (...args) => runCommand('check', `${server.origin}/rows`, ...args);

  function withFile(name, code, ...args) {
    writeFileSync(join(folder, name), code);
    return check('--dialect-file', join(folder, name), ...args);
  }

  const DIALECT = `{ idField: 'ID', pagination: 'page', firstPage: 0, rowsPath: 'items', totalPath: 'totalItems',
    params: { search: '', order: '' } }`;

  it('finds the id, the total and the first page, and does not pass what is ignored', async () => {
    const { status, output } = await check();
    for (const found of [
      /id-field="ID"/,
      /"totalPath":"totalItems"/,
      /"firstPage":0/,
      /All 45 rows/,
      /ignored +search/,
    ]) {
      assert.match(output, found);
    }
    assert.equal(status, 1);
  });

  it('loads a dialect that a file exports or defines, wherever Pipit is imported from', async () => {
    const defining = (from) => `import { defineDialect } from '${from}'; defineDialect('ours', ${DIALECT});`;
    const files = [
      ['exported.mjs', `export default ${DIALECT}`, 'yours'],
      ['package.js', defining('pipit-admin/data'), 'ours'],
      ['page.mjs', defining('/static/pipit/data.js'), 'ours'],
    ];
    for (const [file, code, name] of files) {
      const { status, output } = await withFile(file, code);
      assert.match(output, new RegExp(`^Dialect: ${name}, as given[^]*All 45 rows`));
      assert.equal(status, 0, output);
    }
  });

  it('says what is wrong with such a file', async () => {
    const two = `import { defineDialect } from 'pipit-admin'; defineDialect('a', {}); defineDialect('b', ${DIALECT});`;
    const outcomes = [
      [await check('--dialect-file', join(folder, 'absent.js')), /Could not load .*absent\.js/],
      [await withFile('empty.mjs', ''), /must call defineDialect, or export/],
      [await withFile('two.mjs', two), /Say with --dialect which to try: a, b/],
    ];
    for (const [{ status, output }, message] of outcomes)
      assert.deepEqual([status, message.test(output)], [2, true], output);
    assert.equal((await withFile('two.mjs', two, '--dialect', 'b')).status, 0);
  });
});

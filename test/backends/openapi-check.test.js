/** `check --schema` on a mock that does not do what its document says. */
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { serve } from '../../scripts/serve.js';
import { runCommand } from '../conformance/backend.js';
import { fakeApi, json, numbered } from '../support/fake-api.js';
import { crud, documentOf, integer, key, object, text } from '../support/openapi.js';

const row = object(
  { id: key, name: text, seats: text, note: text, kind: { enum: ['a'] }, gone: text },
  { required: ['gone'] },
);
const document = documentOf(crud('rows', row, { query: { kind: text, id__gte: integer } }));
const rows = numbered(9, (id) => ({ seats: id, note: null, kind: id % 2 ? 'a' : 'b', 'extra\u001b': 1 }));
const api = fakeApi({ rows }, { ignore: ['kind'] });

const server = await serve({
  folders: {},
  handle(url, init) {
    if (url.pathname === '/openapi.yaml') return new Response('openapi: 3.1.0');
    return url.pathname === '/openapi.json' ? json(document) : api.fetch(url, init);
  },
});
after(() => server.close());

describe('pipit-admin check --schema', () => {
  it('says where the API disagrees with its document, and writes nothing', async () => {
    const { status, output } = await runCommand('check', `${server.origin}/api/rows/`, '--schema', '/openapi.json');
    const [, section] = /disagrees with its schema:\n([^]*?)\n\n/.exec(output);
    assert.deepEqual(
      section.split('\n').map((line) => line.trim()),
      [
        '"seats" is 1, but of the type string in the schema.',
        '"note" is null, but not nullable in the schema.',
        '"kind" is "b", which is not among its choices.',
        '"gone" is required in the schema, but missing.',
        '"extra " is in the rows, but not in the schema.',
        'The filter kind=a gave rows that it should leave out.',
      ],
    );
    assert.deepEqual([status, api.writes()], [1, []]);
  });

  it('names what is wrong with the document, or with the command', async () => {
    const check = (...args) => runCommand('check', ...args).then(({ status, output }) => `${status} ${output}`);
    assert.match(await check('--schema', `${server.origin}/openapi.yaml`), /^1 [^]*It is YAML/);
    assert.match(await check(`${server.origin}/api/cows/`, '--schema', '/openapi.json'), /^1 [^]*no path for/);
    assert.match(await check('--schema', 'openapi.json'), /^2 The URL must start with http/);
  });
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { json } from '../../support/fake-api.js';
import { answered } from './setup.js';

async function refused(body, sent = {}, { dialect, headers } = {}) {
  const { source } = answered(() => json(body, { status: 422, headers }), { dialect });
  const { detail, fieldErrors } = await source.create(sent).then(assert.fail, (error) => error);
  return [detail, fieldErrors];
}

const at = (...loc) => ({ detail: [{ loc, msg: 'Bad.' }] });

test('a Pydantic location is read with or without a place and an argument before it', async () => {
  const sent = { title: 'A', venue: { title: '' }, body: [{ value: '' }] };
  const cases = [
    [at('body', 'venue', 'title'), 'venue.title', 'fastapi'],
    [at('body', 'payload', 'venue', 'title'), 'venue.title', 'ninja'],
    [at('venue', 'title'), 'venue.title'],
    [at('body', 'body', 0, 'value'), 'body.0.value', 'fastapi'],
    [at('body', 0, 'value'), 'body.0.value'],
  ];
  for (const [body, path, own] of cases) {
    for (const dialect of [undefined, own])
      assert.deepEqual(await refused(body, sent, { dialect }), ['', { [path]: ['Bad.'] }]);
  }
});

test('problem details give a summary and the pointed fields', async () => {
  const problem = { type: 'https://example.net/validation', title: 'Not valid.' };
  const errors = [
    { detail: 'Too low.', pointer: '#/age' },
    { detail: 'No.', pointer: '#/a~1b/0/title' },
  ];
  assert.deepEqual(await refused({ ...problem, errors }), [
    'Not valid.',
    { age: ['Too low.'], 'a/b.0.title': ['No.'] },
  ]);
  assert.deepEqual(await refused({ ...problem, 'invalid-params': [{ name: 'type', reason: 'No.' }] }), [
    'Not valid.',
    { type: ['No.'] },
  ]);
  const headers = { 'content-type': 'application/problem+json' };
  assert.deepEqual(await refused({ title: 'Closed.', detail: 'Until May.' }, {}, { headers }), [
    'Closed. Until May.',
    {},
  ]);
});

for (const name of [
  'errors',
  'error',
  'detail',
  'message',
  'title',
  'type',
  'status',
  'base',
  'loc',
  'data',
  'constructor',
]) {
  test(`a field called ${name} keeps its error, and hides no other`, async () => {
    const fieldErrors = { [name]: ['Bad.'], other: ['Also bad.'] };
    const sent = { [name]: 1, other: 1 };
    for (const dialect of ['drf', 'rails'])
      assert.deepEqual(await refused(fieldErrors, sent, { dialect }), ['', fieldErrors]);
    assert.deepEqual(await refused({ message: 'Invalid.', errors: fieldErrors }, sent, { dialect: 'laravel' }), [
      'Invalid.',
      fieldErrors,
    ]);
    const inRow = await refused({ rows: [{}, { [name]: ['Bad.'] }] }, { rows: [{}, { [name]: 1 }] });
    assert.deepEqual(inRow, ['', { [`rows.1.${name}`]: ['Bad.'] }]);
  });
}

test('a remark does not hide the fields beside it, and codes and traces are not fields', async () => {
  const body = { detail: 'Check it.', code: 'invalid', trace: [{ file: 'a.php' }], name: ['Taken.'] };
  assert.deepEqual(await refused(body), ['Check it.', { name: ['Taken.'] }]);
});

test('a body in another shape than the dialect’s is still read', async () => {
  for (const dialect of ['fastapi', 'ninja', 'strapi', 'payload', 'wordpress']) {
    assert.deepEqual(await refused({ detail: 'No.' }, {}, { dialect }), ['No.', {}], dialect);
  }
});

test('Directus 11 names an error’s list, and its row is found among those sent', async () => {
  const fieldsOf = async (path) => {
    const body = { errors: [{ message: 'Empty.', extensions: { field: 'title', type: 'required', path } }] };
    const { source } = answered(({ method }) => json(body, { status: method === 'GET' ? 403 : 400 }), {
      dialect: 'directus',
      url: '/items/rows',
    });
    const values = { title: '', notes: [{ title: '' }], talks: [{ title: 'a' }, { title: '' }] };
    return Object.keys((await source.update(1, values).catch((error) => error)).fieldErrors);
  };
  assert.deepEqual(
    [await fieldsOf([]), await fieldsOf(['talks']), await fieldsOf(['venue'])],
    [['title'], ['talks.1.title'], ['venue.title']],
  );
});

test('an error that Directus could mean for several rows stays with their list', async () => {
  const body = { errors: [{ message: 'Too long.', extensions: { field: 'title', type: 'regex' } }] };
  const { source } = answered(({ method }) => json(body, { status: method === 'GET' ? 403 : 400 }), {
    dialect: 'directus',
    url: '/items/rows',
  });
  await assert.rejects(source.update(1, { talks: [{ title: 'a' }, { title: 'b' }] }), {
    fieldErrors: { talks: ['Too long.'] },
  });
  await assert.rejects(source.update(1, { title: 'c', talks: [{ title: 'a' }] }), {
    detail: 'Too long.',
    fieldErrors: {},
  });
});

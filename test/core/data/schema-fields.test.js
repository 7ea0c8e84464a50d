import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { restSource, scopeToSite } from '../../../src/core/data/index.ts';
import { mistakeIn } from '../../../src/core/forms/field-specs.ts';
import { fakeApi, json } from '../../support/fake-api.js';
import { arrayOf, crud, documentOf, integer, key, object, operation, ref, text } from '../../support/openapi.js';

const PERSON = object({ id: key, first_name: text, last_name: text });
const people = crud('people', ref('Person'));
const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });

const sourceOf = (paths, schemas, options) =>
  restSource({ url: '/api/events/', schema: documentOf(paths, { Person: PERSON, ...schemas }), ...options });

/** The fields of a form, by name. */
async function fieldsOf(source, id) {
  return Object.fromEntries((await source.describe(id)).map(({ name, ...spec }) => [name, spec]));
}

const fieldOf = async (schema, schemas) =>
  (await fieldsOf(sourceOf(crud('events', object({ id: key, it: schema })), schemas))).it;

describe('a form’s fields, from a schema', () => {
  const CASES = [
    [
      { type: 'integer', minimum: 0, exclusiveMinimum: true, maximum: 2 ** 63 },
      { type: 'integer', min: 1 },
    ],
    [
      { type: ['integer', 'null'], exclusiveMaximum: 10 },
      { type: 'integer', max: 9, nullable: true },
    ],
    [
      { type: 'string', format: 'date-time', nullable: true },
      { type: 'datetime', nullable: true },
    ],
    [{ anyOf: [{ type: 'number', minimum: 0 }, text, { type: 'null' }] }, { type: 'decimal', min: 0, nullable: true }],
    [
      { type: 'boolean', default: true },
      { type: 'boolean', default: true },
    ],
    [
      { allOf: [ref('Short')], description: '<b>Help</b>' },
      { type: 'text', maxLength: 9, help: '<b>Help</b>' },
    ],
    [
      { oneOf: [{ const: 1, title: 'One' }, { const: 2 }] },
      {
        type: 'choice',
        options: [
          { value: 1, label: 'One' },
          { value: 2, label: '2' },
        ],
      },
    ],
    [arrayOf({ enum: ['in_review'] }), { type: 'multi-choice', options: [{ value: 'in_review', label: 'In review' }] }],
    [{ oneOf: [object({ a: text }), object({ b: text })] }, { type: 'json' }],
    [{ $ref: 'other.json#/Thing' }, { type: 'json' }],
    [ref('Loop'), { type: 'json' }],
    [{ type: 'string', contentMediaType: 'application/octet-stream' }, { type: 'file' }],
  ];
  const schemas = {
    Short: { ...text, maxLength: 9, title: 'A class', description: 'Its docstring' },
    Loop: { allOf: [ref('Loop')] },
  };
  for (const [schema, expected] of CASES) {
    it(JSON.stringify(schema), async () =>
      assert.deepEqual(await fieldOf(schema, schemas), { label: 'It', ...expected }),
    );
  }

  it('ends where an object holds itself, and where many hold one another', async () => {
    const Node = object({ name: text, children: arrayOf(ref('Node')) });
    assert.deepEqual(
      (await fieldOf(ref('Node'), { Node })).fields.map(({ type }) => type),
      ['text', 'json'],
    );
    const names = Array.from({ length: 60 }, (_, at) => `M${at}`);
    const web = Object.fromEntries(
      names.map((name) => [name, object(Object.fromEntries(names.map((one) => [one, ref(one)])))]),
    );
    assert.ok(JSON.stringify(await fieldOf(ref('M0'), web)).length < 50_000);
  });

  it('sends what must be sent but may be empty, and demands nothing of an optional object', async () => {
    const place = object({ street: text }, { required: ['street'] });
    const properties = { id: key, open: { type: 'boolean' }, ends: orNull(text), tags: arrayOf(text), place };
    const fields = await fieldsOf(
      sourceOf(crud('events', object(properties, { required: ['id', 'open', 'ends', 'tags'] }))),
    );
    assert.deepEqual(Object.keys(fields), ['open', 'ends', 'tags', 'place']);
    assert.deepEqual([fields.open.default, fields.ends.default, fields.tags.default], [false, null, []]);
    assert.doesNotMatch(JSON.stringify(fields), /required/);
  });

  it('takes what is nullable and required from the create, where the update says less', async () => {
    const whole = { title: text, seats: integer, ends: orNull(text) };
    const create = object({ ...whole, code: text, password: text }, { required: ['title', 'seats', 'password'] });
    const update = object({
      title: orNull(text),
      seats: orNull(integer),
      ends: orNull(text),
      password: orNull(text),
      reason: text,
    });
    const source = sourceOf(
      crud('events', object({ id: integer, ...whole, code: text, made: text }), { create, update }),
    );
    const marks = async (id) =>
      (await source.describe(id)).map((spec) =>
        [spec.name, ...['required', 'nullable', 'readonly'].filter((mark) => spec[mark])].join(' '),
      );
    assert.deepEqual(await marks(), ['title required', 'seats required', 'ends nullable', 'code', 'password required']);
    assert.deepEqual(await marks(1), [
      'title required',
      'seats required',
      'ends nullable',
      'code readonly',
      'password',
      'reason',
    ]);
  });

  it('gives valid fields, or a clear error, for any schema at all', async () => {
    const { schema } = fc.letrec((tie) => ({
      schema: fc.record(
        {
          type: fc.constantFrom('string', 'integer', 'array', 'object', 'null', ['string', 'null'], 7),
          $ref: fc.constantFrom('#/components/schemas/A', '#/components/schemas/Person', '#/', '#/%', 'x'),
          enum: fc.oneof(fc.array(fc.jsonValue({ maxDepth: 1 }), { maxLength: 3 }), fc.constant('x')),
          title: fc.jsonValue({ maxDepth: 1 }),
          description: fc.jsonValue({ maxDepth: 1 }),
          required: fc.constantFrom(['a', 'a_id'], true),
          items: tie('inner'),
          anyOf: fc.array(tie('inner'), { maxLength: 2 }),
          allOf: fc.array(tie('inner'), { maxLength: 2 }),
          properties: fc.dictionary(
            fc.constantFrom('a', 'a_id', 'id', '__proto__', 'x.y', 'constructor'),
            tie('inner'),
            { maxKeys: 3 },
          ),
        },
        { requiredKeys: [] },
      ),
      inner: fc.oneof({ maxDepth: 2 }, fc.constantFrom(text, true, null), tie('schema')),
    }));
    const property = fc.asyncProperty(schema, schema, async (A, create) => {
      const source = sourceOf({ ...people, ...crud('events', ref('A'), { create }) }, { A });
      const fields = await source.describe().catch((error) => assert.equal(error.kind, 'format', error.stack));
      assert.equal(mistakeIn(fields ?? []), undefined);
    });
    await fc.assert(property, { seed: 27, numRuns: 300 });
  });
});

describe('a relation’s target', () => {
  const events = (host) => crud('events', object({ id: key, host }), { create: object({ host_id: integer }) });
  const hostOf = async (...given) => Object.values(await fieldsOf(sourceOf(...given)))[0];

  it('is the one list that gives its schema, with that list’s key and title', async () => {
    const { type, attributes } = await hostOf({ ...people, ...events(ref('Person')) });
    assert.deepEqual(
      [type, attributes.src, attributes['title-field']],
      ['chooser', '/api/people/', '{first_name} {last_name}'],
    );
  });

  it('is titled by a field that every record has', async () => {
    const Person = object({ id: key, full_name: orNull(text), email: text });
    assert.equal(
      (await hostOf({ ...people, ...events(ref('Person')) }, { Person })).attributes['title-field'],
      'email',
    );
  });

  const DOUBTS = {
    'only its name suggests a list': [{ ...crud('hosts', PERSON), ...events(integer) }],
    'two lists give its schema': [
      {
        ...people,
        '/api/v2/people/': people['/api/people/'],
        '/api/v2/people/{id}/': people['/api/people/{id}/'],
        ...events(ref('Person')),
      },
    ],
    'its schema is one that any model could use': [
      { ...crud('tags', ref('Named')), ...events(ref('Named')) },
      { Named: object({ id: key, name: text }) },
    ],
    'the list’s URLs take another key': [
      { ...crud('people', ref('Person'), { by: 'last_name' }), ...events(ref('Person')) },
    ],
  };
  for (const [doubt, given] of Object.entries(DOUBTS)) {
    it(`is not guessed where ${doubt}`, async () => assert.equal((await hostOf(...given)).type, 'integer'));
  }

  it('is what relations names, by either name, in the document or outside it', async () => {
    for (const relations of [{ host: '/api/people/' }, { host_id: '/other/staff/' }]) {
      const { attributes } = await hostOf({ ...people, ...events(integer) }, {}, { relations });
      assert.equal(attributes.src, Object.values(relations)[0]);
    }
  });

  it('is handed the source’s own headers only on the same origin', async () => {
    const headersFor = async (host) => {
      const { attributes } = await hostOf(
        { ...people, ...events(integer) },
        {},
        { relations: { host }, headers: { a: 'secret' } },
      );
      return attributes['source-options']?.headers;
    };
    assert.deepEqual(
      [await headersFor('/api/people/'), await headersFor('https://else.test/api/people/')],
      [{ a: 'secret' }, undefined],
    );
  });

  it('is refused, with a warning, if the field holds another key than the list’s URLs', async (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    const paths = { ...crud('people', ref('Person'), { by: 'last_name' }), ...events(integer) };
    assert.equal((await hostOf(paths, {}, { relations: { host: '/api/people/' } })).type, 'integer');
    assert.match(warn.mock.calls[0].arguments[0], /"host" stays an id.*"last_name"/);
  });
});

describe('a write, by a schema', () => {
  const talk = (speaker) => object({ title: text, ...speaker }, { additionalProperties: false });
  const record = object({
    id: key,
    title: text,
    made: text,
    speakers: arrayOf(ref('Person')),
    talks: arrayOf(talk({ speaker: ref('Person') })),
  });
  const create = object({ title: text, speaker_ids: arrayOf(integer), talks: arrayOf(talk({ speaker_id: integer })) });
  const stored = {
    id: 1,
    title: 'Old',
    made: 'then',
    speakers: [{ id: 4 }],
    talks: [{ id: 9, title: 'A', speaker: { id: 5 } }],
  };
  function setUp(options) {
    const api = fakeApi({ events: [stored] });
    const source = sourceOf(crud('events', record, { create, ...options }), {}, { fetch: api.fetch });
    return { api, source, sent: () => api.writes().at(-1).body };
  }

  it('takes either name, and gives a record both', async () => {
    const { source, sent } = setUp();
    assert.deepEqual((await source.get(1)).speaker_ids, [4]);
    await source.update(1, { speakers: [{ id: 6 }, 7] });
    assert.deepEqual(sent(), { speaker_ids: [6, 7] });
  });

  it('refuses two values for one field', async () => {
    const { api, source } = setUp();
    await assert.rejects(
      source.update(1, { ...(await source.get(1)), speakers: [] }),
      /Nothing was saved.*same field as speakers/,
    );
    assert.deepEqual(api.writes(), []);
  });

  it('sends a PUT the whole record as it goes in', async () => {
    const { api, source, sent } = setUp({ method: 'put' });
    await source.update(1, { title: 'New' });
    assert.equal(api.writes()[0].method, 'PUT');
    assert.deepEqual(sent(), { title: 'New', speaker_ids: [4], talks: [{ title: 'A', speaker_id: 5 }] });
  });

  it('gives a refusal under the name that the caller used', async () => {
    const { api, source } = setUp();
    api.config.validate = () => ({ speaker_ids: ['Too many.'] });
    await assert.rejects(source.update(1, { speakers: [1] }), { fieldErrors: { speakers: ['Too many.'] } });
  });

  it('names a new record’s site as the API takes it, or not at all where that is forbidden', async () => {
    for (const [site, expected] of [
      [{ site_id: integer }, { site_id: 2 }],
      [{}, {}],
    ]) {
      const { source, sent } = setUp({ create: object({ title: text, ...site }, { additionalProperties: false }) });
      await scopeToSite(source, { site: 2 }).create({ title: 'New' });
      assert.deepEqual(sent(), { title: 'New', ...expected });
    }
  });

  it('sends a form to an operation that takes no JSON', async () => {
    const requests = [];
    const fetch = async (url, init) => requests.push(init) && json({ id: 1, title: 'New', photo: 'a.txt' });
    const form = object({ title: text, photo: { type: 'string', format: 'binary' } });
    const paths = {
      '/api/events/': { post: operation(object({ id: key, title: text, photo: text }), form, 'multipart/form-data') },
    };
    const source = sourceOf(paths, {}, { fetch });
    await source.create({ title: 'New' });
    await source.create({ title: 'New', photo: new File(['a'], 'a.txt') });
    assert.deepEqual(
      requests.map(({ body }) => [...body.keys()]),
      [['title'], ['title', 'photo']],
    );
  });

  it('wraps and unwraps a record that travels under "data"', async () => {
    const bodies = [];
    const fetch = async (url, { body }) => bodies.push(body) && json({ data: { id: 1, title: 'New' } });
    const wrapped = object({ data: object({ id: key, title: text }) });
    const source = sourceOf({ '/api/events/': { post: operation(wrapped, wrapped) } }, {}, { fetch });
    assert.deepEqual(await source.create({ title: 'New' }), { id: 1, title: 'New' });
    assert.deepEqual([bodies, Object.keys(await fieldsOf(source))], [['{"data":{"title":"New"}}'], ['title']]);
  });
});

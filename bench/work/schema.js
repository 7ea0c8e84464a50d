import { restSource } from '../../dist/browser/data.js';

const MODELS = 500;

const ref = (at) => ({ $ref: `#/components/schemas/Model${at % MODELS}Public` });
const content = (schema) => ({ content: { 'application/json': { schema } } });

function modelAt(at) {
  const field = (index) => [
    `field_${index}`,
    {
      anyOf: [{ type: 'string', maxLength: 200 }, { type: 'null' }],
      title: `Field ${index}`,
      description: 'What this holds. '.repeat(4),
    },
  ];
  const plain = Object.fromEntries(Array.from({ length: 25 }, (_, index) => field(index)));
  const operation = (reply, body) => ({ responses: { 200: content(reply) }, requestBody: body && content(body) });
  const input = { $ref: `#/components/schemas/Model${at}In` };
  const parameters = ['skip', 'limit', 'field_1', 'field_2'].map((name) => ({ name, in: 'query', schema: {} }));
  return {
    paths: {
      [`/api/model${at}s/`]: {
        get: { ...operation({ type: 'array', items: ref(at) }), parameters },
        post: operation(ref(at), input),
      },
      [`/api/model${at}s/{id}`]: { get: operation(ref(at)), patch: operation(ref(at), input), delete: operation({}) },
    },
    schemas: {
      [`Model${at}Public`]: {
        properties: { id: { type: 'integer' }, ...plain, parent: ref(at + 1), owner: ref(at + 2) },
      },
      [`Model${at}In`]: { properties: { ...plain, parent_id: { type: 'integer' }, owner_id: { type: 'integer' } } },
    },
  };
}

/** As a network hands them over. */
const inPieces = (bytes, size = 256 * 1024) =>
  new ReadableStream({
    start(stream) {
      for (let at = 0; at < bytes.length; at += size) stream.enqueue(bytes.subarray(at, at + size));
      stream.close();
    },
  });

/** Each round has the document at another URL, so nothing is kept from the last. The code is loaded beforehand. */
export async function readDocument(count) {
  const models = Array.from({ length: MODELS }, (_, at) => modelAt(at));
  const [paths, schemas] = ['paths', 'schemas'].map((part) => Object.assign({}, ...models.map((model) => model[part])));
  const text = JSON.stringify({ openapi: '3.1.0', paths, components: { schemas } });
  const bytes = new TextEncoder().encode(text);
  await restSource({ url: '/api/model0s/', schema: JSON.parse(text) }).describe();
  const rounds = [];
  for (let round = 0; round < count; round++) {
    const start = performance.now();
    const fields = await restSource({
      url: '/api/model250s/',
      schema: `/${round}.json`,
      fetch: async () => new Response(inPieces(bytes)),
    }).describe();
    const read = performance.now();
    if (fields.filter(({ type }) => type === 'chooser').length !== 2) throw new Error('The relations were not found.');
    JSON.parse(text);
    rounds.push([read - start, performance.now() - read]);
  }
  return { size: bytes.length, paths: Object.keys(paths).length, rounds };
}

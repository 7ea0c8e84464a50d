/** Short ways to write an OpenAPI document, for the cases that the real generators' tests do not reach. */

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties, more) => ({ type: 'object', properties, ...more });
export const arrayOf = (items) => ({ type: 'array', items });
export const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
export const key = { type: 'integer', readOnly: true };

const content = (schema, type = 'application/json') => ({ content: { [type]: { schema } } });

export const operation = (reply, body, type) => ({
  responses: { 200: content(reply) },
  requestBody: body && content(body, type),
});

/** `query` has a schema by name, or `{schema, …}` with other keys of a parameter. */
export function listOperation(reply, query) {
  const parameters = Object.entries(query).map(([name, one]) => ({
    name,
    in: 'query',
    ...(one.schema ? one : { schema: one }),
  }));
  return { ...operation(reply), parameters };
}

/** The paths of a list that pages as `fakeApi` does. */
export function crud(name, record, { create = record, update = create, query = {}, method = 'patch', by = 'id' } = {}) {
  const page = object({ count: integer, next: text, results: arrayOf(record) });
  return {
    [`/api/${name}/`]: {
      get: listOperation(page, { page: integer, page_size: integer, ...query }),
      post: create ? operation(record, create) : undefined,
    },
    [`/api/${name}/{${by}}/`]: {
      get: operation(record),
      [method]: update ? operation(record, update) : undefined,
      delete: create ? operation({}) : undefined,
    },
  };
}

export const documentOf = (paths, schemas = {}, more = {}) => ({
  openapi: '3.1.0',
  paths,
  components: { schemas },
  ...more,
});

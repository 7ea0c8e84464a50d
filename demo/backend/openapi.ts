/** Writes the API's OpenAPI document from its fields, in the manner of drf-spectacular. */
import type { Row } from 'pipit-admin/data';
import type { Resource } from './resource.ts';
import { describeFields } from './serializer.ts';

/** A field's entry in an OPTIONS reply. */
interface Described {
  type: string;
  required: boolean;
  /** What its own type cannot tell. */
  schema?: Row;
  max_length?: number;
  min_value?: number;
  max_value?: number;
  choices?: { value: string; display_name: string }[];
  children?: Record<string, Described>;
  child?: Described;
}

const PLAIN: Record<string, Row> = {
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date' },
  decimal: { type: 'string', format: 'decimal' },
  email: { type: 'string', format: 'email' },
  'image upload': { type: 'string', format: 'binary' },
  slug: { type: 'string', pattern: '^[-a-zA-Z0-9_]+$' },
  time: { type: 'string', format: 'time' },
  url: { type: 'string', format: 'uri' },
};

function schemaOf(field: Described): Row {
  const { type, choices, children, child, required } = field;
  if (children) return objectOf(children);
  if (child) return { type: 'array', items: schemaOf(child) };
  if (choices) {
    const description = choices.map(({ value, display_name: label }) => `* \`${value}\` - ${label}`).join('\n');
    const one = { type: 'string', enum: choices.map(({ value }) => value), description };
    return type === 'choice' ? one : { type: 'array', items: one };
  }
  const nullable = !required && /date|decimal|integer|field|time/.test(type);
  const limits = { maxLength: field.max_length, minimum: field.min_value, maximum: field.max_value };
  return { nullable, ...limits, ...(field.schema ?? PLAIN[type] ?? { type }) };
}

function objectOf(fields: Record<string, Described>, more?: Row): Row {
  const entries = Object.entries(fields);
  return {
    type: 'object',
    properties: { ...more, ...Object.fromEntries(entries.map(([name, field]) => [name, schemaOf(field)])) },
    required: entries.filter(([, { required }]) => required).map(([name]) => name),
  };
}

const parameter = (name: string, schema: Row): Row => ({ name, in: 'query', schema });

function filtersFor([name, field]: [string, Described]): Row[] {
  const schema = schemaOf(field);
  if (field.type === 'date') return ['gte', 'lte'].map((end) => parameter(`${name}__${end}`, schema));
  if (field.type === 'choice') return [parameter(name, { type: 'array', items: schema })];
  return field.children || field.child || schema.format ? [] : [parameter(name, schema)];
}

const LIST_PARAMETERS = [
  ...['page', 'page_size', 'site'].map((name) => parameter(name, { type: 'integer' })),
  ...['search', 'ordering', 'id__in'].map((name) => parameter(name, { type: 'string' })),
];

function pathsOf(path: string, { name, fields = {}, rules }: Resource): Row {
  const described = describeFields(fields) as Record<string, Described>;
  const json = (schema: Row): Row => ({ content: { 'application/json': { schema } } });
  const record = { $ref: `#/components/schemas/${name}` };
  const page = {
    properties: { count: { type: 'integer' }, next: { type: 'string' }, results: { type: 'array', items: record } },
  };
  const operation = (action: string, reply: Row, more?: Row): Row => ({
    operationId: `${path}_${action}`,
    responses: { 200: json(reply) },
    ...more,
  });
  const parameters = [...LIST_PARAMETERS, ...Object.entries(described).flatMap(filtersFor)];
  return {
    [`/api/${path}/`]: {
      get: operation('list', page, { parameters }),
      post: rules.add && operation('create', record, { requestBody: json(record) }),
    },
    [`/api/${path}/{id}/`]: {
      get: operation('retrieve', record),
      patch: rules.change && operation('partial_update', record, { requestBody: json(record) }),
      delete: rules.delete && operation('destroy', {}),
    },
  };
}

/** Of the resources that have fields. */
export function documentOf(resources: ReadonlyMap<string, Resource>): Row {
  const written = [...resources].filter(([, { fields }]) => fields);
  const own = Object.fromEntries(['id', 'site'].map((name) => [name, { type: 'integer', readOnly: true }]));
  const schemas = written.map(([, { name, fields }]) => [
    name,
    objectOf(describeFields(fields!) as Record<string, Described>, own),
  ]);
  return {
    openapi: '3.0.3',
    info: { title: 'Sample University', version: '1' },
    paths: Object.assign({}, ...written.map(([path, resource]) => pathsOf(path, resource))),
    components: { schemas: Object.fromEntries(schemas) },
  };
}

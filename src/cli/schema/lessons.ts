/** Says in words what a source has learnt from its schema. */
import { listOf } from '../../core/records.js';
import { fieldNamed, namesOf, shapeOf, type ApiField } from '../../core/rest/schema/api-fields.js';
import { FormSpecs } from '../../core/rest/schema/form-specs.js';
import { keyNamedBy } from '../../core/rest/schema/names.js';
import type { SchemaReader } from '../../core/rest/schema/schema-reader.js';
import { holdsObjects, itemOf } from '../../core/rest/schema/shapes.js';
import type { FieldSpec } from '../../core/source/field-spec.js';

type Reader = SchemaReader<unknown>;

export type Lesson = [topic: string, detail: string];

const listed = (items: readonly (string | false | undefined)[]): string => items.filter(Boolean).join(', ') || 'none';

function pagingOf({ connection }: Reader): string {
  const { pagination, params, dialect } = connection.endpoint.settings;
  if (!pagination) return 'not in the schema, so it is found by trial';
  if (pagination === 'none') return 'none: the list comes whole';
  const size = pagination === 'offset' ? params.limit : params.pageSize;
  return listed([
    `by ${params[pagination]}`,
    size && `sized by ${size}`,
    size && !!dialect.maxPageSize && `at most ${dialect.maxPageSize}`,
  ]);
}

function orderOf({ connection, spelling: { orderFields } }: Reader): string {
  const { order, direction } = connection.endpoint.settings.params;
  return order
    ? `${listed([order, direction])}: ${orderFields?.join(', ') ?? 'the schema does not list its keys'}`
    : 'none';
}

function describeField({ name, type, required }: FieldSpec, fields: readonly ApiField[]): string {
  const field = fieldNamed(fields, name);
  const others = field ? namesOf(field).filter((one) => one !== name) : [];
  return `${name} (${listed([type, required && 'required', ...others.map((one) => `also ${one}`)])})`;
}

export async function lessonsOf(reader: Reader): Promise<Lesson[]> {
  const { model, spelling, connection } = reader;
  const { resource, fields, bodies, uploads, targets } = model;
  const specs = new FormSpecs(model, bodies.create ? 'create' : 'update');
  // The server may say more than its document, if this user may add a record.
  const described = await reader.describe(undefined, {}).catch(() => specs.all(specs.top));
  const filters = [...spelling.filters.parameters.values()].map(({ name, shape, separator }) => {
    return shape.type === 'array'
      ? `${name} (${separator ? `several, with "${separator}"` : 'several, repeated'})`
      : name;
  });
  const relations = fields.map((field) => targets.of(field) && `${field.name} at ${targets.of(field)!.src}`);
  return [
    ['paging', pagingOf(reader)],
    ['search', connection.endpoint.settings.params.search || 'none'],
    ['order', orderOf(reader)],
    ['filters', listed(filters)],
    [
      'record',
      resource.recordPath ? `${resource.recordPath}, by ${model.key}` : 'has no URL, and is looked for in the list',
    ],
    [
      'writes',
      listed([bodies.create && 'POST', bodies.update && spelling.options.updateMethod, resource.remove && 'DELETE']),
    ],
    [
      'files',
      [...uploads].map(([{ name }, { method, ending }]) => `${name} by ${method} to …/${ending}`).join(', ') ||
        'have no path of their own',
    ],
    ['fields', listed(described.map((spec) => describeField(spec, fields)))],
    ['columns', listed(listOf(reader.facts.learnt?.columns))],
    ['choosers', listed(relations)],
  ];
}

export interface Suspect {
  field: string;
  /** The lists that are named like it. */
  lists: string[];
}

/** The fields that stay ids, though their names or their shapes suggest a relation. */
export function suspectsIn({ model: { fields, key, targets } }: Reader): Suspect[] {
  return fields.flatMap((field) => {
    const shape = shapeOf(field);
    const { type, choices, says } = itemOf(shape);
    if (field.name === key || targets.of(field) || choices || holdsObjects(shape) || !(field.whole ?? field.update))
      return [];
    const lists = targets.listsLike(field);
    // A number with no bounds is what drf-spectacular makes of a foreign key, and of nothing else in a model.
    const isBareNumber =
      type === 'integer' &&
      (shape.type === 'array' || (!says.title && says.minimum === undefined && says.maximum === undefined));
    const isSuspect =
      lists.length || field.related || isBareNumber || namesOf(field).some((name) => keyNamedBy(name) === 'id');
    return isSuspect ? { field: field.name, lists } : [];
  });
}

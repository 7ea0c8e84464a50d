/** Finds where a running API does not do what its document says. It only reads. */
import type { FilterLookup } from '../../core/dialects/dialect.js';
import { isObject, listOf, valueAt, type Id, type Row } from '../../core/records.js';
import { keyInRelated, namesOf, type ApiField } from '../../core/rest/schema/api-fields.js';
import type { SchemaReader } from '../../core/rest/schema/schema-reader.js';
import { itemOf, type Shape } from '../../core/rest/schema/shapes.js';
import { compareBounds } from '../../core/source/criteria.js';
import { everything, readRange } from '../../core/source/read-range.js';
import type { Criteria, Source } from '../../core/source/source.js';

type Reader = SchemaReader<unknown>;

const SAMPLE_SIZE = 50;

const IS_OF_TYPE: Record<NonNullable<Shape['type']>, (value: unknown) => boolean> = {
  string: (value) => typeof value === 'string',
  // One that is too large for a number has been read as text.
  integer: (value) => Number.isInteger(value) || /^-?\d{16,}$/.test(String(value)),
  number: (value) => typeof value === 'number',
  decimal: (value) => typeof value === 'number' || typeof value === 'string',
  boolean: (value) => typeof value === 'boolean',
  array: Array.isArray,
  object: isObject,
  file: () => true,
};

function faultIn(value: unknown, shape: Shape): string | undefined {
  if (value === null) return shape.nullable || !shape.type ? undefined : 'is null, but not nullable in the schema';
  const shown = JSON.stringify(value).slice(0, 40);
  if (shape.type && !IS_OF_TYPE[shape.type](value)) return `is ${shown}, but of the type ${shape.type} in the schema`;
  const { choices, blank } = itemOf(shape);
  const isOffered = (one: unknown): boolean => (blank && one === '') || choices!.some((choice) => choice.value === one);
  if (choices && !listOf(value).every(isOffered)) return `is ${shown}, which is not among its choices`;
}

function inRows({ model: { resource, fields } }: Reader, rows: Row[]): string[] {
  const properties = [...(resource.row?.properties.values() ?? [])].filter(({ shape }) => !shape.says.writeOnly);
  if (!properties.length) return [];
  const known = new Set([...properties.map(({ name }) => name), ...fields.flatMap(namesOf)]);
  const unknown = new Set(rows.flatMap((row) => Object.keys(row)).filter((name) => !known.has(name)));
  const faults = properties.flatMap(({ name, shape, required }) => {
    const faultOf = (row: Row): string | undefined =>
      row[name] === undefined
        ? required
          ? 'is required in the schema, but missing'
          : undefined
        : faultIn(row[name], shape);
    const fault = rows.map(faultOf).find(Boolean);
    return fault ? `"${name}" ${fault}.` : [];
  });
  return [...faults, ...[...unknown].map((name) => `"${name}" is in the rows, but not in the schema.`)];
}

/** Asks for a value that leaves some of the sample out, and looks whether those rows came all the same. */
async function inFilter(
  reader: Reader,
  field: ApiField,
  lookup: FilterLookup,
  rows: Row[],
  read: (filter: Criteria) => Promise<Row[]>,
): Promise<string[]> {
  const parameter = reader.spelling.filters.find(field.name, lookup);
  if (!parameter) return [];
  const key = keyInRelated(field, reader.model.targets.of(field)?.idField) ?? 'id';
  const plain = (one: unknown): unknown =>
    isObject(one) ? valueAt(one, key) : parameter.shape.says.format === 'date' ? String(one).slice(0, 10) : one;
  const valuesIn = (row: Row): unknown[] =>
    listOf(row[field.name])
      .map(plain)
      .filter((one) => one != null && one !== '');
  const sorted = rows.flatMap(valuesIn).sort(compareBounds);
  const wanted = lookup === 'gte' ? sorted.at(-1) : sorted[0];
  // A plain text filter may well match a part of the text, in any case.
  const passes = (one: unknown): boolean => {
    if (lookup === 'exact')
      return one === wanted || (typeof one === 'string' && one.toLowerCase().includes(String(wanted).toLowerCase()));
    return compareBounds(one, wanted) * (lookup === 'gte' ? 1 : -1) >= 0;
  };
  const fits = (row: Row): boolean => valuesIn(row).some(passes);
  if (wanted === undefined || rows.every(fits)) return [];
  const asked = `${parameter.name}=${wanted}`;
  try {
    const found = await read({ [lookup === 'exact' ? field.name : `${field.name}__${lookup}`]: wanted as Id });
    if (!found.length) return [`The filter ${asked} gave no rows, though a row has that value.`];
    return found.every(fits) ? [] : [`The filter ${asked} gave rows that it should leave out.`];
  } catch (error) {
    return [`The filter ${asked} failed: ${(error as Error).message}`];
  }
}

export async function disagreementsOf(reader: Reader, source: Source, site?: Id): Promise<string[]> {
  const read = async (filter: Criteria): Promise<Row[]> =>
    (await readRange(source, { ...everything, filter, site, limit: SAMPLE_SIZE })).items;
  // The check of the list has said why there are none.
  const rows = await read({}).catch(() => []);
  const found = rows.length ? inRows(reader, rows) : [];
  for (const field of reader.model.fields) {
    for (const lookup of ['exact', 'gte', 'lte'] as const)
      found.push(...(await inFilter(reader, field, lookup, rows, read)));
  }
  return found;
}

/** Reads a JSON Schema, in any of the ways that OpenAPI 3.0 and 3.1 write one, as a plain description of a value. */
import { isObject, listOf, type FilterValue, type Row } from '../../records.js';

export interface Property {
  name: string;
  shape: Shape;
  required: boolean;
}

export interface Shape {
  /** Unset if the value may be anything, or one of several things. */
  type?: 'string' | 'integer' | 'number' | 'decimal' | 'boolean' | 'array' | 'object' | 'file';
  nullable: boolean;
  /** The empty text is one of its choices. */
  blank: boolean;
  choices?: { value: FilterValue; label?: string }[];
  /** The `$ref` by which it is known. */
  ref?: string;
  /** A `$ref` that was not followed. */
  unfollowed?: string;
  /** Every other keyword, such as `format` and `maximum`. */
  says: Row;
  /** These are read only when they are asked for, so a schema may hold itself. */
  readonly items: Shape;
  readonly properties: ReadonlyMap<string, Property>;
}

/** A schema with its references and unions worked out. It has the keys of `Shape` that are set by now, under `$`. */
type Flat = Row & { $?: Partial<Pick<Shape, 'nullable' | 'blank' | 'choices' | 'ref' | 'unfollowed'>> };

const DEEPEST = 40;
const TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object'];

/** drf-spectacular has a choice's label only here, in a line such as "* `live` - On sale". */
export const CHOICE_LINE = /^\* `(.*)` - (.*)$/gm;

function choicesIn(schema: Row): Shape['choices'] {
  if ('const' in schema) return [{ value: schema.const as FilterValue, label: textIn(schema.title) }];
  if (!Array.isArray(schema.enum)) return;
  const labels = labelsIn(schema.description);
  const names = listOf(schema['x-enumNames']);
  return schema.enum
    .map((value, at) => ({ value, label: labels.get(String(value)) ?? textIn(names[at]) }))
    .filter(({ value }) => value === null || typeof value !== 'object');
}

export const textIn = (value: unknown): string | undefined => (typeof value === 'string' && value) || undefined;

export const labelsIn = (description: unknown): Map<string, string> =>
  new Map([...(textIn(description) ?? '').matchAll(CHOICE_LINE)].map(([, value, label]) => [value!, label!]));

function merged(under: Flat, over: Flat): Flat {
  const all: Flat = { ...under, ...over, $: { ...under.$, ...over.$ } };
  if (under.properties && over.properties) {
    all.properties = { ...(under.properties as Row), ...(over.properties as Row) };
    // What has been added to is no longer the schema of that name.
    all.$!.ref = undefined;
  }
  if (under.required && over.required) all.required = [...new Set([under.required, over.required].flat())];
  return all;
}

const isNull = ({ type, $ }: Flat): boolean => type === 'null' || ($?.choices?.length === 0 && !$.blank);
const isBlank = ({ maxLength, $ }: Flat): boolean => maxLength === 0 || ($?.choices?.length === 0 && !!$.blank);

/** One schema for `oneOf` or `anyOf`. Null and the empty text are not alternatives, but what may stand for nothing. */
function united(members: Flat[]): Flat {
  const $ = {
    nullable: members.some((one) => isNull(one) || one.$?.nullable),
    blank: members.some((one) => isBlank(one) || one.$?.blank),
  };
  const others = members.filter((one) => !isNull(one) && !isBlank(one));
  const types = new Set(others.map(({ type }) => type));
  if (others.length === 1) return merged(others[0]!, { $ });
  if (others.length && others.every((one) => one.$?.choices))
    return { type: others[0]!.type, $: { ...$, choices: others.flatMap((one) => one.$!.choices!) } };
  // Pydantic's Decimal.
  if (others.length === 2 && types.has('number') && types.has('string'))
    return { ...others.find(({ type }) => type === 'number'), type: 'string', format: 'decimal', $ };
  if (types.size === 2 && types.has('number') && types.has('integer')) return { type: 'number', $ };
  return { type: types.size === 1 && types.has('string') ? 'string' : undefined, $ };
}

/** What a schema says itself, apart from those that it names. */
function ownPart(schema: Row): Flat {
  const types = listOf(schema.type);
  const real = types.filter((type) => type !== 'null');
  const choices = choicesIn(schema);
  const own: Flat = { ...schema, $: {} };
  if (real.length) own.type = real.length === 1 ? real[0] : undefined;
  if (schema.nullable || types.includes('null') || choices?.some(({ value }) => value === null)) own.$!.nullable = true;
  if (choices?.some(({ value }) => value === '')) own.$!.blank = true;
  if (choices) own.$!.choices = choices.filter(({ value }) => value !== null && value !== '');
  return own;
}

function typeOf({ type, format, contentMediaType, contentEncoding, properties, items }: Flat): Shape['type'] {
  const isBytes = format === 'binary' || (contentMediaType === 'application/octet-stream' && !contentEncoding);
  if (isBytes) return 'file';
  if (format === 'decimal' && type === 'string') return 'decimal';
  if (TYPES.includes(type as string)) return type as Shape['type'];
  return properties ? 'object' : items ? 'array' : undefined;
}

/** The shapes of one document. Each schema is read once. */
export class Shapes {
  readonly #follow: (ref: string) => unknown;
  readonly #flat = new WeakMap<object, Flat>();
  readonly #shapes = new WeakMap<object, Shape>();

  /** `follow` gives nothing for a reference that it cannot, or will not, follow. */
  constructor(follow: (ref: string) => unknown) {
    this.#follow = follow;
  }

  of(given: unknown): Shape {
    const schema = isObject(given) ? given : {};
    if (!this.#shapes.has(schema)) this.#shapes.set(schema, this.#shapeOf(this.#flatten(schema)));
    return this.#shapes.get(schema)!;
  }

  #shapeOf(flat: Flat): Shape {
    const items = (): Shape => this.of(flat.items);
    const read = (): Map<string, Property> => {
      const required = new Set(listOf(flat.required));
      const entries = Object.entries(isObject(flat.properties) ? flat.properties : {});
      return new Map(entries.map(([name, one]) => [name, { name, shape: this.of(one), required: required.has(name) }]));
    };
    let properties: Map<string, Property> | undefined;
    return {
      nullable: false,
      blank: false,
      ...flat.$,
      type: typeOf(flat),
      says: flat,
      get items() {
        return items();
      },
      get properties() {
        return (properties ??= read());
      },
    };
  }

  #flatten(schema: unknown, depth = 0): Flat {
    if (!isObject(schema) || depth > DEEPEST) return {};
    if (this.#flat.has(schema)) return this.#flat.get(schema)!;
    // A schema that is met again on the way to itself adds nothing.
    this.#flat.set(schema, {});
    const inner = (one: unknown): Flat => this.#flatten(one, depth + 1);
    const union = listOf(schema.oneOf ?? schema.anyOf);
    const parts = [
      typeof schema.$ref === 'string' ? this.#referred(schema.$ref, inner) : {},
      ...listOf(schema.allOf).map(inner),
      union.length ? united(union.map(inner)) : {},
      ownPart(schema),
    ];
    const flat = parts.reduce(merged);
    this.#flat.set(schema, flat);
    return flat;
  }

  /** A named schema's title and description are about its class, and not about a field that has it. */
  #referred(ref: string, flatten: (schema: unknown) => Flat): Flat {
    const target = this.#follow(ref);
    if (target === undefined) return { $: { unfollowed: ref } };
    return merged(flatten(target), { title: undefined, description: undefined, $: { ref } });
  }
}

/** The shape of a list's items, or of a value that is no list. */
export const itemOf = (shape: Shape): Shape => (shape.type === 'array' ? shape.items : shape);

/** Whether a value, or each of its items, is an object whose keys are known. */
export const holdsObjects = (shape?: Shape): boolean => !!shape && itemOf(shape).properties.size > 0;

/** Pairs what a record gives with what a write takes, where the two may have different names and shapes. */
import { labelFor } from '../../labels.js';
import { KEY_ENDING, keyNamedBy, recordNamesFor, squashed } from './names.js';
import { holdsObjects, itemOf, textIn, type Property, type Shape } from './shapes.js';

export type Writing = 'create' | 'update';

export interface ApiField {
  /** Its name coming out, or going in if it is write-only. */
  name: string;
  out?: Property;
  create?: Property;
  update?: Property;
  /** As a whole record takes it. The schema for a change says less: nothing is required, and all may be null. */
  whole?: Property;
  /** Where a record has the related records that it names, which may be `out`. */
  related?: Property;
  /** What the path that takes its file calls it: `cover` for `cover_url`. */
  fileName?: string;
  /** The fields of its object, or of its rows. */
  readonly inner: ApiField[];
}

export type Sides = Partial<Record<'out' | 'create' | 'whole' | 'update', Shape>>;

/** A form could not hold a value under such a name. */
const UNUSABLE_NAME = /[.[\]]|^__proto__$|^$/;

function propertiesOf(shape: Shape | undefined, without: 'readOnly' | 'writeOnly'): Map<string, Property> {
  const usable = ({ name, shape: { says } }: Property): boolean => !says[without] && !UNUSABLE_NAME.test(name);
  return new Map([...(shape?.properties ?? [])].filter(([, property]) => usable(property)));
}

const isList = ({ shape }: Property): boolean => shape.type === 'array';

/** The property that holds under another name what `input` sets: `speakers` for `speaker_ids`, or the other way round. */
function twinOf(input: Property, out: Map<string, Property>, inputs: Map<string, Property>): Property | undefined {
  const key = keyNamedBy(input.name);
  // `country_code` is a field of its own, unless a country has a code.
  const isKeyed = ({ shape }: Property): boolean => !key || key === 'id' || itemOf(shape).properties.has(key);
  return [...recordNamesFor(input.name), `${input.name}_id`]
    .flatMap((name) => (inputs.has(name) ? [] : (out.get(name) ?? [])))
    .find((twin) => isList(twin) === isList(input) && isKeyed(twin) && !holdsObjects(input.shape));
}

function newField(name: string, out?: Property): ApiField {
  let inner: ApiField[] | undefined;
  return {
    name,
    out,
    get inner() {
      const [out, create, whole, update] = [this.out, this.create, this.whole, this.update].map(
        (side) => side && itemOf(side.shape),
      );
      return (inner ??= fieldsOf({ out, create, whole, update }));
    },
  };
}

/** In the order in which a record gives them, and then the write-only ones. */
export function fieldsOf(sides: Sides): ApiField[] {
  const out = propertiesOf(sides.out, 'writeOnly');
  const fields = new Map([...out].map(([name, property]) => [name, newField(name, property)]));
  for (const side of ['create', 'whole', 'update'] as const) {
    const inputs = propertiesOf(sides[side], 'readOnly');
    for (const input of inputs.values()) {
      const twin = twinOf(input, out, inputs);
      const name = out.has(input.name) ? input.name : (twin ?? input).name;
      if (!fields.has(name)) fields.set(name, newField(name));
      const field = fields.get(name)!;
      field[side] = input;
      if (!holdsObjects(input.shape)) field.related ??= [field.out, twin].find((one) => holdsObjects(one?.shape));
    }
  }
  for (const field of fields.values()) field.whole = field.create ?? field.whole;
  return [...fields.values()];
}

export const namesOf = ({ name, create, update, fileName }: ApiField): string[] => [
  ...new Set([name, create?.name ?? name, update?.name ?? name, fileName ?? name]),
];

/** By any of its names. */
export const fieldNamed = (fields: readonly ApiField[], name?: string): ApiField | undefined =>
  fields.find((field) => field.name === name) ??
  fields.find(
    ({ create, update, fileName }) => name && (create?.name === name || update?.name === name || fileName === name),
  );

/** What is entered for it, or if nothing can be, what is shown. */
export const shapeOf = ({ whole, update, out }: ApiField): Shape => (whole ?? update ?? out)!.shape;

/** The key of a related record that a write takes. */
export function keyInRelated(field: ApiField, targetKey?: string): string | undefined {
  const keys = field.related && itemOf(field.related.shape).properties;
  const named = keyNamedBy((field.whole ?? field.update)?.name ?? '');
  return [named, targetKey, 'id'].find((key) => key && keys?.has(key));
}

/** The document's own title for a field, unless that is only its name again, as Pydantic's is by default. */
export function titleOf(field: ApiField): string | undefined {
  const isAutomatic = (title: string, { name }: Property): boolean =>
    squashed(title) === squashed(name) && !/\p{Lu}\p{Lu}/u.test(title);
  for (const side of [field.whole, field.out, field.update]) {
    const title = textIn(side?.shape.says.title);
    if (title && !isAutomatic(title, side!)) return title;
  }
}

/** A field that shows records' titles is not labelled as their ids. */
export function labelOf(field: ApiField, showsRecords = false): string {
  const name = showsRecords ? field.name.replace(KEY_ENDING, '$3') : field.name;
  return titleOf(field) ?? labelFor(field.fileName ?? (name || field.name));
}

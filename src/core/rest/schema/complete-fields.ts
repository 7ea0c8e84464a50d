/** Fills in an author's `fields` from the schema. Whatever an entry says itself stands. */
import { isObject } from '../../records.js';
import type { FieldSpec, FieldType } from '../../source/field-spec.js';
import { fieldNamed, type ApiField } from './api-fields.js';
import { withoutBlanks, type Around, type FormSpecs } from './form-specs.js';

/** Types that can stand in for one another, and so keep the schema's options or bounds. */
const FAMILIES: FieldType[][] = [
  ['choice', 'radio', 'multi-choice'],
  ['integer', 'number', 'decimal'],
  ['text', 'textarea', 'email', 'url', 'tel', 'password'],
  ['group', 'row', 'tabs'],
];

const areAlike = (one: FieldType, other: FieldType): boolean =>
  one === other || FAMILIES.some((family) => family.includes(one) && family.includes(other));

function typeWanted(given: FieldSpec, learnt: FieldSpec, isList: boolean): FieldType {
  if (given.type) return given.type;
  if (given.options) return isList && !given.multiple ? 'multi-choice' : 'choice';
  return learnt.type !== 'slug' && (given.attributes?.src || given.attributes?.source) ? 'chooser' : learnt.type!;
}

function completed(given: FieldSpec, learnt: FieldSpec, field: ApiField): FieldSpec {
  const isList = (field.whole ?? field.update ?? field.out)!.shape.type === 'array';
  const type = typeWanted(given, learnt, isList);
  const { label, help, required, nullable, readonly } = learnt;
  const general = { label, help, required, nullable, readonly, default: learnt.default };
  const multiple = (isList && (type === 'chooser' || type === 'choice')) || undefined;
  const kept: FieldSpec = areAlike(type, learnt.type!) ? learnt : general;
  // Records from elsewhere need not have the same key or title.
  const hasOwnSource = given.attributes?.src || given.attributes?.source;
  const attributes = hasOwnSource
    ? given.attributes
    : (kept.attributes ?? given.attributes) && { ...kept.attributes, ...given.attributes };
  // A blank option would be a radio button with no label.
  const options = type === 'choice' ? kept.options : kept.options?.filter((one) => Object(one).value !== '');
  return withoutBlanks({ multiple, ...kept, options, ...withoutBlanks(given), type, attributes });
}

function refuseUnknown(name: string, { siblings, path }: Around): never {
  const known = siblings.map((field) => path + field.name).join(', ');
  throw new Error(`the API’s schema has no field "${path}${name}". Give it a type, or use one of: ${known}.`);
}

/** `described` are the fields that this user may write. Any other is read-only. */
export function completeFields(
  specs: FormSpecs,
  entries: readonly FieldSpec[],
  around: Around,
  described?: readonly FieldSpec[],
): FieldSpec[] {
  return entries.map((given) => {
    if (!isObject(given as unknown)) return given;
    const inner = Array.isArray(given.fields) ? (given.fields as FieldSpec[]) : undefined;
    if (typeof given.name !== 'string')
      return inner ? { ...given, fields: completeFields(specs, inner, around, described) } : given;

    const [name, ...rest] = given.name.split('.');
    const field = fieldNamed(around.siblings, name);
    if (!field)
      return given.type || given.options || inner || !around.siblings.length ? given : refuseUnknown(name!, around);
    const offered = described?.find((spec) => fieldNamed(around.siblings, spec.name) === field);
    const learnt = offered ?? {
      ...specs.one(field, around),
      ...(described && { readonly: true, required: undefined }),
    };
    const completeInside = (some: FieldSpec[]): FieldSpec[] =>
      completeFields(specs, some, specs.inside(field, around), learnt.readonly ? [] : learnt.fields);
    if (rest.length) {
      const [deeper] = completeInside([{ ...given, name: rest.join('.') }]);
      return { ...deeper, name: `${name}.${deeper!.name}` };
    }

    const spec = completed(inner && !learnt.fields ? { type: 'group', ...given } : given, learnt, field);
    // An entry keeps its own name, by which other fields may know it, unless that holds records which it cannot show.
    const ownName = name === field.name ? specs.nameOf(field, around, spec.type) : name;
    return { ...spec, name: ownName, ...(inner && { fields: completeInside(inner) }) };
  });
}

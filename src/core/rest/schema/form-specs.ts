/** Makes a form's fields from a model. */
import { labelFor } from '../../labels.js';
import { listOf } from '../../records.js';
import type { FieldSpec, FieldType } from '../../source/field-spec.js';
import { TITLE_FIELDS } from '../../titles.js';
import { fieldNamed, labelOf, shapeOf, titleOf, type ApiField, type Writing } from './api-fields.js';
import type { Model } from './model.js';
import type { Target } from './relation-targets.js';
import { CHOICE_LINE, holdsObjects, itemOf, textIn, type Shape } from './shapes.js';
import { exampleOf, limitsOf, optionsOf, typeOfText } from './value-specs.js';

/** Beyond these, and where it holds itself, an object is edited as JSON. */
const DEEPEST = 3;
const MOST_FIELDS = 400;

const TEXTS: (FieldType | undefined)[] = ['text', 'textarea', 'email', 'url', 'slug', 'password'];

/** Where a field stands. */
export interface Around {
  siblings: readonly ApiField[];
  /** With its last dot. It is empty at the top. */
  path: string;
  /** The schemas of the objects around it. */
  refs: readonly (string | undefined)[];
  /** It is in an object that may be left out, so it cannot be demanded. */
  optional?: boolean;
  /** It is in a row, which may be new even in a stored record. */
  inRow?: boolean;
  /** What the dialect said of these fields, by asking the server as this user. */
  told?: readonly FieldSpec[];
}

export const withoutBlanks = <Some extends object>(some: Some): Some =>
  Object.fromEntries(Object.entries(some).filter(([, value]) => value !== undefined)) as Some;

const attributesFor = ({ src, idField, titleField, sourceOptions }: Target): FieldSpec['attributes'] =>
  withoutBlanks({ src, 'id-field': idField, 'title-field': titleField, 'source-options': sourceOptions });

/** The fields of one form, for a new record or for a stored one. */
export class FormSpecs {
  readonly #model: Model;
  readonly #writing: Writing;
  #count = 0;

  constructor(model: Model, writing: Writing) {
    this.#model = model;
    this.#writing = writing;
  }

  get top(): Around {
    return { siblings: this.#model.fields, path: '', refs: [this.#model.resource.record?.ref] };
  }

  /** Those that can be written. One that can be set only in a new record stays on show in a stored one. */
  all(around: Around): FieldSpec[] {
    const isOffered = (field: ApiField): boolean => {
      const isToldOf = !around.told || this.#model.uploads.has(field) || !!this.#toldOf(field, around);
      return (
        !this.#isMadeKey(field, around) &&
        isToldOf &&
        (this.isWritable(field, around) || (!!field.create && !!field.out))
      );
    };
    const offered = around.siblings.filter(isOffered);
    const title = fieldNamed(offered, 'title') ?? fieldNamed(offered, 'name');
    return [...new Set([...listOf(title), ...offered])].map((field) => this.one(field, around));
  }

  /** What a record shows, for an API that lets none be changed. */
  shown(): FieldSpec[] {
    const fields = this.#model.fields.filter(({ name, out }) => out && name !== 'id');
    return fields.map((field) => ({ ...this.one(field, this.top), readonly: true }));
  }

  /** The server makes a number or a UUID that it does not demand, and a row keeps the one that it has. */
  #isMadeKey(field: ApiField, { path }: Around): boolean {
    if (field.name !== (path ? 'id' : this.#model.key) || field.whole?.required) return false;
    const { type, says } = shapeOf(field);
    return field.name === 'id' || type !== 'string' || says.format === 'uuid';
  }

  isWritable(field: ApiField, { path }: Around): boolean {
    const isStoredKey = !path && this.#writing === 'update' && field.name === this.#model.key;
    return !isStoredKey && (!!field[this.#writing] || this.#model.uploads.has(field));
  }

  one(field: ApiField, around: Around): FieldSpec {
    this.#count++;
    const told = this.#toldOf(field, around);
    const control = this.#controlOf(field, around, told);
    const { description } = { ...field.out?.shape.says, ...withoutBlanks(shapeOf(field).says) };
    const toldLabel = told?.label === labelFor(told?.name ?? '') ? undefined : told?.label;
    return withoutBlanks({
      name: this.nameOf(field, around, control.type),
      label: titleOf(field) ?? toldLabel ?? labelOf(field, control.type === 'chooser'),
      help: textIn(textIn(description)?.replace(CHOICE_LINE, '').trim()),
      ...control,
      ...(this.isWritable(field, around) ? this.#demandsOf(field, around, control) : { readonly: true }),
    });
  }

  /** As in a column. But only a chooser can show the records that come out, and a row is sent as it stands. */
  nameOf(field: ApiField, { path }: Around, type?: FieldType): string {
    const goesIn = field[this.#writing]?.name ?? field.name;
    const showsIds = field.related && field.related === field.out && type !== 'chooser';
    return path || showsIds ? goesIn : field.name;
  }

  /** Where the fields of an object, or of rows, stand. */
  inside(field: ApiField, around: Around): Around {
    const shape = shapeOf(field);
    const isRows = shape.type === 'array';
    return {
      siblings: field.inner,
      path: `${around.path}${field.name}.`,
      refs: [...around.refs, itemOf(shape).ref],
      optional: !isRows && (around.optional || shape.nullable || !field.whole?.required),
      inRow: around.inRow || isRows,
      told: this.#toldOf(field, around)?.fields,
    };
  }

  #toldOf(field: ApiField, { siblings, told }: Around): FieldSpec | undefined {
    return told?.find(({ name }) => fieldNamed(siblings, name) === field);
  }

  #controlOf(field: ApiField, around: Around, told?: FieldSpec): FieldSpec {
    const { uploads, targets } = this.#model;
    const shape = uploads.get(field)?.part.shape ?? shapeOf(field);
    const item = itemOf(shape);
    const multiple = shape.type === 'array' || undefined;
    // Unless its requests are split from its replies, drf-spectacular calls a file a URL.
    if (item.type === 'file' || told?.type === 'file') return { type: 'file', multiple, accept: told?.accept };
    const isOwnKey = !around.path && field.name === this.#model.key;
    // A chooser gives a key, and a hyperlinked relation wants a URL.
    const target = isOwnKey || item.says.format === 'uri' ? undefined : targets.of(field, around.path);
    const counts = multiple && limitsOf(shape);
    if (target) return { type: 'chooser', multiple, ...counts, attributes: attributesFor(target) };
    const options = optionsOf(shape);
    if (options && multiple) return { type: 'multi-choice', options };
    // With no such option, an emptied choice is null.
    const blank = shape.blank && !shape.nullable ? [{ value: '', label: '' }] : [];
    if (options) return { type: 'choice', options: [...blank, ...options] };
    const fields = holdsObjects(shape) && this.#canOpen(item, around) ? this.all(this.inside(field, around)) : [];
    if (fields.length) return { type: multiple ? 'repeat' : 'group', ...counts, fields };
    // What the server offers for a choice or a relation, the document may not know.
    if (told?.options) return { type: told.type, options: told.options };
    return this.#plainControlOf(field, shape, around, told);
  }

  #canOpen({ ref }: Shape, { refs }: Around): boolean {
    return refs.length <= DEEPEST && this.#count < MOST_FIELDS && !(ref && refs.includes(ref));
  }

  #plainControlOf(field: ApiField, shape: Shape, { siblings, path }: Around, told?: FieldSpec): FieldSpec {
    if (!shape.type || shape.type === 'array' || shape.type === 'object')
      return { type: 'json', placeholder: exampleOf(shape) };
    if (shape.type !== 'string') return { type: shape.type, ...limitsOf(shape) };
    const guessed = typeOfText(field, shape);
    const type = guessed === 'text' && told?.type === 'textarea' ? told.type : guessed;
    const title = type === 'slug' && !path && TITLE_FIELDS.find((name) => fieldNamed(siblings, name));
    const attributes = title ? { from: { name: title } } : undefined;
    return { type, maxLength: limitsOf(shape).maxLength, placeholder: exampleOf(shape), attributes };
  }

  /** Whether it must be filled in, what it is when emptied, and what it starts as. */
  #demandsOf(field: ApiField, around: Around, { type, multiple }: FieldSpec): FieldSpec {
    const shape = shapeOf(field);
    if (type === 'group' || this.#model.uploads.has(field)) return {};
    // Ninja calls every key optional, also one that only the editor can give.
    const isKey = !around.path && field.name === this.#model.key;
    if (isKey && this.#model.generator === 'ninja' && !this.#isMadeKey(field, around)) return { required: true };
    const isNew = this.#writing === 'create' || !!around.inRow;
    const isText = TEXTS.includes(type);
    // Ninja writes `blank=True` as nullable, and Django stores no null in such a text.
    const isBlankText = this.#model.generator === 'ninja' && isText && shape.nullable && !shape.says.format;
    const nullable = shape.nullable && (field.out?.shape.nullable ?? true) && !isBlankText && !multiple;
    const given = shape.says.default ?? undefined;
    const mustBeSent = !!field.whole?.required && !around.optional;
    const empty = this.#emptyOf(shape, type, nullable);
    const first = given ?? (isBlankText ? '' : mustBeSent ? empty : undefined);

    const isSentAgain = isNew || !!field.out || !!field.update?.required;
    const alwaysHasValue = isNew ? given !== undefined : field.out?.required || field.out?.shape.says.default != null;
    const cannotBeEmptied = !isText && !shape.blank && type !== 'file' && type !== 'json' && !around.optional;
    const isDemanded = (mustBeSent && isSentAgain && given === undefined) || (alwaysHasValue && cannotBeEmptied);
    return {
      required: (empty === undefined && isDemanded) || undefined,
      nullable: nullable || undefined,
      default: isNew && !around.optional ? first : undefined,
    };
  }

  /** The value that stands for nothing, in a field that has to be sent but need not be filled in. */
  #emptyOf(shape: Shape, type: FieldType | undefined, nullable: boolean): unknown {
    if (nullable) return null;
    if (type === 'boolean') return false;
    if (shape.type === 'array' && type !== 'file' && !shape.says.minItems) return [];
  }
}

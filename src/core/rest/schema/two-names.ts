/** Carries values between a field's name coming out, such as `speakers`, and its name going in, such as `speaker_ids`. */
import { deepEqual } from '../../deep-equal.js';
import { isObject, listOf, type Row } from '../../records.js';
import { SourceError } from '../../source/source-error.js';
import { isEmpty } from '../../stored-values.js';
import { fieldNamed, keyInRelated, namesOf, type ApiField, type Writing } from './api-fields.js';
import type { Model } from './model.js';
import { holdsObjects, itemOf, type Shape } from './shapes.js';

const isRow = (value: unknown): value is Row => isObject(value) && !(value instanceof Blob || value instanceof Date);

/** Applies `change` to an object, or to each one in a list. */
const eachRow = (value: unknown, change: (row: Row) => unknown): unknown =>
  Array.isArray(value) ? value.map((one) => eachRow(one, change)) : isRow(value) ? change(value) : value;

export class TwoNames {
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
  }

  /** Gives a record each value under its name going in too, so that a field of either name shows what is stored. */
  withBoth(record: Row, fields = this.#model.fields, path = ''): Row {
    const both = { ...record };
    for (const field of fields.filter(({ name }) => record[name] !== undefined)) {
      const value = record[field.name];
      if (this.#isEditedInPlace(field))
        both[field.name] = eachRow(value, (row) => this.withBoth(row, field.inner, `${path}${field.name}.`));
      for (const name of namesOf(field).slice(1)) both[name] ??= this.#asKeys(field, value, path);
    }
    return both;
  }

  /** The name by which a write takes what a caller calls `name`. */
  nameToSend(name: string, writing: Writing, fields = this.#model.fields): string {
    const takes = (one: string): string | undefined => fieldNamed(fields, one)?.[writing]?.name;
    return takes(name) ?? takes(`${name}_id`) ?? takes(`${name}Id`) ?? name;
  }

  /** A caller's values as the API takes them. It throws if a field has two names here, each with a value of its own. */
  toSend(values: Row, writing: Writing): Row {
    const given = new Map<string, [name: string, value: unknown]>();
    for (const [name, value] of Object.entries(values).filter(([, one]) => one !== undefined)) {
      const sent = this.nameToSend(name, writing);
      const spelt = this.#spelt(fieldNamed(this.#model.fields, sent), value, writing, '');
      const [otherName, other] = given.get(sent) ?? [name, spelt];
      // A new record's form may have left the other one blank.
      const isBlank = (one: unknown): boolean => writing === 'create' && isEmpty(one);
      if (!deepEqual(listOf(other).map(String), listOf(spelt).map(String)) && !isBlank(other) && !isBlank(spelt)) {
        const text = `This is the same field as ${otherName}, which has another value.`;
        throw new SourceError('format', `Nothing was saved. ${name}: ${text}`, { fieldErrors: { [name]: [text] } });
      }
      given.set(sent, [name, isBlank(spelt) ? other : spelt]);
    }
    return Object.fromEntries([...given].map(([sent, [, value]]) => [sent, value]));
  }

  /**
   * A whole record as a PUT takes it, or a nested row as any write does. What only comes out is left behind, but a row
   * keeps it unless the API forbids that: it may be the row's own key.
   */
  wholeToSend(record: Row, writing: Writing, shape?: Shape, fields = this.#model.fields, path = ''): Row {
    const isClosed = shape?.says.additionalProperties === false;
    const entries = Object.entries(record).flatMap(([name, value]): [string, unknown][] => {
      const field = fieldNamed(fields, name);
      const goesIn = field?.[writing]?.name;
      if (!goesIn) return isClosed || (field && !path) ? [] : [[name, value]];
      return goesIn !== name && goesIn in record ? [] : [[goesIn, this.#spelt(field, value, writing, path)]];
    });
    return Object.fromEntries(entries);
  }

  #isEditedInPlace({ whole, update }: ApiField): boolean {
    return holdsObjects((whole ?? update)?.shape);
  }

  #spelt(field: ApiField | undefined, value: unknown, writing: Writing, path: string): unknown {
    const shape = field?.[writing]?.shape;
    if (!shape || !this.#isEditedInPlace(field)) return field ? this.#asKeys(field, value, path) : value;
    // An optional object whose fields have all been emptied is no object.
    const isEmptied = isRow(value) && Object.values(value).every(isEmpty) && Object.keys(value).length > 0;
    if (isEmptied && (field.whole ?? field.update)!.shape.nullable) return null;
    const inside = `${path}${field.name}.`;
    return eachRow(value, (row) => this.wholeToSend(row, writing, itemOf(shape), field.inner, inside));
  }

  #asKeys(field: ApiField, value: unknown, path: string): unknown {
    const key = field.related && keyInRelated(field, this.#model.targets.of(field, path)?.idField);
    return key ? eachRow(value, (row) => row[key] ?? row) : value;
  }
}

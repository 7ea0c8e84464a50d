import { labelFor } from '../labels.js';
import { copyOf, isObject, listOf, setAt, valueAt, type Row } from '../records.js';
import type { FieldSpec } from '../source/field-spec.js';
import { isEmpty } from '../stored-values.js';
import { blankRecord, FIELD_TYPES, typeOfField } from './field-specs.js';

/**
 * A copy of a repeatable row is a new row, with what the editor could have entered to match the original. A key that
 * has no field is never copied: it may be what tells the server which stored row to overwrite.
 */

export interface CopyRules {
  /** The source's own name for an id, which its nested rows may share. */
  idField?: string;
  /** Whether this user passes a field's rule. */
  allows(spec: FieldSpec): boolean;
}

export interface RowCopy {
  row: Row;
  /** The labels of the fields on show that have a value in the original alone. */
  leftOut: string[];
}

const ID_FIELDS = ['id', '_id', 'pk', 'uuid', '_key', 'documentId'];

/** A stored file is only an address, which cannot be uploaded again. */
function canRepeat(spec: FieldSpec, value: unknown): boolean {
  if (spec.type === 'file') return listOf(value).every((file) => file instanceof Blob);
  return spec.type !== 'password' && !spec.unique;
}

export function copyOfRow(original: Row, specs: readonly FieldSpec[] | undefined, rules: CopyRules): RowCopy {
  const row = blankRecord(specs);
  const leftOut = new Set<string>();

  function copyField(spec: FieldSpec, path: string, isLocked: boolean): void {
    const value = valueAt(original, path);
    if (value === undefined || [...ID_FIELDS, rules.idField].includes(spec.name)) return;
    if (isLocked || !canRepeat(spec, value)) {
      if (!isEmpty(value) && spec.type !== 'hidden') leftOut.add(spec.label ?? labelFor(spec.name!));
    } else if (spec.type === 'repeat' && Array.isArray(value) && value.every(isObject)) {
      const copies = value.map((inner) => copyOfRow(inner, spec.fields, rules));
      for (const label of copies.flatMap((copy) => copy.leftOut)) leftOut.add(label);
      const rows = copies.map((copy) => copy.row);
      setAt(row, path, rows);
    } else setAt(row, path, copyOf(value));
  }

  function copyFields(fields: readonly FieldSpec[] = [], prefix = '', inLocked = false): void {
    for (const spec of fields) {
      const isAllowed = rules.allows(spec);
      if (!isAllowed && spec.denied === 'hide') continue;
      const [path, isLocked] = [prefix + spec.name, inLocked || !isAllowed || !!spec.readonly];
      if (FIELD_TYPES[typeOfField(spec)].layout) copyFields(spec.fields, spec.name ? `${path}.` : prefix, isLocked);
      else copyField(spec, path, isLocked);
    }
  }

  copyFields(specs);
  return { row, leftOut: [...leftOut] };
}

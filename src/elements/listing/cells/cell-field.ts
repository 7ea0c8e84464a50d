/** The form's field that edits a cell: what the column says, over what the source describes, over the column's type. */
import { isObject, listOf, valueAt, type Row } from '../../../core/records.js';
import type { FieldSpec, FieldType } from '../../../core/source/field-spec.js';
import { isKind } from '../../../core/source/source-error.js';
import { allows, decideFor, ruleOf } from '../../../ui/element/access.js';
import { explainDenial } from '../../../ui/element/denial.js';
import type { Badge, ColumnType, ShownColumn } from '../../../ui/list/column.js';
import { fieldsIn } from '../actions/edit-fields.js';
import { chooserAttributes } from './cell-chooser.js';
import type { Cell, EditingHost } from './cell.js';

const FIELD_TYPE_OF: Partial<Record<ColumnType, FieldType>> = {
  date: 'date',
  datetime: 'datetime',
  boolean: 'boolean',
  image: 'file',
};

const declaredIn = ({ editable }: ShownColumn): FieldSpec =>
  isObject(editable as unknown) ? (editable as FieldSpec) : {};

/** The path in the record that a column's cells change. */
export const pathOf = (column: ShownColumn): string => declaredIn(column).name ?? column.field!;

/** It throws if the column cannot be edited as it is declared. */
export function checkEditable(host: EditingHost, column: ShownColumn): void {
  const fail = (cause: string): never => {
    throw new Error(host.text('badAttribute', { attribute: 'columns', cause: `in column ${column.key}, ${cause}` }));
  };
  const { fields, type } = declaredIn(column);
  if (column.editable !== true && !isObject(column.editable)) fail('editable must be true or a field.');
  if (!pathOf(column)) fail('editable needs a field to save to.');
  if (fields || /^(group|row|tabs|repeat|help|hidden)$/.test(type ?? '')) fail('editable must be a single field.');
}

/** Whether this user may change a column's cell in a row. A record's id and its site never change. */
export function editableIn(host: EditingHost, column: ShownColumn): (row: Row) => boolean {
  const [spec, { source, siteField }] = [declaredIn(column), host.data];
  const fixed = [source?.idField ?? 'id', host.admin?.sites && !host.unscoped && siteField];
  const isOpen = !spec.readonly && !fixed.includes(pathOf(column));
  return (row) => isOpen && allows(host, spec, row);
}

export function whyLocked(host: EditingHost, { row, column }: Cell): string {
  const rule = ruleOf(declaredIn(column));
  const decision = rule === undefined ? undefined : decideFor(host, rule, row);
  return decision && !decision.allowed ? explainDenial(host, decision) : host.text('readOnly');
}

function guessedField({ row, column }: Cell): FieldSpec {
  const value = valueAt(row, pathOf(column));
  if (column.type === 'badge' && column.options) {
    const badges = Object.entries(column.options as Record<string, Badge | string>);
    const options = badges.map(([key, badge]) => ({
      value: typeof listOf(value)[0] === 'number' ? Number(key) : key,
      label: typeof badge === 'string' ? badge : badge.label,
    }));
    return { type: Array.isArray(value) ? 'multi-choice' : 'choice', options };
  }
  if (column.type === 'number') return { type: typeof value === 'string' ? 'decimal' : 'number' };
  const likeValue = typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'text';
  return { type: FIELD_TYPE_OF[column.type ?? 'text'] ?? likeValue };
}

/** Nothing if the source cannot tell. It throws if the source says that this user may not change the field. */
async function describedField(host: EditingHost, { row, column }: Cell): Promise<FieldSpec | undefined> {
  const path = pathOf(column);
  const specs = await host.data.source!.describe?.(host.data.idOf(row)).catch((error) => {
    // A 405 or a 501 is about the asking alone.
    if (!isKind(error, 'format') && ![405, 501].includes(error?.status)) throw error;
  });
  if (!specs?.length) return;
  const fields = fieldsIn(specs);
  const own = fields.find((field) => field.path === path);
  if (own?.around.every((spec) => !spec.readonly && spec.type !== 'repeat' && allows(host, spec, row))) return own.spec;
  // The keys inside a JSON field are not described.
  if (!own && fields.some((field) => !field.spec.readonly && path.startsWith(`${field.path}.`))) return;
  throw new Error(host.text('readOnly'));
}

export async function fieldFor(host: EditingHost, cell: Cell): Promise<FieldSpec> {
  const { column, row } = cell;
  const declared = declaredIn(column);
  const isComplete = !!(declared.type ?? declared.options);
  const found = isComplete ? {} : ((await describedField(host, cell)) ?? guessedField(cell));
  const spec: FieldSpec = { ...found, label: column.label, ...declared, name: pathOf(column), when: undefined };
  // The listing decides the rule, with a message of its own.
  delete spec.rule;
  const records = chooserAttributes(host, cell, spec.name!);
  if (!records || (isComplete && declared.type !== 'chooser' && !records.tree)) return spec;
  const attributes = { ...(found.type === 'chooser' && found.attributes), ...records, ...declared.attributes };
  const multiple = spec.multiple ?? Array.isArray(valueAt(row, spec.name!));
  return { ...spec, type: 'chooser', options: undefined, multiple, attributes };
}

/** The row's other fields that a chooser is linked to, or a slug is made from. They are read, and never sent. */
export function fieldsReadBy({ name, attributes = {} }: FieldSpec): FieldSpec[] {
  const parsed = (value: unknown): unknown =>
    /^\s*[{[]\s*["{]/.test(String(value)) ? JSON.parse(String(value)) : value;
  const links = parsed(attributes['linked-fields'] ?? attributes.linkedFields);
  const lookups = [...Object.values(isObject(links) ? links : {}), ...listOf(parsed(attributes.from))];
  const names = lookups.flatMap((lookup) => (isObject(lookup) && typeof lookup.name === 'string' ? lookup.name : []));
  return [...new Set(names)]
    .filter((one) => one !== name)
    .map((one) => ({ name: one, type: 'hidden', readonly: true }));
}

/** The fields of a bulk edit, as they bear on each row. */
import { FIELD_TYPES, typeOfField } from '../../../core/forms/field-specs.js';
import { labelFor } from '../../../core/labels.js';
import { copyOf, isObject, setAt, valueAt, type Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { allows, decideFor, ruleOf } from '../../../ui/element/access.js';
import { explainDenial } from '../../../ui/element/denial.js';
import type { InContext, Wording } from '../../../ui/element/host.js';

/** A field that holds a value. `around` has it and the groups that it stands in, any of which may have a rule. */
export interface EditField {
  path: string;
  label: string;
  spec: FieldSpec;
  around: FieldSpec[];
}

const TEXTS = ['text', 'textarea', 'email', 'url', 'tel', 'slug'];

export function fieldsIn(specs: readonly FieldSpec[] = [], prefix = '', outer: FieldSpec[] = []): EditField[] {
  return specs.flatMap((spec) => {
    const [path, around] = [prefix + spec.name, [...outer, spec]];
    if (FIELD_TYPES[typeOfField(spec)].layout) return fieldsIn(spec.fields, spec.name ? `${path}.` : prefix, around);
    return { path, label: spec.label ?? labelFor(spec.name!), spec, around };
  });
}

export const mayChange = (host: InContext, { around }: EditField, row: Row): boolean =>
  around.every((spec) => allows(host, spec, row));

/** A locked field's help, and why it is locked. Inside a locked group there is no row, and the group says why. */
function helpFor(host: InContext & Wording, spec: FieldSpec, row?: Row): string | undefined {
  const rule = ruleOf(spec);
  if (!row || rule === undefined) return spec.help;
  return [spec.help, explainDenial(host, decideFor(host, rule, row))].join(' ').trim();
}

/** The form has no record for a rule to look at, so each is decided here: a field is open if it is for any row. */
export function decided(
  host: InContext & Wording,
  specs: readonly FieldSpec[],
  rows: readonly Row[],
  isLocked = false,
): FieldSpec[] {
  return specs.flatMap((spec) => {
    const open = rows.filter((row) => allows(host, spec, row));
    const readonly = isLocked || !open.length || spec.readonly;
    if (!open.length && spec.denied === 'hide') return [];
    const fields = spec.fields && decided(host, spec.fields, open, readonly);
    const help = open.length ? spec.help : helpFor(host, spec, rows[0]);
    const shown = { ...spec, readonly, help, fields, unique: false, default: readonly ? undefined : spec.default };
    for (const key of ['rule', 'rules']) Reflect.deleteProperty(shown, key);
    return shown;
  });
}

/** A tick box cannot be blank, so a boolean is asked for as yes, no or neither. */
export const withBlankBooleans = (specs: readonly FieldSpec[]): FieldSpec[] =>
  specs.map((spec) =>
    spec.type === 'boolean'
      ? { ...spec, nullable: true }
      : { ...spec, fields: spec.fields && withBlankBooleans(spec.fields) },
  );

/** What an emptied field is saved as. Nothing for one that cannot be emptied. */
export function emptyValue(spec: FieldSpec): unknown {
  const type = typeOfField(spec);
  if (spec.required || spec.readonly || type === 'hidden' || (type === 'boolean' && !spec.nullable)) return;
  if (spec.multiple || type === 'multi-choice' || type === 'repeat') return [];
  return TEXTS.includes(type) && !spec.nullable ? '' : null;
}

/** A nested value is saved whole, so the row's own stands in for the parts that were not filled in. */
export function valuesFor(row: Row, changes: Row, fields: readonly EditField[]): Row {
  const values: Row = { ...changes };
  for (const [name, value] of Object.entries(changes)) {
    const parts = fields.filter(({ path }) => path.startsWith(`${name}.`) && valueAt(changes, path) !== undefined);
    if (!parts.length || !isObject(value) || !isObject(row[name])) continue;
    values[name] = copyOf(row[name]);
    for (const { path } of parts) setAt(values, path, valueAt(changes, path));
  }
  return values;
}

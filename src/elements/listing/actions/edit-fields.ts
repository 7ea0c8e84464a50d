/** The fields of a bulk edit, as they bear on each row. */
import { FIELD_TYPES, typeOfField } from '../../../core/forms/field-specs.js';
import type { ListMode } from '../../../core/forms/saving/row-edits.js';
import { labelFor } from '../../../core/labels.js';
import type { Row } from '../../../core/records.js';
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
  if (isMultiple(spec) || type === 'multi-choice' || type === 'repeat') return [];
  return TEXTS.includes(type) && !spec.nullable ? '' : null;
}

const isMultiple = (spec: FieldSpec): boolean =>
  !!spec.multiple || ![undefined, null, false].includes(spec.attributes?.multiple as false);

/** The ways in which a field's list can be changed. None for a field that holds one value, or files. */
export function listModesOf(spec: FieldSpec): ListMode[] {
  const type = typeOfField(spec);
  if (type === 'repeat') return ['add', 'replace'];
  return type === 'multi-choice' || (isMultiple(spec) && /choice|chooser/.test(type))
    ? ['add', 'remove', 'replace']
    : [];
}

/** The name of the form's own field that asks how to change a list. It stands beside that list, in any group. */
export const modeField = (path: string): string => `${path}-pipit-mode`;

const MODE_LABELS = { add: 'addToList', remove: 'removeFromList', replace: 'replaceList' } as const;

/** Puts the choice of add, remove or replace under each of these lists. Adding comes first, since it loses nothing. */
export const withListModes = (host: Wording, specs: readonly FieldSpec[], lists: readonly FieldSpec[]): FieldSpec[] =>
  specs.flatMap((spec) => {
    if (!lists.includes(spec)) return { ...spec, fields: spec.fields && withListModes(host, spec.fields, lists) };
    const options = listModesOf(spec).map((value) => ({ value, label: host.text(MODE_LABELS[value]) }));
    const label = host.text('listMode', { field: spec.label ?? labelFor(spec.name!) });
    return [spec, { name: modeField(spec.name!), type: 'radio', label, options, default: 'add', when: spec.when }];
  });

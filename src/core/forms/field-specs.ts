import { copyOf, isObject, listOf, setAt, type Row } from '../records.js';
import type { FieldSpec, FieldType } from '../source/field-spec.js';
import { isTimeZone } from './values/zones.js';

/** What a form needs to know of a type of field. */
interface FieldTraits {
  /** The `type` of its `<input>`, if it is one. */
  input?: string;
  /** Numbers are typed as text, since a number input drops the marks that its browser's language does not use. */
  inputMode?: string;
  /** The name of its value type, where the control does not tell. */
  value?: string;
  /** It honours `readonly`. Any other control is locked by disabling it. */
  typeable?: boolean;
  /** It may take any fraction. */
  stepless?: boolean;
  /** It holds no value of its own, and needs no name. */
  layout?: boolean;
}

export const FIELD_TYPES: Record<FieldType, FieldTraits> = {
  text: { input: 'text', typeable: true },
  email: { input: 'email', typeable: true },
  url: { input: 'url', typeable: true },
  tel: { input: 'tel', typeable: true },
  password: { input: 'password' },
  color: { input: 'color' },
  number: { input: 'text', inputMode: 'decimal', value: 'number', typeable: true },
  integer: { input: 'text', inputMode: 'numeric', value: 'integer', typeable: true },
  decimal: { input: 'text', inputMode: 'decimal', value: 'decimal', typeable: true },
  date: { input: 'date' },
  time: { input: 'time', stepless: true },
  datetime: { input: 'datetime-local', stepless: true },
  file: { input: 'file' },
  hidden: { input: 'hidden' },
  boolean: { input: 'checkbox' },
  textarea: { typeable: true },
  json: { value: 'json', typeable: true },
  choice: {},
  radio: {},
  'multi-choice': {},
  chooser: { typeable: true },
  slug: { typeable: true },
  repeat: {},
  group: { layout: true },
  row: { layout: true },
  tabs: { layout: true },
  help: { layout: true },
};

export const typeOfField = ({ type, fields, options }: FieldSpec): FieldType =>
  type ?? (fields ? 'group' : options ? 'choice' : 'text');

/** What is wrong with a `fields` description, if anything. */
export function mistakeIn(specs: readonly FieldSpec[]): string | undefined {
  for (const spec of specs) {
    if (!isObject(spec as unknown)) return `${JSON.stringify(spec)} is not a field. Write {"name": …}.`;
    const type = typeOfField(spec);
    if (!Object.hasOwn(FIELD_TYPES, type)) {
      return `"${type}" is not a type. Use one of: ${Object.keys(FIELD_TYPES).join(', ')}.`;
    }
    if (!spec.name && !FIELD_TYPES[type].layout) return `a ${type} field needs a name.`;
    if (spec.timeZone && !isTimeZone(spec.timeZone)) return `"${spec.timeZone}" is not local, none or a time zone.`;
    const inner = mistakeIn(listOf(spec.fields));
    if (inner) return inner;
  }
}

/** What a new record, or a new row, starts with. */
export function blankRecord(specs: readonly FieldSpec[] = [], record: Row = {}, prefix = ''): Row {
  for (const spec of specs) {
    const type = typeOfField(spec);
    const path = prefix + spec.name;
    if (spec.default !== undefined) setAt(record, path, copyOf(spec.default));
    else if (type === 'repeat')
      setAt(
        record,
        path,
        Array.from({ length: Number(spec.min ?? 0) }, () => blankRecord(spec.fields)),
      );
    else if (spec.fields) blankRecord(spec.fields, record, spec.name ? `${path}.` : prefix);
  }
  return record;
}

import { isObject, listOf } from '../records.js';
import type { FieldSpec } from '../source/field-spec.js';
import { FIELD_TYPES, typeOfField } from './field-specs.js';
import { isUnreadTyping } from './record-edits.js';
import { booleanValue } from './values/boolean.js';
import { valueTypeNamed } from './values/value-types.js';

const isId = (value: unknown): boolean => /string|number|boolean/.test(typeof value) || isObject(value);

/** Whether the control of a type of field can hold a stored value that is not empty. */
function fits(spec: FieldSpec, stored: unknown): boolean {
  const type = typeOfField(spec);
  switch (type) {
    case 'repeat':
      return Array.isArray(stored) && stored.every(isObject);
    case 'group':
    case 'row':
    case 'tabs':
      return isObject(stored);
    case 'chooser':
    case 'multi-choice':
      return listOf(stored).every(isId);
    case 'choice':
    case 'radio':
      return spec.multiple ? listOf(stored).every(isId) : isId(stored) && (!isObject(stored) || 'id' in stored);
    case 'color':
      return /^#[\da-f]{6}$/i.test(String(stored));
    case 'boolean':
      return booleanValue.holds(stored, { language: 'en' });
    case 'file':
    case 'hidden':
    case 'help':
      return true;
    default: {
      const { value, input } = FIELD_TYPES[type];
      const losesLines = !!input && typeof stored === 'string' && /[\r\n]/.test(stored);
      return !losesLines && valueTypeNamed(value ?? input).holds(stored, { language: 'en' });
    }
  }
}

/** A field's spec, with another type if its own control could not hold what is stored. */
export function fittingSpec(spec: FieldSpec, stored: unknown): FieldSpec {
  if (!spec.name || stored == null || stored === '' || isUnreadTyping(stored)) return spec;
  const type = typeOfField(spec);
  if (type === 'chooser' && Array.isArray(stored)) spec = { ...spec, multiple: true };
  // A secret is not put on show. Its field is locked instead.
  if (type === 'password' || fits(spec, stored)) return spec;
  const fitting = typeof stored !== 'string' ? 'json' : /[\r\n]/.test(stored) ? 'textarea' : 'text';
  return {
    ...spec,
    type: fitting,
    fields: undefined,
    options: undefined,
    attributes: undefined,
    min: undefined,
    max: undefined,
  };
}

import { isObject, valueAt } from '../../records.js';
import { PLAIN_NUMBER } from './number-text.js';
import { exactNumber } from './number.js';
import type { ValueContext, ValueType } from './value-type.js';

/** A stored option or related record, as its id. */
export const idIn = (value: unknown, { idField = 'id' }: ValueContext): unknown =>
  isObject(value) ? valueAt(value, idField) : value;

/** One of a field's options, or the id of a related record. It is read as a value of the given `typeof`. */
export const referenceValue = (type: string): ValueType => ({
  holds: (value, context) => /string|number|boolean/.test(typeof idIn(value, context)),
  show: (value, context) => String(idIn(value, context)),
  read(text) {
    if (type === 'boolean') return text === 'true';
    return (type === 'number' || type === 'integer') && PLAIN_NUMBER.test(text) ? exactNumber(text) : text;
  },
  same: (a, b, context) => String(idIn(a, context)) === String(idIn(b, context)),
});

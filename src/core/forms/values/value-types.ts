import { booleanValue } from './boolean.js';
import { dateTimeValue } from './datetime.js';
import { dateValue } from './date.js';
import { jsonValue } from './json.js';
import { numberValue } from './number.js';
import { textValue } from './text.js';
import type { ValueType } from './value-type.js';

/** By the name that a control's `data-type`, its `type`, or `typeof` a stored value gives. */
const VALUE_TYPES: Record<string, ValueType> = {
  number: numberValue,
  integer: numberValue,
  range: numberValue,
  boolean: booleanValue,
  json: jsonValue,
  date: dateValue,
  'datetime-local': dateTimeValue,
};

/** Any other name is text. That includes `decimal`, which is sent as text to keep its digits. */
export const valueTypeNamed = (name = ''): ValueType =>
  Object.hasOwn(VALUE_TYPES, name) ? VALUE_TYPES[name]! : textValue;

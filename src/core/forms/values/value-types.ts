import { booleanValue } from './boolean.js';
import { dateTimeValue } from './datetime.js';
import { dateValue } from './date.js';
import { decimalValue } from './decimal.js';
import { guessedValue, jsonValue } from './json.js';
import { integerValue, numberValue } from './number.js';
import { textValue } from './text.js';
import { timeValue } from './time.js';
import type { ValueType } from './value-type.js';

/** By the name that a control's `data-type`, its `type`, or `typeof` a stored value gives. */
const VALUE_TYPES: Record<string, ValueType> = {
  number: numberValue,
  integer: integerValue,
  decimal: decimalValue,
  boolean: booleanValue,
  json: jsonValue,
  guess: guessedValue,
  date: dateValue,
  time: timeValue,
  'datetime-local': dateTimeValue,
};

/** Any other name is text. */
export const valueTypeNamed = (name = ''): ValueType =>
  Object.hasOwn(VALUE_TYPES, name) ? VALUE_TYPES[name]! : textValue;

export const isNumeric = (type: ValueType): boolean => [numberValue, integerValue, decimalValue].includes(type);

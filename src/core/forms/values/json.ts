import { deepEqual } from '../../deep-equal.js';
import type { ValueType } from './value-type.js';

export const jsonValue: ValueType = {
  show: (value) => JSON.stringify(value, null, 2),
  read: (text) => JSON.parse(text),
  same: deepEqual,
  whole: true,
};

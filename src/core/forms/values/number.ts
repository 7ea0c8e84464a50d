import { deepEqual } from '../../deep-equal.js';
import { referenceOf } from '../../records.js';
import type { ValueType } from './value-type.js';

export const numberValue: ValueType = {
  show: referenceOf,
  // A number that would lose digits stays text.
  read: (text) => (Math.abs(+text) <= Number.MAX_SAFE_INTEGER ? +text : text),
  same: deepEqual,
};

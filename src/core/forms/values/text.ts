import { deepEqual } from '../../deep-equal.js';
import { referenceOf } from '../../records.js';
import type { ValueType } from './value-type.js';

/** Text, and ids that are text. A nested record stands for its id. */
export const textValue: ValueType = {
  show: (value) => (value instanceof Date ? value.toJSON() : referenceOf(value)),
  read: (text) => text,
  same: deepEqual,
};

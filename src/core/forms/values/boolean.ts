import { deepEqual } from '../../deep-equal.js';
import type { ValueType } from './value-type.js';

export const booleanValue: ValueType = {
  show: String,
  read: (text) => text === 'true',
  same: deepEqual,
};

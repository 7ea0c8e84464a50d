import { textValue } from './text.js';
import type { ValueType } from './value-type.js';

export const dateValue: ValueType = {
  ...textValue,
  show: (value, context) => textValue.show(value, context).slice(0, 10),
};

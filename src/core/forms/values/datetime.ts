import { deepEqual } from '../../deep-equal.js';
import { textValue } from './text.js';
import type { ValueType } from './value-type.js';

const ZONED = /(Z|[+-]\d\d:?\d\d)$/;

/** Shown in the viewer's zone. A stored value that names no zone is left without one. */
export const dateTimeValue: ValueType = {
  show(value, context) {
    const text = textValue.show(value, context);
    const date = new Date(text);
    if (!ZONED.test(text) || isNaN(+date)) return text.replace(/\.\d+$/, '');
    return new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  },
  read: (text, { stored }) => (!stored || ZONED.test(String(stored)) ? new Date(text).toISOString() : text),
  same: deepEqual,
};

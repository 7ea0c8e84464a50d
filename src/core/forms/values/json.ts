import { deepEqual } from '../../deep-equal.js';
import { PLAIN_NUMBER } from './number-text.js';
import { exactNumber } from './number.js';
import { textValue } from './text.js';
import { Unreadable, type ValueType } from './value-type.js';

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

export const jsonValue: ValueType = {
  holds: () => true,
  show: (value) => JSON.stringify(value, null, 2),
  read(text) {
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      throw new Unreadable('notJson');
    }
    const number = text
      .match(STRING_OR_NUMBER)
      ?.find((token) => !token.startsWith('"') && exactNumber(token) === token);
    if (number) throw new Unreadable('tooManyDigits', { number });
    return value;
  },
  same: deepEqual,
  whole: true,
};

/** For a field that may hold anything: a list, an object or a whole number if it looks like one, and else text. */
export const guessedValue: ValueType = {
  ...textValue,
  read(text, context) {
    if (typeof context.stored === 'string' && context.stored) return textValue.read(text, context);
    if (/^\s*[[{]/.test(text)) return jsonValue.read(text, context);
    const isNumber = typeof context.stored === 'number' ? PLAIN_NUMBER.test(text) : /^\d+$/.test(text);
    // Leading zeros, as in a postcode, would be lost.
    return isNumber && !/^-?0\d/.test(text) ? exactNumber(text) : text;
  },
};

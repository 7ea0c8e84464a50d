import { decimalValue } from './decimal.js';
import { Unreadable, type ValueType } from './value-type.js';

/** A number that would lose digits stays text. */
export function exactNumber(plain: string): number | string {
  const digitsOf = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const isExact = Math.abs(+plain) <= Number.MAX_SAFE_INTEGER || /e/i.test(plain);
  return isExact && Number.isFinite(+plain) && digitsOf(String(+plain)) === digitsOf(plain) ? +plain : plain;
}

export const numberValue: ValueType = {
  ...decimalValue,
  read: (text, context) => exactNumber(decimalValue.read(text, context) as string),
};

export const integerValue: ValueType = {
  ...decimalValue,
  read(text, context) {
    const number = exactNumber((decimalValue.read(text, context) as string).replace(/\.0+$/, ''));
    if (typeof number === 'number' ? !Number.isInteger(number) : /[.e]/i.test(number)) throw new Unreadable('notWhole');
    return number;
  },
};

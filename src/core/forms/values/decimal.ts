import { exampleNumber, formatNumber, parseNumber, PLAIN_NUMBER } from './number-text.js';
import { Unreadable, type ValueType } from './value-type.js';

const withoutIdleZeros = (plain: string): string =>
  /^[^e]*\.[^e]*$/i.test(plain) ? plain.replace(/\.?0*$/, '') : plain;

/** Sent as text, to keep its digits. */
export const decimalValue: ValueType = {
  holds: (value) => typeof value !== 'object' && PLAIN_NUMBER.test(String(value)),
  show: (value, { language }) => formatNumber(String(value), language),
  read(text, { language }) {
    const plain = parseNumber(text, language);
    if (plain === undefined) throw new Unreadable('notNumber', { example: exampleNumber(language) });
    return plain;
  },
  same: (a, b) => withoutIdleZeros(String(a)) === withoutIdleZeros(String(b)),
};

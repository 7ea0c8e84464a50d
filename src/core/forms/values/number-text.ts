import { listOf } from '../../records.js';

/** Numbers as people write them, to and from the plain form `-1234.5`. Digits are never put through a float. */

export const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** In groups of three, or of two and then three as in India. */
const GROUPED = /^[1-9]\d{0,2}((_\d{3})+|(_\d\d)+_\d{3})$/;

function separatorsOf(language: string): { decimal: string; group?: string } {
  const parts = new Intl.NumberFormat(language, { numberingSystem: 'latn' }).formatToParts(1234567.8);
  const partOf = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  return { decimal: partOf('decimal')!, group: partOf('group') };
}

/** Unicode keeps each script's digits in runs of ten, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Leaves ASCII digits, signs, points and commas, and `_` for whatever can only part groups. */
const tidy = (text: string): string =>
  text
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/\p{Cf}/gu, '')
    .replace(/[．，＋]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−－–]/g, '-')
    .replace(/\s*([-+.,٫]|^|$)\s*/g, '$1')
    .replace(/\s+|['’٬]/g, '_');

/** Which of a point and a comma is the decimal mark. Nothing if both only part groups; `null` if there is no telling. */
function decimalMarkIn(digits: string, language: string): string | undefined | null {
  const marks = listOf(digits.match(/[.,٫]/g));
  const last = marks.at(-1);
  if (!last || last === '٫') return last;
  if (marks.length > 1) return marks.indexOf(last) === marks.length - 1 ? last : undefined;
  const { decimal, group } = separatorsOf(language);
  if (last === decimal || digits.includes('_')) return last;
  if (GROUPED.test(digits.replace(last, '_'))) return last === group ? undefined : null;
  // Keypads and other programs give a point whatever the language.
  return last === '.' ? last : null;
}

/** The plain form of what was typed or pasted. Nothing if it is no number, or could be either of two. */
export function parseNumber(text: string, language: string): string | undefined {
  const [, sign = '', digits, exponent = ''] = /^([-+]?)([\d_.,٫]+)(e[-+]?\d{1,3})?$/i.exec(tidy(text)) ?? [];
  if (!digits || !/\d/.test(digits) || text.includes('_')) return;
  const mark = decimalMarkIn(digits, language);
  if (mark === null) return;
  const [whole = '', fraction = '', ...rest] = mark ? digits.split(mark) : [digits];
  const groups = whole.replace(/[.,]/g, '_');
  if (rest.length || (groups.includes('_') && !GROUPED.test(groups)) || !/^(\d{3}_)*\d*$/.test(fraction)) return;
  const plain = `${groups.replace(/_|^0+/g, '') || '0'}${fraction && '.'}${fraction.replaceAll('_', '')}`;
  return (sign === '-' ? sign : '') + plain + exponent;
}

/** With the language's decimal mark and no groups, so that it reads back the same. */
export const formatNumber = (plain: string, language: string): string =>
  plain.replace('.', separatorsOf(language).decimal);

export const exampleNumber = (language: string): string => formatNumber('1234.5', language);

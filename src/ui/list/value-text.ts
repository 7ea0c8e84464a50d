import { isObject, listOf } from '../../core/records.js';
import { isTranslations, titleOf, wordsOf } from '../../core/titles.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d/;
const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;

function itemText(item: unknown, language?: string): string {
  if (Array.isArray(item)) return plainText(item, language);
  if (item instanceof Date || isTranslations(item)) return wordsOf(item, language) ?? '';
  if (!isObject(item)) return typeof item === 'function' || Number.isNaN(item) ? '' : String(item ?? '');
  return titleOf(item, undefined, undefined, language) || (Object.keys(item).length ? JSON.stringify(item) : '');
}

/** A value as words: a list is joined, and a nested record gives its title. */
export function plainText(value: unknown, language?: string): string {
  if (typeof value === 'string') return value;
  return listOf(value)
    .flatMap((item) => itemText(item, language) || [])
    .join(', ');
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A number, or one that came as text. */
export const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' ? isFinite(value) : typeof value !== 'object' && NUMBER.test(String(value));

/** Formats numbers with every digit that they have, unless the options say how to round. */
export function numberFormatter(language: string, options: Intl.NumberFormatOptions = {}): (value: unknown) => string {
  const rounds =
    Object.keys(options).some((key) => /^maximum|^notation|^rounding/.test(key)) ||
    /currency|percent/.test(options.style ?? '');
  const format = new Intl.NumberFormat(language, rounds ? options : { ...options, maximumFractionDigits: 100 });
  // Given as text, a decimal or a long integer keeps every digit.
  return (value) => (isNumeric(value) ? format.format(String(value) as `${number}`) : plainText(value, language));
}

/** Formats dates. One with no time is read and shown in UTC, so that no time zone can shift its day. */
export function dateFormatter(language: string, options: Intl.DateTimeFormatOptions): (value: unknown) => string {
  const local = new Intl.DateTimeFormat(language, options);
  const day = new Intl.DateTimeFormat(language, { ...options, timeStyle: undefined, timeZone: 'UTC' });
  return (value) => {
    // Any other spelling, such as 01/02/2026, is shown as it is rather than guessed at.
    const isDate =
      typeof value === 'string' ? ISO_DATE.test(value) : typeof value === 'number' || value instanceof Date;
    const date = new Date(isDate ? (value as string) : NaN);
    return isNaN(+date) ? plainText(value) : (DATE_ONLY.test(value as string) ? day : local).format(date);
  };
}

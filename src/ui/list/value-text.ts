import { isObject, listOf } from '../../core/records.js';
import { isTranslations, titleOf, wordsOf } from '../../core/titles.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d/;
const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;

function itemText(item: unknown, language?: string): unknown {
  if (item instanceof Date || isTranslations(item)) return wordsOf(item, language);
  return isObject(item) ? titleOf({ id: JSON.stringify(item), ...item }, undefined, undefined, language) : item;
}

/** A value as words: a list is joined, and a nested record gives its title. */
export const plainText = (value: unknown, language?: string): string =>
  typeof value === 'string'
    ? value
    : listOf(value)
        .map((item) => itemText(item, language))
        .join(', ');

/** Formats dates. One with no time is read and shown in UTC, so that no time zone can shift its day. */
export function dateFormatter(language: string, options: Intl.DateTimeFormatOptions): (value: unknown) => string {
  const local = new Intl.DateTimeFormat(language, options);
  const day = new Intl.DateTimeFormat(language, { ...options, timeStyle: undefined, timeZone: 'UTC' });
  return (value) => {
    // Any other spelling, such as 01/02/2026, is shown as it is rather than guessed at.
    const date = new Date(typeof value !== 'string' || ISO_DATE.test(value) ? (value as string) : NaN);
    return isNaN(+date) ? plainText(value) : (DATE_ONLY.test(value as string) ? day : local).format(date);
  };
}

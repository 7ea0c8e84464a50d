import { isObject, listOf } from '../../core/records.js';
import { titleOf } from '../../core/titles.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d/;
const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;

/** A value as words: a list is joined, and a nested record gives its title. */
export const plainText = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : listOf(value)
        .map((one) =>
          one instanceof Date ? one.toJSON() : isObject(one) ? titleOf({ id: JSON.stringify(one), ...one }) : one,
        )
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

import { html } from 'lit';
import { isObject, listOf, referenceOf, type Row } from '../../core/records.js';
import { titleOf } from '../../core/titles.js';
import { linkFor, safeUrl } from '../element/links.js';
import type { PipitElement } from '../element/pipit-element.js';
import type { Badge, ShownColumn } from './columns.js';
import type { ListController } from './list-controller.js';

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

export function badgeFor({ options }: ShownColumn, value: unknown): Badge & { label: string } {
  const text = plainText(value);
  const badge = options && Object.hasOwn(options, text) ? (options as Record<string, Badge | string>)[text] : undefined;
  return typeof badge === 'string' ? { label: badge } : { label: text, ...badge };
}

export const siteNames = (host: PipitElement, value: unknown): string =>
  plainText(
    listOf(value).map((one) => host.admin?.sites?.find(({ id }) => String(id) === referenceOf(one))?.name ?? one),
  );

function formatterFor(column: ShownColumn, { host, data }: ListController): (value: unknown, row: Row) => unknown {
  const { type, options, href } = column;
  const [yes, no] = [host.text('yes'), host.text('no')];
  switch (type) {
    case 'number': {
      const format = new Intl.NumberFormat(host.language, options as Intl.NumberFormatOptions);
      // Given as text, a decimal or a long integer keeps every digit.
      return (value) => (isNaN(Number(value)) ? plainText(value) : format.format(value as number));
    }
    case 'date':
    case 'datetime':
      return dateFormatter(
        host.language,
        (options as Intl.DateTimeFormatOptions) ?? {
          dateStyle: 'medium',
          timeStyle: type === 'date' ? undefined : 'short',
        },
      );
    case 'boolean':
      return (value) => (value && !/^(false|0)$/i.test(String(value)) ? yes : html`<span class="muted">${no}</span>`);
    case 'badge':
      return (value) =>
        listOf(value).map((one) => {
          const { label, tone } = badgeFor(column, one);
          return html`<span class="badge" data-tone=${tone ?? ''}>${label}</span>`;
        });
    case 'link':
      return (value, row) => {
        const url = href ? linkFor(href, data.idOf(row), row) : safeUrl(value);
        return url ? html`<a href=${url}>${plainText(value)}</a>` : plainText(value);
      };
    case 'image':
      return (value) => {
        const url = safeUrl(value, /^(https?:|blob:|data:image\/)/);
        return url && html`<img src=${url} alt="" loading="lazy" />`;
      };
    case 'site':
      return (value) => siteNames(host, value);
    default:
      return (value) => (value === true ? yes : value === false ? no : plainText(value));
  }
}

/** Makes the function that draws a column's cells. `Intl` formatters are costly, so each is built once per column. */
export function cellRenderer(column: ShownColumn, list: ListController): (row: Row) => unknown {
  const format = formatterFor(column, list);
  return (row) => {
    if (column.render) return column.render(row);
    const value = column.value(row);
    return value == null || value === '' ? '' : format(value, row);
  };
}

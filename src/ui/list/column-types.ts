import { html } from 'lit';
import { listOf, referenceOf, type Row } from '../../core/records.js';
import type { InContext, Wording } from '../element/host.js';
import { linkFor, safeImageUrl, safeUrl } from '../element/links.js';
import type { Badge, ColumnType, ShownColumn } from './column.js';
import { dateFormatter, plainText } from './value-text.js';

/** How each type of column is drawn and exported. */

type CellHost = Wording & InContext;

interface ColumnFormat {
  /** Makes the function that draws a value. `Intl` formatters are costly, so it is made once for a column. */
  cell(column: ShownColumn, host: CellHost, idOf: (row: Row) => string): (value: unknown, row: Row) => unknown;
  /** The value in a file, if that is not the value as it is stored. */
  exported?(value: unknown, column: ShownColumn, host: CellHost): string;
}

const text: ColumnFormat = {
  cell(_, host) {
    const [yes, no] = [host.text('yes'), host.text('no')];
    return (value) => (typeof value === 'boolean' ? (value ? yes : no) : plainText(value, host.language));
  },
};

const number: ColumnFormat = {
  cell({ options }, { language }) {
    const format = new Intl.NumberFormat(language, options as Intl.NumberFormatOptions);
    // Given as text, a decimal or a long integer keeps every digit.
    return (value) => (isNaN(Number(value)) ? plainText(value) : format.format(value as number));
  },
};

const dates = (defaults: Intl.DateTimeFormatOptions): ColumnFormat => ({
  cell: ({ options }, { language }) => dateFormatter(language, (options as Intl.DateTimeFormatOptions) ?? defaults),
});

const boolean: ColumnFormat = {
  cell(_, host) {
    const [yes, no] = [host.text('yes'), host.text('no')];
    return (value) => (value && !/^(false|0)$/i.test(String(value)) ? yes : html`<span class="muted">${no}</span>`);
  },
};

function badgesFor(value: unknown, { options }: ShownColumn): Badge[] {
  return listOf(value).map((one) => {
    const label = plainText(one);
    const given =
      options && Object.hasOwn(options, label) ? (options as Record<string, Badge | string>)[label] : undefined;
    return typeof given === 'string' ? { label: given } : { label, ...given };
  });
}

const badge: ColumnFormat = {
  cell: (column) => (value) =>
    badgesFor(value, column).map(
      ({ label, tone }) => html`<span class="badge" data-tone=${tone ?? ''}>${label}</span>`,
    ),
  exported: (value, column) =>
    badgesFor(value, column)
      .map(({ label }) => label)
      .join(', '),
};

const link: ColumnFormat = {
  cell({ href }, _, idOf) {
    return (value, row) => {
      const url = href ? linkFor(href, idOf(row), row) : safeUrl(value);
      return url ? html`<a href=${url}>${plainText(value)}</a>` : plainText(value);
    };
  },
};

const image: ColumnFormat = {
  cell: () => (value) => {
    const url = safeImageUrl(value);
    return url && html`<img src=${url} alt="" loading="lazy" />`;
  },
};

const siteNames = (value: unknown, { admin }: InContext): string =>
  plainText(listOf(value).map((one) => admin?.sites?.find(({ id }) => String(id) === referenceOf(one))?.name ?? one));

const site: ColumnFormat = {
  cell: (_, host) => (value) => siteNames(value, host),
  exported: (value, _, host) => siteNames(value, host),
};

export const COLUMN_TYPES: Record<ColumnType, ColumnFormat> = {
  text,
  number,
  date: dates({ dateStyle: 'medium' }),
  datetime: dates({ dateStyle: 'medium', timeStyle: 'short' }),
  boolean,
  badge,
  link,
  image,
  site,
};

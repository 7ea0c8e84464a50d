import { html, nothing } from 'lit';
import { isObject, listOf, referenceOf, type Row } from '../../core/records.js';
import { linkFor, safeImageUrl, safeUrl } from '../element/links.js';
import type { Badge, ColumnType, Reference, ShownColumn } from './column.js';
import type { ListController } from './list-controller.js';
import { dateFormatter, numberFormatter, plainText } from './value-text.js';

/** How each type of column is drawn and exported. Each function is made once for a column, as formatters are costly. */

type CellList = Pick<ListController, 'host' | 'data' | 'relations'>;

interface ColumnFormat {
  cell(column: ShownColumn, list: CellList): (value: unknown, row: Row) => unknown;
  /** The value in a file, if that is not the value as it is stored. */
  exported?(column: ShownColumn, list: CellList): (value: unknown) => string;
}

const text: ColumnFormat = {
  cell(_, { host }) {
    const [yes, no] = [host.text('yes'), host.text('no')];
    return (value) => (typeof value === 'boolean' ? (value ? yes : no) : plainText(value, host.language));
  },
};

const number: ColumnFormat = {
  cell: ({ options }, { host }) => numberFormatter(host.language, options as Intl.NumberFormatOptions),
};

const dates = (defaults: Intl.DateTimeFormatOptions): ColumnFormat => ({
  cell: ({ options }, { host }) => dateFormatter(host.language, (options as Intl.DateTimeFormatOptions) ?? defaults),
});

const isTrue = (value: unknown): boolean => !!value && !/^(false|0)$/i.test(String(value));

const boolean: ColumnFormat = {
  cell(_, { host }) {
    const [yes, no] = [host.text('yes'), host.text('no')];
    return (value) => (isTrue(value) ? yes : html`<span class="muted">${no}</span>`);
  },
  exported(_, { host }) {
    const [yes, no] = [host.text('yes'), host.text('no')];
    return (value) => (isTrue(value) ? yes : no);
  },
};

function badgesFor(value: unknown, { options }: ShownColumn, language: string): Badge[] {
  return listOf(value).flatMap((one) => {
    const stored = plainText(one, language);
    const given =
      options && Object.hasOwn(options, stored) ? (options as Record<string, Badge | string>)[stored] : undefined;
    const { label, tone } = isObject(given) ? (given as Badge) : { label: given, tone: undefined };
    return stored ? { label: plainText(label ?? stored, language), tone } : [];
  });
}

const badge: ColumnFormat = {
  cell:
    (column, { host }) =>
    (value) =>
      badgesFor(value, column, host.language).map(
        ({ label, tone }) => html`<span class="badge" data-tone=${tone ?? ''}>${label}</span>`,
      ),
  exported:
    (column, { host }) =>
    (value) =>
      badgesFor(value, column, host.language)
        .map(({ label }) => label)
        .join(', '),
};

/** A file may be given as a record that has its URL. */
const urlIn = (value: unknown): unknown => (isObject(value) ? (value.url ?? value.href ?? value.source_url) : value);

const link: ColumnFormat = {
  cell({ href }, { host, data }) {
    return (value, row) => {
      const url = href ? linkFor(href, data.idOf(row), row) : safeUrl(urlIn(value));
      const words = plainText(value, host.language);
      return url ? html`<a href=${url}>${words}</a>` : words;
    };
  },
};

const image: ColumnFormat = {
  cell: () => (value) => {
    const url = safeImageUrl(urlIn(listOf(value)[0]));
    return url && html`<img src=${url} alt="" loading="lazy" />`;
  },
  exported: () => (value) => plainText(listOf(value).map(urlIn)),
};

function siteNames(_: ShownColumn, { host }: CellList): (value: unknown) => string {
  const nameOf = (site: unknown): unknown =>
    host.admin?.sites?.find(({ id }) => String(id) === referenceOf(site))?.name;
  return (value) => plainText(listOf(value).map((one) => nameOf(one) ?? one));
}

const relation: ColumnFormat = {
  cell(column, { host, relations }) {
    const found = relations.value?.of(column);
    const draw = ({ title, href, unavailable }: Partial<Reference>): unknown => {
      if (title === undefined) return html`<span class="muted">${unavailable ? host.text('unavailable') : '…'}</span>`;
      return href ? html`<a href=${href}>${title}</a>` : html`<bdi>${title}</bdi>`;
    };
    return (value) => (found?.references(value) ?? [{}]).map((one, at) => html`${at ? ', ' : nothing}${draw(one)}`);
  },
  exported(column, { host, relations }) {
    const found = relations.value!.of(column);
    return (value) =>
      found
        .references(value)
        .map(({ title }) => title ?? host.text('unavailable'))
        .join(', ');
  },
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
  site: { cell: siteNames, exported: siteNames },
  relation,
};

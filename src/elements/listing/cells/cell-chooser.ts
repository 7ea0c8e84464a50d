/** Where the chooser in a cell finds its records, if the listing knows. */
import { siteIdIn } from '../../../core/belongs-to.js';
import { listOf, valueAt, type Row } from '../../../core/records.js';
import { restSource } from '../../../core/rest/rest-source.js';
import { fetchRecord } from '../../../core/source/look-up.js';
import type { Source } from '../../../core/source/source.js';
import { isParentField } from '../../../core/trees/parent-field.js';
import { restOptionsOf, type SourceSettings } from '../../../ui/element/source-settings.js';
import type { Cell, EditingHost } from './cell.js';

function attributesFor({ src, source, dialect, idField, titleField, sourceOptions, unscoped }: SourceSettings): Row {
  const all = { src, source, dialect, sourceOptions, unscoped, 'id-field': idField, 'title-field': titleField };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

const isUrl = (value: unknown): boolean => typeof value === 'string' && /^https?:\/\//.test(value);

/** Whether a relation holds URLs in place of ids. With no value to go by, the record's own `url` tells. */
function isHyperlinked({ list, data }: EditingHost, { row, column }: Cell, path: string): boolean {
  const [value] = [row, ...list.rows].flatMap((one) => listOf(valueAt(one, path)));
  if (column.idField) return false;
  return value === undefined ? isUrl(row.url) && siteIdIn(row.url) === data.idOf(row) : isUrl(value);
}

/** The same records, known by their `url`. The chooser confines this source to the site, as it does any. */
function byUrl(source: Source): Source {
  const { siteField, orderFields } = source;
  return {
    idField: 'url',
    siteField,
    orderFields,
    list: (request) => source.list(request),
    get: (url, options) => fetchRecord(source, decodeURIComponent(siteIdIn(url)), options),
    supports: (need) => source.supports?.(need) ?? true,
  };
}

export function chooserAttributes(host: EditingHost, cell: Cell, path: string): Row | undefined {
  const { column } = cell;
  // As a tree, the chooser and the form keep a record from being put under itself.
  if (isParentField(path, host.tree)) return { ...attributesFor(host), tree: host.tree, root: host.root };
  if (column.type !== 'relation' || !(column.src || column.source || column.sourceOptions?.url)) return;
  if (!isHyperlinked(host, cell, path)) return attributesFor(column);
  const source = byUrl(column.source ?? restSource(restOptionsOf(column, host.admin)));
  return attributesFor({ source, titleField: column.titleField, unscoped: column.unscoped });
}

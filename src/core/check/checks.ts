import { belongsTo, siteIdIn, siteKeyOf } from '../belongs-to.js';
import { listOf, valueAt } from '../records.js';
import { fetchRecord } from '../source/look-up.js';
import { titleFieldOf } from '../titles.js';
import { filter } from './filter-check.js';
import type { Outcome, Trial } from './findings.js';
import { NONSENSE, ROWS_TO_PAGE, wordsOf } from './probes.js';

/** Each check asks a source two ways, and compares the answers. They only read. */

/** No server's page is this long, so slices of it start and end within pages. */
const SLICE = 37;
/** Cursors reach a row only through every page before it. */
const FARTHEST_ROW = 5000;

async function paging({ read, idsOf }: Trial): Promise<Outcome> {
  const { items, total, more } = await read({ limit: ROWS_TO_PAGE });
  for (const offset of new Set([Math.floor(items.length / 2), Math.max(0, items.length - 3)])) {
    const wanted = items.slice(offset, offset + SLICE);
    const slice = await read({ offset, limit: wanted.length });
    if (idsOf(slice.items) !== idsOf(wanted)) {
      return ['failed', `Rows from ${offset + 1} on differ between two readings. Give the list a fixed order.`];
    }
  }
  // Asking for page 1 of pages that count from 0 skips the first, which shows only at the end.
  if (more && total && total <= FARTHEST_ROW && !(await read({ offset: total - 1, limit: 1 })).items.length) {
    return ['failed', `The list ends before its total of ${total}. See the firstPage and totalPath options.`];
  }
  if (!more) return ['ok', `All ${items.length} rows were read, each once.`];
  return ['ok', `The first ${items.length} rows ${total === undefined ? '' : `of ${total} `}were read, each once.`];
}

async function get({ source, sample, idsOf }: Trial): Promise<Outcome> {
  if (!source.get) return ['skipped', 'There is no URL for a record, so records are looked for in the list.'];
  const id = idsOf(sample.slice(0, 1));
  const found = idsOf([await fetchRecord(source, id)]);
  return found === id ? ['ok', `Record ${id} was read.`] : ['failed', `Asking for record ${id} gave record ${found}.`];
}

async function search({ source, sample, read, search: given }: Trial): Promise<Outcome> {
  if (source.supports?.({ search: NONSENSE }) === false) return ['skipped', 'This source has no search.'];
  if ((await read({ search: NONSENSE })).items.length) {
    return ['ignored', `A search for "${NONSENSE}" gave rows. See params.search.`];
  }
  const tries = given ? [given] : wordsOf(sample[0]);
  if (!tries.length) return ['ok', 'A search for nonsense gave no rows.'];
  for (const words of tries) {
    const { items } = await read({ search: words });
    if (items.length) return ['ok', `A search for "${words}" gave rows, and one for nonsense none.`];
  }
  return ['failed', `A search for "${tries[0]}" gave no rows. See params.search.`];
}

async function order({ source, sample, read, idsOf, order: given }: Trial): Promise<Outcome> {
  const canSortBy = (field: string): boolean =>
    source.orderFields?.includes(field) !== false && source.supports?.({ order: [field] }) !== false;
  const usual = [titleFieldOf(sample[0]), ...(source.orderFields ?? []), source.idField ?? 'id'];
  const field = given?.replace(/^-/, '') ?? usual.find((one) => one && canSortBy(one));
  if (!field) return ['skipped', 'This source does not sort.'];
  if (sample.length < 2) return ['skipped', 'One row cannot show an order.'];
  const [up, down] = [(await read({ order: [field] })).items, (await read({ order: [`-${field}`] })).items];
  if (!up.length || !down.length) return ['failed', `Sorting by "${field}" gave no rows. See params.order.`];
  if (idsOf(up) === idsOf(down))
    return ['ignored', `Sorting by "${field}" gave the same rows both ways. See params.order.`];
  const [least, greatest] = [up, down].map(([row]) => valueAt(row, field.replaceAll('__', '.')));
  // Text is left alone, since each database has an alphabet of its own.
  if (typeof least === 'number' && typeof greatest === 'number' && least > greatest) {
    return ['failed', `Sorting by "${field}" goes the wrong way round.`];
  }
  return ['ok', `Sorting by "${field}" works both ways.`];
}

async function site({ source, sample, read, idsOf, site: given }: Trial): Promise<Outcome> {
  const { siteField } = source;
  const named = listOf(valueAt(sample[0], siteKeyOf(sample[0], siteField) ?? ''))[0];
  const id = given ?? (named == null ? undefined : siteIdIn(named));
  if (id === undefined) return ['skipped', 'No site was given, and the rows name none.'];
  const { items } = await read({ site: id, limit: ROWS_TO_PAGE });
  if (!items.every((row) => belongsTo(row, id, siteField))) {
    return ['ignored', `Asking for site ${id} gave rows of other sites. See params.site and the siteHeader option.`];
  }
  if (!items.length) return ['failed', `Asking for site ${id} gave no rows.`];
  // Rows that name no site, or a server with only one, leave another site's id as the only test.
  const other = await read({ site: Number.isInteger(+id) ? 2 ** 31 - 1 : NONSENSE, limit: ROWS_TO_PAGE }).catch(
    () => undefined,
  );
  if (other && idsOf(other.items) === idsOf(items)) {
    return [
      'ignored',
      `A site that does not exist gave the rows of site ${id}. See params.site and the siteHeader option.`,
    ];
  }
  return ['ok', `Asking for site ${id} gave only its rows.`];
}

export const CHECKS = { paging, get, search, order, filter, site };

/** Tries each filter alone, then all of them together, and then those with a search and with the site. */
import type { Row } from '../records.js';
import { rowFilter } from '../source/memory/row-filter.js';
import type { Criteria, ListRequest } from '../source/source.js';
import type { Outcome, Trial } from './findings.js';
import { NONSENSE, ROWS_TO_PAGE, wordsOf } from './probes.js';

/** The first rows of one list. */
interface Reading {
  rows: Row[];
  ids: Set<string>;
  total?: number;
  isWhole: boolean;
}

const JOIN_ADVICE = 'If they share a parameter, the dialect needs a join for it.';

async function readingOf({ read, idsOf }: Trial, request: Partial<ListRequest>): Promise<Reading> {
  const { items, total, more } = await read({ ...request, limit: ROWS_TO_PAGE });
  return { rows: items, ids: new Set(items.map((row) => idsOf([row]))), total, isWhole: !more };
}

/** Nothing if the rows do not have the filter's field. */
function allPass(filter: Criteria, rows: Row[]): boolean | undefined {
  try {
    return rows.every(rowFilter(filter, rows));
  } catch {
    return undefined;
  }
}

const hasMoreThan = (some: Reading, all: Reading): boolean =>
  (all.isWhole && [...some.ids].some((id) => !all.ids.has(id))) || (some.total ?? 0) > (all.total ?? Infinity);

const isUnchanged = (one: Reading, all: Reading): boolean =>
  [...one.ids].join() === [...all.ids].join() && one.total === all.total;

function faultAlone({ idsOf }: Trial, filter: Criteria, found: Reading, all: Reading): Outcome | undefined {
  const filtering = `Filtering by "${Object.keys(filter)}"`;
  const passes = allPass(filter, found.rows);
  if (isUnchanged(found, all) && !passes) return ['ignored', `${filtering} gave the whole list. See params.filters.`];
  if (passes === false) return ['failed', `${filtering} gave rows that do not match.`];
  if (hasMoreThan(found, all)) {
    return ['failed', `${filtering} gave rows that the list lacks, as if it replaced the URL’s own. ${JOIN_ADVICE}`];
  }
  const matching = all.rows.filter((row) => allPass(filter, [row]));
  if (found.isWhole && matching.some((row) => !found.ids.has(idsOf([row])))) {
    return ['failed', `${filtering} left out rows that match. See the anyOf option and params.filters.`];
  }
  if (!found.rows.length && allPass(filter, all.rows) === undefined) {
    return ['failed', `${filtering} gave no rows. Try a value that some rows have, or see params.filters.`];
  }
}

/** Conditions together must give the rows that each gives alone, and no others. */
function faultTogether(what: string, filter: Criteria, together: Reading, alone: Reading[]): Outcome | undefined {
  if (allPass(filter, together.rows) === false || alone.some((one) => hasMoreThan(together, one))) {
    return ['failed', `${what} gave rows that do not pass them all. ${JOIN_ADVICE}`];
  }
  const common = [...alone[0]!.ids].filter((id) => alone.every(({ ids }) => ids.has(id)));
  if (together.isWhole && common.some((id) => !together.ids.has(id))) {
    return ['failed', `${what} left out rows that pass them all. ${JOIN_ADVICE}`];
  }
}

/** Words of a row that the filter leaves out show if it is lost, and nonsense shows if the search is. */
async function faultWithSearch(
  trial: Trial,
  filter: Criteria,
  filtered: Reading,
  all: Reading,
): Promise<Outcome | undefined> {
  const outsider = all.rows.find((row) => !filtered.ids.has(trial.idsOf([row])));
  const [inside] = wordsOf(filtered.rows[0]);
  for (const search of new Set([trial.search, wordsOf(outsider)[0], inside, NONSENSE])) {
    if (!search) continue;
    const [alone, both] = [await readingOf(trial, { search }), await readingOf(trial, { search, filter })];
    const fault = faultTogether(`Filtering with a search for "${search}"`, filter, both, [filtered, alone]);
    if (fault) return fault;
  }
}

export async function filter(trial: Trial): Promise<Outcome> {
  const { filter: given = {}, source, site } = trial;
  const names = Object.keys(given)
    .map((key) => `"${key}"`)
    .join(' and ');
  if (!names) return ['skipped', 'No filter was given.'];
  const all = await readingOf(trial, {});
  const alone: Reading[] = [];
  for (const [key, value] of Object.entries(given)) {
    alone.push(await readingOf(trial, { filter: { [key]: value } }));
    const fault = faultAlone(trial, { [key]: value }, alone.at(-1)!, all);
    if (fault) return fault;
  }
  const together = alone.length > 1 ? await readingOf(trial, { filter: given }) : alone[0]!;
  let fault = faultTogether(`Filtering by ${names} together`, given, together, alone);
  const canSearch = source.supports?.({ search: NONSENSE }) !== false;
  if (canSearch) fault ??= await faultWithSearch(trial, given, together, all);
  if (site !== undefined && !fault) {
    const [ofSite, both] = [await readingOf(trial, { site }), await readingOf(trial, { site, filter: given })];
    fault = faultTogether(`Filtering within site ${site}`, given, both, [together, ofSite]);
  }
  if (fault) return fault;
  if (isUnchanged(together, all)) return ['skipped', `Every row passes ${names}. Try a filter that leaves some out.`];
  return ['ok', `Filtering by ${names} works${canSearch ? ', with a search too' : ''}.`];
}

import { idOf, type Id } from '../records.js';
import { everything, readRange } from '../source/read-range.js';
import { scopeToSite } from '../source/sites/site-scope.js';
import { isKind } from '../source/source-error.js';
import type { Source } from '../source/source.js';
import { CHECKS } from './checks.js';
import type { CheckName, CheckOptions, CheckReport, Finding, Outcome, Trial } from './findings.js';

const SAMPLE_SIZE = 20;

export const NO_TOTAL = 'Rows came, with no total.';

const EMPTY =
  'The list is empty, so nothing can be tried. If it should not be, the token may be missing or expired: some servers then send no rows.';

export const isFault = ({ status }: Finding): boolean => status === 'ignored' || status === 'failed';

/** Tries a source's paging, search, order, filter and site against one another, and reports what holds. It only reads. */
export async function checkSource<T>(given: Source<T>, options: CheckOptions = {}): Promise<CheckReport> {
  const source = given as Source<unknown> as Source;
  const { signal } = options;
  const findings: Finding[] = [];
  const run = async (name: CheckName, check: () => Promise<Outcome>): Promise<void> => {
    const [status, detail] = await check().catch((error): Outcome => {
      signal?.throwIfAborted();
      return ['failed', error instanceof Error ? error.message : String(error)];
    });
    findings.push({ name, status, detail });
  };

  // A source whose URL holds the site cannot be read without one.
  let site: Id | undefined;
  const trial: Trial = {
    ...options,
    source,
    sample: [],
    read: (request) => readRange(source, { ...everything, limit: SAMPLE_SIZE, site, signal, ...request }),
    idsOf: (rows) => rows.map((row) => idOf(row, source.idField)).join(),
  };
  await run('list', async () => {
    const { items, total } = await trial.read({}).catch((error) => {
      if (options.site === undefined || !isKind(error, 'scope', 'validation', 'forbidden')) throw error;
      site = options.site;
      trial.source = scopeToSite(source, { site });
      return trial.read({});
    });
    trial.sample = items;
    if (!items.length) return ['failed', EMPTY];
    return ['ok', total === undefined ? NO_TOTAL : `The list has ${total} rows.`];
  });
  for (const [name, check] of trial.sample.length ? Object.entries(CHECKS) : []) {
    await run(name as CheckName, () => check(trial));
  }
  return { ok: !findings.some(isFault), findings };
}

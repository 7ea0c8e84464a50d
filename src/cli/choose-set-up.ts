import { checkSource, NO_TOTAL } from '../core/check/check-source.js';
import type { CheckReport } from '../core/check/findings.js';
import { BUILT_IN, type DialectName } from '../core/dialects/registry.js';
import type { Reply } from '../core/http/read-reply.js';
import { ReplyCache } from '../core/http/reply-cache.js';
import type { Id } from '../core/records.js';
import { Endpoint } from '../core/rest/endpoint.js';
import type { RestOptions } from '../core/rest/rest-options.js';
import { restSource } from '../core/rest/rest-source.js';
import { settingsFor } from '../core/rest/settings.js';
import type { Command } from './arguments.js';
import { guessOptions } from './guess-options.js';

/** Finds the dialect, or failing that the options, under which an endpoint does best. */

export interface Result {
  options: RestOptions;
  /** `guessed`: no dialect fits, and the options are read off the reply's shape. */
  chosen: 'given' | 'fits' | 'nearest' | 'guessed';
  report: CheckReport;
}

/** The list as anyone would ask for it, with no parameters. */
async function plainReply(options: RestOptions, site?: Id): Promise<Reply> {
  const headers = new Headers(options.headers as HeadersInit);
  if (!headers.has('accept')) headers.set('accept', 'application/json, application/vnd.api+json, */*;q=0.1');
  const endpoint = new Endpoint(settingsFor({ ...options, headers, params: { site: '' } }, {}), new ReplyCache());
  const api = endpoint.api({ site });
  return api.get(api.url());
}

const passed = ({ report }: Result): number => report.findings.filter(({ status }) => status === 'ok').length;

const readsTheList = ({ report }: Result): boolean =>
  ['list', 'paging'].every((check) => report.findings.some(({ name, status }) => name === check && status === 'ok'));

/** What the reply shows, and a dialect has not found by itself. */
function missedBy({ report }: Result, { idField, totalPath, firstPage }: Partial<RestOptions>): Partial<RestOptions> {
  const [list, paging] = report.findings;
  if (idField && list!.detail.includes('idField')) return { idField };
  if (totalPath && list!.detail === NO_TOTAL) return { totalPath };
  return firstPage === 0 && paging?.status === 'failed' ? { firstPage } : {};
}

export async function chooseSetUp({ options, checks }: Command): Promise<Result> {
  // Options that say where the rows are describe the API themselves.
  const isGiven = options.dialect || options.rowsPath;
  // Some APIs answer only when they are asked in their dialect.
  const reply = await plainReply(options, checks.site).catch((error) => (isGiven ? undefined : Promise.reject(error)));
  const guesses = guessOptions(reply?.body);
  const attempt = async (chosen: Result['chosen'], more?: Partial<RestOptions>): Promise<Result> => {
    const tried = { ...more, ...options, dialect: more?.dialect ?? options.dialect };
    const result = { options: tried, chosen, report: await checkSource(restSource(tried), checks) };
    const [missed] = Object.entries(missedBy(result, guesses));
    return missed && !(missed[0] in tried) ? attempt(chosen, { ...more, [missed[0]]: missed[1] }) : result;
  };
  if (isGiven) return attempt('given');

  const names = Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[];
  const fitting: DialectName[] = [];
  for (const name of names) if ((await BUILT_IN[name].load()).fits?.(reply!)) fitting.push(name);

  const results: Result[] = [];
  for (const dialect of fitting.length ? fitting : names) {
    results.push(await attempt(fitting.length ? 'fits' : 'nearest', { dialect }));
  }
  const [best] = results
    .filter((result) => fitting.length || readsTheList(result))
    .sort((a, b) => passed(b) - passed(a));
  if (best?.report.ok) return { ...best, chosen: 'fits' };
  if (best?.chosen === 'fits') return best;
  const guessed = await attempt('guessed', guesses);
  return best && passed(best) > passed(guessed) ? best : guessed;
}

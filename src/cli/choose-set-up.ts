import { checkSource } from '../core/check/check-source.js';
import type { CheckReport } from '../core/check/findings.js';
import { BUILT_IN, type DialectName } from '../core/dialects/registry.js';
import type { Reply } from '../core/http/read-reply.js';
import { ReplyCache } from '../core/http/reply-cache.js';
import { isObject, listOf, valueAt, type Id, type Row } from '../core/records.js';
import { Endpoint } from '../core/rest/endpoint.js';
import type { RestOptions } from '../core/rest/rest-options.js';
import { restSource } from '../core/rest/rest-source.js';
import { settingsFor } from '../core/rest/settings.js';
import type { Command } from './arguments.js';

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

/** Every value outside the rows, by its dotted path. */
const pathsIn = (value: unknown, path: string[] = []): [string, unknown][] =>
  isObject(value)
    ? Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, [...path, key]))
    : [[path.join('.'), value]];

function guessOptions({ body }: Reply): Partial<RestOptions> {
  const paths = pathsIn(body);
  const pathOf = (test: (path: string, value: unknown) => boolean): string | undefined =>
    paths.find(([path, value]) => test(path, value))?.[0] || undefined;
  const rowsPath = pathOf((_, value) => Array.isArray(value) && isObject(value[0]));
  const [row = {}] = listOf((rowsPath ? valueAt(body, rowsPath) : body) as Row[]);
  return {
    rowsPath,
    totalPath: pathOf((path, value) => /total|count/i.test(path) && !/pages/i.test(path) && typeof value === 'number'),
    nextPath: pathOf((path, value) => /next/i.test(path) && typeof value === 'string'),
    idField: 'id' in Object(row) ? undefined : Object.keys(row).find((key) => /^(_id|pk|uuid|key|rowid)$/i.test(key)),
  };
}

const passed = ({ report }: Result): number => report.findings.filter(({ status }) => status === 'ok').length;

const readsTheList = ({ report }: Result): boolean =>
  ['list', 'paging'].every((check) => report.findings.some(({ name, status }) => name === check && status === 'ok'));

export async function chooseSetUp({ options, checks }: Command): Promise<Result> {
  const attempt = async (chosen: Result['chosen'], more?: Partial<RestOptions>): Promise<Result> => {
    const tried = { ...more, ...options, dialect: more?.dialect ?? options.dialect };
    return { options: tried, chosen, report: await checkSource(restSource(tried), checks) };
  };
  // Options that say where the rows are describe the API themselves.
  if (options.dialect || options.rowsPath) return attempt('given');

  const reply = await plainReply(options, checks.site);
  const names = Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[];
  const fitting: DialectName[] = [];
  for (const name of names) if ((await BUILT_IN[name].load()).fits?.(reply)) fitting.push(name);

  const results: Result[] = [];
  for (const dialect of fitting.length ? fitting : names) {
    results.push(await attempt(fitting.length ? 'fits' : 'nearest', { dialect }));
  }
  const [best] = results
    .filter((result) => fitting.length || readsTheList(result))
    .sort((a, b) => passed(b) - passed(a));
  if (best?.report.ok) return { ...best, chosen: 'fits' };
  if (best?.chosen === 'fits') return best;
  const guessed = await attempt('guessed', guessOptions(reply));
  return best && passed(best) > passed(guessed) ? best : guessed;
}

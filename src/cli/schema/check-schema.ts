/** `pipit-admin check --schema`: tries one list, or every list in a document, as its schema describes it. */
import { checkSource } from '../../core/check/check-source.js';
import type { CheckOptions, CheckReport } from '../../core/check/findings.js';
import { findDialect } from '../../core/dialects/registry.js';
import type { RestOptions } from '../../core/rest/rest-options.js';
import { restSource } from '../../core/rest/rest-source.js';
import { Learner } from '../../core/rest/schema/learner.js';
import { loadDocument } from '../../core/rest/schema/load-document.js';
import { listPathsIn } from '../../core/rest/schema/resource.js';
import type { Command } from '../arguments.js';
import { disagreementsOf } from './disagreements.js';
import { lessonsOf, suspectsIn, type Lesson, type Suspect } from './lessons.js';

export interface ListResult {
  url: string;
  lessons: Lesson[];
  report: CheckReport;
  disagreements: string[];
  suspects: Suspect[];
  hasForm: boolean;
}

export interface SchemaResult {
  options: RestOptions;
  version: string;
  lists: ListResult[];
  /** How many lists were left untried. */
  untried: number;
  ok: boolean;
}

const MOST_LISTS = 30;

async function checkList(options: RestOptions, checks: CheckOptions): Promise<ListResult> {
  const reader = await new Learner<unknown>(options).reader(await findDialect(options.dialect).load());
  const source = restSource(options);
  return {
    url: options.url,
    lessons: await lessonsOf(reader),
    report: await checkSource(source, checks),
    disagreements: await disagreementsOf(reader, source, checks.site),
    suspects: suspectsIn(reader),
    hasForm: reader.supports({ change: 'create' }) || reader.supports({ change: 'update' }),
  };
}

export async function checkSchema({ options, checks }: Command): Promise<SchemaResult> {
  const schemaUrl = String(options.schema);
  const document = await loadDocument({ ...options, url: options.url || schemaUrl });
  // The headers were given for the document's own origin, whatever servers it names.
  const base = [new URL(schemaUrl).origin, ...document.bases[0]!].join('/');
  const paths = options.url ? [] : listPathsIn(document).filter((path) => !path.includes('{'));
  const urls = options.url
    ? [options.url]
    : paths.slice(0, MOST_LISTS).map((path) => `${base}/${path.replace(/^\/+/, '')}`);
  if (!urls.length) throw new Error('The schema has no path that gives a list of records.');
  const lists: ListResult[] = [];
  for (const url of urls) lists.push(await checkList({ ...options, url }, checks));
  return {
    options,
    version: document.version,
    lists,
    untried: Math.max(0, paths.length - MOST_LISTS),
    ok: lists.every(({ report, disagreements }) => report.ok && !disagreements.length),
  };
}

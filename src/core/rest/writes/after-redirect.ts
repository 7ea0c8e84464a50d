import { deepEqual } from '../../deep-equal.js';
import type { Redirected } from '../../http/redirects.js';
import { listOf, type Id, type Row } from '../../records.js';
import { amend, isKind, isUnavailable, SourceError } from '../../source/source-error.js';
import { agrees, bearsOut, isEmpty } from '../../stored-values.js';

/** Servers redirect after a good write, and also in place of one. Only what is then stored tells which it was. */

const SIGN_IN = /\b(log|sign)[-_]?(in|on)\b/i;

const pathOf = (url: string): string => url.replace(/^(\w+:)?\/\/[^/]*|[?#].*/g, '');

const leadsToSignIn = ({ to = '' }: Redirected): boolean => SIGN_IN.test(pathOf(to));

/** The URL has moved, as by a trailing slash, so the write was not carried out. */
function hasMoved({ url, to, status = 0 }: Redirected): boolean {
  const [from, target] = [pathOf(url), pathOf(to ?? url)];
  return [301, 307, 308].includes(status) || from === `${target}/` || `${from}/` === target;
}

/** Whether the redirect itself shows that nothing was written. */
export const wasTurnedAway = (redirect: Redirected): boolean => hasMoved(redirect) || leadsToSignIn(redirect);

/** The error for a redirected write that could not be confirmed. `finding` is what was seen afterwards. */
export function unconfirmed(redirect: Redirected, finding: string): SourceError {
  if (leadsToSignIn(redirect)) return new SourceError('auth', 'Your sign-in has expired. Sign in again.');
  const advice = 'If you are still signed in, check the url and detailUrl options, and their trailing slash.';
  return amend(redirect, `${redirect.message} ${finding} ${advice}`);
}

type Sent = Record<'values' | 'files', Row>;

export interface Finder {
  read(id: Id): Promise<Row>;
  /** The id of the newest record, if it has these values. */
  findCreated(values: Row): Promise<Id | undefined>;
}

/** What may be an id in `/events/7`, `/events/7.json`, `/events/7/edit` or `/events/7-open-day/`. */
function idsIn({ to = '', url }: Redirected): string[] {
  const steps = pathOf(to)
    .replace(/\.(json|html)$/, '')
    .split('/');
  const own = steps
    .filter((step) => step && !pathOf(url).split('/').includes(step))
    .slice(-2)
    .reverse();
  return [...new Set(own.map((step) => /^\d+(?=-[a-z]{2,}(-|$))/.exec(step)?.[0] ?? decodeURIComponent(step)))];
}

const namesFile = (stored: unknown, sent: unknown): boolean =>
  listOf(sent).some((file) => JSON.stringify(stored ?? '').includes((file as File).name?.replace(/\.\w+$/, '')));

/**
 * The record that a redirected create made: the one that the redirect names, or else the newest, if it has the values.
 * One that is named may have left some of them empty, which a later request may mend.
 */
export async function createdRecord(
  redirect: Redirected,
  { values, files }: Sent,
  finder: Finder,
): Promise<Row | undefined> {
  if (wasTurnedAway(redirect)) return;
  const read = async (id?: Id): Promise<Row | undefined> =>
    id === undefined ? undefined : finder.read(id).catch(passOver);
  for (const id of idsIn(redirect)) {
    const record = await read(id);
    if (!record) continue;
    const filled = Object.entries(values).filter(([field]) => record[field] !== undefined && !isEmpty(record[field]));
    const hasFile = Object.keys(files).some((field) => namesFile(record[field], files[field]));
    if (filled.length ? bearsOut(record, Object.fromEntries(filled)) : hasFile) return record;
  }
  const newest = await read(await finder.findCreated(values).catch(passOver));
  return newest && bearsOut(newest, values) ? newest : undefined;
}

/** A guess at an id may be refused in many ways. */
function passOver(error: unknown): undefined {
  if (!isUnavailable(error) && !isKind(error, 'format', 'validation', 'server')) throw error;
}

/** The fields of a redirected write that the record does not bear out. `before` is an earlier reading, if there is one. */
export function unprovenFields({ values, files }: Sent, record: Row, before?: Row): string[] {
  const holdsFile = (field: string): boolean => {
    const stored = record[field];
    return !isEmpty(stored) && (!before || namesFile(stored, files[field]) || !deepEqual(stored, before[field]));
  };
  const fields = Object.keys({ ...values, ...files });
  const shown = fields.filter((field) => record[field] !== undefined);
  // Of write-only fields there is no sign but that the record has changed.
  if (!shown.length) return before && !deepEqual(before, record) ? [] : fields;
  return shown.filter((field) => !(field in files ? holdsFile(field) : agrees(values[field], record[field])));
}

import { merge } from '../../../core/forms/merge.js';
import { copyOf, setAt, type Id, type Row } from '../../../core/records.js';
import { fetchRecord } from '../../../core/source/look-up.js';
import type { SourceError } from '../../../core/source/source-error.js';
import type { RequestOptions, Source } from '../../../core/source/source.js';
import type { FormDraft } from '../form-draft.js';

/** The requests of one save. */

/** Someone else has changed a field that this save changes. Nothing was sent. */
export class ChangedByOther extends Error {
  readonly latest: Row;

  constructor(latest: Row) {
    super('Someone else has changed the same fields.');
    this.latest = latest;
  }
}

export interface Sending {
  source: Source;
  draft: FormDraft;
  changes: Row;
  options: RequestOptions;
  /** Other readings of what the form shows, by path, to try for a field that the server refuses as it was sent. */
  fallbacks: Map<string, unknown>;
}

export interface Sent {
  /** The record just before, and what was sent to it. */
  before: Row;
  changes: Row;
  item: Row;
}

/** How often a save is merged again because the record changed between reading and writing it. */
const MERGES = 3;

async function withFallbacks(
  { fallbacks }: Sending,
  changes: Row,
  write: (changes: Row) => Promise<Row>,
): Promise<Omit<Sent, 'before'>> {
  try {
    return { changes, item: await write(changes) };
  } catch (error) {
    const { kind, fieldErrors = {}, saved } = error as SourceError;
    const paths = Object.keys(fieldErrors).filter((path) => fallbacks.has(path));
    if (kind !== 'validation' || saved || !paths.length) throw error;
    const other = copyOf(changes);
    for (const path of paths) setAt(other, path, fallbacks.get(path));
    const item = await write(other).catch((second: SourceError) => {
      throw paths.some((path) => second.fieldErrors?.[path]) && !second.saved ? error : second;
    });
    return { changes: other, item };
  }
}

export async function sendNew(sending: Sending): Promise<Sent> {
  const { source, changes, options } = sending;
  return { before: {}, ...(await withFallbacks(sending, changes, (values) => source.create!(values, options))) };
}

async function readLatest(
  { source, options: { signal } }: Sending,
  id: Id,
): Promise<{ latest: Row; version?: string }> {
  let version: string | undefined;
  source.invalidate?.();
  const latest = await fetchRecord(source, id, { signal, fresh: true, onVersion: (given) => (version = given) });
  return { latest, version };
}

async function update(sending: Sending, id: Id, before: Row, changes: Row, version?: string): Promise<Sent> {
  const { source, options } = sending;
  if (!Object.keys(changes).length) return { before, changes, item: before };
  const sent = await withFallbacks(sending, changes, (values) => source.update!(id, values, { ...options, version }));
  // A reply may echo what was never stored. If the record cannot be read again, the reply has to do.
  const stored = await readLatest(sending, id).catch(() => undefined);
  return { before, changes: sent.changes, item: { ...sent.item, ...stored?.latest } };
}

export const sendOver = (sending: Sending, id: Id): Promise<Sent> =>
  update(sending, id, sending.draft.saved, sending.changes);

/** Reads the record again, and sends the changes merged with whatever has happened to it. */
export async function sendMerged(sending: Sending, id: Id): Promise<Sent> {
  const { draft } = sending;
  const base = draft.saved;
  let refusedVersion: string | undefined;
  for (let attempt = 1; ; attempt++) {
    const { latest, version } = await readLatest(sending, id);
    const { changes, conflicts } = merge(base, sending.changes, latest, draft);
    if (conflicts.length) throw new ChangedByOther(latest);
    // A server that refuses the very version that it still gives cannot be using it. A proxy may have rewritten it.
    const usable = version === refusedVersion ? undefined : version;
    try {
      return await update(sending, id, latest, changes, usable);
    } catch (error) {
      if ((error as SourceError).status !== 412 || !usable || attempt === MERGES) throw error;
      refusedVersion = version;
    }
  }
}

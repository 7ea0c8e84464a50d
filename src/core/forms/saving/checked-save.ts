import { deepEqual } from '../../deep-equal.js';
import { copyOf, idOf, setAt, valueAt, type Id, type Row } from '../../records.js';
import { fetchRecord } from '../../source/look-up.js';
import { checkReadable } from '../../source/readable-files.js';
import { SourceError } from '../../source/source-error.js';
import type { RequestOptions, Source } from '../../source/source.js';
import { bearsOut } from '../../stored-values.js';
import type { Doubts } from '../doubts.js';
import type { FieldsView } from '../fields-view.js';
import { merge, type Conflict } from '../merge.js';
import { pathsIn, topField, withoutFiles } from '../record-edits.js';
import { notTaken, type Checked, type Written } from './not-taken.js';

/** The one way in which an element writes: read afresh, merge, write, and read what was stored. */

/** Changes, and the record that they were made to. A nested value is given whole. */
export interface Edit {
  base: Row;
  changes: Row;
}

export interface Saving {
  source: Source;
  view: FieldsView;
  checked: Checked;
  options: RequestOptions;
  /** Other readings of a value, by path, to try for a field that the server refuses as it was sent. */
  fallbacks?: Map<string, unknown>;
}

export interface Updating extends Saving {
  /** What to change, given the record as it is now. What this throws stops the save. */
  edit(latest: Row): Edit | Promise<Edit>;
  /** Where both editors changed a field, this one wins. */
  overrule?: boolean;
  /** Earlier writes whose outcome is unknown. This one joins them, unless it is plainly refused. */
  doubts?: Doubts;
  /** After a write whose outcome is unknown, the record is read to find out. */
  investigate?: boolean;
}

export interface Saved extends Written {
  /** The checked paths whose change the server did not take. */
  ignored: string[];
}

/** Someone else has changed a field that this save changes. Nothing was sent. */
export class ChangedByOther extends SourceError {
  readonly latest: Row;
  readonly conflicts: Conflict[];

  constructor(latest: Row, conflicts: Conflict[]) {
    super('conflict', `Someone else has changed ${conflicts.map(({ path }) => path).join(', ')}.`);
    this.latest = latest;
    this.conflicts = conflicts;
  }
}

/** The error for a save that the server answered, but did not take all of. `text` is said of each of those fields. */
export const notTakenError = (paths: readonly string[], text: string): SourceError =>
  new SourceError('validation', `The server did not take the changes to ${paths.join(', ')}.`, {
    fieldErrors: Object.fromEntries(paths.map((path) => [path, [text]])),
  });

/** How often a save is merged again because the record changed between reading and writing it. */
const MERGES = 3;

/** Whether a write that failed may have stored more than its error says. */
export function hasUnknownOutcome(error: unknown): boolean {
  const { kind, saved } = (error ?? {}) as SourceError;
  return saved ? !!saved.unconfirmed : !kind || ['network', 'timeout', 'server'].includes(kind);
}

/** Gives the values that were sent in the end, and the reply. */
async function withFallbacks(
  { fallbacks }: Saving,
  changes: Row,
  write: (values: Row) => Promise<Row>,
): Promise<[Row, Row]> {
  try {
    return [changes, await write(changes)];
  } catch (error) {
    const { kind, fieldErrors = {}, saved } = error as SourceError;
    const paths = Object.keys(fieldErrors).filter((path) => fallbacks?.has(path));
    if (kind !== 'validation' || saved || !paths.length) throw error;
    const other = copyOf(changes);
    for (const path of paths) setAt(other, path, fallbacks!.get(path));
    const reply = await write(other).catch((second: SourceError) => {
      throw paths.some((path) => second.fieldErrors?.[path]) && !second.saved ? error : second;
    });
    return [other, reply];
  }
}

/** A record as it is stored now, past every cache. */
export function readAfresh(source: Source, id: Id, options: RequestOptions): Promise<Row> {
  source.invalidate?.();
  return fetchRecord(source, id, { ...options, fresh: true });
}

const reread = ({ source, options: { signal } }: Saving, id: Id): Promise<Row | undefined> =>
  readAfresh(source, id, { signal }).catch(() => undefined);

const judged = ({ checked, view }: Saving, written: Written): Saved => ({
  ...written,
  ignored: notTaken(checked, written, view),
});

async function writeAndConfirm(
  saving: Saving,
  id: Id | undefined,
  { base: before, changes: wanted }: Edit,
  write: (values: Row, options: RequestOptions) => Promise<Row>,
): Promise<Saved> {
  let isConfirmed = false;
  const options = { ...saving.options, onReread: () => (isConfirmed = true) };
  const [changes, reply] = await withFallbacks(saving, wanted, (values) => write(values, options));
  // A reply may echo what was never stored, or leave out what was. If the record cannot be read, the reply has to do.
  const stored = isConfirmed ? reply : await reread(saving, id ?? idOf(reply, saving.source.idField));
  const item = stored ? { ...reply, ...stored } : { ...before, ...withoutFiles(changes), ...reply };
  return judged(saving, { before, changes, item });
}

export async function createChecked(saving: Saving, values: Row): Promise<Saved> {
  await checkReadable(values);
  return writeAndConfirm(saving, undefined, { base: {}, changes: values }, (data, options) =>
    saving.source.create!(data, options),
  );
}

/** The outcome of an update that failed, if the record shows that it was stored all the same. */
async function storedAnyway(
  saving: Updating,
  id: Id,
  { base, changes }: Edit,
  error: unknown,
): Promise<Saved | undefined> {
  const { kind, saved } = (error ?? {}) as SourceError;
  // After a redirect the source has read the record, but could not tell a tidied value from an old one.
  const seen = kind === 'format' && saved?.unconfirmed ? (saved.record as Row | undefined) : undefined;
  if (seen) {
    const hasMoved = Object.keys(changes).some((field) => !deepEqual(base[field], seen[field]));
    return hasMoved ? judged(saving, { before: base, changes, item: seen }) : undefined;
  }
  const item = saving.investigate && hasUnknownOutcome(error) && (await reread(saving, id));
  return item && bearsOut(item, changes) ? judged(saving, { before: base, changes, item }) : undefined;
}

/** An edit as it stands once the writes in doubt are known. */
function settled({ doubts, view }: Updating, edit: Edit, latest: Row): Edit {
  if (!doubts?.fields.length) return edit;
  const base = doubts.settle(edit.base, { ...edit.base, ...edit.changes }, view, latest);
  const changes = copyOf(edit.changes);
  // A field that the record lacked, and that has been emptied again, has no value of its own to send.
  for (const path of pathsIn(base, (one) => view.isField(one))) {
    const stored = valueAt(base, path);
    if (valueAt(edit.base, path) !== undefined || valueAt(changes, path) !== undefined) continue;
    changes[topField(path)] ??= copyOf(base[topField(path)]);
    setAt(changes, path, Array.isArray(stored) ? [] : typeof stored === 'string' ? '' : null);
  }
  return { base, changes };
}

/** Rejects with `ChangedByOther` if both editors have changed a field. */
export async function updateChecked(saving: Updating, id: Id): Promise<Saved> {
  const {
    source,
    view,
    doubts,
    options: { signal },
  } = saving;
  let refusedVersion: string | undefined;
  for (let attempt = 1; ; attempt++) {
    let given: string | undefined;
    const latest = await readAfresh(source, id, { signal, onVersion: (version) => (given = version) });
    const edit = settled(saving, await saving.edit(latest), latest);
    // Unasked, a linked field that this editor left alone is not written: they may have no right to.
    const { changes, conflicts } = merge(edit.base, edit.changes, latest, view, saving.overrule ? [] : view.links);
    if (conflicts.length && !saving.overrule) throw new ChangedByOther(latest, conflicts);
    if (!Object.keys(changes).length) return { before: latest, changes, item: latest, ignored: [] };
    await checkReadable(changes);
    signal?.throwIfAborted();
    // A server that refuses the very version that it still gives cannot be using it. A proxy may have rewritten it.
    const version = given === refusedVersion || saving.overrule ? undefined : given;
    const merged = { base: latest, changes };
    const dispel = doubts?.add(edit.changes);
    try {
      return await writeAndConfirm(saving, id, merged, (values, options) =>
        source.update!(id, values, { ...options, version, latest }),
      );
    } catch (error) {
      if (!hasUnknownOutcome(error) && !(error as SourceError).saved) dispel?.();
      const saved = await storedAnyway(saving, id, merged, error);
      if (saved) return saved;
      if ((error as SourceError)?.status !== 412 || !version || attempt === MERGES) throw error;
      refusedVersion = given;
    }
  }
}

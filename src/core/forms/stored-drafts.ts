import { isObject, listOf, type Id } from '../records.js';
import type { Unsaved } from './record-edits.js';

/** Drafts as they are kept in the browser. docs/form.md has the format, which every later version must read. */

const VERSION = 1;
const PREFIX = 'pipit-draft:';
const LIFETIME = 7 * 86_400_000;

/** What was typed on one visit to a record. */
export interface DraftPart extends Unsaved {
  id: string;
  /** When it was last written, in milliseconds since 1970. */
  time: number;
}

/** `edits` and `base` have every part's fields, for a release that knows no parts. */
interface StoredDraft extends Unsaved {
  version: number;
  time: number;
  /** That of its only part, if `parts` is absent. */
  id?: string;
  parts?: DraftPart[];
}

const isLive = (part?: Partial<DraftPart>): boolean =>
  isObject(part?.edits) && isObject(part.base) && part.time! > Date.now() - LIFETIME;

/** Parts as one. Where they share a field, the earlier stands. */
export const joined = (parts: readonly Unsaved[]): Unsaved =>
  parts.reduceRight((all, { edits, base }) => ({ edits: { ...all.edits, ...edits }, base: { ...all.base, ...base } }), {
    edits: {},
    base: {},
  });

/** Parts in sets that can be restored together, since no two in a set have the same field. */
export function restorableSets<Part extends Unsaved>(parts: readonly Part[]): Part[][] {
  const sets: Part[][] = [];
  for (const part of parts) {
    const last = sets.at(-1);
    if (last && !Object.keys(joined(last).edits).some((field) => field in part.edits)) last.push(part);
    else sets.push([part]);
  }
  return sets;
}

/** Whose draft it is, and of what. A new record has no id. */
export interface DraftOwner {
  source: string;
  site?: Id | null;
  user?: Id | null;
  id?: Id;
}

export const draftKey = ({ source, site, user, id }: DraftOwner): string =>
  PREFIX + JSON.stringify([source, site, user, id].map((part) => (part == null ? null : String(part))));

/** Storage may be full, blocked or absent. A draft is then not kept, and nothing else changes. */
function attempt<R>(work: () => R): R | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export class StoredDrafts {
  readonly #storage: () => Storage;

  /** Merely asking for the storage can throw. */
  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  /** Oldest first. Nothing for a draft that is missing, damaged, expired, or of a later version. */
  read(key: string): DraftPart[] | undefined {
    const draft = this.#parse(key);
    if (draft?.version !== VERSION) return;
    const { time, edits, base, id = String(time), parts } = draft;
    const live = (Array.isArray(parts) ? parts : [{ id, time, edits, base }]).filter(isLive);
    return live.length ? live : undefined;
  }

  /** Takes out the parts with these ids, and puts in the `added`. Other visits' parts stay, as do other tabs'. */
  change(key: string, removed: readonly string[], added: readonly DraftPart[] = []): void {
    const found = this.read(key) ?? [];
    const parts = [...found.filter(({ id }) => !removed.includes(id)), ...added];
    if (!added.length && parts.length === found.length) return;
    if (parts.length) this.write(key, parts);
    else this.remove(key);
  }

  write(key: string, given: DraftPart | DraftPart[]): void {
    const parts = listOf(given);
    const time = Math.max(...parts.map((part) => part.time));
    const which = parts.length > 1 ? { parts } : { id: parts[0]!.id };
    const draft: StoredDraft = { version: VERSION, time, ...joined(parts), ...which };
    attempt(() => this.#storage().setItem(key, JSON.stringify(draft)));
  }

  remove(key: string): void {
    attempt(() => this.#storage().removeItem(key));
  }

  /** Deletes every expired draft, whoever's it is. */
  sweep(): void {
    const keys = attempt(() => Object.keys(this.#storage())) ?? [];
    for (const key of keys.filter((one) => one.startsWith(PREFIX))) {
      if ((this.#parse(key)?.time ?? 0) <= Date.now() - LIFETIME) this.remove(key);
    }
  }

  #parse(key: string): StoredDraft | undefined {
    return attempt(() => JSON.parse(this.#storage().getItem(key)!) ?? undefined);
  }
}

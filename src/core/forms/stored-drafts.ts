import { isObject, type Id } from '../records.js';
import type { Unsaved } from './record-edits.js';

/** Drafts as they are kept in the browser. docs/form.md has the format, which every later version must read. */

const VERSION = 1;
const PREFIX = 'pipit-draft:';
const LIFETIME = 7 * 86_400_000;

export interface StoredDraft extends Unsaved {
  version: number;
  /** When it was last written, in milliseconds since 1970. */
  time: number;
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

  /** Nothing for a draft that is missing, damaged, expired, or of a later version. */
  read(key: string): StoredDraft | undefined {
    const draft = this.#parse(key);
    const isWhole = draft?.version === VERSION && isObject(draft.edits) && isObject(draft.base);
    return isWhole && draft.time > Date.now() - LIFETIME ? draft : undefined;
  }

  write(key: string, { edits, base }: Unsaved): void {
    const draft: StoredDraft = { version: VERSION, time: Date.now(), edits, base };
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

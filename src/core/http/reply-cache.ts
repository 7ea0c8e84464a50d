import { untilAborted } from '../source/abort.js';
import { MAX_REPLY_BYTES, type Reply } from './read-reply.js';

const MAX_ENTRIES = 100;

interface Entry {
  reply: Promise<Reply>;
  abort: AbortController;
  readers: number;
  size: number;
  /** Unset while the request is in flight. */
  expires?: number;
}

/** A write to one endpoint can change what another lists, so every write outdates every cache. */
let writes = 0;

export const noteWrite = (): number => writes++;

/** Shares requests in flight and keeps recent replies. Failures and refusals are never kept. */
export class ReplyCache {
  #entries = new Map<string, Entry>();
  #writes = writes;
  readonly #lifetime: number;

  constructor(lifetime = 10_000) {
    this.#lifetime = lifetime;
  }

  /** Requests still in flight finish into the old map, where nobody looks. */
  clear(): void {
    this.#entries = new Map();
    this.#writes = writes;
  }

  /** The same object for as long as nothing has been outdated. */
  get current(): Map<string, Entry> {
    if (this.#writes !== writes) this.clear();
    return this.#entries;
  }

  async read(key: string, load: (signal: AbortSignal) => Promise<Reply>, signal?: AbortSignal): Promise<Reply> {
    signal?.throwIfAborted();
    const entries = this.current;
    let entry = entries.get(key);
    if (!entry || entry.abort.signal.aborted || (entry.expires ?? Infinity) <= Date.now()) {
      const abort = new AbortController();
      entry = { abort, reply: load(abort.signal), readers: 0, size: 0 };
    }
    entries.delete(key);
    entries.set(key, entry);
    entry.readers++;
    try {
      const reply = await untilAborted(entry.reply, signal);
      if (!reply.ok) return reply;
      entry.expires ??= Date.now() + this.#lifetime;
      entry.size = reply.size;
      let size = 0;
      [...entries].reverse().forEach(([oldKey, old], age) => {
        size += old.size;
        if (old.expires && (age >= MAX_ENTRIES || size > MAX_REPLY_BYTES)) entries.delete(oldKey);
      });
      return reply;
    } finally {
      // The request stops only when its last reader has left without a reply.
      if (!--entry.readers && !entry.expires) {
        entry.abort.abort();
        if (entries.get(key) === entry) entries.delete(key);
      }
    }
  }
}

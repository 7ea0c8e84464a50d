import { idOf, type Row } from '../records.js';
import { limiter } from '../source/limiter.js';
import { fetchRecord } from '../source/look-up.js';
import { isKind, isUnavailable } from '../source/source-error.js';
import type { Source } from '../source/source.js';

/** The most characters of ids in one request, which servers and proxies take in a URL. */
const BATCH_LENGTH = 3000;

/** What is known of an id. With nothing set, it is being looked up. */
export interface Related {
  row?: Row;
  /** It does not exist, may not be read, or is another site's. */
  unavailable?: boolean;
  error?: unknown;
}

function batchesOf(ids: string[]): string[][] {
  const batches: string[][] = [];
  let room = 0;
  for (const id of ids) {
    const length = encodeURIComponent(`${id},`).length;
    if (length > room) {
      batches.push([]);
      room = BATCH_LENGTH;
    }
    batches.at(-1)!.push(id);
    room -= length;
  }
  return batches;
}

/** The records of one source that rows point to. Ids that are wanted together go together, and none goes twice. */
export class RelatedRecords {
  readonly #source: Source;
  readonly #hasSentOthers: () => boolean;
  readonly #known = new Map<string, Related & { settled: Promise<void> }>();
  readonly #limited = limiter();
  #gathering?: { ids: string[]; settled: Promise<void> };

  /** `hasSentOthers` tells of rows that the site scope took out of a reply. */
  constructor(source: Source, hasSentOthers: () => boolean) {
    this.#source = source;
    this.#hasSentOthers = hasSentOthers;
  }

  get(id: string): Related {
    return this.#known.get(id) ?? {};
  }

  /** Resolves when all of them are known, or have failed. */
  async find(ids: Iterable<string>): Promise<void> {
    const waits = new Set<Promise<void>>();
    for (const id of ids) {
      if (!this.#known.has(id)) {
        this.#gathering ??= { ids: [], settled: Promise.resolve().then(() => this.#ask()) };
        this.#gathering.ids.push(id);
        this.#known.set(id, { settled: this.#gathering.settled });
      }
      waits.add(this.#known.get(id)!.settled);
    }
    await Promise.all(waits);
  }

  async #ask(): Promise<void> {
    const { ids } = this.#gathering!;
    this.#gathering = undefined;
    await Promise.all(this.#source.getMany ? batchesOf(ids).map(this.#askMany) : ids.map(this.#askOne));
  }

  #note(id: string, outcome: Related): void {
    Object.assign(this.#known.get(id)!, outcome);
  }

  readonly #askOne = (id: string): Promise<void> =>
    this.#limited(() => fetchRecord(this.#source, id)).then(
      (row) => this.#note(id, { row }),
      (error) => this.#note(id, isUnavailable(error) ? { unavailable: true } : { error }),
    );

  readonly #askMany = async (ids: string[]): Promise<void> => {
    let missing = ids;
    try {
      const rows = await this.#limited(() => this.#source.getMany!(ids));
      const byId = new Map(rows.map((row) => [idOf(row, this.#source.idField), row]));
      for (const id of ids) if (byId.has(id)) this.#note(id, { row: byId.get(id) });
      missing = ids.filter((id) => !byId.has(id));
      // Only a reply that holds nothing else shows that the backend filtered, and that the rest are not there.
      const isFiltered = byId.size === ids.length - missing.length && !this.#hasSentOthers();
      if (isFiltered) for (const id of missing) if (!id.includes(',')) this.#note(id, { unavailable: true });
    } catch (error) {
      // One bad id can spoil a batch; fetching singly finds out which.
      if (!isKind(error, 'validation', 'not-found', 'forbidden')) return ids.forEach((id) => this.#note(id, { error }));
    }
    await Promise.all(missing.filter((id) => !this.get(id).unavailable).map(this.#askOne));
  };
}

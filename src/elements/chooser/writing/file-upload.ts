import { blankRecord } from '../../../core/forms/field-specs.js';
import type { Id, Row } from '../../../core/records.js';
import { untilAborted } from '../../../core/source/abort.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import type { Limiter } from '../../../core/source/limiter.js';
import type { SourceError } from '../../../core/source/source-error.js';
import type { Source } from '../../../core/source/source.js';

/** What every upload of one batch shares. */
export interface UploadSetup {
  source: Source;
  /** The field that takes the file. */
  field: string;
  /** The record's fields, as far as they are known. */
  specs: readonly FieldSpec[];
  titleField?: string;
  /** The linked and fixed values. */
  fixed: Row;
  limited: Limiter;
  onChange(): void;
}

/** One file, on its way to becoming a record. */
export class FileUpload {
  readonly file: File;
  state: 'waiting' | 'sending' | 'failed' | 'refused' | 'done' = 'waiting';
  /** From 0 to 1. Unset where the browser cannot tell. */
  share?: number;
  error?: unknown;
  /** The server may have the record although it has not said which it is, so that sending again could make another. */
  mayExist = false;
  /** Fields that the editor has to fill in, or to correct. */
  needs: readonly FieldSpec[] = [];
  readonly values: Row;
  row?: Row;
  readonly #setup: UploadSetup;
  #abort?: AbortController;
  /** Set if a failed attempt left a record, which the next one completes. */
  #savedId?: Id;

  constructor(file: File, setup: UploadSetup) {
    const { specs, titleField, fixed, field } = setup;
    this.file = file;
    this.#setup = setup;
    const title = [...(file.name.replace(/\.[^.]+$/, '') || file.name)];
    const room = specs.find(({ name }) => name === titleField)?.maxLength;
    this.values = {
      ...blankRecord(specs),
      ...(titleField && { [titleField]: title.slice(0, room).join('') }),
      ...fixed,
    };
    this.needs = specs.filter(({ name, required }) => required && name !== field && !(name! in this.values));
  }

  get cancelled(): boolean {
    return !!this.#abort?.signal.aborted;
  }

  cancel(): void {
    this.#abort?.abort();
  }

  /** Sends the file with its values and any that the editor has given. It rejects as the source does. */
  async send(given?: Row): Promise<Row> {
    const { limited, onChange } = this.#setup;
    const { signal } = (this.#abort = new AbortController());
    Object.assign(this.values, given);
    Object.assign(this, { state: 'sending', share: 0, error: undefined, mayExist: false });
    onChange();
    try {
      // One that is still waiting for its turn is cancelled at once too.
      this.row = await untilAborted(
        limited(() => this.#write(signal)),
        signal,
      );
      this.state = 'done';
      return this.row;
    } catch (error) {
      this.#fail(error);
      throw error;
    } finally {
      onChange();
    }
  }

  #write(signal: AbortSignal): Promise<Row> {
    const { source, field, onChange } = this.#setup;
    signal.throwIfAborted();
    this.share = undefined;
    const onProgress = (sent: number, total: number): void => {
      this.share = sent / total;
      onChange();
    };
    const data = { ...this.values, [field]: this.file };
    const id = this.#savedId;
    return id !== undefined && source.update
      ? source.update(id, data, { signal, onProgress })
      : source.create!(data, { signal, onProgress });
  }

  #fail(error: unknown): void {
    const { specs, field, fixed, source } = this.#setup;
    const { saved, fieldErrors = {} } = (error ?? {}) as SourceError;
    this.state = 'failed';
    this.error = error;
    this.#savedId ??= saved?.id;
    this.mayExist = this.#savedId === undefined && (this.cancelled ? (this.share ?? 1) === 1 : !!saved);
    const taken = [field, source.siteField, ...Object.keys(fixed), ...this.needs.map(({ name }) => name)];
    const named = new Set(Object.keys(fieldErrors).map((path) => path.split('.')[0]!));
    const specOf = (name: string): FieldSpec => specs.find((spec) => spec.name === name) ?? { name, required: true };
    const more = [...named].filter((name) => !taken.includes(name)).map(specOf);
    if (more.length) this.needs = [...this.needs, ...more];
  }
}

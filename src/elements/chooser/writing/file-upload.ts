import { DEFAULT_SITE_FIELD } from '../../../core/belongs-to.js';
import { blankRecord } from '../../../core/forms/field-specs.js';
import { createChecked, notTakenError, updateChecked } from '../../../core/forms/saving/checked-save.js';
import { plainView } from '../../../core/forms/saving/plain-view.js';
import { idOf, valueAt, type Id, type Row } from '../../../core/records.js';
import { untilAborted } from '../../../core/source/abort.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import type { Limiter } from '../../../core/source/limiter.js';
import { lookUp } from '../../../core/source/look-up.js';
import { amend, isKind, type SourceError } from '../../../core/source/source-error.js';
import type { Source } from '../../../core/source/source.js';

/** The key under which a server names the stored twin of a file, and under which it is told to take the file all the same. */
const DUPLICATE_OF = 'duplicate_of';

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
  /** What the list's filter controls hold, such as a collection. The editor may change these. */
  suggested: Row;
  /** Each file waits until the editor has seen all of its fields, and not only the required ones. */
  asksDetails: boolean;
  /** What is said of a field that the server did not take. */
  notTaken: string;
  limited: Limiter;
  onChange(): void;
}

/** The fields that are the editor's to fill in. */
export const openFields = ({
  specs,
  field,
  fixed,
  source,
}: Pick<UploadSetup, 'specs' | 'field' | 'fixed' | 'source'>): FieldSpec[] =>
  specs.filter(
    ({ name, readonly }) =>
      !readonly && ![field, source.siteField ?? DEFAULT_SITE_FIELD, ...Object.keys(fixed)].includes(name!),
  );

/** One file, on its way to becoming a record. */
export class FileUpload {
  readonly file: File;
  state: 'waiting' | 'sending' | 'failed' | 'refused' | 'duplicate' | 'done' = 'waiting';
  /** From 0 to 1. Unset where the browser cannot tell. */
  share?: number;
  error?: unknown;
  /** The server may have the record although it has not said which it is, so that sending again could make another. */
  mayExist = false;
  /** Fields that the editor has to fill in, or to correct. */
  needs: readonly FieldSpec[] = [];
  readonly values: Row;
  row?: Row;
  /** The record that has this very file already. */
  twin?: Row;
  readonly #setup: UploadSetup;
  #abort?: AbortController;
  /** Set if a failed attempt left a record, which the next one completes. */
  #savedId?: Id;

  constructor(file: File, setup: UploadSetup) {
    const { specs, titleField, fixed, field, suggested } = setup;
    this.file = file;
    this.#setup = setup;
    const title = [...(file.name.replace(/\.[^.]+$/, '') || file.name)];
    const room = specs.find(({ name }) => name === titleField)?.maxLength;
    this.values = {
      ...blankRecord(specs),
      ...suggested,
      ...(titleField && { [titleField]: title.slice(0, room).join('') }),
      ...fixed,
    };
    const missing = specs.filter(({ name, required }) => required && name !== field && !(name! in this.values));
    this.needs = setup.asksDetails ? openFields(setup) : missing;
  }

  get cancelled(): boolean {
    return !!this.#abort?.signal.aborted;
  }

  /** Tells one sending from the next. */
  get attempt(): object {
    return this.#abort ?? this;
  }

  cancel(): void {
    this.#abort?.abort();
  }

  /** Sends the file with its values and any that the editor has given. It rejects as the source does. */
  async send(given?: Row): Promise<Row> {
    const { limited, onChange, source } = this.#setup;
    const { signal } = (this.#abort = new AbortController());
    Object.assign(this.values, given, this.twin && { [DUPLICATE_OF]: valueAt(this.twin, source.idField ?? 'id') });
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
      this.twin = await this.#twinNamedIn(error);
      if (this.twin) this.state = 'duplicate';
      else this.#fail(error);
      throw error;
    } finally {
      onChange();
    }
  }

  /** Ends with the stored record in place of a new one. */
  takeTwin(): Row {
    this.state = 'done';
    return (this.row = this.twin!);
  }

  async #twinNamedIn(error: unknown): Promise<Row | undefined> {
    const id = isKind(error, 'conflict') ? (error as SourceError).fieldErrors?.[DUPLICATE_OF]?.[0] : undefined;
    return id === undefined ? undefined : lookUp(this.#setup.source, id).catch(() => undefined);
  }

  async #write(signal: AbortSignal): Promise<Row> {
    const { source, field, fixed, notTaken, onChange } = this.#setup;
    signal.throwIfAborted();
    this.share = undefined;
    const onProgress = (sent: number, total: number): void => {
      this.share = sent / total;
      onChange();
    };
    const data = { ...this.values, [field]: this.file };
    const id = this.#savedId;
    // A default that the server leaves out is no loss.
    const paths = [
      field,
      ...Object.keys(fixed),
      ...this.needs.flatMap(({ name, type }) => (type !== 'password' && name) || []),
    ];
    const saving = { source, view: plainView(paths), checked: { paths }, options: { signal, onProgress } };
    const { item, ignored } = await (id !== undefined && source.update
      ? updateChecked({ ...saving, edit: (latest) => ({ base: latest, changes: data }) }, id)
      : createChecked(saving, data));
    // A new file may keep the name of the one before.
    const missing = ignored.filter((path) => path !== field || !item[field]);
    if (!missing.length) return item;
    const error = notTakenError(missing, notTaken);
    const fields = Object.keys(data).filter((name) => !missing.includes(name));
    throw amend(error, error.message, { saved: { id: idOf(item, source.idField), fields } });
  }

  #fail(error: unknown): void {
    const { specs, field, fixed, source } = this.#setup;
    const { saved, fieldErrors = {} } = (error ?? {}) as SourceError;
    this.state = 'failed';
    this.error = error;
    this.#savedId ??= saved?.id;
    this.mayExist = this.#savedId === undefined && (this.cancelled ? (this.share ?? 1) === 1 : !!saved);
    const taken = [field, DUPLICATE_OF, source.siteField, ...Object.keys(fixed), ...this.needs.map(({ name }) => name)];
    const named = new Set(Object.keys(fieldErrors).map((path) => path.split('.')[0]!));
    const specOf = (name: string): FieldSpec => specs.find((spec) => spec.name === name) ?? { name, required: true };
    const more = [...named].filter((name) => !taken.includes(name)).map(specOf);
    if (more.length) this.needs = [...this.needs, ...more];
  }
}

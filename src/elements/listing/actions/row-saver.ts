import { deepEqual } from '../../../core/deep-equal.js';
import type { FieldsView } from '../../../core/forms/fields-view.js';
import { holdsFile, pathsIn, topField } from '../../../core/forms/record-edits.js';
import {
  ChangedByOther,
  notTakenError,
  readAfresh,
  updateChecked,
  type Edit,
  type Saved,
} from '../../../core/forms/saving/checked-save.js';
import { plainView } from '../../../core/forms/saving/plain-view.js';
import { isRelative, rowEdit, valuesFor, type FieldChange } from '../../../core/forms/saving/row-edits.js';
import { copyOf, referenceOf, setAt, valueAt, type Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { amend, SourceError } from '../../../core/source/source-error.js';
import type { Source } from '../../../core/source/source.js';
import { agrees } from '../../../core/stored-values.js';
import { lineageOf } from '../../../core/trees/lineage.js';
import { isParentField } from '../../../core/trees/parent-field.js';
import '../../../locales/en/form.js';
import { readSameRecords } from '../../../ui/element/same-records.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import type { SourceSettings } from '../../../ui/element/source-settings.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { plainText } from '../../../ui/list/value-text.js';
import type { Selection } from '../selection.js';
import type { ReadyAction } from './actions.js';
import type { Answer } from './bulk-edit.js';
import { fieldsIn } from './edit-fields.js';
import { SeenValues } from './seen-values.js';

export interface SaverHost extends DataHost, SourceSettings {
  readonly list: ListController;
  readonly selection: Selection;
  readonly tree?: string;
}

/** One run of an action that has `set` or `fields`. */
export interface Job {
  action: ReadyAction;
  answer?: Answer;
  source: Source;
  signal: AbortSignal;
  /** How many rows it has. */
  count: number;
  /** Its rows are records as they were stored, so that any difference is someone else's change, whatever the list shows. */
  stored?: boolean;
}

type Change = FieldChange & { spec?: FieldSpec };

const LONGEST_QUOTE = 200;

/** `set` changes the keys that it names in a group. A related record is one value, as is an object whose keys make no path. */
const changesIn = (set: Row = {}): Change[] =>
  pathsIn(set, (_, value) => Object.keys(value).some((key) => /^(id|\d*)$|\./.test(key))).map((path) => ({
    path,
    value: valueAt(set, path),
  }));

const refusal = (path: string, text: string): SourceError =>
  new SourceError('validation', `${path}: ${text}`, { fieldErrors: { [path]: [text] } });

/** Makes an action's changes to one row after another, through the checked save. */
export class RowSaver {
  readonly #host: SaverHost;
  readonly #job: Job;
  readonly #changes: Change[];
  readonly #view: FieldsView;
  readonly #seen: SeenValues;
  /** Each is asked for once in a run, if at all. */
  #lineage?: Promise<string[]>;
  #described?: Promise<FieldSpec[] | undefined>;

  constructor(host: SaverHost, job: Job) {
    const { action, answer, source, count, signal } = job;
    const asked = answer?.changes ?? [];
    const isOverridden = (change: Change): boolean =>
      asked.some(({ path }) => `${change.path}.`.startsWith(`${path}.`));
    const idFields = [...(answer?.choosers ?? [])].map(([path, chooser]) => [path, chooser.recordIdField]);
    const boxes = asked.filter(({ mode, spec }) => mode && spec.type !== 'repeat').map(({ path }) => [path, 'id']);
    this.#host = host;
    this.#job = job;
    this.#changes = [...changesIn(action.set).filter((change) => !isOverridden(change)), ...asked];
    const paths = this.#changes.map(({ path }) => path);
    this.#view = plainView(paths, Object.fromEntries([...boxes, ...idFields]), answer?.links);
    this.#seen = new SeenValues(host.list, source, this.#view, count, signal);
  }

  /** The `values` for an action's own `run`. The record is read if they depend on what it holds. */
  async valuesFor(row: Row): Promise<Row> {
    const { action, answer, source, signal } = this.#job;
    const changes = answer?.changes ?? [];
    const isPartial = changes.some((change) => isRelative(change) || change.path.includes('.'));
    const record = isPartial ? { ...row, ...(await readAfresh(source, this.#host.data.idOf(row), { signal })) } : row;
    return { ...action.set, ...valuesFor(record, changes, this.#view) };
  }

  /** Gives the stored record. It rejects unless the server has all of the change. */
  async save(row: Row): Promise<Row> {
    const { source, signal } = this.#job;
    const id = this.#host.data.idOf(row);
    await this.#keepTree(id);
    // A password comes back masked, if at all, and the adapter checks the files.
    const visible = this.#changes.filter(({ spec, value }) => spec?.type !== 'password' && !holdsFile(value));
    const [lists, others] = [true, false].map((wanted) =>
      visible.filter(({ spec }) => (spec?.type === 'repeat') === wanted).map(({ path }) => path),
    );
    const checked = { paths: others!, rowLists: lists };
    const edit = (latest: Row): Promise<Edit> => this.#edit(row, latest);
    const saving = { source, view: this.#view, checked, options: { signal }, edit, investigate: true };
    const saved = await updateChecked(saving, id).catch((error) => {
      throw error instanceof ChangedByOther ? this.#inConflict(row, error) : error;
    });
    const ignored = [...saved.ignored, ...this.#ignoredRows(saved), ...(await this.#unknownFields(id, visible, saved))];
    if (ignored.length) throw notTakenError([...new Set(ignored)], this.#host.text('notTaken'));
    return saved.item;
  }

  async #edit(row: Row, latest: Row): Promise<Edit> {
    const changes = this.#changes;
    const unseen = changes.find((change) => isRelative(change) && valueAt(latest, topField(change.path)) === undefined);
    if (unseen) throw refusal(unseen.path, this.#host.text('listUnknown'));
    const paths = changes.filter((change) => !isRelative(change)).map(({ path }) => path);
    const watched = [...new Set([...paths, ...this.#view.links.flat()])];
    const seen = this.#job.stored
      ? new Map(watched.map((path) => [path, valueAt(row, path)]))
      : await this.#seen.changedSince(row, latest, watched);
    // Some APIs give a group only in the list.
    const groups = changes
      .filter(({ path }) => path.includes('.'))
      .map(({ path }) => [topField(path), row[topField(path)]]);
    return rowEdit({ ...Object.fromEntries(groups), ...latest }, seen, changes, this.#view);
  }

  /** The editor is told the other value, so the row then counts as seen with it. */
  #inConflict(row: Row, error: ChangedByOther): SourceError {
    const host = this.#host;
    const seen = copyOf(row);
    const said = error.conflicts.map(({ path, theirs }) => {
      setAt(seen, path, theirs);
      const value = plainText(theirs ?? '', host.language).slice(0, LONGEST_QUOTE) || host.text('noValue');
      return [path, [host.text('changedTo', { value })]];
    });
    if (host.selection.has(row) && !this.#job.signal.aborted) host.selection.set([seen], true);
    return amend(error, error.message, { fieldErrors: Object.fromEntries(said) });
  }

  /** Lists of rows that were to be replaced by as many others, and are as they were. */
  #ignoredRows({ before, changes, item }: Saved): string[] {
    const lists = this.#changes.filter(({ spec }) => spec?.type === 'repeat').map(({ path }) => path);
    return lists.filter((path) => {
      const stored = valueAt(item, path);
      return (
        stored !== undefined && deepEqual(valueAt(before, path), stored) && !agrees(valueAt(changes, path), stored)
      );
    });
  }

  /** A field that the record lacks is write-only, unless the source describes its fields and this is not one. */
  async #unknownFields(id: string, changes: Change[], { item }: Saved): Promise<string[]> {
    const { source, signal } = this.#job;
    const absent = changes.map(({ path }) => path).filter((path) => valueAt(item, path) === undefined);
    if (!absent.length) return [];
    const specs = await (this.#described ??= source.describe?.(id, { signal }).catch(() => undefined));
    const described = specs?.length ? fieldsIn(specs).map(({ path }) => path) : absent;
    // A key of a JSON field is not described, but would have come back with the others.
    const isWriteOnly = (path: string): boolean =>
      described.some((one) => one === path || (path.startsWith(`${one}.`) && valueAt(item, one) === undefined));
    return absent.filter((path) => path !== source.siteField && !isWriteOnly(path));
  }

  /** Refuses to put a row under itself. */
  async #keepTree(id: string): Promise<void> {
    const host = this.#host;
    for (const { path, value } of this.#changes) {
      const chooser = this.#job.answer?.choosers.get(path);
      const tree = host.tree ?? (chooser && readSameRecords(host, chooser) ? chooser.tree : undefined);
      if (!value || !isParentField(path, tree)) continue;
      this.#lineage ??= lineageOf(this.#job.source, tree!, referenceOf(value));
      if ((await this.#lineage).includes(id)) throw refusal(path, host.text('underItself'));
    }
  }
}

import { dateKindOf, type DateKind } from '../../../core/lists/days.js';
import type { ListState } from '../../../core/lists/list-state.js';
import { listOf, valueAt, type Row } from '../../../core/records.js';
import { narrow } from '../../../core/source/criteria.js';
import { everything, readRange } from '../../../core/source/read-range.js';
import type { SourceError } from '../../../core/source/source-error.js';
import type { Criteria } from '../../../core/source/source.js';
import type { Column } from '../column.js';
import { labelledRefusal } from '../labelled-refusal.js';
import type { ListController } from '../list-controller.js';
import {
  criteriaFor,
  filtersOf,
  labelOfFilter,
  offeredFilters,
  type FilterHost,
  type FilterSpec,
} from './filter-spec.js';

const SAMPLE_SIZE = 20;

/** Turns what a list's filter controls hold into its filter. */
export class FilterCriteria {
  readonly #host: FilterHost;
  readonly #list: ListController;
  /** What the rows of one source have shown of its date fields, and whether a sample has been read to find out. */
  #learnt = { key: '', kinds: new Map<string, DateKind>(), sample: 'unread' };

  constructor(host: FilterHost, list: ListController) {
    this.#host = host;
    this.#list = list;
  }

  /** The filters whose values are records of the current site. */
  get siteFields(): string[] {
    const isScoped = (spec: FilterSpec): boolean =>
      !!(spec?.src || spec?.source) && !(spec.unscoped ?? this.#host.unscoped);
    return filtersOf(this.#host, this.#list)
      .filter(isScoped)
      .map(({ field }) => field);
  }

  /** Nothing while it is not known whether a date range in force is over days or times. `fixed` is the list's own filter. */
  of(values: ListState['filters'], fixed: Criteria): Criteria | undefined {
    const { data, rows } = this.#list;
    if (data.key !== this.#learnt.key) this.#learnt = { key: data.key, kinds: new Map(), sample: 'unread' };
    this.#learn(rows);
    let all: Criteria = {};
    for (const spec of this.#inForce(values)) {
      const kind = spec.type === 'date-range' ? this.#kindOf(spec) : 'day';
      if (!kind) return void this.#sample(fixed);
      all = narrow(all, criteriaFor(spec, values[spec.field], kind));
    }
    return all;
  }

  /** The server's refusal of a filter in force, under that filter's label. Nothing for any other failure. */
  explain(error: unknown): string | undefined {
    const labels = new Map<string, string>();
    const values = this.#list.state.filters;
    for (const spec of this.#inForce(values)) {
      const parameters = Object.keys(criteriaFor(spec, values[spec.field]));
      for (const name of [spec.field, ...parameters]) labels.set(name, labelOfFilter(this.#host, spec));
    }
    const refused = Object.keys((error as SourceError).fieldErrors ?? {});
    if (refused.every((name) => labels.has(name))) return labelledRefusal(error, (name) => labels.get(name)!);
  }

  #inForce(values: ListState['filters']): FilterSpec[] {
    return offeredFilters(this.#host, this.#list).filter(({ field }) => Object.hasOwn(values, field));
  }

  #learn(rows: readonly Row[]): void {
    const { kinds } = this.#learnt;
    for (const { field } of filtersOf(this.#host, this.#list).filter((spec) => spec?.type === 'date-range')) {
      const kindIn = (row: Row): DateKind | undefined =>
        dateKindOf(valueAt(row, field) ?? valueAt(row, field.replaceAll('__', '.')));
      const row = kinds.has(field) ? undefined : rows.find(kindIn);
      if (row) kinds.set(field, kindIn(row)!);
    }
  }

  #kindOf({ field, time }: FilterSpec): DateKind | undefined {
    const { kinds, sample } = this.#learnt;
    const seen = kinds.get(field);
    if (time !== undefined) return !time ? 'day' : seen === 'wall-time' ? seen : 'instant';
    const columns = listOf<string | Column>(this.#host.columns);
    const isTimeColumn = columns.some(
      (one) => typeof one === 'object' && one?.field === field && one.type === 'datetime',
    );
    return seen ?? (isTimeColumn ? 'instant' : sample === 'read' ? 'day' : undefined);
  }

  /** A link may bring a range before any row has been seen. */
  async #sample(filter: Criteria): Promise<void> {
    const learnt = this.#learnt;
    if (learnt.sample !== 'unread') return;
    learnt.sample = 'reading';
    // If this fails, so will the list's own request, which says why.
    const page = await readRange(this.#list.data.source!, { ...everything, filter, limit: SAMPLE_SIZE }).catch(
      () => {},
    );
    if (learnt === this.#learnt) this.#learn(page?.items ?? []);
    learnt.sample = 'read';
    this.#host.requestUpdate();
  }
}

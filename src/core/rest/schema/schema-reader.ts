import { siteKeys } from '../../belongs-to.js';
import type { Dialect } from '../../dialects/dialect.js';
import type { Id, Row } from '../../records.js';
import type { FieldSpec } from '../../source/field-spec.js';
import { findInList } from '../../source/find-in-list.js';
import type { Learnt } from '../../source/learnt.js';
import { amend, isKind, noSuchRecord, refuse, SourceError } from '../../source/source-error.js';
import type { ListRequest, Need, RequestOptions, Source } from '../../source/source.js';
import type { RestOptions } from '../rest-options.js';
import { RestReader } from '../rest-reader.js';
import type { Writing } from './api-fields.js';
import { completeFields } from './complete-fields.js';
import { FormSpecs } from './form-specs.js';
import { learnDialect, type LearntDialect } from './learnt-dialect.js';
import { ListingSpecs } from './listing-specs.js';
import type { Model } from './model.js';
import { writingOf } from './schema-writes.js';

type Change = NonNullable<Need['change']>;

const LACKS: Record<Change, string> = {
  create: 'This API does not let records be added.',
  update: 'This API does not let records be changed.',
  remove: 'This API does not let records be deleted.',
};

function learntFrom(model: Model, listing: ListingSpecs): Learnt {
  return {
    titleField: listing.titleField,
    columns: listing.columns,
    filters: listing.filters,
    shownFields: () => new FormSpecs(model, 'update').shown(),
    completeColumn: (given) => listing.completeColumn(given),
    completeFilter: (given) => listing.completeFilter(given),
    completeFields(given, creating, described) {
      const specs = new FormSpecs(model, creating ? 'create' : 'update');
      return completeFields(specs, given, specs.top, described);
    },
  };
}

/** What stands behind a `restSource` that has a schema. */
export class SchemaReader<T> extends RestReader<T> {
  readonly model: Model;
  readonly spelling: LearntDialect;
  readonly #given: RestOptions<T>;
  readonly #base: Dialect;
  readonly #learnt: Learnt;

  constructor(given: RestOptions<T>, base: Dialect, model: Model) {
    const spelling = learnDialect(model, base, given);
    super({ ...given, ...spelling.options }, spelling.dialect);
    this.model = model;
    this.spelling = spelling;
    this.#given = given;
    this.#base = base;
    this.#learnt = learntFrom(model, new ListingSpecs(model, spelling.filters, given.siteField));
  }

  /** What the source did not know before the schema came. */
  get facts(): Pick<Source, 'idField' | 'orderFields' | 'learnt'> {
    const { idField } = this.connection.endpoint.settings;
    return { idField, orderFields: this.spelling.orderFields, learnt: this.#learnt };
  }

  override supports(need: Need): boolean {
    return (!need.change || this.#has(need.change)) && super.supports(need);
  }

  override async get(id: Id, options: RequestOptions): Promise<T> {
    if (this.model.resource.get || this.#given.detailUrl) return super.get(id, options);
    const { idField } = this.connection.endpoint.settings;
    const canFilter = this.supports({ filter: { [idField]: id } });
    const list = (request: ListRequest) => this.lists.list(canFilter ? request : { ...request, filter: {} });
    const row = await findInList({ list, idField }, id, options);
    if (row) return row;
    throw noSuchRecord(id);
  }

  override async describe(id: Id | undefined, options: RequestOptions): Promise<FieldSpec[]> {
    const writing = writingOf(id);
    this.#demand(writing);
    const specs = new FormSpecs(this.model, writing);
    const told = await this.#askDialect(id, options);
    const fields = specs.all({ ...specs.top, told });
    if (fields.length || told) return fields.length ? fields : told!;
    const { shape } = this.model.bodies[writing] ?? {};
    const why = shape?.unfollowed ? `they are at ${shape.unfollowed}, which is not followed` : 'it lists none';
    refuse(
      'format',
      `The schema does not give the fields of ${this.model.resource.path}: ${why}. Give the form its fields.`,
    );
  }

  override async write<Result>(change: Change, values: Row, send: (values: Row) => Promise<Result>): Promise<Result> {
    this.#demand(change);
    if (change === 'remove') return send(values);
    const { names } = this.spelling;
    const sent = this.#withoutUnwantedSite(names.toSend(values, change), change);
    return send(sent).catch((error) => {
      const callerNames = new Map(Object.keys(values).map((name) => [names.nameToSend(name, change), name]));
      throw error instanceof SourceError ? this.#inCallersNames(error, callerNames) : error;
    });
  }

  /** The site scope puts the site in every new record. An API that takes it from elsewhere may forbid that key. */
  #withoutUnwantedSite(values: Row, writing: Writing): Row {
    const { shape } = this.model.bodies[writing] ?? {};
    if (shape?.says.additionalProperties !== false) return values;
    const unwanted = siteKeys(this.#given.siteField).filter((key) => !shape.properties.has(key));
    return Object.fromEntries(Object.entries(values).filter(([name]) => !unwanted.includes(name)));
  }

  #inCallersNames(error: SourceError, callerNames: Map<string, string>): SourceError {
    const rename = (path: string): string => path.replace(/^[^.]+/, (name) => callerNames.get(name) ?? name);
    const { fieldErrors, saved } = error;
    return amend(error, error.message, {
      fieldErrors:
        fieldErrors && Object.fromEntries(Object.entries(fieldErrors).map(([path, texts]) => [rename(path), texts])),
      saved: saved && { ...saved, fields: saved.fields.map(rename) },
    });
  }

  /** DRF tells what this user may write, which its document cannot. Only a refusal from it stops the form. */
  async #askDialect(id: Id | undefined, options: RequestOptions): Promise<FieldSpec[] | undefined> {
    if (!this.#base.describe || !(this.#given.dialect || this.model.generator)) return;
    return super.describe(id, options).catch((error: SourceError) => {
      if (!isKind(error, 'format', 'not-found')) throw error;
      return undefined;
    });
  }

  /** An author who says where a write goes knows of one that the document lacks. */
  #has(change: Change): boolean {
    const { bodies, resource } = this.model;
    const { detailUrl, updateMethod } = this.#given;
    if (change === 'create') return !!bodies.create;
    if (change === 'remove') return !!(resource.remove ?? detailUrl);
    return !!(bodies.update ?? detailUrl ?? updateMethod ?? this.#base.updateMethod);
  }

  #demand(change: Change): void {
    if (!this.#has(change)) throw new SourceError('forbidden', LACKS[change], { detail: LACKS[change] });
  }
}

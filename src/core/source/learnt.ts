import type { Choice } from '../labels.js';
import type { FieldSpec } from './field-spec.js';

/** Where a relation's records are. */
export interface RelatedSource {
  src?: string;
  idField?: string;
  titleField?: string;
  sourceOptions?: object;
}

export interface LearntColumn extends RelatedSource {
  field: string;
  label: string;
  type?: 'number' | 'date' | 'datetime' | 'boolean' | 'badge' | 'link' | 'image' | 'relation';
  options?: object;
}

export interface LearntFilter extends RelatedSource {
  field: string;
  label: string;
  type: 'text' | 'choice' | 'multi-choice' | 'boolean' | 'date-range' | 'number-range' | 'chooser';
  options?: readonly Choice[];
  param?: string;
  time?: boolean;
}

/** What a source has learnt from its API's schema, for the elements that draw its records. */
export interface Learnt {
  /** Set where a record has none of the usual title fields. */
  readonly titleField?: string;
  /** What a listing shows unless it is told. */
  readonly columns: readonly string[];
  readonly filters: readonly LearntFilter[];
  /** A record's fields, all read-only, for a form of an API that has no update. */
  shownFields(): FieldSpec[];
  /** These fill in what an author's entry leaves out. */
  completeColumn<Column extends { field?: string }>(given: Column): Column;
  completeFilter<Filter extends { field?: string }>(given: Filter): Filter;
  /**
   * `described` is what `describe` gave, which knows this user's rights. It throws if an entry has no type, and the API
   * has no field of its name.
   */
  completeFields(given: readonly FieldSpec[], creating: boolean, described?: readonly FieldSpec[]): FieldSpec[];
}

export type { Choice, FieldSpec, FieldType } from '../source/field-spec.js';
export { memorySource, type MemoryOptions } from '../source/memory/memory-source.js';
export { query, type Filter, type Order, type Query, type ReadOptions } from '../source/query.js';
export type { AnyOf, DialectName, Pagination, ParamNames, RestOptions } from '../rest/rest-options.js';
export { restSource } from '../rest/rest-source.js';
export { scopeToSite, type SiteScope } from '../source/sites/site-scope.js';
export { SourceError, type FieldErrors, type SourceErrorKind } from '../source/source-error.js';
export type {
  Criteria,
  FilterValue,
  Id,
  ListRequest,
  Page,
  RequestOptions,
  Row,
  Source,
  WritableSource,
} from '../source/source.js';

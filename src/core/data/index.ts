/** The public entry `pipit-admin/data`. */
export { checkSource } from '../check/check-source.js';
export type { CheckName, CheckOptions, CheckReport, Finding } from '../check/findings.js';
export type {
  AnyOf,
  Api,
  ApiRequest,
  Condition,
  Dialect,
  DialectSettings,
  FilterLookup,
  ListReply,
  Pagination,
  ParamNames,
  Params,
  Part,
  Refused,
  Reply,
  ServerMessage,
  SortKey,
  Write,
} from '../dialects/dialect.js';
export { defineDialect, type DialectName, type DialectNames } from '../dialects/registry.js';
export type { Choice } from '../labels.js';
export type { FilterValue, Id, Row } from '../records.js';
export { defineApi } from '../rest/apis.js';
export type { ApiOptions, RestOptions } from '../rest/rest-options.js';
export { restSource } from '../rest/rest-source.js';
export type { FieldCondition, FieldSpec, FieldType, When } from '../source/field-spec.js';
export { memorySource, type MemoryOptions } from '../source/memory/memory-source.js';
export { query, type Filter, type Order, type Query, type ReadOptions } from '../source/query.js';
export { scopeToSite, type SiteScope } from '../source/sites/site-scope.js';
export { SourceError, type FieldErrors, type PartlySaved, type SourceErrorKind } from '../source/source-error.js';
export type {
  Criteria,
  ListRequest,
  Need,
  Page,
  RequestOptions,
  Source,
  TreeOptions,
  WritableSource,
} from '../source/source.js';

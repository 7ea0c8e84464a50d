import type { AdminContext } from '../../core/access/types.js';
import type { Dialect } from '../../core/dialects/dialect.js';
import type { DialectName } from '../../core/dialects/registry.js';
import type { Row } from '../../core/records.js';
import { withApiOptions } from '../../core/rest/apis.js';
import type { RestOptions } from '../../core/rest/rest-options.js';
import type { Source } from '../../core/source/source.js';

/** The ways to name a source. */
export interface SourceSettings<T = Row> {
  src?: string;
  dialect?: DialectName | Dialect;
  idField?: string;
  titleField?: string;
  sourceOptions?: Partial<RestOptions<T>>;
  source?: Source<T>;
  unscoped?: boolean;
}

/** The options of an element's source: its attributes over its `sourceOptions`, over those of its API. */
export function restOptionsOf<T>(settings: SourceSettings<T>, context?: AdminContext): RestOptions<T> {
  const { src, dialect, idField, sourceOptions, source } = settings;
  const own = { url: src!, ...sourceOptions, ...(dialect && { dialect }), ...(idField && { idField }) };
  return source ? own : withApiOptions({ ...own, apis: context?.apis });
}

/** An element's settings, to hand on to another element that reads the same records. */
export function sourceSettingsOf<T>(from: SourceSettings<T>): SourceSettings<T> {
  const { src, dialect, idField, titleField, sourceOptions, source, unscoped } = from;
  return { src, dialect, idField, titleField, sourceOptions, source, unscoped };
}

import type { PropertyDeclarations } from 'lit';
import type { Dialect } from '../../core/dialects/dialect.js';
import type { DialectName } from '../../core/dialects/registry.js';
import type { Row } from '../../core/records.js';
import type { RestOptions } from '../../core/rest/rest-options.js';
import type { Source } from '../../core/source/source.js';
import { json, PipitElement } from './pipit-element.js';
import type { SourceSettings } from './source-settings.js';

/** The attributes of every element that reads data. */
export class DataElement<T = Row> extends PipitElement implements SourceSettings<T> {
  static override properties: PropertyDeclarations = {
    src: {},
    dialect: {},
    idField: { attribute: 'id-field' },
    titleField: { attribute: 'title-field' },
    sourceOptions: json('object', 'source-options'),
    source: { attribute: false },
    unscoped: { type: Boolean },
  };

  /** The URL of the list endpoint. */
  src?: string;
  /** How the API at `src` pages, sorts and filters: a name, or by property a dialect. `drf` by default. */
  dialect?: DialectName | Dialect;
  /** The field that identifies a record. `id` by default. */
  idField?: string;
  /** The field to show, or a template such as `{first} {last}`. By default the first of `title`, `name`, `text` and `label`. */
  titleField?: string;
  /** The rest of the `restSource` options. */
  sourceOptions?: Partial<RestOptions<T>>;
  /** A source to use in place of `src`. */
  source?: Source<T>;
  /** Lifts the site scope from this element. */
  unscoped = false;
}

declare global {
  interface HTMLElementEventMap {
    'pipit-error': CustomEvent<{ error: Error }>;
  }
}

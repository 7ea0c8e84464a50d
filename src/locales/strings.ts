import type chooser from './en/chooser.js';
import type chosenList from './en/chosen-list.js';
import type common from './en/common.js';
import type filters from './en/filters.js';
import type form from './en/form.js';
import type kinds from './en/kinds.js';
import type list from './en/list.js';
import type listing from './en/listing.js';
import type panel from './en/panel.js';
import type slug from './en/slug.js';
import type tickAll from './en/tick-all.js';
import type tree from './en/tree.js';
import type uploads from './en/uploads.js';
import type { Phrase } from './english.js';
import type { SourceErrorKind } from '../core/source/source-error.js';

export type StringKey =
  | keyof (typeof common &
      typeof chooser &
      typeof chosenList &
      typeof kinds &
      typeof tickAll &
      typeof tree &
      typeof uploads &
      typeof list &
      typeof filters &
      typeof slug &
      typeof panel &
      typeof form &
      typeof listing)
  // In English these are the errors' own messages.
  | `error.${SourceErrorKind}`;

/** Every interface string, by key. `{name}` marks where a value goes. */
export type Strings = Record<StringKey, Phrase>;

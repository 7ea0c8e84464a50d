import type { Row } from '../../core/records.js';
import { provideElements } from '../../ui/element/other-elements.js';
import { define } from '../../ui/element/pipit-element.js';
import { CATALOGUE } from '../catalogue.js';
import type { ActionResult } from './actions/actions.js';
import { PipitListing } from './listing.js';

provideElements(CATALOGUE);
define('pipit-listing', PipitListing);

export { PipitListing };
export type { ActionResult, ListingAction } from './actions/actions.js';
export type { Column, Columns } from '../../ui/list/column.js';
export type { FilterSpec } from '../../ui/list/filters/filter-spec.js';

declare global {
  interface HTMLElementTagNameMap {
    'pipit-listing': PipitListing;
  }
  interface HTMLElementEventMap {
    'pipit-before-action': CustomEvent<{
      action: string;
      items: Row[];
      changes?: Row;
      lists?: Record<string, 'add' | 'remove' | 'replace'>;
    }>;
    'pipit-after-action': CustomEvent<{ action: string; results: ActionResult[] }>;
  }
}

import { provideElements } from '../../ui/element/other-elements.js';
import { define } from '../../ui/element/pipit-element.js';
import { CATALOGUE } from '../catalogue.js';
import { PipitChooser } from './chooser.js';

provideElements(CATALOGUE);
define('pipit-chooser', PipitChooser);

export { PipitChooser };
export { openChooser, type ChooserOptions } from './open-chooser.js';
export type { ChooserKind, KindPick } from './kinds/kind-spec.js';
export type { LinkedField } from './linked-fields.js';
export type { Column, Columns } from '../../ui/list/column.js';
export type { FilterSpec } from '../../ui/list/filters/filter-spec.js';

declare global {
  interface HTMLElementTagNameMap {
    'pipit-chooser': PipitChooser;
  }
}

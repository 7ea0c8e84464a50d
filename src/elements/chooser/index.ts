import type { Row } from '../../core/records.js';
import { define } from '../../ui/element/pipit-element.js';
import { PipitChooser } from './chooser.js';
import type { ChooserOptions } from './open-chooser.js';

define('pipit-chooser', PipitChooser);

export { PipitChooser };
export type { ChooserOptions };
export type { LinkedField } from './linked-fields.js';
export type { Column, Columns } from '../../ui/list/columns.js';
export type { FilterSpec } from '../../ui/list/filter-spec.js';

/** Opens the modal with no field on the page, and resolves to the picks. If it is closed, they stay as they were. */
export const openChooser = async <T = Row>(options: ChooserOptions<T>): Promise<T[]> =>
  (await import('./modal.js')).openDetached(options);

declare global {
  interface HTMLElementTagNameMap {
    'pipit-chooser': PipitChooser;
  }
}

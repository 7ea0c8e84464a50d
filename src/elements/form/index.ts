import type { Row } from '../../core/records.js';
import { provideElements } from '../../ui/element/other-elements.js';
import { define } from '../../ui/element/pipit-element.js';
import { CATALOGUE } from '../catalogue.js';
import '../panel/index.js';
import { PipitForm } from './form.js';

provideElements(CATALOGUE);
define('pipit-form', PipitForm);

export { PipitForm };
export type { FieldSpec } from '../../core/source/field-spec.js';

declare global {
  interface HTMLElementTagNameMap {
    'pipit-form': PipitForm;
  }
  interface HTMLElementEventMap {
    'pipit-before-save': CustomEvent<{ changes: Row }>;
    'pipit-after-save': CustomEvent<{ item: Row; created: boolean; another: boolean }>;
  }
}

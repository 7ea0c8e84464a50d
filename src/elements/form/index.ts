import type { Row } from '../../core/records.js';
import { define } from '../../ui/element/pipit-element.js';
import { PipitForm } from './form.js';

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

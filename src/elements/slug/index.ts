import { define } from '../../ui/element/pipit-element.js';
import { PipitSlug } from './slug.js';

define('pipit-slug', PipitSlug);

export { PipitSlug };
export type { Lookup } from '../../ui/field/field-lookup.js';

declare global {
  interface HTMLElementTagNameMap {
    'pipit-slug': PipitSlug;
  }
}

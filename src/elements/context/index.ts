import { define } from '../../ui/element/pipit-element.js';
import { PipitContext } from './context.js';

define('pipit-context', PipitContext);

export { PipitContext };
export { adminContext, type ProvidedContext } from '../../ui/element/admin-context.js';
export type { AdminContext } from '../../core/access/types.js';

declare global {
  interface HTMLElementTagNameMap {
    'pipit-context': PipitContext;
  }
}

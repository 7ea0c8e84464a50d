import { define } from '../../ui/element/pipit-element.js';
import { PipitPanel } from './panel.js';

define('pipit-panel', PipitPanel);

export { PipitPanel };

declare global {
  interface HTMLElementTagNameMap {
    'pipit-panel': PipitPanel;
  }
}

import { define } from '../ui/element/pipit-element.js';

/** How to load each element that another may draw. */
export const CATALOGUE = {
  'pipit-chooser': async (): Promise<void> =>
    define('pipit-chooser', (await import('./chooser/chooser.js')).PipitChooser),
  'pipit-slug': async (): Promise<void> => define('pipit-slug', (await import('./slug/slug.js')).PipitSlug),
  'pipit-form': async (): Promise<void> => define('pipit-form', (await import('./form/form.js')).PipitForm),
};

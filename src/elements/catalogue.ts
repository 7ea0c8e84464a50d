import { define } from '../ui/element/pipit-element.js';

/** How to load each element. */
export const CATALOGUE = {
  'pipit-context': async (): Promise<void> =>
    define('pipit-context', (await import('./context/context.js')).PipitContext),
  'pipit-chooser': async (): Promise<void> =>
    define('pipit-chooser', (await import('./chooser/chooser.js')).PipitChooser),
  'pipit-slug': async (): Promise<void> => define('pipit-slug', (await import('./slug/slug.js')).PipitSlug),
  'pipit-panel': async (): Promise<void> => define('pipit-panel', (await import('./panel/panel.js')).PipitPanel),
  'pipit-form': async (): Promise<void> => {
    // It draws its groups and rules with panels.
    const [{ PipitForm }] = await Promise.all([import('./form/form.js'), CATALOGUE['pipit-panel']()]);
    define('pipit-form', PipitForm);
  },
  'pipit-listing': async (): Promise<void> =>
    define('pipit-listing', (await import('./listing/listing.js')).PipitListing),
};

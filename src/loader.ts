/** The one-tag script. It has the closed chooser in it, and loads the code for the other tags on the page, now or later. */
import type { Row } from './core/records.js';
import { preloadReading } from './core/rest/rest-source.js';
import { CATALOGUE } from './elements/catalogue.js';
import { PipitChooser } from './elements/chooser/chooser.js';
import type { ChooserOptions } from './elements/chooser/open-chooser.js';
import { provideElements } from './ui/element/other-elements.js';
import { define } from './ui/element/pipit-element.js';

const ELEMENTS = { ...CATALOGUE, 'pipit-chooser': (): void => define('pipit-chooser', PipitChooser) };

provideElements(ELEMENTS);

function load(element: Element, tag: keyof typeof ELEMENTS): void {
  ELEMENTS[tag]();
  // These start by reading, so that code comes beside their own rather than a round trip after it.
  if (element.matches(':is(pipit-listing,pipit-form)[src]'))
    preloadReading(element.getAttribute('dialect') || undefined);
}

const observer = new MutationObserver((records) => {
  for (const { addedNodes } of records) for (const node of addedNodes) if (node instanceof Element) discover(node);
});

function watch(root: Document | ShadowRoot): void {
  observer.observe(root, { childList: true, subtree: true });
  for (const child of root.children) discover(child);
}

function discover(root: Element): void {
  for (const element of [root, ...root.querySelectorAll('*')]) {
    const tag = element.localName;
    if (!tag.includes('-') && !element.shadowRoot) continue;
    if (tag in ELEMENTS) {
      if (!customElements.get(tag)) load(element, tag as keyof typeof ELEMENTS);
    } else if (element.shadowRoot) watch(element.shadowRoot);
    // One of the page's own components may get its shadow root, with Pipit tags in it, only once it is defined.
    else if (!element.matches(':defined'))
      customElements.whenDefined(tag).then(() => element.shadowRoot && watch(element.shadowRoot));
  }
}

watch(document);
// Code that failed to load is asked for again when the connection returns.
addEventListener('online', () => watch(document));

/** As `openChooser` of `pipit-admin/chooser`, whose code it loads. */
export async function openChooser<T = Row>(options: ChooserOptions<T>): Promise<T[]> {
  ELEMENTS['pipit-chooser']();
  return (await import('./elements/chooser/open-chooser.js')).openChooser(options);
}

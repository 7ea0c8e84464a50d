/** The one-tag script. It loads the code for the Pipit tags that are on the page, now or later. */
import type { Row } from './core/records.js';
import type { ChooserOptions } from './elements/chooser/open-chooser.js';

const ELEMENTS = {
  'pipit-context': () => import('./elements/context/index.js'),
  'pipit-chooser': () => import('./elements/chooser/index.js'),
  'pipit-slug': () => import('./elements/slug/index.js'),
  'pipit-panel': () => import('./elements/panel/index.js'),
  'pipit-form': () => import('./elements/form/index.js'),
  'pipit-listing': () => import('./elements/listing/index.js'),
};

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
      if (!customElements.get(tag)) ELEMENTS[tag as keyof typeof ELEMENTS]();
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
export const openChooser = async <T = Row>(options: ChooserOptions<T>): Promise<T[]> =>
  (await ELEMENTS['pipit-chooser']()).openChooser(options);

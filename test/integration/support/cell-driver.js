import { click, eventually, texts } from './browser-pages.js';

/** Works the editable cells of a page's listing with the mouse and the keyboard. A cell's name is `Column: Title`. */
export function cellsOn(page) {
  const button = (name) => `pipit-listing >>> [part=edit-cell][aria-label="Edit ${name}"]`;
  const focusedEditor = () =>
    page.$eval('pipit-listing', ({ shadowRoot }) => shadowRoot.activeElement?.closest('[part=editor]')?.ariaLabel);
  const cells = {
    form: 'pipit-listing >>> pipit-form',
    button,
    isOpen: (name) => eventually(focusedEditor, `Edit ${name}`),
    isClosed: () => eventually(async () => !(await page.$('pipit-listing >>> [part=editor]'))),
    async open(name) {
      await click(page, button(name));
      await cells.isOpen(name);
    },
    async openByDoubleClick(name) {
      await eventually(async () => !!(await page.$(button(name))));
      await (await page.evaluateHandle((one) => one.parentElement, await page.$(button(name)))).click({ count: 2 });
      await cells.isOpen(name);
    },
    formSays: (pattern) => eventually(async () => (await texts(page, `${cells.form} >>> form`)).join(), pattern),
    async undo() {
      await click(page, 'pipit-listing >>> [part=undo]');
      await eventually(() => texts(page, 'pipit-listing >>> .news'), /undone/);
    },
  };
  return cells;
}

/** Puts a listing at the start of an element of the host's own page, as a template of the project would. */
export const addListing = (page, parent, attributes) =>
  page.$eval(
    parent,
    async (element, given) => {
      const listing = document.createElement('pipit-listing');
      for (const [name, value] of Object.entries(given))
        listing.setAttribute(name, typeof value === 'string' ? value : JSON.stringify(value));
      element.prepend(listing);
      if (!document.querySelector('script[src*="pipit.js"]')) await import('/static/pipit/pipit.js');
    },
    attributes,
  );

/** Collects the body of each write that the page sends from now on. */
export function watchWrites(page) {
  const bodies = [];
  page.on(
    'request',
    (request) => /^(PATCH|PUT)$/.test(request.method()) && bodies.push(JSON.parse(request.postData())),
  );
  return bodies;
}

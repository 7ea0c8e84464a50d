import { click, eventually, fill, texts } from './browser-pages.js';

/** Works a chooser as an editor does, by mouse and keyboard. */
export function chooserAt(page, selector = 'pipit-chooser') {
  const part = (name) => `${selector} >>> [part=${name}]`;
  const chooser = {
    part,
    titles: () => texts(page, part('title')),
    /** The name in each row of the modal. */
    rows: () => texts(page, `${part('row')} > td:nth-child(1 of :not(.lead))`),
    hint: async () => (await texts(page, `${selector} >>> .field > #notes`))[0],
    isOpen: async () => !!(await page.$(`${part('dialog')}[open]`)),
    async open() {
      await click(page, part('open'));
      await eventually(chooser.isOpen);
    },
    /** Searches, and waits until only matching rows show. */
    async search(text) {
      await fill(page, part('search'), text);
      await page.keyboard.press('Enter');
      await eventually(async () => {
        const rows = await chooser.rows();
        const settled = await page.$(`${selector} >>> .scroller[aria-busy=false]`);
        return !!settled && rows.length > 0 && rows.every((row) => row.toLowerCase().includes(text.toLowerCase()));
      });
    },
    clickRow: (name) => click(page, part('row'), name),
    /** Opens the modal and chooses the row, searching for it first. */
    async choose(name) {
      await chooser.open();
      await chooser.search(name);
      await chooser.clickRow(name);
      await eventually(chooser.titles, [name]);
    },
  };
  return chooser;
}

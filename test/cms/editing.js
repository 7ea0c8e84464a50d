/** A form and a bulk edit on a CMS's articles, in a browser, signed in as an ordinary editor. */
import { eventually, fill } from '../integration/support/browser-pages.js';
import { attribute, usePageOn } from '../conformance/in-browser.js';
import { input, saveForm, startBulkEdit } from '../conformance/saving.js';

export function useEditor({ server, dialect }) {
  const open = usePageOn({
    get origin() {
      return server.origin;
    },
    get headers() {
      return server.headersOf('editor');
    },
  });
  return {
    /** Gives a function that types into fields, saves, and waits for the outcome. It has the `page`. */
    async openForm(src, id, fields) {
      const page = await open(
        `<pipit-form src="${src}" dialect="${dialect}" item-id="${id}" fields=${attribute(fields)}></pipit-form>`,
      );
      await eventually(async () => !!(await page.$('pipit-form >>> [part=save]')));
      const save = async (typing, outcome) => {
        for (const [name, text] of Object.entries(typing)) await fill(page, input(name), text);
        await saveForm(page, outcome);
      };
      return Object.assign(save, { page });
    },

    /** Sets values on every row of a list. */
    async bulkEdit(src, set, outcome) {
      const actions = attribute([{ id: 'edit', only: 'bulk', confirm: true, set }]);
      const page = await open(
        `<pipit-listing src="${src}" dialect="${dialect}" columns="title" selectable actions=${actions}></pipit-listing>`,
      );
      const confirm = await startBulkEdit(page);
      await confirm(outcome);
    },
  };
}

/** Calls the API as its superuser, past Pipit, as a colleague in the CMS's own admin would. */
export async function call(server, method, path, json) {
  const headers = { ...server.headers, 'content-type': 'application/json' };
  const response = await fetch(server.origin + path, { method, headers, body: JSON.stringify(json) });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${text}`);
  return text && JSON.parse(text);
}

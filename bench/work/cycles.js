/** Creating, using and removing each element many times. */
import { KIND_USES } from './kind-cycles.js';
import { memorySource } from '/dist/browser/index.js';
import { crud, documentOf, key, object, text } from '/test/support/openapi.js';
import { find, main, nextTask, until } from './timing.js';

async function press(element, selector) {
  await until(() => find(element, selector));
  find(element, selector).click();
}

const SCHEMA = documentOf(crud('rows', object({ id: key, name: text })));

/** For each element: its markup, and how to open and close it. */
const USES = {
  ...KIND_USES,
  context: ['<pipit-context global><script type="application/json">{"site":1}</script></pipit-context>', () => {}],
  chooser: [
    `<input id="link" value="x"><pipit-chooser typeahead value="1" src="/api/rows/" linked-fields='{"link":"#link"}'></pipit-chooser>`,
    async (chooser) => {
      await chooser.open();
      await until(() => find(chooser, '[part=row]'));
      find(chooser, '[part=close]').click();
    },
  ],
  'chooser with a tree': [
    '<pipit-chooser src="/api/rows/" tree="parent"></pipit-chooser>',
    async (chooser) => {
      await chooser.open();
      await press(chooser, '[part=descend]');
      await until(() => find(chooser, '[part=row]'));
      await press(chooser, '[part=close]');
    },
  ],
  'chooser with an upload': [
    '<pipit-chooser upload="file" layout="grid"></pipit-chooser>',
    async (chooser) => {
      chooser.source = memorySource([{ id: 1, name: 'One' }]);
      await chooser.updateComplete;
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['text'], 'file.txt'));
      find(chooser, '.field').dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
      await until(() => chooser.value);
    },
  ],
  slug: ['<input id="title" value="A title"><pipit-slug from="#title"></pipit-slug>', (slug) => slug.regenerate()],
  panel: [
    '<pipit-panel heading="Panel" collapsible superuser denied="readonly"><input required></pipit-panel>',
    async (panel) => {
      for (const collapsed of [true, false]) await Object.assign(panel, { collapsed }).updateComplete;
    },
  ],
  form: [
    `<pipit-form src="/api/rows/" item-id="1" fields='[{"label":"Group","fields":[{"name":"name"}]}]'></pipit-form>`,
    async (form) => {
      await until(() => find(form, 'input'));
      await form.save();
    },
  ],
  'form with a draft': [
    `<pipit-form src="/api/rows/" item-id="1" drafts fields='[{"name":"name"}]'></pipit-form>`,
    async (form) => {
      await until(() => find(form, 'input'));
      Object.assign(find(form, 'input'), { value: 'Changed' }).dispatchEvent(new Event('input', { bubbles: true }));
    },
  ],
  'form with a duplicated row': [
    `<pipit-form src="/api/rows/" fields='[{"name":"rows","type":"repeat","min":1,"fields":[{"name":"name"}]}]'></pipit-form>`,
    async (form) => {
      await press(form, '[part=duplicate-row]');
      await until(() => find(form, '[name="rows.1.name"]'));
    },
  ],
  'listing with a saved cell, an undo and an open chooser cell': [
    '<pipit-listing></pipit-listing>',
    async (listing) => {
      const editor = { field: 'editor', type: 'relation', src: '/api/rows/', editable: true };
      listing.source = memorySource([{ id: 1, name: 'One', editor: 1 }]);
      listing.columns = [{ field: 'name', editable: true }, editor];
      await press(listing, '[part=edit-cell]');
      await until(() => find(listing, '[part=edit-cell][hidden]'));
      find(find(listing, 'pipit-form'), 'input').value = 'Changed';
      await press(find(listing, 'pipit-form'), '[part=save]');
      await until(() => !find(listing, 'pipit-form'));
      await press(listing, '[part=undo]');
      await until(() => !find(listing, '[part=undo]'));
      await press(listing, '.relation [part=edit-cell]');
      await until(() => find(listing, '[part=edit-cell][hidden]'));
    },
  ],
  'listing and form from a schema': [
    '<pipit-form></pipit-form><pipit-listing></pipit-listing>',
    async (listing) => {
      for (const element of main.children)
        Object.assign(element, { src: '/api/rows/', sourceOptions: { schema: SCHEMA } });
      await until(() => find(listing, '[part=row]') && find(main.firstChild, 'input'));
    },
  ],
  'listing with a tree, a relation, a row menu and a bulk edit': [
    '<pipit-listing src="/api/rows/" tree="parent" selectable></pipit-listing>',
    async (listing) => {
      listing.columns = ['name', { field: 'id', type: 'relation', src: '/api/rows/' }];
      const others = ['one', 'two'].map((id) => ({ id, run: () => {} }));
      listing.actions = [{ id: 'edit', fields: [{ name: 'name' }] }, ...others];
      await press(listing, '[part=more]');
      await press(listing, '[role=menuitem]');
      await until(() => find(listing, 'dialog[open]'));
      await press(listing, '[part=cancel]');
    },
  ],
  listing: [
    `<pipit-listing src="/api/rows/" sync-url selectable actions='["delete"]' filters='[{"field":"name"}]'></pipit-listing>`,
    async (listing) => {
      await until(() => find(listing, '[part=action]'));
      find(listing, '[part=action]').click();
      await until(() => find(listing, 'dialog[open]'));
      find(listing, '[part=cancel]').click();
    },
  ],
};

let made = [];

export async function cycle(name, times) {
  const [markup, use] = USES[name];
  made = [];
  for (let count = 0; count < times; count++) {
    main.innerHTML = markup;
    const element = main.lastElementChild;
    made.push(new WeakRef(element));
    await element.updateComplete;
    await use(element);
    await nextTask();
  }
  // The browser itself holds on to the element that last had the focus.
  main.innerHTML = '<input>';
  main.firstChild.focus();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 500)));
}

export const survivors = () => made.filter((reference) => reference.deref()).length;

export const names = () => Object.keys(USES);

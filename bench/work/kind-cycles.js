/** Choosers with kinds, for `cycles.js`: the markup of each, and how to use it. */
import { find, until } from './timing.js';

const KINDS = JSON.stringify([
  { name: 'page', src: '/api/rows/', tree: 'parent' },
  { name: 'row', src: '/api/rows/', perPage: 5, linkedFields: { link: '#link' } },
  { name: 'url', type: 'url' },
]);

async function press(chooser, selector) {
  await until(() => find(chooser, selector));
  find(chooser, selector).click();
  await chooser.updateComplete;
}

const showTab = (chooser, position) => press(chooser, `[part=tab]:nth-child(${position})`);

export const KIND_USES = {
  'chooser with kinds, a typeahead and select all': [
    `<input id="link" value="x"><pipit-chooser multiple max="4" typeahead values='["page:1","url:/a"]' kinds='${KINDS}'></pipit-chooser>`,
    async (chooser) => {
      await press(chooser, '[part=input]');
      await until(() => find(chooser, '[part=option] [part=kind]'));
      await chooser.open();
      await showTab(chooser, 2);
      await press(chooser, '[part=select-all][aria-disabled=false]');
      await until(() => find(chooser, '[part=warning]'));
      await press(chooser, '[part=confirm]');
    },
  ],
  'chooser with a kind-field': [
    `<input id="link" value="x"><input type="hidden" id="kind" value="row"><pipit-chooser value="1" kind-field="#kind" kinds='${KINDS}'></pipit-chooser>`,
    async (chooser) => {
      await chooser.open();
      await showTab(chooser, 1);
      await press(chooser, '[part=row] [data-pick]');
    },
  ],
};

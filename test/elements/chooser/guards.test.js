import { chooserOf, rowTitles, textsOf } from '../../support/choosers.js';
import {
  becomes,
  click,
  clickPart,
  entries,
  expect,
  mount,
  part,
  parts,
  press,
  says,
  type,
  until,
} from '../../support/page.js';
import { inContext } from '../../support/samples.js';

const STATES = [
  { id: 1, name: 'Alabama', region: 'south' },
  { id: 2, name: 'Colorado', region: 'west' },
];

async function warningsDuring(work) {
  const [{ warn }, warnings] = [console, []];
  console.warn = (text) => warnings.push(text);
  try {
    await work();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

describe('A chooser', () => {
  for (const [where, control, results] of [
    ['modal', 'open', 'row'],
    ['typeahead', 'input', 'option'],
  ]) {
    it(`never picks from old results by keyboard, in the ${where}`, async () => {
      const { api, chooser } = await chooserOf(STATES, 'typeahead');
      await clickPart(chooser, control);
      await becomes(() => textsOf(chooser, results)[0], 'Alabama');
      const release = api.hold();
      await type('colo');
      await press('ArrowDown', 'Enter');
      await until(() => api.requests.at(-1).params.search === 'colo');
      await press('Enter');
      expect(chooser.value).to.equal('');
      release();
      await becomes(() => textsOf(chooser, results)[0], 'Colorado');
      await press('Enter');
      expect(chooser.value).to.equal('2');
    });
  }

  it('joins a form through the `form` property, as a slug does', async () => {
    const main = await mount(
      '<form id="f"></form><pipit-chooser name="a" value="1"></pipit-chooser><pipit-slug name="b" value="x"></pipit-slug>',
    );
    const [form, ...fields] = main.children;
    for (const field of fields) field.form = 'f';
    expect([entries(form), fields[0].form]).to.deep.equal(['a=1&b=x', form]);
    fields[0].form = undefined;
    expect(entries(form)).to.equal('b=x');
  });

  it("is linked to every hidden input of a name, but not to another row's", async () => {
    const hidden = (...values) => values.map((value) => `<input type="hidden" name="h[]" value="${value}">`).join('');
    const link = `linked-fields='{"id":{"name":"h[]"}}'`;
    const { api, chooser } = await chooserOf(STATES, link, { before: hidden(1, 2) });
    await chooser.open();
    await becomes(() => api.requests.at(-1)?.url.searchParams.getAll('id'), ['1', '2']);
    await press('Escape');
    const row = (value) => `<p>${hidden(value)}<pipit-chooser name="c[]" src="/api/rows/" ${link}></pipit-chooser></p>`;
    const second = (await mount(`<form>${row(1)}${row(2)}</form>`)).querySelectorAll('pipit-chooser')[1];
    await second.open();
    await becomes(() => rowTitles(second), ['Colorado']);
  });

  it("shows a title in the page's language, else in any, and the id for a blank one", async () => {
    const titles = [{ en: 'Hi', de: 'Hallo' }, { fr: 'Salut', de: '' }, '   '];
    const { chooser } = await chooserOf(
      titles.map((title, at) => ({ id: at + 1, title })),
      'lang="de-AT" value="1" columns="title"',
    );
    await chooser.open();
    await becomes(() => [textsOf(chooser, 'title'), rowTitles(chooser)], [['Hallo'], ['Hallo', 'Salut', '3']]);
  });

  it('refuses an id that a wrapped input would split, and keeps the other picks', async () => {
    const { form, chooser } = await chooserOf([{ id: '1,9', name: 'Odd' }, ...STATES], 'multiple', {
      inner: '<input name="ids">',
    });
    await chooser.open();
    for (const at of [0, 2]) await click(() => parts(chooser, 'row')[at]);
    await clickPart(chooser, 'confirm');
    await says(chooser, /Odd cannot be chosen here/);
    expect(entries(form)).to.equal('ids=2');
    chooser.values = ['1', '1,9'];
    expect(entries(form)).to.equal('ids=1');
  });

  it('warns when the rows differ in a field that was filtered to one value', async () => {
    const { api, chooser } = await chooserOf(STATES, `linked-fields='{"region":"#region"}'`, {
      before: '<input id="region" value="west">',
      server: { ignore: ['region'] },
    });
    await chooser.open();
    await until(() => expect(textsOf(chooser, 'warning').join()).to.match(/ignore the filter region/));
    api.config.ignore = [];
    await type('o');
    await until(() => !part(chooser, 'warning'));
  });

  it('warns in the console of a misspelt attribute, as every element does', async () => {
    const warnings = await warningsDuring(async () => {
      await mount(`<pipit-chooser linked-field="{}" mutliple role="group" form="f" hx-get="/" class="a"></pipit-chooser>
        <pipit-form itemid="1"></pipit-form><pipit-slug form="f" max_length="5"></pipit-slug><pipit-panel role="note"></pipit-panel>`);
    });
    expect(warnings.map((text) => text.match(/".*?"/g).join())).to.deep.equal([
      '"linked-field","linked-fields"',
      '"mutliple","multiple"',
      '"itemid","item-id"',
      '"max_length","maxlength"',
    ]);
  });

  it('warns in the console of a context whose site scopes nothing', async () => {
    const warnings = await warningsDuring(async () => {
      for (const context of [{ site: 2 }, { site: 2, sites: [{ id: 2 }] }, {}])
        await mount(inContext('<pipit-chooser></pipit-chooser>', context));
    });
    expect(warnings).to.deep.equal(['Pipit: the context has a "site" but no "sites", so nothing is scoped.']);
  });
});

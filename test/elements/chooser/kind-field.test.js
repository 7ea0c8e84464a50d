import { textsOf } from '../../support/choosers.js';
import { mountForm } from '../../support/forms.js';
import { KINDS, kindsOf, openTab, picksOf, selectedTab, TABLES, tickRow, typeAddress } from '../../support/kinds.js';
import { backend, becomes, choose, clickPart, entries, expect, says, until } from '../../support/page.js';

const HIDDEN = '<input type="hidden" name="type" value="page">';
const SELECT = '<select name="type" aria-label="Type"><option selected>page<option>document</select>';
const RADIOS = ['page', 'document']
  .map((name, at) => `<input type="radio" name="type" value="${name}" ${at ? '' : 'checked'}>`)
  .join('');

const withField = (before, attributes = 'value="2"') =>
  kindsOf(`kind-field='{"name":"type"}' ${attributes}`, KINDS, { before });

async function pickMap(chooser) {
  await clickPart(chooser, 'open');
  await openTab(chooser, 'Document');
  await tickRow(chooser, 'Map');
  await becomes(() => picksOf(chooser), ['Document: Map']);
}

describe('A chooser with a kind-field', () => {
  for (const [name, before, cleared] of [
    ['a hidden input', HIDDEN, ''],
    ['a select', SELECT, 'document'],
    ['radio buttons', RADIOS, 'document'],
  ]) {
    it(`writes the kind to ${name}, though the id stays the same, and resets both`, async () => {
      const { chooser, form } = await withField(before);
      const heard = [];
      form.addEventListener('change', ({ target }) => heard.push(`${target.name} ${entries(form)}`));
      await becomes(() => picksOf(chooser), ['Page: About']);
      await pickMap(chooser);
      expect(heard).to.deep.equal(['link type=document&link=2', 'type type=document&link=2']);
      await clickPart(chooser, 'clear');
      expect(entries(form)).to.equal(`type=${cleared}&link=`);
      form.reset();
      await becomes(() => picksOf(chooser), ['Page: About']);
      expect(entries(form)).to.equal('type=page&link=2');
    });
  }

  it('clears the id when the user gives it another kind, and opens on that kind', async () => {
    const { chooser, form } = await withField(SELECT);
    await becomes(() => picksOf(chooser), ['Page: About']);
    choose(form.type, 'document');
    await says(chooser, /Cleared because Type changed/);
    await chooser.open();
    expect([selectedTab(chooser), entries(form)]).to.deep.equal(['Document', 'type=document&link=']);
    await clickPart(chooser, 'close');
    choose(form.type, 'page');
    await becomes(() => picksOf(chooser), ['Page: About']);
  });

  it('offers one kind while that field is disabled', async () => {
    const { chooser } = await withField(SELECT.replace('<select', '<select disabled'));
    await chooser.open();
    expect(textsOf(chooser, 'tab')).to.deep.equal(['Page']);
  });

  it('brings the kind back with the id after Back', async () => {
    const first = await withField(HIDDEN);
    await pickMap(first.chooser);
    const state = JSON.stringify(first.chooser.stateToKeep);
    const { chooser, form } = await withField(HIDDEN);
    chooser.formStateRestoreCallback(state);
    await becomes(() => entries(form), 'type=document&link=2');
  });

  it('keeps an unknown kind, and says when the field is missing or the picks are several', async () => {
    const unknown = await withField(HIDDEN.replace('page', 'video'));
    await becomes(() => picksOf(unknown.chooser), ['video:2 Unknown kind']);
    expect(entries(unknown.form)).to.equal('type=video&link=2');
    unknown.main.remove();
    await says((await withField('')).chooser, /kind-field attribute names a field that is not on the page/);
    await says((await withField(HIDDEN, 'multiple')).chooser, /holds the kind of a single pick/);
  });
});

describe('A chooser with kinds in <pipit-form>', () => {
  async function formWith(values, fields) {
    const api = backend({ ...TABLES, events: [{ id: 1, site: 1, ...values }] });
    const { form, field } = await mountForm(fields);
    const saved = async () => {
      await form.save();
      return api.writes().at(-1).body;
    };
    return { form, field, saved };
  }

  it('saves its values as text', async () => {
    const { form, field, saved } = await formWith({ link: 'page:2', more: ['video:1'] }, [
      { name: 'link', type: 'chooser', attributes: { kinds: KINDS } },
      { name: 'more', type: 'chooser', multiple: true, attributes: { kinds: KINDS } },
    ]);
    await becomes(() => picksOf(field('link')), ['Page: About']);
    expect(form.dirty).to.equal(false);
    await pickMap(field('link'));
    await field('more').open();
    await typeAddress(field('more'), 'Web address', '/a');
    await clickPart(field('more'), 'confirm');
    expect(await saved()).to.deep.equal({ link: 'document:2', more: ['video:1', 'url:/a'] });
  });

  it('saves a generic relation as two fields, each of its own JSON type', async () => {
    const kinds = KINDS.slice(0, 2).map((kind, at) => ({ ...kind, name: 7 + at, label: ['Page', 'Document'][at] }));
    const { form, field, saved } = await formWith({ type: 7, target: 3 }, [
      { name: 'type', type: 'hidden' },
      { name: 'target', type: 'chooser', attributes: { kinds, 'kind-field': { name: 'type' } } },
    ]);
    await becomes(() => picksOf(field('target')), ['Page: News']);
    await pickMap(field('target'));
    expect(await saved()).to.deep.equal({ type: 8, target: 2 });
    await until(() => !form.dirty);
    await becomes(() => picksOf(field('target')), ['Document: Map']);
  });
});

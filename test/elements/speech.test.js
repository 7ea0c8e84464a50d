/** What the elements give screen readers, in every browser. test/orca has what one makes of it. */
import { chooserOf } from '../support/choosers.js';
import { formOf, notesOn } from '../support/forms.js';
import {
  all,
  becomes,
  click,
  clickPart,
  entries,
  expect,
  focused,
  mount,
  part,
  parts,
  press,
  retype,
  textOf,
  until,
} from '../support/page.js';
import { contextFor, inContext } from '../support/samples.js';

const PEOPLE = ['Ada', 'Emmy', 'Lise'].map((name, at) => ({ id: at + 1, name, site: 1 }));
const announced = (host) => all(host, '[role=status],[role=alert]').map(textOf).filter(Boolean);

describe('for a screen reader', () => {
  it('buttons move a pick, keep the focus, and stop at the ends', async () => {
    const { chooser, form } = await chooserOf(PEOPLE, 'multiple values="[1,2,3]"');
    await click(await until(() => parts(chooser, 'move-down').find(({ ariaLabel }) => ariaLabel === 'Move down: Ada')));
    await becomes(() => announced(chooser), ['Pick: Ada is now 2 of 3.']);
    await press('Enter', 'Enter');
    await becomes(() => [focused().ariaLabel, focused().ariaDisabled], ['Move down: Ada', 'true']);
    expect(entries(form)).to.equal('pick=2&pick=3&pick=1');
    await clickPart(chooser, 'open');
    await until(() => part(chooser, 'row'));
    expect(announced(chooser).join()).not.to.include('Ada is now');
    await press('Escape');
    chooser.unordered = true;
    await becomes(() => parts(chooser, 'move-up').length, 0);
  });

  it('a field has every label that names it, and help that has been reworded', async () => {
    const before = '<b id="row">Stop 2</b><b id="column">Guide:</b><p id="help">Old</p>';
    const inner = '<input name="guide" aria-labelledby="row column" aria-describedby="help" aria-required="true">';
    const { chooser, main } = await chooserOf(PEOPLE, '', { before, inner });
    main.querySelector('#help').textContent = 'New';
    chooser.focus();
    await becomes(
      () => [focused().ariaLabel, notesOn(focused()).trim()],
      ['Choose: Stop 2 Guide', 'Nothing chosen Required. New'],
    );
  });

  it('a reset ends what a refused submit began', async () => {
    const { chooser, form } = await chooserOf(PEOPLE, 'required');
    form.checkValidity();
    await becomes(() => part(chooser, 'open').ariaInvalid, 'true');
    form.reset();
    await becomes(() => part(chooser, 'open').ariaInvalid, null);
  });

  it('a lock gives labels, else plain words, else the sentence of a page that has its own', async () => {
    const permissionLabels = { a: 'Can add', b: 'Can bill' };
    const panels = [
      'permission="a b"',
      'permission="a constructor"',
      `permission="c" strings='{"needsPermission":"Ask for {needs}."}'`,
    ];
    const markup = panels.map((rule) => `<pipit-panel denied="readonly" ${rule}></pipit-panel>`).join('');
    const main = await mount(inContext(markup, contextFor([], { permissionLabels })));
    await becomes(
      () => [...main.querySelectorAll('pipit-panel')].map((panel) => textOf(part(panel, 'lock'))),
      [
        'Read-only. You need the permission “Can add”. You need the permission “Can bill”.',
        'Read-only. You do not have permission to change this.',
        'Read-only. Ask for c.',
      ],
    );
  });

  it('a form that goes to its first wrong field announces them all', async () => {
    const { form, field } = await formOf(
      { name: 'Talk', venue: 'Hall' },
      ['name', 'venue'].map((name) => ({ name, required: true })),
    );
    for (const name of ['name', 'venue']) await retype(field(name), '');
    await press('Enter');
    await becomes(() => announced(form), ['Not saved. What you typed is still here. 2 errors: Name, Venue.']);
    expect(focused().name).to.equal('name');
  });

  it('a form says where a row has moved', async () => {
    const fields = [{ name: 'stops', type: 'repeat', fields: [{ name: 'town' }] }];
    const { form } = await formOf({ stops: [{ town: 'Lyon' }, { town: 'Nice' }] }, fields);
    await clickPart(form, 'move-down');
    await becomes(() => announced(form), ['Stops 1 is now 2 of 2.']);
  });
});

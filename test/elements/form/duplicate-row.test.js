import { formOf, mountForm } from '../../support/forms.js';
import {
  all,
  becomes,
  bringFiles,
  centreOf,
  click,
  clickPart,
  expect,
  expectAccessible,
  focused,
  part,
  parts,
  press,
  retype,
  says,
  secondClick,
  textOf,
  type,
  until,
} from '../../support/page.js';

const rowsOf = (fields, more) => [{ name: 'rows', type: 'repeat', fields, ...more }];
const said = (form) => [...form.shadowRoot.querySelectorAll('[role=status]')].map(textOf).join('');

describe('A duplicated row', () => {
  it('follows its original, with the typing and without the id, and takes the focus', async () => {
    const rows = [
      { id: 7, name: 'A', kind: 'a', city: 2, url: '/rows/7/' },
      { id: 8, name: 'B', kind: 'b', city: 1 },
    ];
    const { form, main, field, sent } = await formOf(
      { rows },
      rowsOf([
        { name: 'id', type: 'hidden' },
        { name: 'name' },
        { name: 'kind', type: 'radio', options: ['a', 'b'] },
        { name: 'city', type: 'chooser', attributes: { src: '/api/cities/', unscoped: true } },
      ]),
    );
    await retype(field('rows.0.name'), 'Typed');
    await retype(field('rows.1.name'), 'Last');
    part(form, 'duplicate-row').focus();
    await press('Enter');
    await until(() => focused() === field('rows.1.name') && field('rows.2.name'));
    expect(said(form)).to.equal('Rows 1 was copied to row 2.');
    await press('End');
    await type(' again');
    await expectAccessible(main);
    await form.save();
    expect(sent()[0].rows).to.deep.equal([
      { ...rows[0], name: 'Typed' },
      { name: 'Typed again', kind: 'a', city: 2 },
      { ...rows[1], name: 'Last' },
    ]);
  });

  it('has no id in its groups and nested rows, and shares nothing with its original', async () => {
    const row = { id: 1, seo: { id: 2, title: 'T' }, talks: [{ id: 3, title: 'One' }] };
    const inner = [{ name: 'id', type: 'integer' }, { name: 'title' }];
    const { form, field, sent } = await formOf(
      { rows: [row] },
      rowsOf([
        { name: 'seo', fields: inner },
        { name: 'talks', type: 'repeat', fields: inner },
      ]),
    );
    await clickPart(form, 'duplicate-row');
    await retype(await until(() => field('rows.1.talks.0.title')), 'Two');
    await click(parts(form, 'duplicate-row').at(-1));
    await until(() => field('rows.1.talks.1.title'));
    await form.save();
    expect(sent()[0].rows).to.deep.equal([row, { seo: { title: 'T' }, talks: [{ title: 'Two' }, { title: 'Two' }] }]);
  });

  it('leaves out what this editor could not enter, and names what they can see of that', async () => {
    const row = { name: 'A', total: 5, fee: 9, secret: 's', pin: 'p', code: 'c', photo: '/media/a.png' };
    const admins = { rule: { groups: 'Admins' } };
    const { form, field, sent } = await formOf(
      { rows: [row] },
      rowsOf([
        { name: 'total', type: 'integer', readonly: true },
        { name: 'fee', type: 'integer', default: 0, ...admins },
        { ...admins, denied: 'hide', fields: [{ name: 'secret' }] },
        { name: 'name' },
        { name: 'pin', type: 'password' },
        { name: 'code', unique: true },
        { name: 'photo', type: 'file' },
      ]),
    );
    await clickPart(form, 'duplicate-row');
    await says(form, /Not copied: Total, Fee, Pin, Code, Photo\./);
    await until(() => focused() === field('rows.1.name'));
    expect(said(form)).to.match(/row 2\. Not copied/);
    await form.save();
    expect(sent()[0].rows).to.deep.equal([row, { name: 'A', fee: 0 }]);
  });

  it('has a file that was just chosen, and typing that is no value yet', async () => {
    const { form, field, sent } = await formOf(
      { rows: [{ seats: 1 }] },
      rowsOf([
        { name: 'seats', type: 'integer' },
        { name: 'photo', type: 'file' },
      ]),
    );
    bringFiles(field('rows.0.photo'), 'drop', new File(['x'], 'new.txt'));
    await retype(field('rows.0.seats'), '4o');
    await clickPart(form, 'duplicate-row');
    await becomes(() => [field('rows.1.seats').value, field('rows.1.photo').files[0].name], ['4o', 'new.txt']);
    await form.save();
    await says(form, /2 errors/);
    expect(sent()).to.deep.equal([]);
  });

  it('is made once by a double click, never beyond max, and not in a read-only list', async () => {
    const fields = [...rowsOf([{ name: 'name' }], { max: 3 }), ...rowsOf([], { name: 'locked', readonly: true })];
    const { form } = await formOf({ rows: [{ name: 'A' }], locked: [{}] }, fields);
    const names = () => all(form, 'input').length;
    await clickPart(form, 'duplicate-row');
    secondClick(centreOf(part(form, 'duplicate-row')));
    await becomes(names, 2);
    await clickPart(form, 'duplicate-row');
    await clickPart(form, 'duplicate-row');
    expect([names(), parts(form, 'duplicate-row').map((one) => one.ariaDisabled)]).to.deep.equal([
      3,
      ['true', 'true', 'true'],
    ]);
  });

  it('is kept in a draft', async () => {
    const [fields, attributes] = [rowsOf([{ name: 'name' }]), 'item-id="1" drafts="copies"'];
    const first = await formOf({ rows: [{ id: 7, name: 'A' }] }, fields, { attributes });
    await clickPart(first.form, 'duplicate-row');
    await until(() => Object.keys(localStorage).some((key) => key.includes('copies')));
    first.main.remove();
    const { form } = await mountForm(fields, { attributes });
    await clickPart(form, 'restore');
    await form.save();
    expect(first.sent()[0].rows).to.deep.equal([{ id: 7, name: 'A' }, { name: 'A' }]);
  });
});

import { formOf } from '../../support/forms.js';
import { clickPart, expect, focused, press, retype, says, type, until } from '../../support/page.js';

const rowsOf = (...fields) => [{ name: 'rows', type: 'repeat', fields }];

describe("A form's rows", () => {
  it('keep their radio buttons through a move and a removal', async () => {
    const rows = ['a', 'b', 'a', 'b'].map((kind) => ({ kind }));
    const { form, sent } = await formOf({ rows }, rowsOf({ name: 'kind', type: 'radio', options: ['a', 'b'] }));
    await clickPart(form, 'move-down');
    await form.save();
    await clickPart(form, 'remove-row');
    await form.save();
    expect(sent().map((body) => body.rows.map(({ kind }) => kind).join())).to.deep.equal(['b,a,a,b', 'a,a,b']);
  });

  it('keep the focus, and what is typed, through a save', async () => {
    const { api, form, field } = await formOf({ rows: [{ name: 'A' }] }, rowsOf({ name: 'name' }));
    await retype(field('rows.0.name'), 'B');
    const release = api.hold(({ method }) => method === 'PATCH');
    await press('Enter');
    await until(() => api.writes().length);
    await type('C');
    release();
    await form.save();
    await type('D');
    expect([focused() === field('rows.0.name'), focused().value]).to.deep.equal([true, 'BCD']);
  });

  it('are not said to be partly saved when nothing was', async () => {
    const { api, form, field } = await formOf({ rows: [{ name: 'jean-luc' }] }, rowsOf({ name: 'name' }));
    api.intercept = (request) => void (request.body &&= {});
    await retype(field('rows.0.name'), 'Jean-Luc');
    await form.save();
    await says(form, /Not saved[^]*did not take/);
  });
});

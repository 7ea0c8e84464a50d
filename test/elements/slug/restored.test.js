import { formOf, mountForm } from '../../support/forms.js';
import { becomes, clickPart, expect, frame, mount, retype, until } from '../../support/page.js';

const SLUGS = {
  standalone: '<pipit-slug name="slug" from="[name=title]"></pipit-slug>',
  wrapping: '<pipit-slug from="[name=title]"><input name="slug"></pipit-slug>',
};

describe('A slug that is brought back', () => {
  afterEach(() => localStorage.clear());

  for (const [kind, markup] of Object.entries(SLUGS)) {
    for (const [handEdit, wanted] of [
      ['', 'second'],
      ['mine', 'mine'],
    ]) {
      it(`in a copy of the page ${handEdit ? 'keeps a hand edit' : 'follows its title'} (${kind})`, async () => {
        const main = await mount(`<form><input name="title">${markup}</form>`);
        await retype(main.querySelector('input'), 'First');
        if (handEdit) await retype(main.querySelector('pipit-slug').focusTarget, handEdit);
        await frame();
        main.replaceChildren(main.firstChild.cloneNode(true));
        await frame();
        await retype(main.querySelector('input'), 'Second');
        expect(main.querySelector('pipit-slug').value).to.equal(wanted);
      });
    }
  }

  it('from a draft follows its title, and once saved does not', async () => {
    const fields = [{ name: 'title' }, { name: 'slug', type: 'slug', attributes: { from: { name: 'title' } } }];
    const first = await formOf({}, fields, { attributes: 'drafts' });
    await retype(first.field('title'), 'First');
    await until(() => Object.values(localStorage).join().includes('"first"'));
    first.main.remove();
    const { form, field } = await mountForm(fields, { attributes: 'drafts' });
    await clickPart(form, 'restore');
    await becomes(() => field('slug').value, 'first');
    await retype(field('title'), 'Second');
    await form.save();
    await retype(field('title'), 'Third');
    expect([first.sent()[0].slug, field('slug').value]).to.deep.equal(['second', 'second']);
  });
});

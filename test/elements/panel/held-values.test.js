import { formOf } from '../../support/forms.js';
import { becomes, choose, click, entries, expect, frame, mount, retype } from '../../support/page.js';
import { inContext } from '../../support/samples.js';

const CONTROLS = `<input name="day" value="2026-01-01"><textarea name="notes">a</textarea>
  <input type="hidden" name="body" value="old"><input type="checkbox" name="live" checked>
  <select name="kind"><option>x<option>y</select>`;
const ORIGINAL = 'day=2026-01-01&notes=a&body=old&live=on&kind=x';

const denied = (inner, how = 'readonly') => `<pipit-panel permission="delete" denied="${how}">${inner}</pipit-panel>`;

async function setUp(how) {
  const main = await mount(inContext(`<form>${denied(CONTROLS, how)}<button>Save</button></form>`));
  const form = main.querySelector('form');
  return { main, form, ...Object.fromEntries([...form.elements].map((control) => [control.name, control])) };
}

describe('A denied panel', () => {
  for (const how of ['readonly', 'hide']) {
    it(`submits the originals whatever a script has set (${how})`, async () => {
      const { main, form, day, notes, body, live, kind } = await setUp(how);
      const meddle = () => {
        day.value = notes.value = body.value = 'new';
        live.checked = false;
        kind.selectedIndex = 1;
      };
      meddle();
      expect(entries(form)).to.equal(ORIGINAL);
      meddle();
      // Editors copy their text into a control as the form is submitted.
      form.addEventListener('submit', meddle);
      await click(form.querySelector('button'));
      expect(main.submitted).to.deep.equal([ORIGINAL]);
    });
  }

  it("takes the server's new markup for the original, through a reset too", async () => {
    const { form, day, notes } = await setUp();
    day.setAttribute('value', '2027-01-01');
    notes.outerHTML = '<textarea name="notes">b</textarea>';
    await frame();
    const wanted = ORIGINAL.replace('2026', '2027').replace('notes=a', 'notes=b');
    form.notes.value = 'c';
    expect(entries(form)).to.equal(wanted);
    form.reset();
    await frame();
    expect(entries(form)).to.equal(wanted);
  });

  it('lets scripts be once it allows', async () => {
    const { main, form, day, body } = await setUp();
    main.querySelector('pipit-panel').permission = 'change';
    await frame();
    day.value = body.value = 'new';
    expect(entries(form)).to.equal(ORIGINAL.replace(/2026-01-01|old/g, 'new'));
  });

  it('takes the record that a form loads, and saves nothing that a script set', async () => {
    const inner = `<input name="title">${denied('<input name="day"><input type="hidden" name="body">')}`;
    const { form, field, sent } = await formOf({ title: 'A', day: 'Monday', body: 'Stored' }, undefined, { inner });
    expect([field('day').value, field('body').value]).to.deep.equal(['Monday', 'Stored']);
    field('day').value = field('body').value = 'new';
    await retype(field('title'), 'B');
    await form.save();
    expect([sent(), field('day').value]).to.deep.equal([[{ title: 'B' }], 'Monday']);
  });

  it('leaves harmless buttons working', async () => {
    const buttons =
      '<button type="button" aria-expanded="true">Fold</button><button type="button" data-harmless>Copy</button><button type="button">Clear</button>';
    const main = await mount(inContext(denied(buttons)));
    const clicked = [];
    for (const button of main.querySelectorAll('button')) {
      button.addEventListener('click', () => clicked.push(button.textContent));
      await click(button);
    }
    expect(clicked).to.deep.equal(['Fold', 'Copy']);
  });
});

describe('A panel with a condition', () => {
  it('shows by another field with no context, and when hidden keeps its value and does not block', async () => {
    const main = await mount(`<form><select name="kind"><option>room<option>online</select>
      <pipit-panel when='{"name":"kind","is":"online"}'><input name="link" type="url" required></pipit-panel>
      <button>Save</button></form>`);
    const { kind, link } = main.querySelector('form').elements;
    const save = () => click(main.querySelector('button'));
    await save();
    choose(kind, 'online');
    await becomes(() => link.checkVisibility(), true);
    await save();
    await retype(link, 'half');
    choose(kind, 'room');
    await becomes(() => link.checkVisibility(), false);
    await save();
    expect(main.submitted).to.deep.equal(['kind=room&link=', 'kind=room&link=half']);
  });
});

import {
  all,
  backend,
  becomes,
  click,
  clickPart,
  entries,
  expect,
  expectAccessible,
  focused,
  frame,
  json,
  mount,
  part,
  press,
  retype,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { cities, contextFor, inContext } from '../../support/samples.js';

/** Someone else's form-associated element: a click changes its value. */
customElements.define(
  'star-rating',
  class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
    constructor() {
      super();
      this.attachShadow({ mode: 'closed' }).innerHTML = '<button>Rate</button>';
      this.internals.setFormValue('3');
      this.addEventListener('click', () => this.internals.setFormValue('4'));
    }
  },
);

const CONTROLS = `
  <label>Text <input name="text" value="a"></label>
  <label>Notes <textarea name="notes">b</textarea></label>
  <label>Box <input type="checkbox" name="box" checked></label>
  <label>One <input type="radio" name="radio" value="1" checked></label> <label>Two <input type="radio" name="radio" value="2"></label>
  <label>Pick <select name="select"><option>x</option><option selected>y</option><option>z</option></select></label>
  <label>Many <select name="many" multiple><option selected>x</option><option>y</option><option>z</option></select></label>
  <label>Range <input type="range" name="range" value="10"></label>
  <label>Count <input type="number" name="count" value="5"></label>
  <input type="hidden" name="hidden" value="h">
  <pipit-chooser aria-label="City" name="city" value="1" src="/api/cities/"></pipit-chooser>
  <pipit-chooser src="/api/cities/"><select aria-label="Town" name="town"><option selected>2</option></select></pipit-chooser>
  <pipit-slug aria-label="Slug" name="slug" value="s"></pipit-slug>
  <star-rating name="stars"></star-rating>`;
const VALUES = 'text=a&notes=b&box=on&radio=1&select=y&many=x&range=10&count=5&hidden=h&city=1&town=2&slug=s&stars=3';

async function setUp(markup, context) {
  backend({ cities });
  const main = await mount(inContext(`<form>${markup}<button id="save">Save</button></form>`, context));
  const become = async (...settings) => {
    main.firstChild.context = contextFor(...settings);
    await frame();
  };
  return {
    main,
    become,
    form: main.querySelector('form'),
    panel: main.querySelector('pipit-panel'),
    $: (selector) => main.querySelector(selector),
  };
}
const denied = (content, more = '') => `<pipit-panel permission="delete" ${more}>${content}</pipit-panel>`;

describe('A denied panel', () => {
  for (const mode of ['hide', 'readonly']) {
    it(`submits the original values with keep, and none with omit (${mode})`, async () => {
      const { form, panel, become, $ } = await setUp(denied(CONTROLS, `denied="${mode}"`));
      expect([entries(form), $('input').checkVisibility()]).to.deep.equal([VALUES, mode === 'readonly']);
      panel.submit = 'omit';
      await becomes(() => entries(form), '');
      await become(['Admins']);
      expect([entries(form), $('input').checkVisibility()]).to.deep.equal([VALUES, true]);
    });

    it(`does not block saving with invalid fields (${mode})`, async () => {
      const { main, become, $ } = await setUp(
        denied(
          `<input name="a" required><input type="email" name="b" value="no"><select name="c" required><option></option></select>
        <input type="checkbox" required><input type="radio" name="d" required><pipit-chooser required src="/api/cities/"></pipit-chooser>
        <pipit-chooser src="/api/cities/"><select required></select></pipit-chooser>`,
          `denied="${mode}"`,
        ),
      );
      await click($('#save'));
      await become(['Admins']);
      await click($('#save'));
      expect(main.submitted).to.deep.equal(['a=&b=no&c=']);
    });
  }

  it('lets nothing be changed by mouse, keyboard or label, yet everything be read', async () => {
    const extra =
      '<label>File <input type="file" id="file"></label><div contenteditable>Rich</div><button type="button" id="wipe">Wipe</button>';
    const { main, form, panel, $ } = await setUp(
      `<label for="outside">Outside</label>${denied(CONTROLS.replace('name="box"', '$& id="outside"') + extra, 'denied="readonly" heading="Money"')}`,
    );
    const pickers = [];
    for (const name of ['click', 'mousedown'])
      document.addEventListener(name, (event) => event.target.matches('#file, #wipe') && pickers.push(name));
    for (const element of main.querySelectorAll(
      'label, input:not([type=hidden]), textarea, option:last-child, select, pipit-slug, star-rating, [contenteditable], #wipe',
    )) {
      if (!element.checkVisibility() || !element.getClientRects().length) continue;
      await click(element);
      if (element.matches('label, option, star-rating')) continue;
      element.focus();
      await press('ArrowDown', 'Space', 'z');
    }
    expect([entries(form), $('[contenteditable]').textContent, pickers]).to.deep.equal([VALUES, 'Rich', []]);
    expect(textOf(part(panel, 'lock'))).to.equal('Read-only. You do not have permission to change this.');
    expect(main.querySelector('[inert], [aria-hidden], :is(input, select):disabled')).to.equal(null);
    $('[name=box]').focus();
    await press('Tab');
    expect(focused().name).to.equal('radio');
    await expectAccessible(main);
  });

  it('restricts controls that are added later, and frees ones that leave', async () => {
    const { form, panel } = await setUp(denied('<div></div>', 'denied="readonly" submit="omit"'));
    panel.firstChild.innerHTML = '<p><input name="late" value="1"></p>';
    await becomes(() => entries(form), '');
    form.append(panel.querySelector('p'));
    await becomes(() => entries(form), 'late=1');
  });

  for (const submit of ['keep', 'omit']) {
    it(`gives each control back as its author left it, in a clone too (${submit})`, async () => {
      const content =
        '<input disabled=""><input readonly="" required=""><select required=""></select><div contenteditable="plaintext-only"></div><button></button><input type="radio" aria-disabled="false">';
      const { panel, become } = await setUp(denied(content, `denied="readonly" submit="${submit}"`));
      const clone = panel.cloneNode(true);
      panel.after(clone);
      await become(['Admins']);
      const attributes = (root) =>
        [...root.children].map((one) => [...one.attributes].map(({ name, value }) => `${name}=${value}`).sort());
      const original = Object.assign(document.createElement('div'), { innerHTML: content });
      expect([panel, clone].map(attributes)).to.deep.equal([original, original].map(attributes));
    });
  }

  it('stays locked when the page changes a control, and honours the change afterwards', async () => {
    const { form, become, $ } = await setUp(denied('<input name="a" disabled><input name="b">', 'submit="omit"'));
    $('[name=a]').disabled = false;
    $('[name=b]').disabled = true;
    await becomes(() => entries(form), '');
    await become(['Admins']);
    expect(entries(form)).to.equal('a=');
  });

  it('sets unsaved typing aside while access is gone, and brings it back', async () => {
    const { form, become, $ } = await setUp(denied(CONTROLS, 'denied="readonly"'), contextFor(['Admins']));
    await retype($('[name=text]'), 'typed');
    await click($('[name=radio][value="2"]'));
    await clickPart($('pipit-chooser'), 'clear');
    const edited = entries(form);
    expect(edited).to.equal(
      VALUES.replace('text=a', 'text=typed').replace('radio=1', 'radio=2').replace('city=1', 'city='),
    );
    await become(['Editors']);
    expect(entries(form)).to.equal(VALUES);
    await become(['Admins']);
    expect(entries(form)).to.equal(edited);
  });

  it('submits a value that the page loads into it', async () => {
    const { form, become, $ } = await setUp(denied('<input name="a">'));
    $('input').value = 'loaded';
    $('input').dispatchEvent(new Event('input', { bubbles: true }));
    await become(['Viewers']);
    expect(entries(form)).to.equal('a=loaded');
  });

  it('keeps a template out of the page until allowed, once, with what was typed in it', async () => {
    const { panel, become, $ } = await setUp(denied('<template><input name="secret"></template>', 'denied="readonly"'));
    expect($('input')).to.equal(null);
    await become(['Admins']);
    await retype($('input'), 'kept');
    await become(['Editors']);
    expect($('input')).to.equal(null);
    await become(['Admins']);
    panel.replaceWith(panel.cloneNode(true));
    await frame();
    expect([...$('form').querySelectorAll('input')].map(({ value }) => value)).to.deep.equal(['kept']);
  });

  it('restricts what a component slots into it', async () => {
    const { form, $ } = await setUp('<div><input name="a" value="1"></div>');
    $('div').attachShadow({ mode: 'open' }).innerHTML = denied('<slot></slot>', 'submit="omit"');
    await becomes(() => entries(form), '');
  });
});

describe('A panel', () => {
  const shown = (main) => [...main.querySelectorAll('b')].filter((one) => one.checkVisibility()).map(textOf);

  it('is denied while the context is loading, has failed or is missing, from the first moment', async () => {
    const api = backend({});
    let answer;
    api.intercept = () => new Promise((resolve) => (answer = resolve));
    const main = await mount('');
    const panel = `<pipit-panel rule='{"not":{"superuser":true}}'><b>Secret</b></pipit-panel>`;
    main.innerHTML = `${panel}<pipit-context src="/api/context/">${panel}</pipit-context><pipit-panel heading="Open"><b>No rule</b></pipit-panel>`;
    expect(shown(main)).not.to.include('Secret');
    await until(() => answer);
    await frame();
    expect(shown(main)).to.deep.equal(['No rule']);
    answer(json({}, { status: 500 }));
    await frame();
    expect(shown(main)).to.deep.equal(['No rule']);
    main.querySelector('pipit-context').context = {};
    await becomes(() => shown(main), ['Secret', 'No rule']);
  });

  it('reads each kind of rule from its attributes, and follows the site', async () => {
    const target = `target='{"id":1,"owner":7,"grants":{"owner":["edit"]}}'`;
    const rules = [
      'permission="change"',
      'permission="change delete"',
      'groups="Admins, Editors"',
      'superuser',
      'feature="on"',
      'feature="off"',
      `action="edit" ${target}`,
      `action="delete" ${target}`,
      'stage="create"',
      `stage="create" ${target}`,
    ];
    const features = { on: true, off: false };
    const { main, become } = await setUp(
      rules.map((rule, index) => `<pipit-panel ${rule}><b>${index}</b></pipit-panel>`).join(''),
      contextFor(['Editors'], { features }),
    );
    expect(shown(main).join()).to.equal('0,2,4,6,8');
    await become(['Editors'], { features, site: 2 });
    expect(shown(main).join()).to.equal('4,6,8');
    main.querySelector('[action=delete]').target = { members: { 7: 'chief' }, grants: { chief: ['delete'] } };
    await becomes(() => shown(main).join(), '4,6,7,8');
  });

  for (const [mistake, reason] of [
    ['permission=""', /permission must be/],
    [`rule='{"permision":"change"}'`, /"permision"/],
    [`rule='{broken'`, /rule attribute/],
    ['permissions="change"', /"permissions"/],
    ['stage="new"', /stage must be/],
  ]) {
    it(`denies for ${mistake}, and gives the reason`, async () => {
      const { main, panel } = await setUp(
        `<pipit-panel ${mistake}><b>Secret</b></pipit-panel>`,
        contextFor(['Admins']),
      );
      expect(shown(main)).to.deep.equal([]);
      expect(panel.decision.reason).to.match(reason);
    });
  }

  it('nests for three levels, and never grants what an outer one denies', async () => {
    const inner = denied('<pipit-panel><input><template><b>Extra</b></template></pipit-panel>', 'denied="readonly"');
    const { main, become, $ } = await setUp(`<pipit-panel permission="change">${inner}</pipit-panel>`);
    const levels = [];
    for (const groups of [[], ['Editors'], ['Admins']]) {
      await become(groups);
      levels.push([$('input').checkVisibility(), $('input').readOnly, !!main.querySelector('b')]);
    }
    expect(levels).to.deep.equal([
      [false, true, false],
      [true, true, false],
      [true, false, true],
    ]);
  });

  it('has a heading, help and a warning, and folds by keyboard even when read-only', async () => {
    const { main, panel, $ } = await setUp(
      denied(
        '<label>Price <input></label>',
        'denied="readonly" heading="Money" help="In euros." warning="Shown to the public." collapsible',
      ),
    );
    expect(['heading', 'help', 'warning'].map((name) => textOf(part(panel, name)))).to.deep.equal([
      'Money',
      'In euros.',
      'Shown to the public.',
    ]);
    part(panel, 'toggle').focus();
    await press('Enter');
    expect([panel.collapsed, $('input').checkVisibility(), all(panel, '[aria-expanded=false]').length]).to.deep.equal([
      true,
      false,
      1,
    ]);
    await expectAccessible(main);
  });

  it('opens for an invalid field, as does a hidden tab around it, and the field takes the focus', async () => {
    const folded = (content) => `<pipit-panel heading="More" collapsible collapsed>${content}</pipit-panel>`;
    const tab = `<button type="button" role="tab" aria-controls="two">Two</button><div role="tabpanel" id="two" hidden>`;
    const { main, $ } = await setUp(`${tab}${folded(folded('<input name="a" required>'))}</div>`);
    $('[role=tab]').addEventListener('click', () => ($('#two').hidden = false));
    await click($('#save'));
    await until(() => focused() === $('input'));
    await type('x');
    await press('Enter');
    await becomes(() => main.submitted, ['a=x']);
  });
});

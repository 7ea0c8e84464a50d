import { backend, becomes, clickPart, expect, frame, mount, numbered, part, until } from '../support/page.js';

const CHOOSER = 'src="/api/rows/" aria-label="Row"';
const THEME = `
  .control { box-sizing: border-box; height: 44px; border: 2px dashed rgb(0, 0, 200); border-radius: 9px;
    background: rgb(250, 250, 200); color: rgb(20, 20, 20); font: 18px serif }
  .control:focus { border-color: rgb(0, 200, 0) }
  .control:disabled { background: rgb(200, 200, 200) }
  .control:is(.has-error, [aria-invalid=true]), .checked .control:invalid { border-color: rgb(200, 0, 0) }
  .night { background: rgb(16, 24, 32); color: rgb(240, 240, 240) }
  .night .control { background: rgb(40, 40, 60); color: rgb(240, 240, 240) }`;
const [BLUE, RED] = ['rgb(0, 0, 200)', 'rgb(200, 0, 0)'];

async function pageWith(markup, rules = THEME) {
  backend({ rows: numbered(3) });
  const main = await mount(`<style>${rules}</style><form>${markup}</form>`);
  const find = (selector) => main.querySelector(selector);
  return { main, find, chooser: find('pipit-chooser'), slug: find('pipit-slug') };
}

function lookOf(element) {
  const { borderTop, borderRadius, backgroundColor, color, fontFamily, fontSize } = getComputedStyle(element);
  return { borderTop, borderRadius, backgroundColor, color, fontFamily, fontSize, height: element.offsetHeight };
}

const boxOf = (field) => part(field, 'field') ?? part(field, 'input') ?? field.querySelector('input');
const borderOf = (field) => getComputedStyle(boxOf(field)).borderTopColor;
const looksLike = (field, control) => until(() => expect(lookOf(boxOf(field))).to.deep.equal(lookOf(control)));

describe("A field's look", () => {
  const FIELDS = {
    'a standalone chooser': `<pipit-chooser ${CHOOSER}></pipit-chooser>`,
    'a standalone slug': '<pipit-slug></pipit-slug>',
    'a chooser around a select': `<pipit-chooser ${CHOOSER}><select class="control"></select></pipit-chooser>`,
    'a chooser around a hidden input': `<pipit-chooser ${CHOOSER}><input type="hidden"></pipit-chooser>`,
    'a slug around an input that a reset has left bare': '<pipit-slug><input class="reset"></pipit-slug>',
  };
  for (const [name, markup] of Object.entries(FIELDS)) {
    it(`is the page's for ${name}, in each state and theme`, async () => {
      const rules = `${THEME} .reset { border: 0; background: none }`;
      const { main, find } = await pageWith(`<fieldset><input class="control">${markup}</fieldset>`, rules);
      const [native, field] = find('fieldset').children;
      await looksLike(field, native);
      for (const one of [native, field.firstChild ?? field]) one.ariaInvalid = 'true';
      await becomes(() => borderOf(field), RED);
      main.className = 'night';
      await looksLike(field, native);
      main.className = '';
      find('fieldset').disabled = true;
      await looksLike(field, native);
    });
  }

  it('comes from the wrapped control before a neighbour, by rules that the wrapping would break', async () => {
    const { chooser } = await pageWith(
      `<input class="control"><pipit-chooser ${CHOOSER}><select id="own"></select></pipit-chooser>`,
      `${THEME} form > #own { border: 1px solid rgb(1, 2, 3) }`,
    );
    expect(borderOf(chooser)).to.equal('rgb(1, 2, 3)');
  });

  it("owes nothing to a neighbour's focus or error, and shows the field's own invalidity", async () => {
    const { find, chooser } = await pageWith(
      `<input class="control has-error" aria-invalid="true"><pipit-chooser ${CHOOSER} required></pipit-chooser>`,
    );
    expect(borderOf(chooser)).to.equal(BLUE);
    find('input').focus();
    find('form').className = 'checked';
    await becomes(() => borderOf(chooser), RED);
    chooser.value = '1';
    await becomes(() => borderOf(chooser), BLUE);
  });

  it('gives way to tokens and parts', async () => {
    const { chooser } = await pageWith(
      `<input class="control"><pipit-chooser ${CHOOSER}></pipit-chooser>`,
      `${THEME} form { --pipit-border: rgb(1, 2, 3); --pipit-radius: 1px; --pipit-field-height: 60px }
        ::part(field) { background: rgb(4, 5, 6) }`,
    );
    const wanted = { borderTop: '2px dashed rgb(1, 2, 3)', borderRadius: '1px', backgroundColor: 'rgb(4, 5, 6)' };
    expect(lookOf(boxOf(chooser))).to.include({ ...wanted, height: 60 });
  });

  it("stays Pipit's own on a page that styles nothing", async () => {
    const { main } = await pageWith(`<input>${Object.values(FIELDS).slice(0, 4).join('')}`, '');
    for (const field of main.querySelectorAll('pipit-chooser,pipit-slug'))
      expect(lookOf(boxOf(field))).to.include({ borderTop: '1px solid rgb(136, 136, 136)', borderRadius: '6px' });
  });

  it('follows a stylesheet that arrives or is switched off', async () => {
    const { main, find, chooser } = await pageWith(`<input class="control">${FIELDS['a standalone chooser']}`, '');
    const plain = borderOf(chooser);
    const style = main.appendChild(Object.assign(document.createElement('style'), { textContent: THEME }));
    await looksLike(chooser, find('input'));
    style.sheet.disabled = true;
    await becomes(() => borderOf(chooser), plain);
  });

  it('is right inside a panel, and once a closed section opens', async () => {
    const { find, chooser } = await pageWith(
      `<details><pipit-panel><input class="control">${FIELDS['a standalone chooser']}</pipit-panel></details>`,
    );
    find('details').open = true;
    await looksLike(chooser, find('input'));
  });

  it('marks the one field in error among a hundred, and leaves nothing behind in the page', async () => {
    const row = (_, at) =>
      `<p><pipit-chooser ${CHOOSER}><select name="r${at}" class="control ${at === 70 ? 'has-error' : ''}"></select></pipit-chooser></p>`;
    const markup = Array.from({ length: 100 }, row).join('');
    const { main, find } = await pageWith(markup);
    const borders = [...main.querySelectorAll('pipit-chooser')].map(borderOf);
    expect(borders).to.deep.equal(borders.map((_, at) => (at === 70 ? RED : BLUE)));
    expect(find('form').innerHTML).to.equal(markup);
  });

  for (const attributes of ['', 'typeahead', 'typeahead multiple']) {
    it(`leaves room for a title where the chooser sets its own width (${attributes || 'plain'})`, async () => {
      const { chooser } = await pageWith(
        `<pipit-chooser ${CHOOSER} ${attributes} value="1" style="float: left"></pipit-chooser>`,
        '',
      );
      await until(() => chooser.items.length && (!attributes || part(chooser, 'input')));
      expect(chooser.shadowRoot.querySelector('.pick-area').offsetWidth).to.equal(240);
    });
  }

  it('does not push a fieldset past a narrow page', async () => {
    const { find } = await pageWith(
      `<fieldset><input id="title" class="control"><pipit-chooser ${CHOOSER} value="1"></pipit-chooser>
        <pipit-slug from="#title"></pipit-slug></fieldset>`,
      `${THEME} form { width: 320px }`,
    );
    expect(find('fieldset').offsetWidth).to.be.at.most(320);
  });
});

describe('A dialog', () => {
  const coloursOf = (chooser) => {
    const { backgroundColor, color } = getComputedStyle(part(chooser, 'dialog'));
    return [backgroundColor, color];
  };
  const LIGHT = ['rgb(255, 255, 255)', 'rgb(0, 0, 0)'];

  for (const dark of ['rgb(16, 24, 32)', 'oklch(0.2 0.03 260)']) {
    it(`turns dark and light with a page that has no color-scheme (${dark})`, async () => {
      const { main, chooser } = await pageWith(
        `<pipit-panel><input><pipit-chooser ${CHOOSER}></pipit-chooser></pipit-panel>`,
        `.dark { background: ${dark}; color: white }`,
      );
      await clickPart(chooser, 'open');
      await becomes(() => coloursOf(chooser), LIGHT);
      main.className = 'dark';
      await becomes(() => coloursOf(chooser)[0], dark);
      expect(coloursOf(chooser)[1]).to.match(/^rgb\(25\d, 25\d, 25\d\)/);
      expect(getComputedStyle(main.querySelector('input')).colorScheme).to.equal('normal');
      main.className = '';
      await becomes(() => coloursOf(chooser), LIGHT);
    });
  }

  it('keeps dark text on a light surface that a token names', async () => {
    const { chooser } = await pageWith(
      `<div class="night" style="--pipit-surface: white"><pipit-chooser ${CHOOSER}></pipit-chooser></div>`,
    );
    await clickPart(chooser, 'open');
    await becomes(() => coloursOf(chooser), LIGHT);
  });
});

describe("The host's message about a wrapped control", () => {
  const MARKS = {
    '.wrong ~ .why': (control, on) => control.classList.toggle('wrong', on),
    '[aria-invalid=true] + .why': (control, on) => (control.ariaInvalid = on),
  };
  const WRAPPED = [
    `<pipit-chooser ${CHOOSER}><select name="a"></select></pipit-chooser>`,
    '<pipit-slug><input name="a"></pipit-slug>',
  ];
  for (const markup of WRAPPED) {
    const tag = /pipit-\w+/.exec(markup)[0];
    for (const [selector, mark] of Object.entries(MARKS)) {
      it(`comes and goes beside a ${tag} by ${selector}, in a copy of the page too`, async () => {
        const { find } = await pageWith(
          `${markup}<p class="why">No</p>`,
          `.why { display: none } ${selector} { display: block }`,
        );
        const shows = () => find('.why').checkVisibility();
        expect(shows()).to.equal(false);
        mark(find('[name=a]'), true);
        await becomes(shows, true);
        find('form').replaceWith(find('form').cloneNode(true));
        await frame();
        expect(shows()).to.equal(true);
        mark(find('[name=a]'), false);
        await becomes(shows, false);
      });
    }

    it(`shows beside a ${tag} when it arrives after the mark, and after a morph`, async () => {
      const { find } = await pageWith(markup, '.why { display: none } .is-invalid ~ .why { display: block }');
      find('[name=a]').className = 'is-invalid';
      await frame();
      await frame();
      find('form').insertAdjacentHTML('beforeend', '<p>No</p>');
      const message = Object.assign(find('p'), { className: 'why' });
      await until(() => message.checkVisibility());
      for (const name of message.getAttributeNames()) if (name !== 'class') message.removeAttribute(name);
      await until(() => message.checkVisibility());
    });

    it(`shows when a script puts it inside a ${tag}`, async () => {
      const { find } = await pageWith(markup);
      find('[name=a]').insertAdjacentHTML('afterend', '<label class="error">Required</label>');
      await until(() => find('.error').checkVisibility());
      expect(find('.error').getBoundingClientRect().top).to.be.at.least(
        boxOf(find(tag)).getBoundingClientRect().bottom,
      );
    });
  }
});

import { becomes, click, entries, expect, frame, mount, type } from '../../support/page.js';
import { inContext } from '../../support/samples.js';

const EMPTY = `<input name="day"><textarea name="notes"></textarea><input type="hidden" name="body">
  <input type="checkbox" name="tag" value="a"><input type="checkbox" name="tag" value="b">
  <select name="kind"><option value=""><option>x</select>`;
const BLANK = 'day=&notes=&body=&kind=';
const FILLED = 'day=x&notes=x&body=x&tag=a&tag=b&kind=x';

describe('A read-only panel', () => {
  const { warn } = console;
  let warnings;
  beforeEach(() => {
    warnings = [];
    console.warn = (text) => warnings.push(text);
  });
  afterEach(() => (console.warn = warn));

  async function setUp(inner, attributes = '') {
    const panel = `<pipit-panel permission="delete" denied="readonly" ${attributes}>${inner}</pipit-panel>`;
    const main = await mount(inContext(`<input id="outside"><form>${panel}</form>`));
    const form = main.querySelector('form');
    const fill = (text) => {
      for (const control of form.elements) control[control.type === 'checkbox' ? 'checked' : 'value'] = text;
    };
    return { main, form, fill };
  }

  it('takes the first values that the page loads for its originals, and holds those', async () => {
    const { form, fill } = await setUp(EMPTY);
    fill('x');
    expect([entries(form), warnings]).to.deep.equal([FILLED, []]);
    fill('');
    expect(entries(form)).to.equal(FILLED);
    expect(warnings.find((one) => one.includes('"day"'))).to.include('submit="current"');
  });

  it('takes values that arrive between two keys, or after a click that asked for them', async () => {
    const { main, form, fill } = await setUp(EMPTY);
    const outside = main.querySelector('#outside');
    outside.addEventListener('click', () => setTimeout(fill, 0, 'x'));
    await click(outside);
    await type('ab');
    await becomes(() => entries(form), FILLED);
  });

  it("refuses a first value that comes of the user's click or typing, and still takes a loaded one", async () => {
    const { main, form, fill } = await setUp(`${EMPTY}<a href="#today">Today</a>`);
    const outside = main.querySelector('#outside');
    main.querySelector('a').addEventListener('click', (event) => {
      event.preventDefault();
      event.stopPropagation();
      fill('x');
    });
    outside.addEventListener('input', () => queueMicrotask(() => fill('x')));
    await click(main.querySelector('a'));
    await frame();
    expect(entries(form)).to.equal(BLANK);
    await click(outside);
    await type('a');
    await frame();
    expect(entries(form)).to.equal(BLANK);
    fill('x');
    expect(entries(form)).to.equal(FILLED);
  });

  it('takes the value of a control that a click has just added', async () => {
    const { main, form } = await setUp('');
    main.querySelector('#outside').addEventListener('click', async () => {
      form.firstChild.innerHTML = '<input name="day">';
      await Promise.resolve();
      form.day.value = 'x';
    });
    await click(main.querySelector('#outside'));
    expect(entries(form)).to.equal('day=x');
  });

  it('does not take an unticked button for an empty control when its group has a value', async () => {
    const { form } = await setUp(
      '<input type="radio" name="size" value="s" checked><input type="radio" name="size" value="l">',
    );
    form.size.value = 'l';
    expect(entries(form)).to.equal('size=s');
  });

  it('with submit="current" stops the user, and leaves every value to the page', async () => {
    const { form, fill } = await setUp(EMPTY, 'submit="current"');
    await click(form.tag[0]);
    await click(form.day);
    await type('no');
    expect(entries(form)).to.equal(BLANK);
    for (const [text, submitted] of [
      ['x', FILLED],
      ['', BLANK],
    ]) {
      fill(text);
      expect(entries(form)).to.equal(submitted);
    }
    expect(warnings).to.deep.equal([]);
  });

  it('holds values inside a `current` panel when a panel around it keeps them', async () => {
    const inner =
      '<pipit-panel permission="delete" denied="readonly" submit="current"><input name="day" value="a"></pipit-panel>';
    const { form, fill } = await setUp(inner);
    fill('x');
    expect(entries(form)).to.equal('day=a');
  });
});

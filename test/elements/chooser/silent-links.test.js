import { backend, becomes, entries, expect, frame, mount, part, press, record, until } from '../../support/page.js';
import { cities } from '../../support/samples.js';

const COUNTRY = '<select name="country"><option>FR</option><option>DE</option></select>';
const linkedTo = (name) => `src="/api/cities/" linked-fields='{"${name}": {"name": "${name}"}}'`;
const CITY = `<pipit-chooser name="city" value="1" ${linkedTo('country')}></pipit-chooser>`;

async function setUp(markup) {
  const api = backend({ cities });
  const form = (await mount(`<form>${markup}</form>`)).firstChild;
  const choosers = [...form.querySelectorAll('pipit-chooser')];
  await until(() => choosers.every(({ items }) => items.length));
  // From here on, each chooser is called only if one of its own controls changes.
  await frame();
  form.click();
  return { api, form, choosers };
}

describe('A link that changes with no event', () => {
  it('counts for an opening in the same task', async () => {
    const { api, form, choosers } = await setUp(COUNTRY + CITY);
    form.elements.country.value = 'DE';
    await choosers[0].open();
    await until(() => part(choosers[0], 'row'));
    expect(api.requests.at(-1).params.country).to.equal('DE');
    expect(choosers[0].value).to.equal('');
    await press('Escape');
  });

  it('counts for a submit in the same task', async () => {
    const { form } = await setUp(COUNTRY + CITY);
    let seen;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      seen = form.querySelector('pipit-chooser').value;
    });
    form.elements.country.value = 'DE';
    form.requestSubmit();
    expect(seen).to.equal('');
  });

  for (const [kind, control, attributes, wanted] of [
    ['a standalone chooser', '', 'name="city" value="1"', 'country=DE&city=&last='],
    ['a wrapped input', '<input name="city" value="1">', '', 'country=DE&city=&last='],
    ['several picks', '', 'multiple name="city" values="[1,2]"', 'country=DE&last='],
    ['several in an input', '<input name="city" value="1,2">', 'multiple', 'country=DE&city=&last='],
    [
      'a multiple select after a blank',
      '<input type="hidden" name="city"><select multiple name="city"><option selected>1</option></select>',
      '',
      'country=DE&city=&last=',
    ],
  ]) {
    it(`counts for FormData in the same task, with ${kind}`, async () => {
      const chooser = `<pipit-chooser ${attributes} ${linkedTo('country')}>${control}</pipit-chooser>`;
      const { form } = await setUp(`${COUNTRY}${chooser}<input name="last">`);
      form.elements.country.value = 'DE';
      expect(entries(form)).to.equal(wanted);
      expect(entries(form)).to.equal(wanted);
    });
  }

  it('clears a whole chain from FormData, whatever its order, and tells listeners once they may read the form', async () => {
    const district = `<pipit-chooser name="district" value="2" ${linkedTo('city')}></pipit-chooser>`;
    const { form } = await setUp(district + COUNTRY + CITY);
    const heard = [];
    form.addEventListener('change', () => heard.push(entries(form)));
    form.elements.country.value = 'DE';
    expect(entries(form)).to.equal('district=&country=DE&city=');
    await becomes(() => heard, ['district=&country=DE&city=', 'district=&country=DE&city=']);
  });

  it('never blanks the entry of another row with the same name', async () => {
    const { form } = await setUp(`<div>${COUNTRY}${CITY}</div><div>${COUNTRY}${CITY}</div>`);
    form.querySelectorAll('select')[1].value = 'DE';
    expect(new FormData(form).getAll('city')[0]).to.equal('1');
    expect(new FormData(form).getAll('city')).to.deep.equal(['1', '']);
  });

  it('is followed when its control is replaced', async () => {
    const { form, choosers } = await setUp(COUNTRY + CITY);
    const events = record(choosers[0], 'change');
    form.elements.country.outerHTML = '<input name="country" value="DE">';
    await becomes(() => [choosers[0].value, events.length], ['', 1]);
  });

  it('is followed when another radio button of its group is ticked', async () => {
    const radios =
      '<input type="radio" name="country" value="FR" checked><input type="radio" name="country" value="DE">';
    const { form, choosers } = await setUp(radios + CITY);
    form.querySelector('[value=DE]').checked = true;
    await becomes(() => choosers[0].value, '');
  });
});

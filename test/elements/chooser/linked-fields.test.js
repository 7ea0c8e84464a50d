import {
  all,
  backend,
  becomes,
  choose,
  click,
  clickPart,
  clickRow,
  entries,
  expect,
  frame,
  mount,
  part,
  parts,
  press,
  record,
  rowTexts,
  says,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { cities, countries, countrySelect } from '../../support/samples.js';

const GERMAN = ['Berlin', 'Bonn', 'Kiel'];
const linked = (lookup, more = 'name="city"') =>
  `<pipit-chooser src="/api/cities/" linked-fields='${JSON.stringify({ country: lookup })}' ${more}></pipit-chooser>`;

async function setUp(markup, api = backend({ cities, countries, districts: [{ id: 1, name: 'Marais', city: 1 }] })) {
  const main = await mount(`<form>${markup}</form>`);
  const chooser = [...main.querySelectorAll('pipit-chooser[src$="cities/"]')].at(-1);
  return { api, main, chooser, form: main.firstChild, country: main.querySelector('#country') };
}

/** The countries that opening a chooser asks for. */
async function askedBy(chooser, api) {
  await chooser.open();
  await until(() => part(chooser, 'row'));
  await press('Escape');
  return api.requests.findLast(({ url }) => url.pathname === '/api/cities/').url.searchParams.getAll('country');
}

describe('A linked field', () => {
  it('filters every request, and is shown by name', async () => {
    const { api, chooser } = await setUp(countrySelect + linked('#country', 'per-page="2"'));
    await clickPart(chooser, 'open');
    await until(() => part(chooser, 'row'));
    expect(parts(chooser, 'chip').map(textOf)).to.deep.equal(['Country: France']);
    await type('n');
    await says(chooser, /3 results/);
    await clickPart(chooser, 'sort');
    await clickPart(chooser, 'next');
    await becomes(() => rowTexts(chooser), ['Nice']);
    expect([...new Set(api.requests.map(({ params }) => params.country))]).to.deep.equal(['FR']);
  });

  it('clears a chain when it changes, says so, and restores it when it changes back', async () => {
    const district = `<pipit-chooser name="district" value="1" src="/api/districts/" linked-fields='{"city":{"name":"city"}}'></pipit-chooser>`;
    const { main, form, chooser, country } = await setUp(
      countrySelect + linked('#country', 'name="city" value="1"') + district,
    );
    const changes = record(main, 'change');
    country.focus();
    await press('ArrowDown');
    await becomes(() => entries(form), 'country=DE&city=&district=');
    await becomes(() => textOf(all(chooser, '#notes')[0]), 'Cleared because Country changed.');
    expect(changes.map(({ target }) => target.name).sort()).to.deep.equal(['city', 'country', 'district']);
    await press('ArrowUp');
    await becomes(() => entries(form), 'country=FR&city=1&district=1');
    await says(chooser, /Restored because Country changed back/);
  });

  it('does not restore an old pick once a new one has been made', async () => {
    const { form, chooser, country } = await setUp(countrySelect + linked('#country', 'name="city" value="1"'));
    choose(country, 'DE');
    await clickPart(chooser, 'open');
    await clickRow(chooser, 'Bonn');
    choose(country, 'FR');
    expect(entries(form)).to.equal('country=FR&city=');
  });

  it('clears nothing on load or on reset, however slow the API', async () => {
    const api = backend({ cities, countries });
    api.hold();
    const parent = '<pipit-chooser id="country" name="country" value="FR" src="/api/countries/"></pipit-chooser>';
    const { main, form, chooser, country } = await setUp(
      `${linked('#country', 'name="city" value="1"')}${parent}<button type="reset">Reset</button>`,
      api,
    );
    form.requestSubmit();
    Object.assign(country, { value: 'DE' });
    chooser.value = '8';
    await frame();
    form.requestSubmit();
    await click(main.querySelector('button'));
    await frame();
    form.requestSubmit();
    expect(main.submitted).to.deep.equal(['city=1&country=FR', 'city=8&country=DE', 'city=1&country=FR']);
  });

  it('keeps a saved pick while the link’s own options are still loading', async () => {
    const { form, country } = await setUp(
      `<select id="country" name="country"></select>${linked('#country', 'name="city" value="1"')}`,
    );
    country.append(new Option('France', 'FR'));
    form.requestSubmit();
    expect(entries(form)).to.equal('country=FR&city=1');
  });

  it('leaves a read-only chooser’s value alone', async () => {
    const { form, country } = await setUp(countrySelect + linked('#country', 'name="city" value="1" readonly'));
    choose(country, 'DE');
    expect(entries(form)).to.equal('country=DE&city=1');
  });

  it('is noticed when a script changes it with no event', async () => {
    const { main, form, chooser, country } = await setUp(countrySelect + linked('#country', 'name="city" value="1"'));
    country.value = 'DE';
    await becomes(() => chooser.value, '');
    country.value = 'FR';
    form.requestSubmit();
    expect(main.submitted).to.deep.equal(['country=FR&city=1']);
    country.value = 'DE';
    await chooser.open();
    await becomes(() => rowTexts(chooser), GERMAN);
  });

  const box = (kind, value, more = '') => `<input type="${kind}" name="c" value="${value}" ${more}>`;
  for (const [kind, [markup, wanted]] of Object.entries({
    'a ticked checkbox': [box('checkbox', 'DE', 'id="link" checked'), ['DE']],
    'an unticked checkbox': [box('checkbox', 'DE', 'id="link"'), []],
    'an unticked checkbox with a hidden stand-in': [box('hidden', 'FR') + box('checkbox', 'DE', 'id="link"'), ['FR']],
    'a radio group': [box('radio', 'FR', 'id="link"') + box('radio', 'DE', 'checked'), ['DE']],
    'a list around checkboxes': [
      `<div id="link">${box('checkbox', 'FR', 'checked')}${box('checkbox', 'DE', 'checked')}</div>`,
      ['FR', 'DE'],
    ],
    'a multiple select': [
      '<select id="link" multiple><option selected>FR</option><option>ES</option><option selected>DE</option></select>',
      ['FR', 'DE'],
    ],
    'a disabled input': ['<input id="link" disabled value="DE">', ['DE']],
    'an empty input': ['<input id="link">', []],
    'another chooser': [
      `<pipit-chooser id="link" multiple values='["DE","FR"]' src="/api/countries/"></pipit-chooser>`,
      ['DE', 'FR'],
    ],
  })) {
    it(`can be ${kind}`, async () => {
      const { api, chooser } = await setUp(markup + linked('#link'));
      expect(await askedBy(chooser, api)).to.deep.equal(wanted);
    });
  }

  const input = (name, value, more = '') => `<input name="${name}" value="${value}" ${more}>`;
  const byName = (name) => linked({ name: 'country' }, `name="${name}"`);
  for (const [kind, markup] of Object.entries({
    'a selector object': input('x', 'DE', 'class="c"') + linked({ selector: '.c' }),
    'an id that is no valid selector': input('x', 'DE', 'id="0.country"') + linked({ id: '0.country' }),
    'a pattern on the chooser’s id':
      input('x', 'FR', 'id="r-0-c"') +
      input('x', 'DE', 'id="r-1-c"') +
      linked({ match: '^r-\\d+-', append: 'c' }, 'id="r-1-city"'),
    'a pattern on the wrapped input’s id':
      input('x', 'DE', 'id="r-1-c"') +
      linked({ match: '^r-\\d+-', append: 'c' }, '').replace('></', '><input id="r-1-city"></'),
    'a class, in its own row': `<p>${input('x', 'FR', 'class="c"')}</p><p>${input('x', 'DE', 'class="c"')}${linked('.c')}</p>`,
    'name, in its own Django row':
      input('country', 'FR') + input('r-1-country', 'DE') + input('r-10-country', 'FR') + byName('r-1-city'),
    'name, in its own Rails row':
      input('e[r][1][country]', 'DE') + input('e[r][0][country]', 'FR') + byName('e[r][1][city]'),
    'name, in the row around its own': `${input('a-0-country', 'DE')}<p>${input('a-0-b-0-country', 'FR')}${byName('a-0-b-1-city')}</p>`,
    'name, past rows that repeat the same names': `${input('country', 'DE')}<div><p>${input('country', 'FR')}${input('city', '')}</p><p>${byName('city')}</p></div>`,
    'name, not by the end of a longer one': input('country', 'DE') + input('home_country', 'FR') + byName('city'),
  })) {
    it(`is found by ${kind}`, async () => {
      const { api, chooser } = await setUp(markup);
      expect(await askedBy(chooser, api)).to.deep.equal(['DE']);
    });
  }

  it('is found in a row cloned from a template, with no set-up', async () => {
    const row = `<p>${input('r-__prefix__-country', 'FR')}${byName('r-__prefix__-city')}</p>`;
    const { api, form } = await setUp(row.replaceAll('__prefix__', '0') + row);
    const clone = form.lastChild.cloneNode(true);
    for (const field of clone.children) field.name = field.name.replace('__prefix__', '1');
    clone.firstChild.value = 'DE';
    form.lastChild.before(clone);
    expect(await askedBy(clone.lastChild, api)).to.deep.equal(['DE']);
  });

  it('is found across shadow roots, outwards and inwards', async () => {
    const { api, form } = await setUp('<div></div><div></div>');
    const [first, second] = [...form.children].map((host) => host.attachShadow({ mode: 'open' }));
    first.innerHTML = countrySelect;
    second.innerHTML = linked({ name: 'country' }, 'value="1"');
    await frame();
    choose(first.querySelector('select'), 'DE');
    await becomes(() => second.firstChild.value, '');
    expect(await askedBy(second.firstChild, api)).to.deep.equal(['DE']);
  });

  it('asks to be filled first when it is required', async () => {
    const { api, chooser, country } = await setUp(
      countrySelect.replace(' selected', '') + linked({ id: 'country', required: true }),
    );
    await clickPart(chooser, 'open');
    await until(() => textOf(part(chooser, 'dialog'))?.includes('Fill in Country first.'));
    expect(api.requests).to.deep.equal([]);
    choose(country, 'DE');
    await becomes(() => rowTexts(chooser), GERMAN);
  });

  it('is an error when it is not on the page, never an unfiltered list', async () => {
    const { api, chooser } = await setUp(input('r-0-country', 'FR') + byName('r-1-city'));
    await says(chooser, /linked-fields attribute names a field that is not on the page.*country/);
    await clickPart(chooser, 'open');
    await until(() => part(chooser, 'dialog'));
    expect([api.requests, rowTexts(chooser)]).to.deep.equal([[], []]);
  });
});

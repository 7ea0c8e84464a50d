import {
  all,
  backend,
  becomes,
  clickPart,
  expect,
  json,
  mount,
  numbered,
  part,
  says,
  textOf,
  until,
} from '../support/page.js';
import { inContext } from '../support/samples.js';

const chooser = '<pipit-chooser src="/api/rows/"></pipit-chooser>';
const buttonIn = (main) => () => textOf(part(main.querySelector('pipit-chooser'), 'open'));

describe('Interface strings', () => {
  it('follow the nearest lang, and the context’s locale before it', async () => {
    const french = await mount(`<div lang="fr_CA">${chooser}</div>`);
    const german = await mount(`<div lang="fr">${inContext(chooser, { locale: 'de-CH' })}</div>`);
    await becomes(buttonIn(french), 'Choisir');
    await becomes(buttonIn(german), 'Auswählen');
  });

  for (const lang of ['tlh', 'not a tag', '']) {
    it(`are English for lang="${lang}"`, async () => {
      expect(buttonIn(await mount(`<div lang="${lang}">${chooser}</div>`))()).to.equal('Choose');
    });
  }

  it('take the plural form that the language gives each count', async () => {
    const api = backend({});
    const listing = (await mount('<pipit-listing lang="pl" src="/api/rows/"></pipit-listing>')).firstChild;
    for (const [count, wanted] of [
      [1, '1 wynik'],
      [3, '3 wyniki'],
      [5, '5 wyników'],
    ]) {
      api.tables.rows = numbered(count);
      listing.refresh();
      await becomes(() => textOf(all(listing, '.pager [role=status]')[0]).replace(/.*: /, ''), wanted);
    }
  });

  it('translate an error, and keep what the server said', async () => {
    backend({}).intercept = () => json({ detail: 'Wartung.' }, { status: 403 });
    const listing = (await mount('<pipit-listing lang="de" src="/api/rows/"></pipit-listing>')).firstChild;
    await says(listing, /Berechtigung.*Wartung\./);
  });

  it('lay out right to left', async () => {
    backend({ rows: numbered(30) });
    const field = (await mount(`<div lang="ar" dir="rtl">${chooser}</div>`)).querySelector('pipit-chooser');
    await until(() => /\p{Script=Arabic}/u.test(textOf(part(field, 'open'))));
    await clickPart(field, 'open');
    await until(() => part(field, 'row'));
    const [previous, next] = ['previous', 'next'].map((name) => part(field, name).getBoundingClientRect().x);
    expect(next).to.be.below(previous);
  });
});

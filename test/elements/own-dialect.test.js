import { defineDialect } from '../../src/index.ts';
import { backend, becomes, json, mount, rowTexts, says } from '../support/page.js';

const serve = () => (backend({}).intercept = () => json({ found: [{ id: 1, name: 'Lyon' }] }));
const dialect = { pagination: 'none', rowsPath: 'found' };

describe('A dialect of the page’s own', () => {
  it('is named by the attribute, even when it is defined after the element has started', async () => {
    serve();
    const listing = (await mount('<pipit-listing src="/api/cities/" dialect="ours"></pipit-listing>')).firstChild;
    await says(listing, /Unknown dialect "ours"/);
    defineDialect('ours', dialect);
    await becomes(() => rowTexts(listing), ['Lyon']);
  });

  it('is given by the property', async () => {
    serve();
    const listing = (await mount('<pipit-listing src="/api/cities/"></pipit-listing>')).firstChild;
    listing.dialect = dialect;
    await becomes(() => rowTexts(listing), ['Lyon']);
  });
});

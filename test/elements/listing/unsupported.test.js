import { all, backend, becomes, expect, json, mount, part, parts, rowTexts, textOf } from '../../support/page.js';
import { attribute } from './setup.js';

describe('A listing over a backend that cannot do everything', () => {
  async function listingWith(attributes) {
    backend({}).intercept = () =>
      json([{ id: 1, title: { rendered: 'R&#038;D' }, seats: 3 }], { headers: { 'x-wp-total': 1 } });
    const listing = (await mount(`<pipit-listing src="/api/posts" dialect="wordpress" ${attributes}></pipit-listing>`))
      .firstChild;
    await becomes(() => rowTexts(listing), ['R&D']);
    return listing;
  }

  it('offers only the orders and filters that the dialect can spell', async () => {
    const filters = [
      { field: 'date', type: 'date-range' },
      { field: 'seats', type: 'number-range' },
      { field: 'title' },
      { field: 'status', options: ['draft'] },
    ];
    const listing = await listingWith(`columns="title,seats" ${attribute('filters', filters)}`);
    await becomes(() => all(listing, '.filter > .hint').map(textOf), ['Date', 'Status']);
    expect([parts(listing, 'sort').map(textOf), !!part(listing, 'search')]).to.deep.equal([['Title'], true]);
  });

  it('has no search box if the API has no search', async () => {
    expect(part(await listingWith(attribute('source-options', { params: { search: '' } })), 'search')).to.equal(
      undefined,
    );
  });
});

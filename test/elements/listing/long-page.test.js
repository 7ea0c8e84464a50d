import { backend, becomes, clickPart, expect, mount, numbered, part, rowTexts, until } from '../../support/page.js';

async function longListing(more = '') {
  backend({ rows: numbered(1300) }, { maxSize: 1000 });
  const markup = `<pipit-listing src="/api/rows/" columns="name" per-page="600" ${more}></pipit-listing>`;
  const listing = (await mount(markup)).firstChild;
  const drawn = [];
  new MutationObserver(() => drawn.push(listing.shadowRoot.querySelectorAll('[part=row]').length)).observe(
    listing.shadowRoot,
    { childList: true, subtree: true },
  );
  await until(() => part(listing, 'row'));
  return { listing, drawn };
}

const names = (from, count) => Array.from({ length: count }, (_, index) => `Row ${from + index}`);

describe('A long page of a listing', () => {
  it('starts with a screenful, and ends with every row in order', async () => {
    const { listing, drawn } = await longListing();
    await becomes(() => rowTexts(listing), names(1, 600));
    expect(drawn.find(Boolean)).to.be.below(100);
  });

  it('selects the rows that are not drawn yet, too', async () => {
    const { listing } = await longListing('selectable');
    part(listing, 'select-all').click();
    expect(listing.selected).to.have.length(600);
    await becomes(() => listing.shadowRoot.querySelectorAll('[part=row] input:checked').length, 600);
  });

  it('never shrinks on a refresh, and has only the next page after Next', async () => {
    const { listing, drawn } = await longListing();
    await becomes(() => rowTexts(listing).length, 600);
    drawn.length = 0;
    await listing.refresh();
    await listing.updateComplete;
    expect([...drawn, rowTexts(listing).length].every((count) => count === 600)).to.equal(true);
    await clickPart(listing, 'next');
    await becomes(() => rowTexts(listing), names(601, 600));
  });
});

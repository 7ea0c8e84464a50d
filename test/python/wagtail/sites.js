import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually } from '../../integration/support/browser-pages.js';

const CHOOSERS = ['events.venue', 'wagtailcore.page', 'wagtailimages.image'].map(
  (name) => `/admin/pipit/choosers/${name}/`,
);

export function testSites(wagtail, open) {
  const siteId = (name) => wagtail.row('select id from wagtailcore_site where site_name = ?', name).id;
  const titles = async (editor, url) => (await editor.fetch(url)).results.map(({ title }) => title);

  it('sends an anonymous user to the login page, and refuses one without permission', async () => {
    const slugs = `/admin/pipit/pages/${wagtail.pageId('Physics')}/slugs/?slug=about`;
    for (const url of [...CHOOSERS, slugs]) assert.match((await fetch(wagtail.url(url))).url, /\/admin\/login\//);
    wagtail.run(
      'User.objects.create_user("visitor", password="pipit-demo").user_permissions.add(Permission.objects.get(codename="access_admin"))',
    );
    const visitor = await open('visitor', '/admin/');
    for (const url of CHOOSERS) assert.equal((await visitor.fetch(url)).status, 403, url);
    assert.equal((await visitor.fetch(slugs)).results, undefined);
  });

  it('shows a user of another site none of this one’s records', async () => {
    const biologist = await open('biologist', '/admin/');
    const [venues, pages, images] = CHOOSERS;
    const physics = wagtail.pageId('Physics');
    assert.deepEqual(await titles(biologist, venues), ['Greenhouse', 'Herbarium']);
    assert.deepEqual(await titles(biologist, `${pages}?parent__isnull=true`), ['Biology']);
    for (const query of [
      'search=radio',
      `parent=${physics}`,
      `descendant_of=${physics}`,
      'descendant_of=1',
      `id__in=1,${physics}`,
    ]) {
      assert.deepEqual(await titles(biologist, `${pages}?${query}`), [], query);
    }
    assert.deepEqual(await titles(biologist, `${images}?search=prism`), []);
    const own = [
      `${pages}${physics}/`,
      `${venues}${wagtail.idOf('venue', 'Observatory')}/`,
      `${images}${wagtail.imageId('Prism')}/`,
    ];
    for (const url of own) assert.equal((await biologist.fetch(url)).status, 404, url);
    for (const url of [venues, pages])
      assert.equal((await biologist.fetch(`${url}?site=${siteId('Physics')}`)).status, 403);
    assert.equal((await biologist.fetch(`/admin/pipit/pages/${physics}/slugs/?slug=about`)).results, undefined);
  });

  it('confines a user of both sites to the edited page’s, and tells the page so', async () => {
    const id = wagtail.pageId('Finches');
    const editor = await open('manager', id);
    const context = await editor.page.$eval('pipit-context[global] script', (script) => JSON.parse(script.textContent));
    assert.deepEqual(
      [context.site, context.sites.map(({ name }) => name), context.locale],
      [siteId('Biology'), ['Physics', 'Biology'], 'en-us'],
    );
    assert.ok(context.user.groups.includes('Treasurers'));
    const venue = editor.chooser('venue');
    await venue.open();
    await eventually(venue.rows, ['Greenhouse', 'Herbarium']);
    const before = wagtail.draft(id);
    const page = wagtail.pageId('Symmetry and conservation');
    const block = { 'body-1-type': 'page', 'body-1-value': page };
    for (const change of [{ venue: wagtail.idOf('venue', 'Observatory') }, { follows: page }, block]) {
      const reply = await editor.post(change);
      assert.match(reply, /not available to you/);
      assert.doesNotMatch(reply, /Observatory|Symmetry/);
    }
    assert.deepEqual(wagtail.draft(id), before);
  });

  it('confines a snippet’s fields and blocks to the snippet’s site', async () => {
    const id = wagtail.run(`
venue = Venue.objects.get(name="Greenhouse")
result = Booking.objects.create(site=venue.site, spares=[("venue", venue)]).pk`);
    const editor = await open('superuser', `/admin/snippets/cases/booking/edit/${id}/`);
    const spare = editor.chooser('spares-0-value');
    await spare.open();
    await eventually(spare.rows, ['Greenhouse', 'Herbarium']);
    await spare.clickRow('Herbarium');
    await editor.chooser('venue').choose('Greenhouse');
    assert.match(await editor.post({ 'spares-0-value': wagtail.idOf('venue', 'Observatory') }), /not available to you/);
    await editor.save();
    const { venue_id: venue, spares } = wagtail.row('select * from cases_booking where id = ?', id);
    assert.deepEqual(
      [venue, JSON.parse(spares)[0].value],
      ['Greenhouse', 'Herbarium'].map((name) => wagtail.idOf('venue', name)),
    );
  });

  it('keeps a site that lies inside another’s tree out of that one’s list', async () => {
    wagtail.run(`
home = Page.objects.get(title="Biology").add_child(instance=SectionPage(title="Botanic garden"))
home.add_child(instance=SectionPage(title="Botanic shop"))
Site.objects.create(site_name="Garden", hostname="garden.test", root_page=home)`);
    const editor = await open('superuser', '/admin/');
    const found = (site, query) => titles(editor, `${CHOOSERS[1]}?site=${siteId(site)}&${query}`);
    assert.deepEqual(await found('Biology', 'search=botanic'), []);
    assert.deepEqual(await found('Garden', 'search=botanic'), ['Botanic garden', 'Botanic shop']);
    assert.deepEqual(await found('Garden', 'parent__isnull=true'), ['Botanic garden']);
    const biology = await editor.fetch(`${CHOOSERS[1]}${wagtail.pageId('Biology')}/?site=${siteId('Biology')}`);
    assert.equal(biology.child_count, (await found('Biology', `parent=${biology.id}`)).length);
  });
}

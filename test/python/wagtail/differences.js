import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, navigateBy } from '../../integration/support/browser-pages.js';

const KEPT_BY_WAGTAIL = ['neighbour', 'editor', 'sponsor', 'badge', 'reviewer', 'anywhere'];

/** The trees whose pages a form may offer: its record's site, else the user's sites and own trees, else every site. */
const TREES = {
  post: () => ['physics'],
  setting: () => ['physics'],
  'post with no site': () => ['physics', 'biology', 'chemistry'],
  viewset: (user) => (user === 'clerk' ? ['physics', 'biology'] : ['physics', 'biology', 'chemistry']),
};

/** Each look at the database starts Python. */
function memoized(find) {
  const known = new Map();
  return (key) => known.get(key) ?? known.set(key, find(key)).get(key);
}

export function testDifferences({ without, withPipit, servers, open }) {
  const pagesIn = (trees) =>
    trees
      .flatMap((tree) => servers.plain.column('select id from wagtailcore_page where url_path like ?', `/${tree}%`))
      .map(String);

  /** The picks that a post has already stay acceptable, whoever saves it. */
  const storedIds = memoized((model) => {
    const { idOf } = servers.plain;
    const ids = {
      'wagtailcore.page': ['Biology post', 'Biology hours', 'Root'].map((title) => idOf('wagtailcore_page', title)),
      'wagtailimages.image': ['Cells', 'Embargoed'].map((title) => idOf('wagtailimages_image', title)),
      'wagtaildocs.document': [idOf('wagtaildocs_document', 'Cells')],
      'blog.advert': ['old_1'],
    };
    return (ids[model] ?? []).map(String);
  });

  for (const [user, places] of Object.entries(without)) {
    for (const [place, fields] of Object.entries(places).filter(([, found]) => found)) {
      it(`offers and accepts what Wagtail does, within the site: ${user}, ${place}`, () => {
        const pipits = withPipit[user][place];
        assert.deepEqual(Object.keys(pipits), Object.keys(fields));
        const inSite = pagesIn(TREES[place](user));
        // A plain select runs no hook, but Pipit never offers a page that the project hides from choosers.
        const hidden = String(servers.plain.idOf('wagtailcore_page', 'Embargoed'));
        for (const [name, stock] of Object.entries(fields)) {
          const ours = pipits[name];
          if (KEPT_BY_WAGTAIL.includes(name)) {
            assert.deepEqual(ours, stock, name);
            continue;
          }
          const offered = stock.offered.filter(
            (id) => stock.model !== 'wagtailcore.page' || (inSite.includes(id) && id !== hidden),
          );
          assert.deepEqual([ours.widget, ours.offered], ['pipit', offered], name);
          assert.ok(offered.length > 0 || (user === 'clerk' && name === 'logo'), `${name} offers nothing`);
          if (!ours.accepted) continue;
          const stored = place === 'post' ? storedIds(stock.model) : [];
          assert.deepEqual(
            ours.accepted.filter((id) => offered.includes(id) || !stored.includes(id)),
            offered,
            name,
          );
          assert.deepEqual(
            ours.accepted.filter((id) => !stock.accepted.includes(id)),
            [],
            name,
          );
        }
      });
    }
  }

  it('lets the same users open the same forms', () => {
    const opened = (survey) =>
      Object.entries(survey).map(([user, places]) => [user, Object.keys(places).filter((place) => places[place])]);
    assert.deepEqual(opened(withPipit), opened(without));
    assert.ok(opened(without).every(([, places]) => places.length));
  });

  /** Without what differs from one save to the next: times and revisions. */
  function content(draft) {
    const kept = Object.entries(draft).filter(([key]) => !/revision|_at$/.test(key));
    return { ...Object.fromEntries(kept), body: JSON.parse(draft.body) };
  }

  for (const user of ['superuser', 'editor', 'physicist']) {
    it(`stores the same when a post is saved untouched: ${user}`, async () => {
      const id = servers.plain.idOf('wagtailcore_page', 'Physics post');
      const before = content(servers.pipit.draft(id));
      await (await open('plain', user, id)).save();
      const editor = await open('pipit', user, id);
      await eventually(editor.chooser('body-6-value-author').titles, ['Meitner']);
      await editor.save();
      const after = content(servers.pipit.draft(id));
      assert.deepEqual(after, content(servers.plain.draft(id)));
      assert.deepEqual([after.body, after.related, after.image], [before.body, before.related, before.image]);
    });
  }

  it('stores the same when a setting is saved untouched by a user with no pages', async () => {
    const site = servers.plain.row("select id from wagtailcore_site where site_name = 'Physics'").id;
    const stored = [];
    // Wagtail 7.4 throws on a setting with a StreamField, also without Pipit.
    const errors = { plain: new Set(), pipit: new Set() };
    for (const which of ['plain', 'pipit']) {
      const { page } = await open(which, 'clerk', '/admin/');
      page.removeAllListeners('pageerror').on('pageerror', ({ message }) => errors[which].add(message));
      await page.goto(servers[which].url(`/admin/settings/blog/footer/${site}/`));
      await navigateBy(page, () => click(page, '#w-editor-form [type=submit]'));
      assert.equal((await page.$$('.messages .success')).length, 1);
      stored.push(servers[which].rows('select * from blog_footer'));
    }
    assert.deepEqual(...stored);
    assert.deepEqual(errors.pipit, errors.plain);
  });
}
